import type { Zip } from '../archive/zip';
import { FILE_MESSAGES } from '../file.messages';
import { MAX_ROW_CHARACTERS } from '../limits';
import { PlantFileError } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { otherFormat } from '../table/bytes';
import type { Cell, Workbook } from '../table/table';
import { attributeOf, type XmlAttributes, type XmlVisitor } from '../table/xml-walker';
import { generalFormat } from '../xlsx/number-formats';
import { serialWorkbook, type SheetQueue } from './serial-workbook';

/** Text in a cell that is not its value: a comment, a drawing, a phonetic guide. */
const ASIDE = /^(?:annotation|ruby-text|frame|custom-shape|shapes|tracked-changes|dde-link)$/;
const SPACING: Partial<Record<string, string>> = { s: ' ', tab: '\t', 'line-break': '\n' };

const countOf = (attributes: XmlAttributes, name: string): number =>
  Math.max(1, Math.floor(Number(attributeOf(attributes, name))) || 1);

function cellOf(attributes: XmlAttributes, shown: string | undefined): Cell {
  const type = attributes['office:value-type'] ?? attributeOf(attributes, 'value-type');
  if (attributes['calcext:value-type'] === 'error')
    return { text: shown ?? '', fault: ROW_MESSAGES['formula-error']() };
  if (type === 'boolean') return attributeOf(attributes, 'boolean-value') === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'date' || type === 'time') {
    return { text: attributeOf(attributes, 'date-value')?.replace('T', ' ') ?? shown ?? '', isDate: true };
  }
  const value = Number(attributeOf(attributes, 'value'));
  if (type !== 'string' && Number.isFinite(value)) {
    const general = generalFormat(value);
    return !shown || /\dE[+-]|^#+$/i.test(shown) ? general : { ...general, text: shown.trim() };
  }
  if (shown === undefined && type === undefined && attributeOf(attributes, 'formula') !== undefined) {
    return { text: '', fault: ROW_MESSAGES['formula-unsaved']() };
  }
  return shown ?? attributeOf(attributes, 'string-value') ?? '';
}

/** OpenDocument's spreadsheets: the content of an .ods file, or a flat .fods one. */
export class OpenDocumentVisitor implements XmlVisitor {
  private readonly hiddenStyles = new Set<string | undefined>();
  private style: string | undefined;
  private asideDepth = 0;
  private rowRepeats = 1;
  private column = 0;
  private cell: XmlAttributes = {};
  private shown: string | undefined;
  private isInParagraph = false;

  constructor(private readonly queue: SheetQueue) {}

  open(name: string, attributes: XmlAttributes): void {
    if (this.asideDepth > 0 || ASIDE.test(name)) this.asideDepth++;
    else if (name === 'table-cell' || name === 'covered-table-cell')
      [this.cell, this.shown] = [attributes, undefined];
    else if (name === 'p')
      [this.shown, this.isInParagraph] = [this.shown === undefined ? '' : `${this.shown}\n`, true];
    else if (name === 'table-row') {
      this.queue.builder.start();
      [this.rowRepeats, this.column] = [countOf(attributes, 'number-rows-repeated'), 0];
    } else if (name === 'table') {
      const isHidden = this.hiddenStyles.has(attributeOf(attributes, 'style-name') ?? '');
      this.queue.start(attributeOf(attributes, 'name') ?? '', isHidden);
    } else if (name === 'style') this.style = attributeOf(attributes, 'name');
    else if (name === 'table-properties' && attributeOf(attributes, 'display') === 'false')
      this.hiddenStyles.add(this.style);
    else if (Object.hasOwn(SPACING, name))
      this.text(SPACING[name]!.repeat(Math.min(countOf(attributes, 'c'), MAX_ROW_CHARACTERS)));
  }

  text(text: string): void {
    // Enough is kept for the row to be refused as too long.
    if (this.isInParagraph && this.asideDepth === 0 && this.shown!.length <= MAX_ROW_CHARACTERS)
      this.shown! += text;
  }

  close(name: string): void {
    const { builder } = this.queue;
    if (this.asideDepth > 0) this.asideDepth--;
    else if (name === 'p') this.isInParagraph = false;
    else if (name === 'table-cell' || name === 'covered-table-cell') {
      const cell = name === 'table-cell' ? cellOf(this.cell, this.shown) : '';
      const repeats = countOf(this.cell, 'number-columns-repeated');
      if (cell !== '') for (let i = 0; i < repeats; i++) builder.put(this.column + i, cell);
      builder.merge(this.column, builder.row + countOf(this.cell, 'number-rows-spanned') - 1);
      this.column += repeats;
    } else if (name === 'table-row') {
      // A row that is there several times is one line, so it is read once.
      builder.end();
      builder.row += this.rowRepeats - 1;
    }
  }
}

async function startOf(zip: Zip, path: string): Promise<string> {
  if (zip.has(path)) for await (const piece of zip.text(path)) return piece;
  return '';
}

/** Undefined for an archive that is no OpenDocument file. */
export async function openOds(zip: Zip): Promise<Workbook | undefined> {
  const type = await startOf(zip, 'mimetype');
  if (!type.startsWith('application/vnd.oasis.opendocument.')) return undefined;
  if (!type.includes('spreadsheet')) throw otherFormat('document');
  if ((await startOf(zip, 'META-INF/manifest.xml')).includes('encryption-data')) {
    throw new PlantFileError(FILE_MESSAGES['archive-locked']());
  }
  return serialWorkbook(
    'ods',
    () => zip.text('content.xml'),
    (queue) => new OpenDocumentVisitor(queue),
  );
}
