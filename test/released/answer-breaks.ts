import Papa from 'papaparse';

/** Stand-ins, in a recorded answer, for what is made anew each time. */
export const ANY = { time: '<a time>', text: '<a text>', number: '<a number>' };
export const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/** Lists that a later release may add to. Any other list must keep its length. */
const GROWING_LISTS = /\.(warnings|events|metrics|csvRows\[\d+\])$/;
const UNORDERED_LISTS = /\.(warnings|events|metrics|updates)$/;
/** Computed figures may differ in their last bits from one Node to another. */
const TOLERANCE = 1e-9;

/** What a recorded text has become, where the test itself has changed it in the database. */
export type Moved = (text: string) => string;

const show = (value: unknown) => (value === undefined ? 'missing' : JSON.stringify(value).slice(0, 200));
const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);

function isSame(was: any, is: any, moved: Moved): boolean {
  if (was === ANY.time) return typeof is === 'string' && TIME.test(is);
  if (was === ANY.text) return typeof is === 'string';
  if (was === ANY.number) return typeof is === 'number';
  if (typeof was === 'number')
    return typeof is === 'number' && Math.abs(is - was) <= TOLERANCE * Math.abs(was);
  return is === was || (typeof was === 'string' && is === moved(was));
}

/** A CSV text as rows of cells, under the key by which `answerBreaks` lets its rows grow. */
export const csvOf = (text: string) => ({
  hasBom: text.startsWith('\ufeff'),
  csvRows: Papa.parse<string[]>(text, { delimiter: ',', skipEmptyLines: true }).data,
});

/** How `is` would break a program that reads `was`. New fields and trailing CSV columns do not. */
export function answerBreaks(was: any, is: any, at: string, moved: Moved = (text) => text): string[] {
  if (isObject(was) && isObject(is)) {
    return Object.keys(was).flatMap((key) => answerBreaks(was[key], is[key], `${at}.${key}`, moved));
  }
  if (!Array.isArray(was) || !Array.isArray(is)) {
    return isSame(was, is, moved) ? [] : [`${at}: was ${show(was)}, is ${show(is)}`];
  }
  if (is.length !== was.length && !GROWING_LISTS.test(at)) {
    return [`${at}: had ${was.length} items, has ${is.length}`];
  }
  if (UNORDERED_LISTS.test(at)) {
    return was
      .filter((item) => is.every((other) => answerBreaks(item, other, `${at}[]`, moved).length > 0))
      .map((item) => `${at}: has lost ${show(item)}`);
  }
  return was.flatMap((item, i) => answerBreaks(item, is[i], `${at}[${i}]`, moved));
}
