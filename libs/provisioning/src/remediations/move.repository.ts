import { Readable } from 'node:stream';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Act } from '#platform/act';
import { CopyBuffer } from '#platform/database/copy-buffer';
import { copyIn } from '#platform/database/copy-in';
import type { Transaction } from '#platform/database/database';
import { empty, sql } from '#platform/database/sql';
import { eligibilityFields, type Rulebook } from '#rules';
import { insertCreationEntries } from '../lines/history.repository';
import { metres } from '../lines/line.row';
import type { FieldChanges } from '../lines/line.schema';
import { SharedDecisions } from '../lines/shared-decisions';
import type { Candidate, CandidateLine, Move } from './remedy';

// An order's writes for thousands of lines at once. Only what the rules read of a line travels here.

interface Row {
  id: string;
  place: string;
  revision: number;
  length_dm: number | null;
  cabinet_distance_dm: number | null;
  eligibility: number;
  assigned_profile: string | null;
  assigned_catalogue_version: number | null;
}

/** The candidates' lines that still exist, by id. With `lock`, they stay as and where they are until `tx` ends. */
export async function readLines(
  tx: Transaction,
  candidates: Candidate[],
  { lock }: { lock: boolean },
): Promise<Map<string, CandidateLine>> {
  const rows = await tx.rows<Row>(sql`
    SELECT id, ctid AS place, coalesce(revision, line_no) AS revision, length_dm, cabinet_distance_dm, eligibility,
           assigned_profile, assigned_catalogue_version
    FROM lines WHERE id = ANY(${candidates.map(({ lineId }) => lineId)}) ${lock ? sql`ORDER BY id FOR UPDATE` : empty}`);
  return new Map(
    rows.map((row) => [
      row.id,
      {
        place: row.place,
        revision: row.revision,
        equivalentLengthM: metres(row.length_dm),
        cabinetDistanceM: metres(row.cabinet_distance_dm),
        assignedProfile: row.assigned_profile,
        assignedCatalogueVersion: row.assigned_catalogue_version,
        ...eligibilityFields(row.eligibility),
      },
    ]),
  );
}

/** Returns the time of the change. */
async function reassign(tx: Transaction, moves: Move[]): Promise<string> {
  const places = moves.map(({ line }) => line.place);
  const changed = await tx.row<{ at: string }>(sql`
    WITH moved AS MATERIALIZED (
      SELECT * FROM unnest(${places}::tid[], ${moves.map(({ toProfile }) => toProfile)}::text[],
                           ${moves.map(({ toCatalogueVersion }) => toCatalogueVersion)}::int[])
        given (place, profile, version)
    ), created AS (${insertCreationEntries(sql`(SELECT * FROM lines WHERE ctid = ANY(${places}::tid[]) OFFSET 0)`)}
    ), assigned AS (
      UPDATE lines
      SET assigned_profile = profile, assigned_catalogue_version = version,
          revision = nextval('lines_line_no_seq'), updated_at = statement_timestamp(), created_by_import = NULL
      FROM moved WHERE ctid = place)
    SELECT statement_timestamp()::text AS at`);
  return changed!.at;
}

/** So many decisions take a few milliseconds, which is how long a request in this process may have to wait. */
const DECISIONS_AT_ONCE = 200;

async function decideAll(rulebook: Rulebook, moves: Move[], shared: SharedDecisions) {
  const decisions: ReturnType<SharedDecisions['split']>[] = [];
  for (const { line } of moves) {
    if (decisions.length % DECISIONS_AT_ONCE === 0) await yieldToOthers();
    decisions.push(shared.split(rulebook.decide(line)));
  }
  return decisions;
}

function changesOf({ line, toProfile, toCatalogueVersion }: Move): FieldChanges {
  const changes: FieldChanges = {};
  if (line.assignedProfile !== toProfile)
    changes.assignedProfile = { from: line.assignedProfile, to: toProfile };
  if (line.assignedCatalogueVersion !== toCatalogueVersion) {
    changes.assignedCatalogueVersion = { from: line.assignedCatalogueVersion, to: toCatalogueVersion };
  }
  return changes;
}

/** Gives locked lines their new assignments, each with a history entry that has its decision. */
export async function moveLines(
  { tx, actor }: Act,
  remediationId: string,
  rulebook: Rulebook,
  moves: Move[],
): Promise<void> {
  if (moves.length === 0) return;
  const shared = new SharedDecisions();
  // The decisions are worked out while PostgreSQL writes the lines.
  const [at, decisions] = await Promise.all([reassign(tx, moves), decideAll(rulebook, moves, shared)]);
  await shared.store(tx);
  const entries = new CopyBuffer();
  moves.forEach((move, i) => {
    const { sharedId, own } = decisions[i]!;
    entries
      .cell(move.lineId)
      .cell(at)
      .cell('remediated')
      .cell(actor)
      .cell(rulebook.version)
      .cell(remediationId);
    entries.cell(move.line.revision).json(changesOf(move)).cell(sharedId).cell(own).endRow();
  });
  await copyIn(
    tx,
    `line_history (line_id, at, action, actor, catalogue_version, remediation_id, from_version, changes,
                   shared_decision, decision)`,
    Readable.from([entries.take()]),
  );
}
