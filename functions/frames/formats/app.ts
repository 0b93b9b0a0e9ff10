// A screen as data, which the Mini App draws with the site's own components.
import type { AppButton, AppTransaction, AppView } from '#platforms/farcaster/mini-app/view.ts';
import { screenName } from '../addresses.ts';
import type { Button, Route, Transaction } from '../screen.ts';
import { type Drawing, pictureUrl, postUrl } from './drawing.ts';

async function targetOf(drawing: Drawing, to: Route, action?: string): Promise<string> {
  const { pathname, search } = await postUrl(drawing, to, action);
  return pathname + search;
}

function assetId(token: string): string {
  const [namespace, chain, contract, id] = token.split(':');
  return `${namespace}:${chain}/${id ? `erc1155:${contract}/${id}` : `erc721:${contract}`}`;
}

async function buttonOf(drawing: Drawing, button: Button): Promise<AppButton> {
  const { label } = button;
  switch (button.kind) {
    case 'post': {
      const { to, action } = button;
      const isElsewhere = screenName(to) !== screenName(drawing.route);
      // What was typed may be meant for the other screen, unless that is the way out.
      const leaves = !action && isElsewhere && (!drawing.view.input || to === 'home');
      const target = await targetOf(drawing, to, action);
      return { kind: 'post', label, target, route: leaves ? to : undefined };
    }
    case 'redirect':
      return { kind: 'post', label, target: await targetOf(drawing, button.to) };
    case 'link':
      return { kind: 'link', label, url: button.url };
    case 'tx': {
      const target = await targetOf(drawing, button.to, button.action);
      return { kind: 'tx', label, target, after: await targetOf(drawing, button.after) };
    }
    case 'mint':
      return button.fallbackUrl
        ? { kind: 'link', label, url: button.fallbackUrl }
        : { kind: 'token', label, token: assetId(button.token) };
  }
}

export async function appViewOf(drawing: Drawing): Promise<AppView> {
  const { title, text, picture, isSquare, input, problem, buttons } = drawing.view;
  const addsToText = picture && ('url' in picture || picture.kind !== 'text');
  return {
    title,
    text,
    input,
    problem,
    picture: addsToText ? { url: await pictureUrl(drawing), isSquare } : undefined,
    buttons: await Promise.all(buttons.map((button) => buttonOf(drawing, button))),
  };
}

export function appTransactionOf({ chainId, to, data, value }: Transaction): AppTransaction {
  return { chainId, to, data, value: value ? `0x${value.toString(16)}` : undefined };
}
