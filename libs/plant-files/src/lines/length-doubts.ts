import {
  DROP_PER_MILLE,
  lengthFromLossM,
  lengthFromSegmentsM,
  RECORD_TOLERANCE_M,
  roundLengthM,
} from '#rules';
import { ROW_MESSAGES } from '../row.messages';
import { METRES, type Unit } from '../values/length';
import type { Warnings } from '../warnings';
import { ExampleList } from './examples';
import type { Places } from './places';
import type { PlantRow } from './row-reader';
import { LIKELY_KM_BELOW } from './unit-review';

/**
 * What people and systems write for "unknown", as it stands in the cell, and how many lines must have it
 * before it is likelier than a real length. Those that need any must also be a share of the file.
 */
const needing = (...byCount: number[][]): Map<number, number> =>
  new Map(byCount.flatMap((values, count) => values.map((value) => [value, count])));
const IN_SMALL_UNITS = needing(
  [9999, 9999.9, 9999.99],
  [7777, 8888, 9998, 11_111, 12_345, 19_999],
  [0, 99, 999, 999.9, 999.99, 1111, 1234],
);
const IN_LARGE_UNITS = needing([9.99, 9.999, 9.9999], [9.9], [0]);
const PLACEHOLDERS: Record<Unit, Map<number, number>> = {
  m: IN_SMALL_UNITS,
  ft: IN_SMALL_UNITS,
  km: IN_LARGE_UNITS,
  kft: IN_LARGE_UNITS,
  mi: IN_LARGE_UNITS,
  dB: needing([99.9, 99.99], [99], [0]),
};
const MIN_PLACEHOLDER_SHARE = 0.01;

/** Records are rough, and paper cable loses more than any gauge. */
const SLACK = { share: 1.25, lengthM: 100 };

/** Finds lengths that are valid, and read as given, but can hardly be meant. */
export class LengthDoubts {
  private readonly tooShort = new ExampleList<{ lengthM: number }>();
  private readonly tooFar = new ExampleList<{ lengthM: number; cabinetDistanceM: number }>();
  private readonly offRoute = new ExampleList<{ lengthM: number; routeLengthM: number }>();
  private readonly placeholders = new Map<
    string,
    { needed: number; lines: ExampleList<{ value: number; unit: string }> }
  >();
  private lengthCount = 0;

  constructor(private readonly places: Places) {}

  /** `unit` is that of the column of equivalent lengths, or of route lengths where a gauge is assumed. */
  review(rows: PlantRow[], unit: Unit): void {
    const { places } = this;
    for (const line of rows) {
      const {
        equivalentLengthM = null,
        lossDb = null,
        segments,
        routeLengthM = null,
        cabinetDistanceM = null,
      } = line.patch;
      const lengthM = segments
        ? lengthFromSegmentsM(segments)
        : lossDb === null
          ? equivalentLengthM
          : lengthFromLossM(lossDb);
      if (lengthM === null) continue;
      this.lengthCount++;
      if (lossDb !== null) this.notePlaceholder(line, lossDb, 'dB');
      else if (unit !== 'dB')
        this.notePlaceholder(line, (equivalentLengthM ?? routeLengthM ?? lengthM) / METRES[unit], unit);

      if (lengthM > 0 && lengthM <= LIKELY_KM_BELOW)
        this.tooShort.add(line, places, { lengthM: roundLengthM(lengthM) });
      else if (cabinetDistanceM !== null && isTooShortFor(lengthM, cabinetDistanceM)) {
        this.tooFar.add(line, places, { lengthM, cabinetDistanceM });
      } else if (
        routeLengthM &&
        cabinetDistanceM !== null &&
        cabinetDistanceM > routeLengthM + SLACK.lengthM
      ) {
        this.tooFar.add(line, places, { lengthM: routeLengthM, cabinetDistanceM });
      } else if (
        routeLengthM &&
        !segments &&
        (isTooShortFor(lengthM, routeLengthM) || isTooLongFor(lengthM, routeLengthM))
      ) {
        this.offRoute.add(line, places, { lengthM, routeLengthM });
      }
    }
  }

  private notePlaceholder(line: PlantRow, entered: number, unit: Unit): void {
    const value = Math.round(entered * 1e4) / 1e4;
    const needed = PLACEHOLDERS[unit].get(value);
    if (needed === undefined) return;
    const key = `${value} ${unit}`;
    if (!this.placeholders.has(key)) this.placeholders.set(key, { needed, lines: new ExampleList() });
    this.placeholders.get(key)!.lines.add(line, this.places, { value, unit });
  }

  report(warnings: Warnings): void {
    if (this.tooShort.count > 0) warnings.add(ROW_MESSAGES['length-too-short'](this.tooShort));
    for (const { needed, lines } of this.placeholders.values()) {
      const isCommon = lines.count >= Math.max(needed, this.lengthCount * MIN_PLACEHOLDER_SHARE);
      if (needed === 0 || isCommon) warnings.add(ROW_MESSAGES['length-placeholder'](lines));
    }
    if (this.tooFar.count > 0) warnings.add(ROW_MESSAGES['cabinet-too-far'](this.tooFar));
    if (this.offRoute.count > 0) warnings.add(ROW_MESSAGES['route-disagrees'](this.offRoute));
  }
}

/** Even of the thickest cable, so long a stretch would be a longer equivalent length. */
const isTooShortFor = (lengthM: number, stretchM: number): boolean =>
  lengthM + RECORD_TOLERANCE_M < (stretchM * DROP_PER_MILLE.least) / 1000;

const isTooLongFor = (lengthM: number, routeM: number): boolean =>
  lengthM > ((routeM * DROP_PER_MILLE.most) / 1000) * SLACK.share + SLACK.lengthM;
