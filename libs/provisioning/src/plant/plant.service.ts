import { Injectable } from '@nestjs/common';
import { Database, type Queryable } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { type Rulebook, VERDICTS, zeroCounts } from '#rules';
import { Rulebooks } from '../catalogues/rulebooks';
import { judgementSql } from '../catalogues/verdict.sql';
import type { Impact, Summary, Tally } from './plant.schema';
import { CELL_DM, talliesUnder } from './tally.repository';

interface Counted {
  verdict: number;
  lines: number;
}

function tallyOf(rows: Counted[]): Tally {
  const tally = { total: 0, counts: zeroCounts() };
  for (const { verdict, lines } of rows) {
    tally.total += lines;
    tally.counts[VERDICTS[verdict]!] += lines;
  }
  return tally;
}

/** In ascending order of the key, null last. */
function tallyBy<Row extends Counted, Key extends string | number>(
  rows: Row[],
  keyOf: (row: Row) => Key | null,
): [Key | null, Tally][] {
  const groups = new Map<Key | null, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return [...groups]
    .sort(([a], [b]) => (a !== null && (b === null || a < b) ? -1 : 1))
    .map(([key, group]) => [key, tallyOf(group)]);
}

/** Questions about the whole plant. The answers are exact, and come from the tallies. */
@Injectable()
export class PlantService {
  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
  ) {}

  async summary(): Promise<Summary> {
    const rulebook = await this.rulebooks.active();
    const asOf = new Date().toISOString();
    const rows = await this.database.rows<
      Counted & { exchange: string | null; profile: string | null; bin: number | null }
    >(sql`
      SELECT exchange, profile, bin, verdict, sum(lines) AS lines
      FROM (SELECT exchange, assigned_profile AS profile, (length_dm + ${CELL_DM - 1}) / ${CELL_DM} AS bin,
                   ${judgementSql(rulebook).verdict} AS verdict, lines
            FROM ${talliesUnder([rulebook])} tallies) judged
      GROUP BY GROUPING SETS ((exchange, verdict), (profile, bin, verdict)) HAVING sum(lines) > 0`);
    const ofExchanges = rows.filter(({ exchange }) => exchange !== null);
    const ofKinds = rows.filter(({ exchange }) => exchange === null);

    return {
      ...tallyOf(ofKinds),
      asOf,
      catalogueVersion: rulebook.version,
      byExchange: tallyBy(ofExchanges, ({ exchange }) => exchange || null).map(([exchange, tally]) => ({
        exchange,
        ...tally,
      })),
      byProfile: tallyBy(ofKinds, ({ profile }) => profile).map(([profile, tally]) => ({
        profile,
        ...tally,
      })),
      // A length of 0 m joins the first bin.
      byLength: tallyBy(ofKinds, ({ bin }) => (bin === 0 ? 1 : bin)).map(([bin, tally]) => ({
        minM: bin && (bin === 1 ? 0 : ((bin - 1) * CELL_DM + 1) / 10),
        maxM: bin && (bin * CELL_DM) / 10,
        ...tally,
      })),
    };
  }

  /** What the verdicts would be if `candidate`, a stored version or a draft, were active. */
  async impact(candidate: Rulebook, db: Queryable = this.database): Promise<Impact> {
    const active = await this.rulebooks.activeIn(db);
    const rows = await db.rows<Counted & { was: number; profile: string | null }>(sql`
      SELECT ${judgementSql(active).verdict} AS was, ${judgementSql(candidate).verdict} AS verdict,
             assigned_profile AS profile, sum(lines)::bigint AS lines
      FROM (SELECT length_dm, eligibility, assigned_profile, sum(lines) AS lines
            FROM ${talliesUnder([active, candidate])} tallies GROUP BY 1, 2, 3) kinds
      GROUP BY 1, 2, 3 HAVING sum(lines) > 0 ORDER BY 4 DESC, 1, 2, 3`);
    return {
      version: candidate.version,
      ...tallyOf(rows),
      activeVersion: active.version,
      activeCounts: tallyOf(rows.map(({ was, lines }) => ({ verdict: was, lines }))).counts,
      changes: rows
        .filter(({ was, verdict }) => was !== verdict)
        .map(({ was, verdict, profile, lines }) => ({
          from: VERDICTS[was]!,
          to: VERDICTS[verdict]!,
          assignedProfile: profile,
          lines,
        })),
      warnings: candidate.compiled.report.warnings,
    };
  }
}
