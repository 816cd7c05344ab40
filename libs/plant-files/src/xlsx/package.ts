import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { loadSaxes, loadYauzl } from '../lazy-packages';
import { PlantFileError } from '../plant-file-error';
import { checkPacking, tooLarge } from '../table/bytes';

const MAX_PARTS = 10_000;
const MAX_XML_DEPTH = 64;
const MAX_XML_TOKEN_CHARACTERS = 1024 ** 2;

export const damagedWorkbook = (): PlantFileError =>
  new PlantFileError('The workbook is truncated or damaged.');

/** Whatever the zip or XML parser objects to is damage; a failing disk is not. */
const asDamage = (error: unknown): unknown =>
  error instanceof PlantFileError || (error as NodeJS.ErrnoException).syscall ? error : damagedWorkbook();

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The zip archive of XML parts that an xlsx file is. */
export class WorkbookPackage {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  /** A zip has its index at its end, so the stream goes to a file first. */
  static async open(bytes: AsyncIterable<Buffer>, maxBytes: number): Promise<WorkbookPackage> {
    const folder = await mkdtemp(join(tmpdir(), 'fttr-xlsx-'));
    let zip: ZipFile | undefined;
    try {
      const path = join(folder, 'workbook');
      await pipeline(bytes, createWriteStream(path));
      try {
        zip = await loadYauzl().openPromise(path, { autoClose: false });
        if (zip.entryCount > MAX_PARTS) throw new PlantFileError(`The archive has over ${MAX_PARTS} parts.`);
        const parts = new Map<string, Entry>();
        let unpackedBytes = 0;
        // The sizes can be trusted: unpacking fails as soon as a part outgrows its own.
        for await (const entry of zip.eachEntry()) {
          parts.set(entry.fileName.toLowerCase(), entry);
          unpackedBytes += entry.uncompressedSize;
        }
        if (unpackedBytes > maxBytes) throw tooLarge('The workbook unpacks to', maxBytes);
        checkPacking(zip.fileSize, unpackedBytes);
        return new WorkbookPackage(zip, parts);
      } catch (error) {
        zip?.close();
        throw asDamage(error);
      }
    } finally {
      // The open file outlives its name, so not even a crash leaves it behind.
      await rm(folder, { recursive: true, force: true, maxRetries: 2 });
    }
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async *text(path: string): AsyncGenerator<string, void> {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw damagedWorkbook();
    const decoder = new StringDecoder();
    let checksum = 0;
    try {
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        yield decoder.write(chunk);
      }
    } catch (error) {
      throw asDamage(error);
    }
    if (checksum !== entry.crc32) throw damagedWorkbook();
  }

  /** Walks a part, pausing after each piece so that the caller can pass on what it has gathered. */
  async *walk(path: string, visitor: XmlVisitor): AsyncGenerator<void, void> {
    const parser = new (loadSaxes().SaxesParser)({ position: false, xmlns: false });
    let depth = 0;
    let sinceTag = 0;
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_XML_DEPTH) throw damagedWorkbook();
      sinceTag = 0;
      visitor.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      visitor.close?.(localName(name));
    });
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('error', () => {
      throw damagedWorkbook();
    });
    for await (const piece of this.text(path)) {
      if (sinceTag > MAX_XML_TOKEN_CHARACTERS) {
        throw new PlantFileError('The workbook has a cell longer than the limit of 64 kB for a row.');
      }
      sinceTag += piece.length;
      parser.write(piece);
      yield;
    }
    parser.close();
  }

  async read(path: string, visitor: XmlVisitor): Promise<void> {
    const walk = this.walk(path, visitor);
    while (!(await walk.next()).done);
  }

  /** For the parts that describe the workbook, and are kept in memory. */
  async readSmall(path: string, visitor: XmlVisitor): Promise<void> {
    const maxBytes = 32 * 1024 ** 2;
    if ((this.parts.get(path.toLowerCase())?.uncompressedSize ?? 0) > maxBytes) {
      throw tooLarge("The workbook's styles or index unpack to", maxBytes);
    }
    await this.read(path, visitor);
  }

  close(): void {
    this.zip.close();
  }
}
