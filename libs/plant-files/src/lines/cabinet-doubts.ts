import {
  type Doubt,
  doubtOf,
  eligibilityOf,
  feederOf,
  isDoubtful,
  type LineFields,
  type Rulebook,
  toDecimetres,
} from '#rules';
import { ByCabinet } from './by-cabinet';
import { PackedTexts } from './packed-texts';

export type DoubtfulLine = { id: string; exchange: string | null; cabinet: string } & Doubt;

type Eligibility = Pick<LineFields, 'allowedClasses' | 'isolatedQuad'>;

/** For each line: its id, its length and cabinet distance in decimetres (-1 for none), and its eligibility. */
const WORDS = 4;

interface CabinetLines {
  count: number;
  words: Int32Array;
}

/** Keeps enough of each line of a stream to tell, at its end, which disagree with their cabinet. */
export class CabinetDoubts {
  private readonly ids = new PackedTexts();
  private readonly eligibilities = new Map<number, Eligibility>();
  private readonly cabinets = new ByCabinet<CabinetLines>(() => ({
    count: 0,
    words: new Int32Array(4 * WORDS),
  }));

  add(id: string, line: LineFields): void {
    const { exchange, cabinet, equivalentLengthM, cabinetDistanceM, allowedClasses, isolatedQuad } = line;
    if (cabinet === null || equivalentLengthM === null) return;
    const eligibility = eligibilityOf(line);
    if (!this.eligibilities.has(eligibility))
      this.eligibilities.set(eligibility, { allowedClasses, isolatedQuad });
    const lines = this.cabinets.get(exchange, cabinet);
    const at = lines.count++ * WORDS;
    if (at === lines.words.length) {
      const larger = new Int32Array(2 * at);
      larger.set(lines.words);
      lines.words = larger;
    }
    const { words } = lines;
    words[at] = this.ids.add(id);
    words[at + 1] = toDecimetres(equivalentLengthM);
    words[at + 2] = cabinetDistanceM === null ? -1 : toDecimetres(cabinetDistanceM);
    words[at + 3] = eligibility;
  }

  /** A cabinet at a time, in the order in which they first came. */
  *doubtful(rulebook: Rulebook): Generator<DoubtfulLine, void> {
    for (const { exchange, cabinet, value } of this.cabinets.entries()) {
      const { count, words } = value;
      const recordAt = (at: number) => ({
        equivalentLengthM: words[at + 1]! / 10,
        cabinetDistanceM: words[at + 2]! < 0 ? null : words[at + 2]! / 10,
      });
      const records = Array.from({ length: count }, (_, i) => recordAt(i * WORDS));
      const feeder = feederOf(records);
      for (const [i, record] of records.entries()) {
        if (!isDoubtful(record, feeder)) continue;
        const doubt = doubtOf(
          { ...record, ...this.eligibilities.get(words[i * WORDS + 3]!) },
          feeder,
          rulebook,
        )!;
        yield { id: this.ids.at(words[i * WORDS]!), exchange, cabinet, ...doubt };
      }
    }
  }
}
