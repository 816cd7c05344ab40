import { FILE_MESSAGES } from '../file.messages';
import { loadSaxes } from '../lazy-packages';
import { PlantFileError } from '../plant-file-error';
import { damagedArchive } from './bytes';

const MAX_DEPTH = 64;
const MAX_TOKEN_CHARACTERS = 1024 ** 2;

export type XmlAttributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: XmlAttributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** An attribute, under whatever prefix. */
export function attributeOf(attributes: XmlAttributes, name: string): string | undefined {
  for (const key in attributes) if (key.endsWith(name) && localName(key) === name) return attributes[key];
  return undefined;
}

/** Walks a workbook's XML a piece at a time, in bounded memory. It expands no entities of the document's own. */
export class XmlWalker {
  private readonly parser = new (loadSaxes().SaxesParser)({ position: false, xmlns: false });
  private sinceTag = 0;

  constructor(visitor: XmlVisitor) {
    let depth = 0;
    this.parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw damagedArchive();
      this.sinceTag = 0;
      visitor.open?.(localName(name), attributes);
    });
    this.parser.on('closetag', ({ name }) => {
      depth--;
      visitor.close?.(localName(name));
    });
    this.parser.on('text', (text) => visitor.text?.(text));
    this.parser.on('cdata', (text) => visitor.text?.(text));
    this.parser.on('error', () => {
      throw damagedArchive();
    });
  }

  write(piece: string): void {
    if (this.sinceTag > MAX_TOKEN_CHARACTERS)
      throw new PlantFileError(FILE_MESSAGES['workbook-cell-too-long']());
    this.sinceTag += piece.length;
    this.parser.write(piece);
  }

  end(): void {
    this.parser.close();
  }
}
