import { InvalidInputError } from '#messages';
import { type CableSegment, lengthFromLossM, lengthFromSegmentsM, roundLengthM, segmentText } from './length';
import { LINE_RULE_MESSAGES } from './line.messages';
import type { LineFields, LinePatch } from './line.schema';

/** The ways to enter a length, the one that counts first. */
export const LENGTH_FIELDS = ['segments', 'lossDb', 'equivalentLengthM'] as const;
type LengthField = (typeof LENGTH_FIELDS)[number];

const AGREEMENT = 0.01;

export interface LineLength extends Pick<LineFields, LengthField> {
  /**
   * The entry that set this length, where the three fields do not show all of it because a part was
   * overruled. It lets a repeat of that entry be known as one, and not as an edit back.
   */
  lengthEntry: string | null;
}

interface Reading {
  field: LengthField;
  lengthM: number;
}

function readingsOf({ segments, lossDb, equivalentLengthM }: Pick<LineFields, LengthField>): Reading[] {
  const readings: Reading[] = [];
  if (segments) readings.push({ field: 'segments', lengthM: lengthFromSegmentsM(segments) });
  if (lossDb !== null) readings.push({ field: 'lossDb', lengthM: lengthFromLossM(lossDb) });
  if (equivalentLengthM !== null) readings.push({ field: 'equivalentLengthM', lengthM: equivalentLengthM });
  return readings;
}

const agrees = (counting: Reading, other: Reading): boolean =>
  Math.abs(counting.lengthM - other.lengthM) <= AGREEMENT * counting.lengthM + 1e-9;

const segmentsKey = (segments: readonly CableSegment[] | null | undefined): string =>
  segments?.map(segmentText).join(' ') ?? '';

const entryKey = (patch: LinePatch): string =>
  `${patch.equivalentLengthM ?? ''}|${patch.lossDb ?? ''}|${segmentsKey(patch.segments)}`;

/**
 * Drops the readings that only echo what is stored and are overruled by an edit. That is what lets a
 * line be read, changed in any one field and written back.
 */
function withoutStaleEchoes(readings: Reading[], isEdited: (field: LengthField) => boolean): Reading[] {
  const edit = readings.find(({ field }) => isEdited(field));
  if (edit?.field === 'equivalentLengthM') return [edit];
  return readings.filter((reading) => {
    if (isEdited(reading.field)) return true;
    if (reading.field === 'equivalentLengthM') return readings.length === 1;
    return !edit || (reading.field === 'segments' ? agrees(reading, edit) : agrees(edit, reading));
  });
}

/** The length that a line has after `patch`. Throws `InvalidInputError` where its sources disagree. */
export function enterLength(patch: LinePatch, stored: LineLength): LineLength {
  if (stored.lengthEntry !== null && stored.lengthEntry === entryKey(patch)) return stored;

  const wasDerived = stored.segments !== null || stored.lossDb !== null;
  const { segments = stored.segments, lossDb = stored.lossDb } = patch;
  const { equivalentLengthM: givenM = wasDerived ? null : stored.equivalentLengthM } = patch;
  const equivalentLengthM = givenM === null ? null : roundLengthM(givenM);

  const all = readingsOf({ segments, lossDb, equivalentLengthM });
  const readings =
    all.length < 2
      ? all
      : withoutStaleEchoes(all, (field) =>
          field === 'segments'
            ? segmentsKey(segments) !== segmentsKey(stored.segments)
            : { lossDb, equivalentLengthM }[field] !== stored[field],
        );

  const counting = readings[0];
  const dissenter = readings.find((reading) => !agrees(counting!, reading));
  if (counting && dissenter) {
    throw InvalidInputError.at(
      dissenter.field,
      LINE_RULE_MESSAGES['lengths-disagree']({
        lengthM: dissenter.lengthM,
        otherField: counting.field,
        otherLengthM: counting.lengthM,
      }),
    );
  }

  const length: LineLength = {
    equivalentLengthM: counting?.lengthM ?? null,
    lossDb: readings.some(({ field }) => field === 'lossDb') ? lossDb : null,
    segments: counting?.field === 'segments' ? segments : null,
    lengthEntry: null,
  };
  if (stored.equivalentLengthM !== null && entryKey(length) === entryKey(stored)) return stored;
  const isOverruled =
    length.lossDb !== lossDb ||
    length.segments !== segments ||
    (equivalentLengthM !== null && equivalentLengthM !== length.equivalentLengthM);
  if (isOverruled) length.lengthEntry = entryKey(patch);
  return length;
}
