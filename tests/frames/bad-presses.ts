import { beforeEach, describe, expect, test } from 'vitest';
import { type AppKey, newAppKey } from '#platforms/farcaster/local/stand-in/keyring.ts';
import { type PressResult, SNAP_TYPE } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import type { ShownScreen } from '#platforms/farcaster/local/stand-in/shown-screen.ts';
import {
  compactJfs,
  type FrameAction,
  loadHubWeb,
  signFrameAction,
  signJfs,
} from '#platforms/farcaster/local/stand-in/signing.ts';
import { newAddress } from '../farcaster/helpers.ts';
import { PROTOCOLS, type Protocol } from './helpers.ts';
import { community, screens } from './stack.ts';

const now = () => Math.floor(Date.now() / 1000);
const codeOf = ({ status, json }: PressResult) =>
  `${status} ${(json?.error as { code?: string } | undefined)?.code}`;
const keyring = () => community.network.keyring;
const gasless = (scope: string, expiresAt = now() + 3600) =>
  keyring().add(fid, { scopes: [`MESSAGE_TYPE_${scope}`], expiresAt });

/** A sender who is one press away from a tip of 7. */
let fid: number;
let confirm: ShownScreen;
const spent = async () => 500 - (await community.remaining({ fid }));

async function reachConfirmation(protocol: Protocol) {
  ({ fid } = await community.listed());
  const input = `7 @${community.stranger().username} #teamwork`;
  confirm = await screens.walk(await screens.open(protocol, 'tip'), { fid }, ['Next', input]);
}

const send = (body: object | string) => screens.post(confirm.buttons[0]!.target, body);

function framePacket(changes: Partial<FrameAction> = {}, key = keyring().usualKey(fid), data = {}) {
  return signFrameAction(
    key,
    { fid, url: confirm.url, buttonIndex: 1, state: confirm.state, ...changes },
    data,
  );
}

function snapJfs(changes: object = {}, key = keyring().usualKey(fid)) {
  const payload = {
    user: { fid },
    inputs: confirm.input ? { [confirm.input.name]: 'Tip 7 $bren' } : {},
    timestamp: now(),
    audience: community.bren.siteUrl,
    surface: { type: 'standalone' },
  };
  return signJfs(key, fid, { ...payload, ...changes });
}

const signedBy = (protocol: Protocol, key: AppKey) =>
  protocol === 'frame' ? framePacket({}, key) : Promise.resolve(snapJfs({}, key));

describe.each(PROTOCOLS)('a press of a %s', (protocol) => {
  beforeEach(() => reachConfirmation(protocol));

  test('needs a key that is active for the account, and allowed to press', async () => {
    const revoked = keyring().add(fid);
    keyring().revoke(fid, revoked);
    const anothers = keyring().usualKey(community.stranger().fid);
    for (const key of [
      newAppKey(),
      anothers,
      revoked,
      gasless('FRAME_ACTION', now() - 1),
      gasless('REACTION_ADD'),
    ]) {
      expect(codeOf(await send(await signedBy(protocol, key)))).toBe('401 inactive_signer');
    }
    expect(await spent()).toBe(0);
    await send(await signedBy(protocol, gasless('FRAME_ACTION')));
    expect(await spent()).toBe(7);
  });

  test('is refused while the hub is away, and works on a hub with only the older route', async () => {
    const body = await signedBy(protocol, keyring().usualKey(fid));
    community.network.fail('/v1/signersByFid', { status: 400 });
    expect(codeOf(await send(body))).toBe('503 hub_unavailable');
    expect(await spent()).toBe(0);
    community.network.fail('/v1/signersByFid', { status: 404 });
    await send(body);
    expect(await spent()).toBe(7);
  });

  test('counts once when it arrives ten times at once', async () => {
    const body = await signedBy(protocol, keyring().usualKey(fid));
    const results = await Promise.all(Array.from({ length: 10 }, () => send(body)));
    expect(results.map(({ status }) => status).sort((a, b) => a - b)).toEqual([
      200,
      ...Array(9).fill(409),
    ]);
    expect(await spent()).toBe(7);
  });

  test('made for Cancel cannot be sent again to confirm', async () => {
    const { sent } = await screens.press(confirm, 'Cancel', { fid });
    expect(codeOf(await send(sent!.body))).toBe('409 repeated_press');
    expect(await spent()).toBe(0);
  });

  test("cannot use another account's state, or state that was changed", async () => {
    const other = await community.listed();
    expect((await screens.walk(confirm, { fid: other.fid }, 'Tip 7 $bren')).text).toContain(
      'expired',
    );
    expect(await community.remaining(other)).toBe(500);

    const sealed = confirm.state ?? new URL(confirm.buttons[0]!.target).searchParams.get('state')!;
    const claims = sealed.split('.')[1]!;
    const raised = Buffer.from(claims, 'base64url').toString().replace('"amount":7', '"amount":70');
    const changed = JSON.parse(
      JSON.stringify(confirm).replaceAll(claims, Buffer.from(raised).toString('base64url')),
    );
    expect((await screens.walk(changed, { fid }, 'Tip 7 $bren')).text).toContain('expired');
    expect(await spent()).toBe(0);
  });
});

describe("a frame's packet", () => {
  beforeEach(() => reachConfirmation('frame'));

  test('changes nothing if it is unsigned, forged, misdirected or stale', async () => {
    const { Message, MessageData, MessageType, FarcasterNetwork } = await loadHubWeb();
    const { untrustedData, trustedData } = await framePacket();
    const message = Message.decode(Buffer.from(trustedData.messageBytes, 'hex'));
    const rewritten = (changes: object) => ({
      untrustedData,
      trustedData: {
        messageBytes: Buffer.from(Message.encode({ ...message, ...changes }).finish()).toString(
          'hex',
        ),
      },
    });
    const cases: [string, object | string][] = [
      ['401 unsigned_press', { untrustedData }],
      ['401 unsigned_press', { untrustedData, clientProtocol: 'anonymous@1.0' }],
      ['400 bad_json', '{'],
      ['400 bad_message', { untrustedData, trustedData: { messageBytes: 'ffff' } }],
      ['401 bad_signature', rewritten({ signature: newAppKey().sign(message.hash) })],
      [
        '401 bad_signature',
        rewritten({ data: { ...message.data, timestamp: message.data!.timestamp - 1 } }),
      ],
      ['400 wrong_message_type', await framePacket({}, undefined, { type: MessageType.CAST_ADD })],
      [
        '400 wrong_message_type',
        await framePacket({}, undefined, { network: FarcasterNetwork.TESTNET }),
      ],
      ['400 wrong_origin', await framePacket({ url: 'https://bren.example.other.example/f/tip' })],
      ['400 stale_press', await framePacket({ unixSeconds: now() - 301 })],
      ['400 stale_press', await framePacket({ unixSeconds: now() + 550 })],
    ];
    // Bytes that were really signed, for another site, beside data that was not.
    const elsewhere = await framePacket({ url: 'https://other.example/f/tip' });
    const signed = Message.decode(Buffer.from(elsewhere.trustedData.messageBytes, 'hex'));
    cases.push([
      '400 wrong_origin',
      rewritten({
        ...signed,
        data: message.data,
        dataBytes: MessageData.encode(signed.data!).finish(),
      }),
    ]);

    for (const [expected, body] of cases) {
      const result = await send(body);
      expect(codeOf(result)).toBe(expected);
      expect(result.json!.message).toMatch(/^.{1,90}$/);
    }
    expect(await spent()).toBe(0);
  });

  test('signed for another button gives no tip, even at its first arrival', async () => {
    expect((await send(await framePacket({ buttonIndex: 2 }))).screen!.text).toContain('expired');
    const inCast = await framePacket({
      cast: { hash: newAddress(), fid: community.stranger().fid },
    });
    expect(codeOf(await screens.post(screens.url('actions/tip'), inCast))).toBe('400 wrong_origin');
    expect(await spent()).toBe(0);
  });

  test('from an anonymous client can browse, as nobody', async () => {
    const packet = { clientProtocol: 'anonymous@1.0', untrustedData: { fid, buttonIndex: 1 } };
    expect((await screens.post(screens.url('me'), packet)).screen!.buttons[0]!.label).toBe(
      'Show mine',
    );
  });
});

describe("a Snap's payload", () => {
  beforeEach(() => reachConfirmation('snap'));
  const versionOne = () =>
    signJfs(keyring().usualKey(fid), fid, { fid, inputs: {}, button_index: 0, timestamp: now() });

  test('changes nothing if it is unsigned, forged, misdirected, stale or version 1', async () => {
    const cases: [string, object | string][] = [
      ['400 bad_jfs', ''],
      ['400 bad_jfs', { ...snapJfs(), signature: '' }],
      [
        '401 bad_signature',
        { ...snapJfs(), payload: snapJfs({ inputs: { answer: 'x' } }).payload },
      ],
      ['401 wrong_user', snapJfs({ user: { fid: fid + 1 } })],
      ['400 wrong_origin', snapJfs({ audience: 'https://other.example' })],
      ['400 bad_payload', snapJfs({ audience: undefined })],
      ['400 stale_press', snapJfs({ timestamp: now() - 301 })],
      ['400 stale_press', snapJfs({ timestamp: Date.now() })],
      ['400 snap_v2_required', versionOne()],
    ];
    for (const [expected, body] of cases) expect(codeOf(await send(body))).toBe(expected);
    expect(await spent()).toBe(0);
  });

  test('is one press in both of its forms', async () => {
    const jfs = snapJfs();
    expect((await send(compactJfs(jfs))).status).toBe(200);
    expect(codeOf(await send(jfs))).toBe('409 repeated_press');
  });

  test('of version 1 can browse, as nobody', async () => {
    expect((await screens.post(screens.url('me'), versionOne())).screen!.buttons[0]!.label).toBe(
      'Show mine',
    );
  });

  test('on a GET names the viewer and never spends', async () => {
    const get = (route: string, jfs: string) =>
      screens.fetch(route, { headers: { accept: SNAP_TYPE, 'x-snap-payload': jfs } });
    const viewer = compactJfs(snapJfs({ inputs: undefined }));
    expect(await (await get('me', viewer)).text()).toContain('500 of 500');
    expect((await get('me', compactJfs(snapJfs({}, newAppKey())))).status).toBe(401);
    await get(confirm.buttons[0]!.target.replace(screens.url(''), ''), compactJfs(snapJfs()));
    expect(codeOf(await send(viewer))).toBe('409 repeated_press');
    expect(await spent()).toBe(0);
  });
});

test('presses are forgotten after a day, and no sooner', async () => {
  await community.sql`
    insert into bren.presses values ('old', now() - interval '25 hours'), ('new', now() - interval '23 hours')`;
  await community.sql`select bren.run_job('forget_presses')`;
  expect(
    await community.sql`select digest from bren.presses where digest in ('old', 'new')`,
  ).toEqual([{ digest: 'new' }]);
});
