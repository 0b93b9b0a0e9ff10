// A Snap's picture must have an address that ends like a picture's. Any other goes through a redirect.
import { sha256 } from '#shared/lib/sha256.ts';
import {
  picturesOf,
  type Campaign,
  type CampaignOf,
  type Kind,
} from '#shared/campaigns/campaign.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import { screenUrl } from '../addresses.ts';
import type { Redirect } from '../screen.ts';

const DEFAULT_GATEWAY = 'https://ipfs.io';
/** Where the main client keeps the pictures that people cast. */
const CAST_PICTURES = 'https://imagedelivery.net/';
const CAST_PICTURE_PATH = /^[\w-]{1,30}\/[\w-]{1,40}\/[\w-]{1,20}$/;

interface Source {
  env: Environment;
  campaign: CampaignOf<Kind>;
}

function overHttps(env: Environment, address: string): string {
  const gateway = (env.IPFS_GATEWAY_URL || DEFAULT_GATEWAY).replace(/(\/ipfs)?\/?$/, '');
  return address.replace(/^ipfs:\/\//, `${gateway}/ipfs/`);
}

function endsLikePicture(url: string): boolean {
  return /\.(png|jpe?g|gif|webp)$/i.test(URL.parse(url)?.pathname ?? '');
}

/** Changes with the picture, and cannot be guessed by somebody who has not passed the gate. */
async function nameOf({ campaign }: Source, address: string): Promise<string> {
  const digest = await sha256(campaign.preview_key + address);
  return new DataView(digest.buffer).getBigUint64(0).toString(16);
}

function redirecting({ env, campaign }: Source, path: string): { url: string } {
  return { url: screenUrl(env, `campaign/${campaign.slug}/picture/${path}.png`) };
}

/** For one of the campaign's own pictures. */
export async function pictureOf(source: Source, address: string): Promise<{ url: string }> {
  const url = overHttps(source.env, address);
  return endsLikePicture(url) ? { url } : redirecting(source, await nameOf(source, address));
}

/** For what a cast embeds, if that is a picture. */
export function castPicture(source: Source, embedded: string): { url: string } | undefined {
  const url = URL.parse(embedded);
  const isPublicName = url && /\.[a-z][a-z0-9-]+$/.test(url.host) && !url.username && !url.password;
  if (!isPublicName || url.protocol !== 'https:' || url.href.length > 1000) return undefined;
  if (endsLikePicture(url.href)) return { url: url.href };
  const path = url.href.startsWith(CAST_PICTURES) ? url.href.slice(CAST_PICTURES.length) : '';
  return CAST_PICTURE_PATH.test(path) ? redirecting(source, path) : undefined;
}

export async function findPicture(
  source: Source & { campaign: Campaign },
  path: string,
): Promise<Redirect> {
  const name = path.replace(/\.png$/, '');
  if (source.campaign.kind === 'gallery' && CAST_PICTURE_PATH.test(name))
    return { location: CAST_PICTURES + name };
  for (const address of picturesOf(source.campaign)) {
    if ((await nameOf(source, address)) === name)
      return { location: overHttps(source.env, address) };
  }
  throw new HttpError(404, 'not_found', m.campaign_no_picture());
}
