import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { byDirection, byVictim, type Catalogue } from '#spectrum';

/** The data in a draft's text. Throws where it is neither JSON nor YAML. */
export const parseDraft = (text: string): unknown =>
  /^\s*\{\s*"/.test(text) ? JSON.parse(text) : parseYaml(text, { merge: true, logLevel: 'error' });

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const scalars = z.array(scalar);

/** As much of a catalogue's shape as the tables need. Any value in it may still be wrong. */
const outlineSchema = z.object({
  profiles: z.array(z.object({ id: scalar.optional(), declaredLimits: z.object({}).optional() })),
  masks: z.record(z.string(), z.array(z.record(z.string(), scalar))),
  criteria: z.object({
    lengthsM: scalars,
    minKbps: z.object(byVictim(() => z.object(byDirection(() => scalars)))),
  }),
});

/** Null where the text can only be mended as text. */
export function editableIn(text: string): Catalogue | null {
  try {
    const document = parseDraft(text);
    // Through JSON, so that an edit to what a YAML alias shared does not reach the other places.
    return outlineSchema.safeParse(document).success
      ? (JSON.parse(JSON.stringify(document)) as Catalogue)
      : null;
  } catch {
    return null;
  }
}

/** What the server takes as a catalogue file. */
const MAX_FILE_BYTES = 2 * 1024 ** 2;

export async function readDraftFile(file: File): Promise<string | null> {
  if (file.size > MAX_FILE_BYTES) return null;
  const bytes = new Uint8Array(await file.arrayBuffer());
  for (const encoding of bytes[0] === 0xff ? ['utf-16le'] : ['utf-8', 'shift_jis']) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // Not this encoding.
    }
  }
  return null;
}
