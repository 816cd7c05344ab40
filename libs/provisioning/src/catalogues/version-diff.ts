import { join } from 'node:path';
import { z } from 'zod';
import { compute } from '#platform/computation';
import { type CatalogueDiff, catalogueDiffSchema } from '#spectrum';
import { versionRefSchema } from './catalogue.schema';
import type { StoredRulebook } from './rulebooks';

export const diffQuerySchema = z.strictObject({
  from: versionRefSchema.optional().describe('The version to compare with; by default the active one'),
});
export type DiffQuery = z.infer<typeof diffQuerySchema>;

export const versionDiffSchema = z.object({ from: z.int(), version: z.int(), ...catalogueDiffSchema.shape });
export type VersionDiff = z.infer<typeof versionDiffSchema>;

/** Off the event loop, because two of the largest catalogues take a second. */
export async function diffVersions(from: StoredRulebook, to: StoredRulebook): Promise<VersionDiff> {
  const diff = await compute<CatalogueDiff>(join(__dirname, 'diff.thread.js'), [from.compiled, to.compiled]);
  return { from: from.version, version: to.version, ...diff };
}
