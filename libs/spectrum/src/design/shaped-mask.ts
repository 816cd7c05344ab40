import { firstIndexWhere } from '../bisection';
import { attenuationDbPerM } from '../cable';
import type { Mask, MaskSegment } from '../catalogue.schema';
import defaultCatalogueFile from '../default-catalogue.json';
import {
  LOWEST_DEVICE_DBM_PER_HZ,
  maskDbmPerHz,
  NOMINAL_BELOW_MASK_DB,
  segmentDbmPerHz,
  segmentEndHz,
  shapingDb,
  toHz,
} from '../mask';
import type { Shape } from './design.schema';

/** The published shaped-m2-1000 without its shaping. It has every notch and the lowest stop bands. */
export const UNSHAPED_M2_MASK: Mask = (defaultCatalogueFile.masks['shaped-m2-1000'] as Mask).map(
  ({ shapingM, ...segment }) => segment,
);

export const DS1_START_MHZ = 0.138;
/** Above DS2 no victim receives downstream, so shaping there would protect nobody. */
export const DS2_END_MHZ = 8.5;

// Below a cut-off, as in the published m2-640k-off: a floor, then a ramp that leaves room for a filter.
const OFF_DBM_PER_HZ = -97.5;
const RAMP_WIDTH_MHZ = 0.25;

/** The part of a mask between two frequencies. */
function slice(mask: Mask, fromMHz: number, toMHz: number): MaskSegment[] {
  return mask.flatMap((segment) => {
    const start = Math.max(segment.fromMHz, fromMHz);
    const end = Math.min(segment.toMHz ?? Infinity, toMHz);
    if (start >= end) return [];
    const part = { ...segment, fromMHz: start, toMHz: end === Infinity ? null : end };
    if (start > segment.fromMHz && (segment.dbPerOctave ?? segment.dbPerMHz)) part.refMHz ??= segment.fromMHz;
    return [part];
  });
}

/** The first whole kHz of DS1 or DS2 at which a test holds. */
function firstMHzWhere(holds: (frequencyHz: number) => boolean): number {
  const firstKHz = DS1_START_MHZ * 1000;
  return (
    (firstKHz + firstIndexWhere(DS2_END_MHZ * 1000 - firstKHz, (i) => holds((firstKHz + i) * 1000))) / 1000
  );
}

const M2_BANDS = UNSHAPED_M2_MASK.filter(({ band }) => band !== undefined);

/** M2's level in a band, and in a notch that of the band after it, so that it only ever falls. */
const bandDbmPerHz = (frequencyHz: number): number =>
  segmentDbmPerHz(
    M2_BANDS.find((segment) => frequencyHz <= segmentEndHz(segment))!,
    frequencyHz,
  );

/** M2 with its bands shaped up to the end of DS2: never above M2, nor below what a device can be set to. */
function shapedThroughout(shapingM: number): Mask {
  if (shapingM === 0) return UNSHAPED_M2_MASK;
  const shapingAt = (frequencyHz: number): number => shapingDb(shapingM, attenuationDbPerM(frequencyHz));
  const startMHz = firstMHzWhere((frequencyHz) => shapingAt(frequencyHz) <= 0);
  const floorMHz = firstMHzWhere(
    (frequencyHz) =>
      bandDbmPerHz(frequencyHz + 1000) + shapingAt(frequencyHz + 1000) < LOWEST_DEVICE_DBM_PER_HZ,
  );
  return [
    ...slice(UNSHAPED_M2_MASK, 0, startMHz),
    ...slice(UNSHAPED_M2_MASK, startMHz, floorMHz).map((part) => (part.band ? { ...part, shapingM } : part)),
    ...slice(UNSHAPED_M2_MASK, floorMHz, DS2_END_MHZ).map((part) =>
      part.band
        ? { fromMHz: part.fromMHz, toMHz: part.toMHz, dbmPerHz: LOWEST_DEVICE_DBM_PER_HZ, band: part.band }
        : part,
    ),
  ];
}

function cutOff(mask: Mask, cutoffMHz: number): MaskSegment[] {
  const rampMHz = Math.max(DS1_START_MHZ, Math.round((cutoffMHz - RAMP_WIDTH_MHZ) * 1000) / 1000);
  const riseDb = Math.max(0, maskDbmPerHz(mask, toHz(cutoffMHz)) - NOMINAL_BELOW_MASK_DB - OFF_DBM_PER_HZ);
  const dbPerMHz = Math.floor(riseDb / (cutoffMHz - rampMHz));
  return [
    { fromMHz: 0, toMHz: rampMHz, dbmPerHz: OFF_DBM_PER_HZ },
    { fromMHz: rampMHz, toMHz: cutoffMHz, dbmPerHz: OFF_DBM_PER_HZ, dbPerMHz },
    ...slice(mask, cutoffMHz, Infinity),
  ];
}

/** A member of the shaped family. Longer shaping, or a later end to it, makes it nowhere louder. */
export function shapedMask({ shapingM, shapingEndMHz, cutoffMHz }: Shape): MaskSegment[] {
  const endMHz = shapingM === 0 ? 0 : shapingEndMHz;
  const mask = [
    ...slice(shapedThroughout(shapingM), 0, endMHz),
    ...slice(UNSHAPED_M2_MASK, endMHz, Infinity),
  ];
  return cutoffMHz > DS1_START_MHZ ? cutOff(mask, cutoffMHz) : mask;
}
