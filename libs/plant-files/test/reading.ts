import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPlantFile, type PlantFileOptions, type PlantRow, type RowError } from '#plant-files';
import { applyPatch } from '#rules';
import { defaultCatalogue } from '#spectrum';

const { profiles } = defaultCatalogue();

export const fixture = (name: string) => readFileSync(join(__dirname, 'fixtures', name));

export async function* streamOf(content: string | Uint8Array, chunkBytes = Infinity) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
}

/** Reads a whole file. `lines` are its rows as new lines. */
export async function read(
  content: string | Uint8Array,
  options: PlantFileOptions = {},
  chunkBytes?: number,
) {
  const { layout, warnings, batches } = await openPlantFile(streamOf(content, chunkBytes), options, profiles);
  const rows: PlantRow[] = [];
  const errors: RowError[] = [];
  const badIds: string[] = [];
  let unidentified = 0;
  for await (const batch of batches) {
    rows.push(...batch.rows);
    errors.push(...batch.errors);
    badIds.push(...batch.badIds);
    unidentified += batch.unidentified;
  }
  const lines = rows.map(({ id, patch }) => ({ id, ...applyPatch(patch) }));
  const lengthsM = lines.map((line) => line.equivalentLengthM);
  return {
    layout,
    warnings,
    rows,
    errors,
    badIds,
    unidentified,
    lines,
    lengthsM,
    codes: warnings.map(({ code }) => code),
  };
}

/** The length of each line of a file that must have no bad row, and the codes of its warnings. */
export async function readLengths(content: string | Uint8Array, options: PlantFileOptions = {}) {
  const { lines, errors, codes } = await read(content, options);
  expect(errors).toEqual([]);
  return { lengths: Object.fromEntries(lines.map((line) => [line.id, line.equivalentLengthM])), codes };
}
