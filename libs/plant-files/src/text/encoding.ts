import { isUtf8 } from 'node:buffer';
import { loadIconv } from '../lazy-packages';
import type { Encoding } from '../options.schema';
import { FILE_MESSAGES } from '../file.messages';
import { PlantFileError } from '../plant-file-error';
import { excerpt } from '../wording';

/** The encoding that a byte-order mark declares, or that UTF-16 gives away by its zero bytes. */
export function markedEncoding(head: Buffer): Encoding | undefined {
  const start = head.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    throw new PlantFileError(FILE_MESSAGES['encoding-not-read']({ encoding: 'UTF-32' }));
  }
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';

  let [little, big] = [0, 0];
  for (let i = 0; i + 1 < head.length; i += 2) {
    if (head[i] !== 0 && head[i + 1] === 0) little++;
    if (head[i] === 0 && head[i + 1] !== 0) big++;
  }
  if (Math.max(little, big) < Math.max(head.length / 16, 4 * Math.min(little, big), 2)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/*
 * Much text is valid in several legacy encodings, and general detectors fail on a few words. So each
 * reading is priced by how rare its characters are in the names of places and things.
 */

const ASCII_LETTER = /[a-z]/i;
const LAST_LEAD_BYTE_OF_COMMON_KANJI = 0x98;

function japaneseCost(char: string, neighbours: string): number {
  if (/[\uff61-\uff9f]/.test(char)) return (char < 'ｦ' ? 3 : 1) + (ASCII_LETTER.test(neighbours) ? 3 : 0);
  const gluedCost = /[a-z]/.test(neighbours) ? 3 : 0;
  if (/[\u3000-\u30ff\uff01-\uff5e]/.test(char)) return 1 + gluedCost;
  if (/\p{Co}/u.test(char)) return 8;
  const isCommon = loadIconv().encode(char, 'cp932')[0]! <= LAST_LEAD_BYTE_OF_COMMON_KANJI;
  return (isCommon ? 2 : 5) + gluedCost;
}

function westernCost(char: string, neighbours: string): number {
  const runCost = /[^ -~]/.test(neighbours) ? 1.5 : 0;
  if (/[À-ÖØ-öø-ÿœ]/.test(char)) return (ASCII_LETTER.test(neighbours) ? 1 : 2.5) + runCost;
  return (/[\u00a0€–—‘’“”„«»°ºª£§µ…×²³½±·•©®ŒŠšŽž]/.test(char) ? 2 : 5) + runCost;
}

function costOf(words: Buffer[], encoding: Encoding): number {
  const charCost = encoding === 'windows-1252' ? westernCost : japaneseCost;
  let cost = 0;
  for (const word of words) {
    const text = loadIconv().decode(word, encoding);
    for (const { 0: char, index } of text.matchAll(/[^\0-\x7f]/g)) {
      if (/[\ufffd\x80-\x9f]/.test(char)) return Infinity;
      cost += charCost(char, text.charAt(index - 1) + text.charAt(index + 1));
    }
  }
  return cost;
}

const LEGACY_ENCODINGS = ['cp932', 'euc-jp', 'windows-1252'] as const;
const MAX_WORDS = 200;
const MAX_WORD_BYTES = 400;
const CLEAR_LEAD = 2;
const MAX_COST_PER_BYTE = 3.5;

/** The encoding of unmarked text that is not all ASCII. Throws where two readings are both likely. */
export function detectEncoding(sample: Buffer, isWhole: boolean): Encoding {
  // No byte below 0x40 is part of a longer character in any of these encodings.
  const pieces = sample.toString('latin1').split(/[\0-?]+/);
  if (!isWhole) pieces.pop();
  const distinct = [...new Set(pieces.filter((piece) => /[\x80-\xff]/.test(piece)))];
  const all = distinct.slice(0, MAX_WORDS).map((word) => Buffer.from(word, 'latin1'));
  // A few bad words among good UTF-8 are damage, which decoding will point to.
  if (all.filter((word) => isUtf8(word)).length * 2 >= all.length) return 'utf-8';

  const short = all.filter((word) => word.length <= MAX_WORD_BYTES);
  const words = short.length > 0 ? short : all.slice(0, 1);
  const [best, second] = LEGACY_ENCODINGS.map((encoding) => ({
    encoding,
    cost: costOf(words, encoding),
  })).sort((a, b) => a.cost - b.cost);
  const highBytes = Buffer.concat(words).filter((byte) => byte >= 0x80).length;
  if (best!.cost > MAX_COST_PER_BYTE * highBytes + 5) {
    throw new PlantFileError(FILE_MESSAGES['encoding-unknown']());
  }
  if (second!.cost - best!.cost >= CLEAR_LEAD) return best!.encoding;
  const readings = [best!, second!].map(({ encoding }) => ({
    encoding,
    text: excerpt(loadIconv().decode(words[0]!, encoding)),
  }));
  throw new PlantFileError(FILE_MESSAGES['encoding-unclear']({ readings }));
}
