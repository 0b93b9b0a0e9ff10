import { join } from 'node:path';
import type { Operator } from '#cli/operator/operator.ts';
import { doctor } from './operator/doctor.ts';
import { manifestFor } from './operator/manifest.ts';
import { setUp } from './operator/setup.ts';

const MANIFEST_FILE = 'slack-manifest.json';

export const operator: Operator = {
  needs: 'SLACK_BOT_TOKEN',
  companions: {
    SLACK_BOT_TOKEN: ['SLACK_SIGNING_SECRET'],
    SLACK_SIGNING_SECRET: ['SLACK_BOT_TOKEN'],
  },
  // Slack has no API that a bot's token could set an app up with, so a person pastes this in.
  releaseFiles: (apiUrl) => ({ [MANIFEST_FILE]: manifestFor(apiUrl) }),
  nextStep: (folder) =>
    `To add Slack, create its app from ${join(folder, MANIFEST_FILE)}. See docs/host/slack.md.`,
  setup: setUp,
  doctor,
};
