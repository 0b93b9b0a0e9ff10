-- Sample data with one of each awkward case. The tests' clock stands at Wednesday 2026-03-11.
insert into "User" (id, "walletAddress", fid, "tgUsername", "allowanceGivenAt") values
  ('ana', '0xAAAAaaaaAAAAaaaaAAAAaaaaAAAAaaaaAAAAaaaa', 101, null, '2025-01-01'),
  ('ana-again', '0xaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', null, null, '2025-01-02'),
  ('ben', null, 102, null, '2025-01-01'),
  ('cy-renamed', null, null, 'Cy', '2025-02-01'),
  ('cy', null, null, 'cy_old', '2025-01-01'),
  ('cy-mentioned', null, null, 'CY_OLD', '2025-01-03'),
  ('di', null, null, 'Di', '2025-01-01'),
  ('di-mentioned', null, null, 'di', '2025-01-02'),
  ('nobody', 'not-a-wallet', null, null, '2025-01-01');
insert into "FarcasterDetails" (id, "userId", fid, username, pfp, type) values
  ('f1', 'ana', 101, 'Ana', 'https://sample.example/ana.png', 'ALLIES'),
  ('f2', 'ben', 102, 'ben', null, 'SPLITTERS'),
  ('f3', 'gone', 199, 'gone', null, 'ALLIES');
insert into "TelegramDetails" (id, "userId", "idTG", first_name, pfp) values
  ('g1', 'cy', 4503599627370497, 'Cy', 'https://sample.example/botSAMPLE-TOKEN/cy.jpg'),
  ('g2', 'cy-renamed', 4503599627370497, 'Cy', null),
  ('g3', 'di', null, null, null);

insert into "Transaction" (id, "fromUserId", "toUserId", amount, value, platform, "castHash") values
  ('cast', 'ben', 'ana', 900, '#Integrity', 'FARCASTER', '0xC1'),
  ('cast-again', 'ben', 'ana', 900, '', 'FARCASTER', '0xc1'),
  ('fraction', 'ana', 'ben', 2.5, 'no such value', 'FARCASTER', '0xc2'),
  ('crumb', 'ana', 'ben', 0.25, '', 'FARCASTER', '0xc3'),
  ('negative', 'ana', 'ben', -5, '', 'FARCASTER', '0xc4'),
  ('not-a-number', 'ana', 'ben', 'NaN', '', 'FARCASTER', '0xc5'),
  ('two-rows', 'ana', 'ana-again', 7, '', 'FARCASTER', '0xc6'),
  ('dangling', 'ana', 'gone', 8, '', 'FARCASTER', '0xc7'),
  ('odd-platform', 'ana', 'ben', 9, '', 'ONBOARD', null);
insert into "Transaction" (id, "fromUserId", "toUserId", amount, platform, messageid, groupid, "createdAt") values
  -- A minute either side of the week's start in Los Angeles.
  ('sunday', 'cy', 'di', 100, 'TELEGRAM', '1', -1001234567890, '2026-03-09 06:59'),
  ('monday', 'cy-renamed', 'di-mentioned', 40, 'TELEGRAM', '2', -1001234567890, '2026-03-09 07:01'),
  ('by-name', 'di', 'cy-mentioned', 450, 'TELEGRAM', '3', null, '2026-03-10 12:00'),
  ('future', 'cy', 'di', 10, 'TELEGRAM', '4', -1001234567890, '2026-03-13 12:00');

insert into "PointEvent" (id, "userId", event, amount, points, platform, "additionalData") values
  ('echo', 'di', 'TELEGRAM_TIP', null, 100, 'TELEGRAM', null),
  ('card', 'ana-again', 'CARD_TRX', 12.5, 125, 'ONBOARD', '{"ref": "sample"}'),
  ('kyc', 'nobody', 'COMPLETED_KYC', null, 50, 'BLOCASSET', null),
  ('zero', 'ana', 'CARD_TRX', 0.01, 0, 'ONBOARD', null);
insert into "UserRankings" values ('r1', 'di', 110), ('r2', 'di-mentioned', 40), ('r3', 'cy-mentioned', 999);

insert into "Invite" (id, "invitorFid", "inviteeFid", "castHash") values
  ('by-ally', 101, 103, '0xd1'), ('by-splitter', 102, 104, '0xd2'), ('own', 101, 101, '0xd3');
insert into "SlackUser" (id, "slackUsername") values ('s-eve', 'eve'), ('s-fay', 'fay');
insert into "SlackTransaction" (id, "fromUserId", "toUserId", amount, "messageId") values
  ('slack-1', 's-eve', 's-fay', 30, '1772654400.000100'), ('slack-2', 's-fay', 's-eve', 20, '1772654400.000200');
insert into "ApiCredential" (id, platform, "apiKey", "isActive") values
  ('key', 'ONBOARD', 'sample-key-0123456789abcdef', true),
  ('key-off', 'ONBOARD', 'sample-key-that-was-switched-off', false),
  ('key-short', 'BLOCASSET', 'sample', true);
