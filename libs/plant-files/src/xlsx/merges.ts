import type { Zip } from '../archive/zip';
import { FILE_MESSAGES } from '../file.messages';
import { PlantFileError } from '../plant-file-error';

const MAX_MERGES = 500_000;

/** From 0, for a reference such as `AB12`. */
export function columnIndexOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** For each row where cells are merged downwards: their column, and the last row that they cover. */
export type Merges = Map<number, { column: number; lastRow: number }[]>;

/** A sheet lists its merged cells after its rows, so they take a pass of their own, without parsing. */
export async function readMerges(zip: Zip, path: string): Promise<Merges> {
  const merges: Merges = new Map();
  let count = 0;
  let unfinished = '';
  for await (const chunk of zip.bytes(path)) {
    const isWanted =
      (unfinished + chunk.toString('latin1', 0, 9)).includes('mergeCell') || chunk.includes('mergeCell');
    const text = unfinished + chunk.toString('latin1', isWanted ? 0 : Math.max(0, chunk.length - 200));
    const end = text.lastIndexOf('>') + 1;
    unfinished = text.slice(Math.max(end, text.length - 200));
    const ranges = text.slice(0, end).matchAll(/<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)/g);
    for (const [, column, first, last] of ranges) {
      if (first === last) continue;
      if (++count > MAX_MERGES)
        throw new PlantFileError(FILE_MESSAGES['sheet-too-many-merges']({ max: MAX_MERGES }));
      const starting = merges.get(Number(first)) ?? [];
      starting.push({ column: columnIndexOf(column!), lastRow: Number(last) });
      merges.set(Number(first), starting);
    }
  }
  return merges;
}
