/** A wide character fills two places on a terminal. */
const WIDE =
  /[\u1100-\u115f\u2460-\u26ff\u2160-\u217f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;
const TAB_STOP = 8;

/** Clients pad to a number of characters, of places on the screen, or of bytes. */
const MEASURES: ((character: string) => number)[] = [
  (character) => character.length,
  (character) => (WIDE.test(character) ? 2 : 1),
  (character) => Buffer.byteLength(character),
];

/** One entry for each place; those that a wide character runs on into hold nothing. */
function placesOf(line: string, widthOf: (character: string) => number): string[] {
  const places: string[] = [];
  for (const character of line) {
    // SQL*Plus turns runs of spaces into tabs.
    if (character === '\t') places.push(...Array<string>(TAB_STOP - (places.length % TAB_STOP)).fill(' '));
    else places.push(character, ...Array<string>(widthOf(character) - 1).fill(''));
  }
  return places;
}

/** The columns that a rule such as `---- -------` draws. */
export class FixedColumns {
  private readonly spans: { start: number; end: number }[];

  constructor(rule: string) {
    const drawn = placesOf(rule, () => 1).join('');
    this.spans = Array.from(drawn.matchAll(/\S+/g), ({ 0: run, index }) => ({
      start: index,
      end: index + run.length,
    }));
  }

  static isRule(line: string): boolean {
    return /^\s*[-=_]+(?:\s+[-=_]+)+\s*$/.test(line);
  }

  /** Undefined where text crosses from one column to the next, or the columns can be cut in two ways. */
  cellsOf(line: string): string[] | undefined {
    if (/^[ -~]*$/.test(line)) return this.cut(line);
    const cuts = MEASURES.map((measure) => placesOf(line, measure))
      .map((places) => ({ cells: this.cut(places), isFlush: this.endsFlush(places) }))
      .filter(({ cells }) => cells);
    const agreed = (some: typeof cuts) =>
      some.every(({ cells }) => cells!.join('\n') === some[0]!.cells!.join('\n'))
        ? some[0]?.cells
        : undefined;
    // A wrong measure shifts cells off their column's side, or two into one.
    const flush = cuts.filter(({ isFlush }) => isFlush);
    const filled = flush.map(({ cells }) => cells!.filter(Boolean).length);
    return agreed(cuts) ?? agreed(flush.filter((_, i) => filled[i] === Math.max(...filled)));
  }

  /** Whether every cell is set against one side of its column, as a client sets it. */
  private endsFlush(places: string[]): boolean {
    return this.spans.every(({ start, end }) => {
      const cell = places.slice(start, end);
      return cell.every((place) => place === ' ') || cell[0] !== ' ' || (places[end - 1] ?? ' ') !== ' ';
    });
  }

  private cut(places: string | string[]): string[] | undefined {
    const textAt = (start: number, end?: number): string =>
      typeof places === 'string' ? places.slice(start, end) : places.slice(start, end).join('');
    const cells: string[] = [];
    let at = 0;
    for (const [i, { start, end }] of this.spans.entries()) {
      for (; at < start; at++) if ((places[at] ?? ' ') !== ' ') return undefined;
      cells.push(textAt(start, i === this.spans.length - 1 ? undefined : end).trim());
      at = end;
    }
    return cells;
  }
}
