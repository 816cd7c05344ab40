import type { DecimalMark, Delimiter } from '../options.schema';
import { BadValue } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import type { Cell } from '../table/table';
import { fold } from './spelling';

/** Digits as they were typed, and whatever follows them. */
export interface Quantity {
  digits: string;
  unit: string;
}

const QUANTITY = /^([+-]?[.,]?\d(?:[\d.,]|[ '’](?=\d))*(?:e[+-]?\d+)?) ?(.*)$/s;

/** Takes folded text. */
export function splitQuantity(folded: string): Quantity | undefined {
  const match = QUANTITY.exec(folded);
  return match ? { digits: match[1]!, unit: match[2]! } : undefined;
}

const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/,
  ',': /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/,
};
const GROUPING: Record<DecimalMark, RegExp> = { '.': /[, '’]/g, ',': /[. '’]/g };

function valueUnder(mark: DecimalMark, digits: string): number | undefined {
  if (!FORMS[mark].test(digits)) return undefined;
  const value = Number(digits.replace(GROUPING[mark], '').replace(',', '.'));
  return Number.isFinite(value) ? value + 0 : undefined;
}

export const NOT_A_NUMBER = new BadValue(ROW_MESSAGES['not-a-number']());

/** What settles `1,250` or `1.250` in a file that shows its decimal mark nowhere else. */
export interface Magnitude {
  /** Whether three decimals are usual in this unit, as they are for km and not for m. */
  isFractional: boolean;
  max: number;
}

/** Reads the numbers of one file, which has one decimal mark: stated, or shown by its other numbers. */
export class NumberReader {
  private readonly shown = new Set<DecimalMark>();
  private assumed: DecimalMark | undefined;

  constructor(
    private readonly stated?: DecimalMark,
    private readonly delimiter: Delimiter | null = null,
  ) {}

  /** Whether `Number` reads a cell of digits and a point rightly, so that a caller may skip `read`. */
  get takesPoint(): boolean {
    return this.stated ? this.stated === '.' : this.shown.has('.');
  }

  /** Takes note of the decimal mark that a cell shows, if any. */
  learn(cell: Cell): void {
    if (typeof cell !== 'string') return;
    const digits = splitQuantity(fold(cell))?.digits ?? '';
    const fitsPoint = FORMS['.'].test(digits);
    if (fitsPoint !== FORMS[','].test(digits)) this.shown.add(fitsPoint ? '.' : ',');
  }

  read(digits: string, magnitude: Magnitude): number | BadValue {
    const values = { '.': valueUnder('.', digits), ',': valueUnder(',', digits) };
    if (values['.'] === values[',']) return values['.'] ?? NOT_A_NUMBER;
    if (this.stated) {
      return values[this.stated] ?? new BadValue(ROW_MESSAGES['decimal-mark-wrong']({ mark: this.stated }));
    }
    if (values['.'] === undefined || values[','] === undefined) {
      const mark = values['.'] === undefined ? ',' : '.';
      if (this.assumed && this.assumed !== mark) {
        return new BadValue(ROW_MESSAGES['decimal-mark-changed']());
      }
      this.shown.add(mark);
      return values[mark]!;
    }
    const mark = this.markFor(digits, values[','], magnitude);
    if (mark) return values[mark]!;
    return new BadValue(
      ROW_MESSAGES['decimal-mark-unclear']({ underPoint: values['.'], underComma: values[','] }),
    );
  }

  private markFor(
    digits: string,
    underComma: number,
    { isFractional, max }: Magnitude,
  ): DecimalMark | undefined {
    const typed = digits.includes(',') ? ',' : '.';
    if (this.shown.size === 1) return (this.assumed = this.shown.has('.') ? '.' : ',');
    if (isFractional) return typed;
    // Semicolons are the sign of a country that writes decimal commas.
    if (this.shown.size > 1 || this.delimiter === ';') return undefined;
    return typed === ',' || Math.abs(underComma) > max ? (this.assumed = '.') : undefined;
  }
}

/** The value of a cell of digits with at most one point, as nearly all are; otherwise -1. */
export function plainNumber(text: string, takesPoint: boolean): number {
  const length = text.charCodeAt(text.length - 1) === 13 ? text.length - 1 : text.length;
  if (length === 0 || length > 15) return -1;
  let whole = 0;
  let divisor = 0;
  for (let i = 0; i < length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      divisor *= 10;
    } else if (digit === -2 && divisor === 0 && i > 0 && takesPoint) divisor = 1;
    else return -1;
  }
  // Three decimals may be a thousands group. Both operands are exact, so the quotient is rounded once.
  return divisor === 1000 ? -1 : whole / (divisor || 1);
}
