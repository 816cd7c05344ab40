import type { LinePatch } from '#rules';
import { isBlank, type TableRow, textOf } from '../table/table';
import { remembering } from '../values/cell-reader';
import { isChatter, statedRowCount } from '../values/client-output';
import { unboundedValue } from '../values/length';
import { splitQuantity } from '../values/number';
import { fold, meansNoText } from '../values/spelling';
import { meansSummary } from '../values/summary-labels';
import { type Column, isLengthColumn } from './columns';
import { type PlantRow, type RowReader, unitOf } from './row-reader';

/** How much an id looks like one: a label has a space or a colon in it, or no digit. */
export function shapeOf(id: string): 'number' | 'code' | 'words' {
  let digits = 0;
  for (let i = 0; i < id.length; i++) {
    const code = id.charCodeAt(i);
    if (code >= 48 && code <= 57) digits++;
    else if (code <= 32 || code === 58 || code > 126) return 'words';
  }
  if (digits === 0) return 'words';
  return digits === id.length ? 'number' : 'code';
}

export const hasLength = ({ equivalentLengthM, lossDb, segments, routeLengthM }: LinePatch): boolean =>
  (equivalentLengthM ?? lossDb ?? segments ?? routeLengthM ?? null) !== null;

/** An export marks a name that only looks like one with an apostrophe. */
const isLabel = remembering((cell) => !textOf(cell).startsWith("'") && meansSummary(fold(textOf(cell))));

const ROUNDING = 0.051;

const FOOTNOTE =
  /^(?:[※*#]+\s*\D|\/\/|-- |\(?注\d?[):]|(?:notes?|source|legend|備考|出典|凡例|単位|出力日時?|作成日時?|作成者) ?[:\s]|(?:generated|exported|printed|created|confidential)\b\s)/;

/** What a row is, if it is no line. With a `label`, its being skipped is worth a warning. */
export interface Stray {
  label?: string;
  statedCount?: number;
}

/** Knows the rows under a header that are no lines: what a client or a report adds, and totals. */
export class StrayRows {
  private readonly labelIndexes: number[];
  private readonly lengthIndexes: number[];
  /** Of the lengths so far, by which a total is known whatever its label. */
  private readonly lengths = { count: 0, sum: 0, sumBeforeGroup: 0, first: 0, areEqual: true };
  /** Whether there are lines, and each has a digit in its id. */
  idsHaveDigits: boolean | undefined;

  constructor(private readonly reader: RowReader) {
    const indexesOf = (test: (column: Column, i: number) => boolean): number[] =>
      reader.columns.flatMap((column, i) => (test(column, i) ? i : []));
    this.labelIndexes = indexesOf(({ field }, i) => i === 0 || field === 'exchange' || field === 'cabinet');
    this.lengthIndexes = indexesOf((column) => isLengthColumn(column) || column.field === 'routeLengthM');
  }

  noteLine({ patch }: PlantRow, hasDigit: boolean): void {
    this.idsHaveDigits = hasDigit && this.idsHaveDigits !== false;
    const length = patch.equivalentLengthM ?? patch.lossDb ?? null;
    if (length === null) return;
    const { lengths } = this;
    if (lengths.count++ === 0) lengths.first = length;
    lengths.areEqual &&= length === lengths.first;
    lengths.sum += length;
  }

  /** A count or a sum may stand where the id belongs, with the label beside it. */
  labelBeside({ cells }: TableRow): string | undefined {
    for (const i of this.labelIndexes) {
      const cell = cells[i] ?? '';
      if (cell !== '' && i !== this.reader.idIndex && isLabel(cell) === true) return textOf(cell).trim();
    }
    return undefined;
  }

  hasNumber({ cells }: TableRow): boolean {
    return this.lengthIndexes.some((i) => /^[\d.,\s]+[a-z]*$/.test(fold(textOf(cells[i] ?? '')) || '?'));
  }

  /** `line` is the row as read, unless it has errors. */
  strayOf(row: TableRow, line: PlantRow | undefined): Stray | undefined {
    const filled = row.cells.filter((cell) => !isBlank(cell)).map((cell) => textOf(cell).trim());
    if (filled.length === 0) return row.fault ? undefined : {};
    const label = this.summaryLabel(row, line, filled[0]!);
    if (label !== undefined) this.lengths.sumBeforeGroup = this.lengths.sum;
    if (line && hasLength(line.patch)) return label === undefined ? undefined : { label };

    const text = filled.join(',');
    const statedCount = text.length < 100 ? statedRowCount(fold(text)) : undefined;
    // An id such as Go or EOF is a line if it has anything beside it, or the other ids are words too.
    const isAlone = !line || (filled.length === 1 && (/\s/.test(text) || this.idsHaveDigits === true));
    if (label !== undefined || (isAlone && statedCount !== undefined)) return { label, statedCount };
    if (isAlone && !row.spansLines && isChatter(text)) return {};
    const isNote =
      row.isCaption ?? (isAlone && !this.hasNumber(row) && !row.spansLines && FOOTNOTE.test(fold(text)));
    return isNote ? { label: text } : undefined;
  }

  private summaryLabel(row: TableRow, line: PlantRow | undefined, firstText: string): string | undefined {
    // Nobody assigns a profile to a total, but a row that counts them may have a number there.
    if (/\p{L}.*\d/u.test(line?.patch.assignedProfile ?? '') || row.spansLines) return undefined;
    const id = textOf(row.cells[this.reader.idIndex] ?? '').trim();
    if (isLabel(id) === true) return id;
    const hasId = !meansNoText(fold(id));
    if (!hasId || /^[\d.,]+ ?(?:件|回線|lines)?$/.test(fold(id))) {
      const beside = this.labelBeside(row) ?? (isLabel(firstText) === true ? firstText : undefined);
      // On its own, 計 also ends ordinary words.
      return beside ?? (!hasId && (firstText.endsWith('計') || this.addsUp(row)) ? firstText : undefined);
    }
    const isOddId = this.idsHaveDigits === true && !/\d/.test(fold(id)) && !id.startsWith("'");
    return isOddId && (id.endsWith('計') || this.addsUp(row)) ? id : undefined;
  }

  /** Whether its length is the sum of those above, or of their last group, or their mean. */
  private addsUp(row: TableRow): boolean {
    const { count, sum, sumBeforeGroup, areEqual } = this.lengths;
    const index = this.lengthIndexes.find((i) => splitQuantity(fold(textOf(row.cells[i] ?? ''))));
    if (count < 2 || index === undefined) return false;
    const { columns, context } = this.reader;
    const value = unboundedValue(
      row.cells[index]!,
      unitOf(columns[index]!, context.options)!,
      context.numbers,
    );
    const isNear = (expected: number): boolean => expected > 0 && Math.abs(value - expected) <= ROUNDING;
    return isNear(sum) || isNear(sum - sumBeforeGroup) || (!areEqual && isNear(sum / count));
  }
}
