import { ELIGIBILITY_COUNT, eligibilityOf, type JudgedLine, type Rulebook, toDecimetres } from '#rules';

/** A plant has some tens of thousands of distinct lengths. Past either bound, reasons are worded each time. */
const MAX_LENGTHS = 200_000;
const MAX_CHARACTERS = 4_000_000;

/**
 * Writes one rulebook's decisions as JSON. The reasons for rejections are nine tenths of a decision, and are
 * the same over long stretches of length, so each text of them is made once.
 */
export class DecisionWriter {
  private readonly byLength = new Map<number, string>();
  private readonly distinct = new Map<string, string>();
  private characters = 0;

  constructor(readonly rulebook: Rulebook) {}

  json(line: JudgedLine): string {
    const conclusion = JSON.stringify(this.rulebook.conclude(line));
    return `${conclusion.slice(0, -1)},"rejected":${this.reasons(line)}}`;
  }

  private reasons(line: JudgedLine): string {
    const lengthDm = line.equivalentLengthM === null ? -1 : toDecimetres(line.equivalentLengthM);
    const key = lengthDm * ELIGIBILITY_COUNT + eligibilityOf(line);
    const known = this.byLength.get(key);
    if (known !== undefined) return known;

    const text = JSON.stringify(this.rulebook.rejections(line));
    if (!this.distinct.has(text) && this.characters < MAX_CHARACTERS) {
      this.distinct.set(text, text);
      this.characters += text.length;
    }
    const shared = this.distinct.get(text);
    if (shared !== undefined && this.byLength.size < MAX_LENGTHS) this.byLength.set(key, shared);
    return text;
  }
}
