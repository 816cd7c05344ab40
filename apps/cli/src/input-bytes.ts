import { readInputFile } from './input-file';

/** A whole file, or enough of one that is over the limit for its reader to refuse it. */
export async function readUpTo(path: string, maxBytes: number): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readInputFile(path)) {
    chunks.push(chunk);
    if ((size += chunk.length) > maxBytes) break;
  }
  return chunks;
}
