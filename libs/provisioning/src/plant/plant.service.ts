import { Injectable } from '@nestjs/common';
import { Database, type Queryable } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { type GaugeMaker, MetricsService } from '#platform/metrics.service';
import { type Rulebook, VERDICTS, zeroCounts } from '#rules';
import { Rulebooks, type StoredRulebook } from '../catalogues/rulebooks';
import { judgementSql } from '../catalogues/verdict.sql';
import type { Impact, Summary, Tally } from './plant.schema';
import { EXCHANGE_STEP_DM, PLANT_STEP_DM, talliesUnder } from './tally.repository';

const BIN_DM = 2500;
const SLOW_SUMMARY_MS = 250;
const MAX_LAG_MS = 4000;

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
  private recent?: { rulebook: Rulebook; summary: Summary; until: number };

  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
    metrics: MetricsService,
  ) {
    metrics.register((gauge) => this.measure(gauge));
  }

  /** A summary that was slow to make is reused for a while, so that many dashboards cost what one does. */
  async summary(): Promise<Summary> {
    const rulebook = await this.rulebooks.active();
    if (this.recent?.rulebook === rulebook && performance.now() < this.recent.until)
      return this.recent.summary;
    const start = performance.now();
    const summary = await this.summarise(rulebook);
    if (performance.now() - start > SLOW_SUMMARY_MS)
      this.recent = { rulebook, summary, until: start + MAX_LAG_MS };
    return summary;
  }

  private async measure(gauge: GaugeMaker): Promise<void> {
    const { counts, catalogueVersion } = await this.summary();
    gauge('active_catalogue_version', 'The active catalogue').set(catalogueVersion);
    const lines = gauge('lines', 'Lines under the active catalogue', 'verdict');
    for (const verdict of VERDICTS) lines.set({ verdict }, counts[verdict]);
  }

  private async summarise(rulebook: StoredRulebook): Promise<Summary> {
    const asOf = new Date().toISOString();
    const { verdict } = judgementSql(rulebook);
    // One statement, so that both halves count the same plant.
    const rows = await this.database.rows<
      Counted & { exchange: string | null; profile: string | null; bin: number | null }
    >(sql`
      SELECT exchange, NULL AS profile, NULL AS bin, ${verdict} AS verdict, sum(lines) AS lines
      FROM ${talliesUnder([rulebook], EXCHANGE_STEP_DM)} tallies GROUP BY 1, 4 HAVING sum(lines) > 0
      UNION ALL
      SELECT NULL, assigned_profile, (length_dm + ${BIN_DM - 1}) / ${BIN_DM}, ${verdict}, sum(lines)
      FROM ${talliesUnder([rulebook], PLANT_STEP_DM)} tallies GROUP BY 2, 3, 4 HAVING sum(lines) > 0`);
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
        minM: bin && (bin === 1 ? 0 : ((bin - 1) * BIN_DM + 1) / 10),
        maxM: bin && (bin * BIN_DM) / 10,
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
            FROM ${talliesUnder([active, candidate], PLANT_STEP_DM)} tallies GROUP BY 1, 2, 3) kinds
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
