import type { CabinetLine } from '#devices';
import type { Judge } from '#rules';
import { type LineRow, stateOf } from '../lines/line.row';

/** Each with the masks that it was given. */
export const cabinetLinesOf = (rows: LineRow[], judge: Judge): CabinetLine[] =>
  rows.map((row) => {
    const { attributes, ...line } = stateOf(row);
    const { assignedProfile: profile, assignedCatalogueVersion: version } = line;
    return {
      ...line,
      id: row.id,
      definition: profile === null ? null : (judge.definitionOf(profile, version) ?? null),
      verdict: judge.standing(line).verdict,
    };
  });
