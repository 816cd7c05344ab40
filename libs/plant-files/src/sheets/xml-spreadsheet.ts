import { MAX_ROW_CHARACTERS } from '../limits';
import { ROW_MESSAGES } from '../row.messages';
import type { Cell } from '../table/table';
import { attributeOf, type XmlAttributes, type XmlVisitor } from '../table/xml-walker';
import { generalFormat, numberFormatOf, type NumberFormat } from '../xlsx/number-formats';
import type { SheetQueue } from './serial-workbook';

const MAX_STYLES = 65_536;

const numberOf = (attributes: XmlAttributes, name: string, otherwise: number): number =>
  Number(attributeOf(attributes, name) ?? otherwise);

/** Excel's "XML Spreadsheet 2003", which many web applications serve as .xls. */
export class XmlSpreadsheetVisitor implements XmlVisitor {
  private readonly formats = new Map<string | undefined, NumberFormat>();
  private style: string | undefined;
  private isInComment = false;
  private spannedRows = 0;
  private column = 0;
  private cell: XmlAttributes = {};
  private type: string | undefined;
  private value = '';
  private isInData = false;

  constructor(private readonly queue: SheetQueue) {}

  open(name: string, attributes: XmlAttributes): void {
    const { builder } = this.queue;
    if (name === 'Cell') {
      this.column = numberOf(attributes, 'Index', this.column + 1) - 1;
      [this.cell, this.type, this.value] = [attributes, undefined, ''];
    } else if (name === 'Data' && !this.isInComment)
      [this.type, this.isInData] = [attributeOf(attributes, 'Type'), true];
    else if (name === 'Row') {
      builder.start(numberOf(attributes, 'Index', builder.row + 1));
      [this.column, this.spannedRows] = [0, numberOf(attributes, 'Span', 0)];
    } else if (name === 'Comment') this.isInComment = true;
    else if (name === 'Worksheet') this.queue.start(attributeOf(attributes, 'Name') ?? '', false);
    else if (name === 'Style') this.style = attributeOf(attributes, 'ID');
    else if (name === 'NumberFormat' && this.formats.size < MAX_STYLES) {
      // The others are names, such as "Standard", and none of them pads an id.
      const code = attributeOf(attributes, 'Format') ?? '';
      if (/[0#]/.test(code)) this.formats.set(this.style, numberFormatOf(code.slice(0, 255)));
    }
  }

  text(text: string): void {
    // Enough is kept for the row to be refused as too long.
    if (this.isInData && this.value.length <= MAX_ROW_CHARACTERS) this.value += text;
  }

  close(name: string): void {
    const { builder } = this.queue;
    if (name === 'Data') this.isInData = false;
    else if (name === 'Comment') this.isInComment = false;
    else if (name === 'Cell') {
      builder.put(this.column, this.cellOf());
      builder.merge(this.column, builder.row + numberOf(this.cell, 'MergeDown', 0));
      this.column += 1 + numberOf(this.cell, 'MergeAcross', 0);
    } else if (name === 'Row') {
      builder.end();
      builder.row += this.spannedRows;
    }
  }

  private cellOf(): Cell {
    const { type, value } = this;
    if (type === undefined && attributeOf(this.cell, 'Formula'))
      return { text: '', fault: ROW_MESSAGES['formula-unsaved']() };
    if (type === 'Boolean') return value === '1' ? 'TRUE' : 'FALSE';
    if (type === 'DateTime')
      return { text: value.replace(/(?:T00:00:00)?\.000$/, '').replace('T', ' '), isDate: true };
    // A writer that calls 0301 a number still means its zero.
    if (type !== 'Number' || /^\s*$|^0\d/.test(value) || !Number.isFinite(Number(value))) return value;
    return (this.formats.get(attributeOf(this.cell, 'StyleID') ?? '') ?? generalFormat)(Number(value));
  }
}
