import { hasButtons, turnOnButtons } from '#cli/operator/buttons.ts';
import type { Setup } from '#cli/operator/setup-part.ts';
import { readInteractivity, TOKEN_REMEDY } from './interactivity.ts';

export async function setUp(setup: Setup): Promise<void> {
  const interactivity = await readInteractivity(setup);
  if (!interactivity) {
    setup.say(
      (await hasButtons(setup.sql, 'slack'))
        ? 'Buttons are on already'
        : `SLACK_CONFIG_TOKEN is not set or has expired, so the bot still asks in words. ${TOKEN_REMEDY}`,
    );
    return;
  }
  if (!interactivity.isOn)
    await setup.change(`Send presses of buttons to ${interactivity.url}`, interactivity.turnOn);
  await setup.change('Ask about doubtful tips with buttons', () =>
    turnOnButtons(setup.dbUrl, 'slack'),
  );
}
