import { deflateSync, inflateSync } from 'node:zlib';
import { fail, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import { orErrorPage } from '#lib/server/errors.ts';
import { readFields, readForm } from '#lib/server/forms.ts';
import { requireAdmin } from '#lib/server/session.ts';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
import { UnreadableFile } from '#shared/csv/decode.ts';
import { MAX_UPLOAD_BYTES, TOO_LARGE_TO_UPLOAD } from '#shared/lists/limits.ts';
import { readList } from '#shared/lists/read-list.ts';
import { runList, type ListReport } from '#shared/lists/report.ts';
import type { Actions } from './$types';
import type { Checked } from './checked.ts';

type Refusal = ActionFailure<{ error: string; field: string }>;

const refuse = (error: string, status = 400): Refusal => fail(status, { error, field: 'file' });

declare global {
  interface RpcShapes {
    import_list: { result: ListReport };
  }
}

async function check(
  { locals: { supabase } }: RequestEvent,
  name: string,
  bytes: Uint8Array,
  apply: boolean,
): Promise<{ checked: Checked } | Refusal> {
  const token = orErrorPage<TokenUnits | null>(
    await supabase.from('token').select('symbol, decimals').maybeSingle(),
  );
  try {
    const list = readList(bytes, token, DEFINITIONS);
    const report = await runList(list, apply, async (applies) =>
      orErrorPage(
        await supabase.rpc('import_list', {
          kind: list.kind,
          entries: JSON.stringify(list.rows),
          apply: applies,
          file_name: name.replace(/\p{Cc}/gu, ''),
        }),
      ),
    );
    // The file goes back in the form that confirms it, so what is imported is what was shown.
    const packed = deflateSync(bytes).toString('base64url');
    return { checked: { name, packed, token, report, notes: list.notes } };
  } catch (error) {
    if (error instanceof UnreadableFile) return refuse(error.message);
    throw error;
  }
}

function unpack(packed: string): Uint8Array | undefined {
  try {
    return inflateSync(Buffer.from(packed, 'base64url'), { maxOutputLength: MAX_UPLOAD_BYTES });
  } catch {
    return undefined;
  }
}

export const actions = {
  async preview(event) {
    requireAdmin(event);
    // It fails only for a body over the server's limit.
    const form = await readForm(event.request).catch(() => undefined);
    const file = form?.get('file');
    const isChosen = file instanceof File && file.name !== '';
    if (!form || (isChosen && file.size > MAX_UPLOAD_BYTES))
      return refuse(TOO_LARGE_TO_UPLOAD, 413);
    if (!isChosen) return refuse('Choose a CSV file.');
    return check(event, file.name, new Uint8Array(await file.arrayBuffer()), false);
  },

  async import(event) {
    requireAdmin(event);
    const { name, packed } = await readFields(event.request, 'name', 'packed');
    const bytes = unpack(packed);
    return bytes ? check(event, name, bytes, true) : refuse('Choose the file again.');
  },
} satisfies Actions;
