import { MAX_ROW_CHARACTERS } from '../limits';
import { PlantFileError } from '../plant-file-error';
import { damagedWorkbook, type WorkbookPackage, type XmlVisitor } from './package';

/** Gathers the text of a string or cell, without the phonetic guide that Japanese Excel stores in it. */
export class TextGatherer implements XmlVisitor {
  private gathered = '';
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInText = (name === 't' || name === 'v') && !this.isInGuide;
  }

  text(text: string): void {
    // Enough is kept for the row to be refused as too long.
    if (this.isInText && this.gathered.length <= 7 * MAX_ROW_CHARACTERS) this.gathered += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    if (!text.includes('_x')) return text;
    return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

const MAX_BYTES = 128 * 1024 ** 2;
const MAX_STRINGS = 8 * 1024 ** 2;

/** A workbook's texts, which its cells refer to by number. Packed, as a million strings would be heavy. */
export class SharedStrings {
  // Pages that are never written to are never resident.
  private readonly bytes = Buffer.allocUnsafeSlow(MAX_BYTES);
  private readonly starts = new Uint32Array(MAX_STRINGS + 1);
  private count = 0;

  static async read(workbook: WorkbookPackage, path: string | undefined): Promise<SharedStrings> {
    const strings = new SharedStrings();
    const gatherer = new TextGatherer();
    if (path === undefined) return strings;
    await workbook.read(path, {
      open: (name) => gatherer.open(name),
      text: (text) => gatherer.text(text),
      close(name) {
        gatherer.close(name);
        if (name === 'si') strings.add(gatherer.take());
      },
    });
    return strings;
  }

  private add(text: string): void {
    const start = this.starts[this.count]!;
    if (this.count === MAX_STRINGS || start + Buffer.byteLength(text) > MAX_BYTES) {
      throw new PlantFileError(
        'The workbook holds more than the limit of 128 MB of text. Save the sheet as CSV.',
      );
    }
    this.starts[++this.count] = start + this.bytes.write(text, start);
  }

  at(index: number): string {
    if (!(Number.isInteger(index) && index >= 0 && index < this.count)) throw damagedWorkbook();
    return this.bytes.toString('utf8', this.starts[index], this.starts[index + 1]);
  }
}
