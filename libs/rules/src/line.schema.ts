import { z } from 'zod';
import { asIssue } from '#messages';
import { GAUGES_MM, MAX_LENGTH_M, PROFILE_CLASSES, type ProfileClass } from '#spectrum';
import { type CableSegment, lengthFromLossM, lengthFromSegmentsM, roundLengthM } from './length';
import { LINE_RULE_MESSAGES as MESSAGES } from './line.messages';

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
      asIssue(MESSAGES['text-too-long']({ maxLength })),
    )
    .refine((value) => !/[\0\p{Cs}]/u.test(value), asIssue(MESSAGES['unstorable-character']()))
    .meta({ maxLength });

export const nameSchema = textSchema(MAX_NAME_LENGTH).min(1, 'must not be empty');

export const lineIdSchema = nameSchema.refine(
  (id) => !/\p{Cc}/u.test(id),
  asIssue(MESSAGES['control-character']()),
);

const TOO_LONG = asIssue(MESSAGES['length-over-limit']({ maxM: MAX_LENGTH_M }));
const DERIVED_TOO_LONG = asIssue(MESSAGES['derived-length-over-limit']({ maxM: MAX_LENGTH_M }));
const notNegative = z.number().min(0, 'must not be negative');

export const lengthSchema = notNegative.refine((lengthM) => roundLengthM(lengthM) <= MAX_LENGTH_M, TOO_LONG);

const gaugeSchema = z.literal(GAUGES_MM, `a gauge is one of ${GAUGES_MM.join(', ')} mm`);

/** Wider than any telephone cable, and narrow enough to refuse a loss per metre. */
const CABLE_LOSS_DB_PER_KM = { min: 1, max: 100 };
const NO_SUCH_LOSS = asIssue(MESSAGES['cable-loss-out-of-range'](CABLE_LOSS_DB_PER_KM));

const segmentSchema = z
  .strictObject({
    gaugeMm: gaugeSchema.optional().describe('Of polyethylene quad cable. Give this or dbPerKm.'),
    dbPerKm: z
      .number()
      .min(CABLE_LOSS_DB_PER_KM.min, NO_SUCH_LOSS)
      .max(CABLE_LOSS_DB_PER_KM.max, NO_SUCH_LOSS)
      .optional()
      .describe('The loss at 160 kHz of paper or other cable, in place of gaugeMm'),
    lengthM: lengthSchema,
  })
  .refine(({ gaugeMm, dbPerKm }) => gaugeMm !== undefined || dbPerKm !== undefined, {
    path: ['gaugeMm'],
    error: asIssue(MESSAGES['segment-without-cable']()),
  })
  .refine(({ gaugeMm, dbPerKm }) => gaugeMm === undefined || dbPerKm === undefined, {
    path: ['dbPerKm'],
    error: asIssue(MESSAGES['segment-with-two-cables']()),
  });

/** What each field of a line may hold, wherever it comes from. */
export const lineFieldSchemas = {
  exchange: nameSchema,
  cabinet: nameSchema,
  equivalentLengthM: lengthSchema,
  lossDb: notNegative.refine((lossDb) => lengthFromLossM(lossDb) <= MAX_LENGTH_M, DERIVED_TOO_LONG),
  segments: z
    .array(segmentSchema)
    .min(1, 'needs at least one segment; an unknown length is null')
    .max(MAX_SEGMENTS)
    .refine((segments) => !(lengthFromSegmentsM(segments) > MAX_LENGTH_M), DERIVED_TOO_LONG),
  routeLengthM: lengthSchema,
  cabinetDistanceM: lengthSchema,
  allowedClasses: z.array(z.enum(PROFILE_CLASSES)).max(16),
  isolatedQuad: z.boolean(),
  assignedProfile: nameSchema,
  assignedCatalogueVersion: z.int32().min(1),
  devicePort: nameSchema,
  attributes: z
    .record(nameSchema, textSchema(MAX_ATTRIBUTE_LENGTH))
    .refine(
      (all) => Object.keys(all).length <= MAX_ATTRIBUTES,
      asIssue(MESSAGES['too-many-attributes']({ max: MAX_ATTRIBUTES })),
    ),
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
