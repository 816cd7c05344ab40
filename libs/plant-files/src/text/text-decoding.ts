import { isAscii } from 'node:buffer';
import { loadIconv } from '../lazy-packages';
import type { Encoding } from '../options.schema';
import { FILE_MESSAGES } from '../file.messages';
import { PlantFileError } from '../plant-file-error';
import { type Bytes, CHUNK_BYTES } from '../table/bytes';
import { detectEncoding } from './encoding';
import { countLineEnds } from './text-lines';
import { rejoin, takeHead } from '../table/lookahead';

/** Decodes a piece at a time, and refuses bytes that are not valid: a replaced character is a changed id. */
export class StrictDecoder {
  private readonly unicode;
  private readonly legacy;
  private isBetweenCharacters = true;

  constructor(
    private readonly encoding: Encoding,
    private line = 1,
  ) {
    if (encoding.startsWith('utf'))
      this.unicode = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    else this.legacy = loadIconv().getDecoder(encoding);
  }

  /** Without a chunk, ends the text. */
  decode(chunk?: Buffer): string {
    const text = this.unicode ? this.decodeUnicode(chunk) : this.decodeLegacy(chunk);
    this.line += countLineEnds(text);
    return text;
  }

  private decodeUnicode(chunk?: Buffer): string {
    if (chunk && this.encoding === 'utf-8') {
      // Many times faster, and gives strings of one byte a character.
      if (this.isBetweenCharacters && isAscii(chunk)) return chunk.toString('latin1');
      this.isBetweenCharacters = chunk.at(-1)! < 0x80;
    }
    try {
      return this.unicode!.decode(chunk, { stream: chunk !== undefined });
    } catch {
      // The chunk may start inside a character, which is no fault.
      throw this.faultIn(chunk && new TextDecoder(this.encoding).decode(chunk).replace(/^\ufffd+/, ''));
    }
  }

  private decodeLegacy(chunk?: Buffer): string {
    const text = chunk ? this.legacy!.write(chunk) : (this.legacy!.end() ?? '');
    if (text.includes('\ufffd')) throw this.faultIn(chunk && text);
    return text;
  }

  private faultIn(text: string | undefined): PlantFileError {
    if (text === undefined) return new PlantFileError(FILE_MESSAGES['character-cut']());
    const line = this.line + countLineEnds(text.slice(0, Math.max(0, text.indexOf('\ufffd'))));
    return new PlantFileError(FILE_MESSAGES['encoding-broken']({ line, encoding: this.encoding }));
  }
}

/**
 * A file's text. An encoding that is not known is detected at the first byte beyond ASCII, however deep
 * in the file that is.
 */
export async function* decodeText(
  bytes: Bytes,
  known: Encoding | undefined,
  onDetected: (encoding: Encoding) => void,
): AsyncGenerator<string, void> {
  let encoding = known;
  let head: Buffer[] = [];
  let line = 1;
  while (!encoding) {
    const { done, value: chunk } = await bytes.next();
    if (done) return;
    if (isAscii(chunk)) {
      const text = chunk.toString('latin1');
      line += countLineEnds(text);
      yield text;
    } else {
      head = [chunk, ...(await takeHead(bytes, ({ length }) => length, CHUNK_BYTES))];
      const sample = Buffer.concat(head);
      onDetected((encoding = detectEncoding(sample, sample.length - chunk.length < CHUNK_BYTES)));
    }
  }
  const decoder = new StrictDecoder(encoding, line);
  for await (const chunk of rejoin(head, bytes)) yield decoder.decode(chunk);
  yield decoder.decode();
}
