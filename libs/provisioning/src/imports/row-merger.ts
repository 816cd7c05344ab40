import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { InvalidInputError, type Message } from '#messages';
import { columnOf, type PlantFileLayout, type RowError } from '#plant-files';
import type { Transaction } from '#platform/database/database';
import { applyPatch, type LineField, type LineFields, type LinePatch, type LineState } from '#rules';
import {
  type AssigningOrder,
  assigningOrders,
  type Revision,
  revisionsSince,
} from '../lines/history.repository';
import { findLines } from '../lines/line.repository';
import { type LineRow, stateOf, versionOf } from '../lines/line.row';
import { type FileAge, fieldsAt, partsChangedBy } from './file-age';
import type { ImportPlan } from './import-plan';
import { type Examples, IMPORT_MESSAGES, type UndoneOrder } from './import.messages';
import { isChanged } from './line-outcome';
import { ASSIGNMENT, attributeOf, changedParts, fieldsOf, type Part, partText } from './line-parts';
import { type Merge, mergeThreeWays, NO_PARTS, overwrite, pastState } from './row-merge';
import { givesAssignment, patchOf, type StagedRow } from './staged-row';

export const WARNING_EXAMPLES = 5;
/** The worker may share its process with the API. */
const ROWS_PER_TURN = 200;

/** A row, and all that the plant knows that bears on it. */
export interface Meeting {
  staged: StagedRow;
  line: LineRow | undefined;
  /** Newest first, back to the row's version or the file's time. */
  revisions: Revision[];
  /** Looked up only if the row names another assignment. */
  order: AssigningOrder | undefined;
}

export interface Refusals {
  errors: RowError[];
  badRows: number;
  /** The rows of lines that are not stored, and must not be created. */
  unborn: number[];
}

const excerpt = (text: string): string => Array.from(text.slice(0, 400)).slice(0, 200).join('');

function cellOf(patch: LinePatch, field: LineField): string {
  const value = patch[field] ?? '';
  return excerpt(typeof value === 'object' ? JSON.stringify(value) : String(value));
}

function note<Example>(list: Examples<Example>, example: Example): void {
  if (list.count++ < WARNING_EXAMPLES) list.examples.push(example);
}

const reassigns = (staged: StagedRow, line: LineRow): boolean =>
  staged.assigned_profile !== line.assigned_profile ||
  (staged.stated_version ?? line.assigned_catalogue_version) !== line.assigned_catalogue_version;

/** Decides what each row that differs from the plant does to it. */
export class RowMerger {
  private readonly undone: Examples<UndoneOrder> = { count: 0, examples: [] };
  private readonly unknownVersions: Examples<string> = { count: 0, examples: [] };
  private readonly stayDeleted: Examples<string> = { count: 0, examples: [] };

  constructor(
    private readonly plan: ImportPlan,
    private readonly age: FileAge,
    private readonly layout: PlantFileLayout,
    private readonly activeVersion: number,
  ) {}

  get warnings(): Message[] {
    const { undone, unknownVersions, stayDeleted } = this;
    return [
      undone.count > 0 ? IMPORT_MESSAGES['undoes-orders'](undone) : [],
      unknownVersions.count > 0 ? IMPORT_MESSAGES['unknown-versions'](unknownVersions) : [],
      stayDeleted.count > 0 ? IMPORT_MESSAGES['stay-deleted'](stayDeleted) : [],
    ].flat();
  }

  /** History is read only for the lines that may have moved on. */
  async meet(tx: Transaction, rows: StagedRow[]): Promise<Meeting[]> {
    const { age } = this;
    const stored = await findLines(
      tx,
      rows.map(({ id }) => id),
    );
    const lines = new Map(stored.map((line) => [line.id, line]));
    const stale = rows.flatMap(({ id, line_version: version }) => {
      const line = lines.get(id);
      const isCurrent = line && (version === null ? !age.mayBeNewer(line) : version === versionOf(line));
      return isCurrent ? [] : { id, line, version };
    });
    const reassigned = rows.filter((staged) => {
      const line = lines.get(staged.id);
      return (
        !age.asOf &&
        line?.revision &&
        staged.line_version !== line.revision &&
        givesAssignment(staged) &&
        reassigns(staged, line)
      );
    });
    const revisions = await revisionsSince(tx, stale, age.since);
    const orders = await assigningOrders(
      tx,
      reassigned.map(({ id }) => id),
    );
    return rows.map((staged) => ({
      staged,
      line: lines.get(staged.id),
      revisions: revisions.get(staged.id) ?? [],
      order: orders.get(staged.id),
    }));
  }

  async merge(meetings: Meeting[]): Promise<Refusals> {
    const refusals: Refusals = { errors: [], badRows: 0, unborn: [] };
    for (const [i, meeting] of meetings.entries()) {
      if (i % ROWS_PER_TURN === 0) await yieldToOthers();
      const { staged, line } = meeting;
      const patch = patchOf(staged);
      let errors: RowError[];
      try {
        errors = line
          ? this.mergeStored(meeting, line, patch)
          : this.mergeAbsent(meeting, patch, refusals.unborn);
      } catch (error) {
        if (!(error instanceof InvalidInputError)) throw error;
        const { path, ...fault } = error.faults[0]!;
        const field = path as LineField;
        errors = [
          { row: staged.row_no, column: columnOf(this.layout, field), value: cellOf(patch, field), ...fault },
        ];
      }
      if (errors.length === 0) continue;
      refusals.errors.push(...errors);
      refusals.badRows++;
      if (!line) refusals.unborn.push(staged.row_no);
    }
    return refusals;
  }

  private mergeStored({ staged, revisions, order }: Meeting, line: LineRow, patch: LinePatch): RowError[] {
    const { age, activeVersion } = this;
    const { id, row_no: row, line_version: version } = staged;
    const was = stateOf(line);
    const base = version === null ? undefined : fieldsAt(version, line, revisions);
    let merge: Merge;
    if (base) {
      merge = mergeThreeWays(patch, base, was, partsChangedBy(age.madeMeanwhile(revisions)), activeVersion);
      if (merge.conflicts.length > 0)
        return merge.conflicts.map((part) => this.conflict(staged, part, base, merge, was));
    } else if (version === versionOf(line)) {
      merge = overwrite(was, applyPatch(patch, was, activeVersion), NO_PARTS);
    } else {
      const newer = partsChangedBy(age.newer(line, revisions));
      // A row that has a version, if not one from here, was made in the trust that it would undo no order.
      if (version !== null && order) newer.add(ASSIGNMENT);
      merge = overwrite(was, applyPatch(patch, was, activeVersion), newer);
      if (version !== null && isChanged(was, merge.intended)) note(this.unknownVersions, id);
      if (order && changedParts(was, merge.after).has(ASSIGNMENT))
        note(this.undone, { id, row, from: was.assignedProfile, to: merge.after.assignedProfile, ...order });
    }
    this.plan.merge(row, line, was, merge);
    return [];
  }

  /** A deletion is a change like any other: an older row does not undo it. */
  private mergeAbsent({ staged, revisions }: Meeting, patch: LinePatch, unborn: number[]): RowError[] {
    const { age, activeVersion } = this;
    const { id, row_no: row, line_version: version } = staged;
    const deletion = revisions.slice(0, 1).filter(({ action }) => action === 'deleted');
    const base =
      version !== null && deletion.length > 0 ? fieldsAt(version, undefined, revisions) : undefined;
    if (!base && age.newer(undefined, deletion).length === 0) {
      // The row makes a new line, unless this throws.
      applyPatch(patch, undefined, activeVersion);
      return [];
    }
    const isEdited = base && isChanged(base, applyPatch(patch, pastState(base), activeVersion));
    if (isEdited && age.madeMeanwhile(deletion).length === 0) {
      const column = columnOf(this.layout, 'id');
      return [{ row, column, value: id, ...IMPORT_MESSAGES['edits-deleted-line']({ version: version! }) }];
    }
    unborn.push(row);
    note(this.stayDeleted, id);
    this.plan.keep(row, id);
    return [];
  }

  private conflict(
    staged: StagedRow,
    part: Part,
    base: LineFields,
    { intended }: Merge,
    line: LineState,
  ): RowError {
    const [was, inRow, onLine] = [base, intended, line].map((fields) => {
      const text = partText(fields, part);
      return text && excerpt(text);
    }) as [string | null, string | null, string | null];
    const patch = patchOf(staged);
    const given = fieldsOf(part).filter((field) => patch[field] !== undefined);
    const edited = given.filter((field) => isChanged(base, { ...base, [field]: patch[field] }));
    const field = edited[0] ?? given[0]!;
    const attribute = attributeOf(part);
    return {
      row: staged.row_no,
      column: attribute ?? columnOf(this.layout, field),
      value: attribute === undefined ? cellOf(patch, field) : (inRow ?? ''),
      ...IMPORT_MESSAGES['changed-by-both']({ version: staged.line_version!, was, inRow, onLine }),
    };
  }
}
