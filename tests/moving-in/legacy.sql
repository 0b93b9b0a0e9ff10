-- The tables that the import reads, with the types that Prisma gives them. Foreign keys are left out,
-- as under Prisma's relationMode = "prisma", so that rows can dangle.
create type "UserType" as enum ('POWER_BADGE', 'ALLIES', 'SPLITTERS', 'INVITED', 'FOLLOWER', 'WHITELISTED');
create type "Platform" as enum ('FARCASTER', 'TELEGRAM', 'ONBOARD', 'BLOCASSET');
create type "Event" as enum ('CREATED_ACCOUNT', 'COMPLETED_KYC', 'CARD_TRX', 'FARCASTER_TIP', 'TELEGRAM_TIP');

create table "User" (
  id text primary key, name text, email text unique, "walletAddress" text unique, fid integer unique,
  "tgUsername" text unique, "isAllowanceGiven" boolean, "allowanceGivenAt" timestamp(3) default current_timestamp
);
create table "FarcasterDetails" (
  id text primary key, "userId" text not null unique, fid integer unique, display_name text, username text, pfp text,
  type "UserType"
);
create table "TelegramDetails" (
  id text primary key, "userId" text not null unique, "idTG" double precision, first_name text, display_name text,
  last_name text, pfp text
);
create table "Transaction" (
  id text primary key, "fromUserId" text not null, "toUserId" text not null, amount double precision not null,
  value text not null default '', platform "Platform" not null,
  "createdAt" timestamp(3) not null default '2026-03-04 20:00',
  "castHash" text unique, "parentCastHash" text unique, messageid text unique, text text, link text,
  groupid double precision, groupname text
);
create table "PointEvent" (
  id text primary key, "userId" text not null, event "Event" not null, amount double precision, points integer not null,
  platform "Platform" not null, "createdAt" timestamp(3) not null default '2026-03-04 20:00', "additionalData" jsonb
);
create table "UserRankings" (id text primary key, "userId" text not null unique,
  "tipsReceived" double precision default 0);
create table "Invite" (
  id text primary key, "inviteeFid" integer not null, "invitorFid" integer not null,
  "inviteePfp" text not null default '',
  "castHash" text not null, "createdAt" timestamp(3) not null default '2026-03-04 20:00'
);
create table "SlackUser" (
  id text primary key, "slackUsername" text not null unique, "walletAddress" text unique, "displayName" text,
  "createdAt" timestamp(3) not null default current_timestamp
);
create table "SlackTransaction" (
  id text primary key, "fromUserId" text not null, "toUserId" text not null, amount double precision not null,
  "messageId" text not null unique,
  "channelId" text not null default 'C1', "channelName" text not null default 'Slack Channel',
  text text, "createdAt" timestamp(3) not null default '2026-03-04 20:00'
);
create table "SlackUserRankings" (id text primary key, "userId" text not null unique,
  "tipsReceived" double precision not null);
create table "ApiCredential" (
  id text primary key, platform "Platform" not null, "apiKey" text not null unique,
  "apiSecret" text not null default '',
  "isActive" boolean not null default true, "createdAt" timestamp(3) not null default current_timestamp
);
