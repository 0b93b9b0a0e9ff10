import { beforeAll, expect, test } from 'vitest';
import { formatText } from '#platforms/slack/local/stand-in/format-text.ts';
import { Workspace } from '#platforms/slack/local/stand-in/workspace.ts';
import { casesFor, faultOf, resultOf, type TipCase } from '../support/tip-cases.ts';
import { commandForm, envelope, FORM, message, sharedBot } from './helpers.ts';

const bot = sharedBot();
const workspace = new Workspace();
const channel = workspace.room({ id: 'CTEAMWORK', name: 'teamwork' });
const idOf = (name: string) => (name === 'bot' ? 'UBRENBOT' : `U${name.toUpperCase()}`);

beforeAll(async () => {
  await bot.bren.sql`update bren.tiers set allowance = 1000000 where name = 'SLACK'`;
  for (const name of ['me', 'ana', 'raj', 'mei', 'dev420']) {
    const user = await bot.newUser({ id: idOf(name), name });
    workspace.users.set(user.id, user);
    await bot.meet(user);
  }
  await bot.bren.slack.setBotMember(channel, true);
});

async function expectReading(mrkdwn: string, given: Partial<TipCase>) {
  const { reply_to: starter } = given;
  const thread = starter && { thread_ts: '1600000000.000001', parent_user_id: idOf(starter) };
  const event = message(channel, workspace.user('UME'), mrkdwn, thread || {});
  expect((await bot.postRaw(JSON.stringify(envelope(event)))).status).toBe(200);
  await expectOutcome(`TBREN:${channel.id}:${event.ts}`, given);
}

async function expectOutcome(key: string, given: Partial<TipCase>) {
  const [stored] = await bot.bren
    .sql`select bren.outcome_with_names(messages) as outcome from bren.messages where key = ${key}`;
  const result = resultOf(stored?.outcome);
  expect({ result, fault: faultOf(given, result) }).toMatchObject({ fault: undefined });
}

test.each(casesFor('slack'))('$text (replying to $reply_to)', async (given) => {
  const mrkdwn = formatText(given.text.replace(/@bot\b/gi, '@brenisbot'), workspace);
  if (given.on !== 'commands') return expectReading(mrkdwn, given);

  const form = commandForm(channel, workspace.user('UME'), mrkdwn.replace(/^\/tip ?/, ''));
  expect((await bot.postRaw(form, FORM)).status).toBe(200);
  await expectOutcome(`TBREN:command:${new URLSearchParams(form).get('trigger_id')}`, given);
});

const ANA = { tips: { ana: 10 } };

test.each<[string, Partial<TipCase>]>([
  ['*10 $bren* <@UANA>', ANA],
  ['_10 $bren_ <@UANA>', ANA],
  ['*_10_* $bren _<@UANA|ana>_', ANA],
  ['~20 $bren~ 10 $bren <@UANA>', ANA],
  ['~10 $bren <@UANA>~', {}],
  ['2*5 $bren <@UANA>', { refused: 'ambiguous_amount' }],
  [':100: 10 $bren:100: <@UANA>', ANA],
  ['10 $bren:party_parrot_2: <@UANA>', ANA],
  ['10 $bren :+1::skin-tone-3: <@UANA> <@URAJ>', { tips: { ana: 10, raj: 10 } }],
  ['<https://example.org|10 $bren> <@UANA>', {}],
  ['10 $bren &lt;@UANA&gt;', {}],
  ['10 $bren <!here>', { refused: 'no_recipient' }],
  ['10 $bren <!channel>', { reply_to: 'raj', refused: 'no_recipient' }],
  ['10 $bren <@UANA> <!subteam^S1|@design>', { refused: 'no_recipient' }],
  ['10 $bren <@UANA> cc <!here>', ANA],
  ['10 $bren <@UANA> <#C1|teamwork>', { ...ANA, value: 'teamwork' }],
  ['10 $bren <@UANA> <#CTEAMWORK|>', { ...ANA, value: 'teamwork' }],
  ['<#C10|10> $bren <@UANA>', {}],
  ['\n&gt;&gt;&gt; quoted\n10 $bren <@UANA>', {}],
  ['\n&amp;gt; 10 $bren <@UANA>', ANA],
  ['10 $bren <@USLACKBOT>', { refused: 'bot_recipient' }],
])('in mrkdwn, a mention of the bot and %j', async (text, reading) => {
  await expectReading(`<@UBRENBOT> ${text}`, reading);
});
