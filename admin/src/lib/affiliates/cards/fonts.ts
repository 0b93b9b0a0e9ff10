import { read } from '$app/server';
import fallback from '@fontsource/unifont/files/unifont-latin-400-normal.woff?url';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url';
import mono from 'dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf?url';
import type { PrintJob } from './print-cards.ts';
import { unpackWoff } from './woff.ts';

const bytesOf = async (asset: string): Promise<Buffer> =>
  Buffer.from(await read(asset).arrayBuffer());

let fonts: PrintJob['fonts'] | undefined;

export async function cardFonts(): Promise<PrintJob['fonts']> {
  return (fonts ??= {
    regular: await bytesOf(regular),
    bold: await bytesOf(bold),
    mono: await bytesOf(mono),
    fallback: unpackWoff(await bytesOf(fallback)),
  });
}
