import { z } from 'zod';
import { GAUGES_MM, MAX_LENGTH_M, PROFILE_CLASSES, type ProfileClass } from '#spectrum';
import { type CableSegment, lengthFromLossM, lengthFromSegmentsM, roundLengthM } from './length';

export const MAX_NAME_LENGTH = 128;
export const MAX_SEGMENTS = 100;
export const MAX_ATTRIBUTES = 200;
export const MAX_ATTRIBUTE_LENGTH = 32_000;
export const MAX_ATTRIBUTES_LENGTH = 48_000;
export const DEFAULT_ALLOWED_CLASSES: readonly ProfileClass[] = ['D'];

/** Text that PostgreSQL can hold as it is: no NUL, and no half of a surrogate pair. */
export const textSchema = (maxLength: number): z.ZodString =>
  z
    .string()
    .refine(
      (value) => value.length <= maxLength || Array.from(value).length <= maxLength,
      `must be at most ${maxLength} characters`,
    )
    .refine((value) => !/[\0\p{Cs}]/u.test(value), 'holds a NUL or a broken character')
    .meta({ maxLength });

export const nameSchema = textSchema(MAX_NAME_LENGTH).min(1, 'must not be empty');

export const lineIdSchema = nameSchema.refine((id) => !/\p{Cc}/u.test(id), 'holds a control character');

const TOO_LONG = `is longer than the limit of ${MAX_LENGTH_M} m`;
const notNegative = z.number().min(0, 'must not be negative');

export const lengthSchema = notNegative.refine((lengthM) => roundLengthM(lengthM) <= MAX_LENGTH_M, TOO_LONG);

const gaugeSchema = z.literal(GAUGES_MM, `a gauge is one of ${GAUGES_MM.join(', ')} mm`);

/** What each field of a line may hold, wherever it comes from. */
export const lineFieldSchemas = {
  exchange: nameSchema,
  cabinet: nameSchema,
  equivalentLengthM: lengthSchema,
  lossDb: notNegative.refine((lossDb) => lengthFromLossM(lossDb) <= MAX_LENGTH_M, `as a length, ${TOO_LONG}`),
  segments: z
    .array(z.strictObject({ gaugeMm: gaugeSchema, lengthM: lengthSchema }))
    .min(1, 'needs at least one segment; an unknown length is null')
    .max(MAX_SEGMENTS)
    .refine((segments) => !(lengthFromSegmentsM(segments) > MAX_LENGTH_M), `as a length, ${TOO_LONG}`),
  routeLengthM: lengthSchema,
  cabinetDistanceM: lengthSchema,
  allowedClasses: z.array(z.enum(PROFILE_CLASSES)).max(16),
  isolatedQuad: z.boolean(),
  assignedProfile: nameSchema,
  assignedCatalogueVersion: z.int32().min(1),
  devicePort: nameSchema,
  attributes: z
    .record(nameSchema, textSchema(MAX_ATTRIBUTE_LENGTH))
    .refine((all) => Object.keys(all).length <= MAX_ATTRIBUTES, `at most ${MAX_ATTRIBUTES} attributes`),
};

/** A line without its id. Null is unknown; lengths are rounded to 0.1 m. */
export interface LineFields {
  exchange: string | null;
  cabinet: string | null;
  /** Derived from `segments` or `lossDb` where the line has one of them. */
  equivalentLengthM: number | null;
  lossDb: number | null;
  segments: CableSegment[] | null;
  routeLengthM: number | null;
  cabinetDistanceM: number | null;
  allowedClasses: readonly ProfileClass[];
  isolatedQuad: boolean;
  assignedProfile: string | null;
  /** The stored catalogue whose definition of `assignedProfile` the line was given. */
  assignedCatalogueVersion: number | null;
  /** The name of its interface on its cabinet. */
  devicePort: string | null;
  attributes: Record<string, string>;
}

export type LineField = keyof LineFields;
export const LINE_FIELDS = Object.keys(lineFieldSchemas) as LineField[];

/** An edit, its values already valid. An absent field or attribute is kept; null clears it. */
export type LinePatch = { [Field in Exclude<LineField, 'attributes'>]?: LineFields[Field] | null } & {
  attributes?: Record<string, string | null>;
};
