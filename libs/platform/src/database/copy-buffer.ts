const TAB = 0x09;
const NEWLINE = 0x0a;
const BACKSLASH = 0x5c;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Rows in COPY's text format. Writing bytes straight away is three times as quick as joining strings. */
export class CopyBuffer {
  private bytes = Buffer.allocUnsafe(1 << 16);
  private size = 0;

  cell(value: string | number | null | undefined): this {
    if (value === null || value === undefined) {
      this.reserve(3);
      this.bytes[this.size++] = BACKSLASH;
      this.bytes[this.size++] = 0x4e;
    } else if (typeof value === 'number' && value >>> 0 === value) {
      this.writeDigits(value);
    } else {
      this.writeText(String(value));
    }
    this.bytes[this.size++] = TAB;
    return this;
  }

  json(value: object | null | undefined): this {
    return this.cell(value && JSON.stringify(value));
  }

  endRow(): void {
    this.bytes[this.size - 1] = NEWLINE;
  }

  /** The rows so far; the buffer starts again empty. */
  take(): Buffer {
    const rows = Buffer.from(this.bytes.subarray(0, this.size));
    this.size = 0;
    return rows;
  }

  private writeDigits(value: number): void {
    this.reserve(11);
    for (let rest = value; rest >= 10; rest = (rest / 10) >>> 0) this.size++;
    let at = this.size++;
    let rest = value;
    do this.bytes[at--] = 0x30 + (rest % 10);
    while ((rest = (rest / 10) >>> 0));
  }

  private writeText(text: string): void {
    this.reserve(3 * text.length + 1);
    const { bytes, size } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x20 || code > 0x7e || code === BACKSLASH) {
        this.size += bytes.write(
          text.replace(/[\\\t\n\r]/g, (char) => ESCAPES[char]!),
          size,
        );
        return;
      }
      bytes[size + i] = code;
    }
    this.size += text.length;
  }

  private reserve(count: number): void {
    if (this.size + count > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], 2 * (this.size + count));
  }
}
