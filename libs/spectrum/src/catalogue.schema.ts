import { z } from 'zod';
import { asIssue } from '#messages';
import { CATALOGUE_FAULT_MESSAGES as FAULTS } from './catalogue-fault.messages';
import { byDirection, byVictim } from './victims';

export const CATALOGUE_FORMAT_VERSION = 1;
export const MAX_PROFILES = 200;
export const MAX_MASKS = 2 * MAX_PROFILES;
export const MAX_MASK_SEGMENTS = 500;
export const MAX_CRITERIA_LENGTHS = 200;
export const MAX_LENGTH_M = 20_000;

export const PROFILE_CLASSES = ['A', 'B', 'C', 'D'] as const;
export type ProfileClass = (typeof PROFILE_CLASSES)[number];

const id = z.string().regex(/^[A-Za-z0-9][\w.+-]{0,63}$/, asIssue(FAULTS['catalogue-id']()));

const text = (maxLength: number): z.ZodString =>
  z
    .string()
    .min(1)
    .max(maxLength)
    .refine((value) => !/[\0\p{Cs}]/u.test(value), asIssue(FAULTS['catalogue-text']()));

export const catalogueLengthSchema = z
  .number()
  .min(0)
  .max(MAX_LENGTH_M)
  .refine((value) => Math.round(value * 10) / 10 === value, asIssue(FAULTS['length-decimals']()));

const frequencyMHz = z.number().min(0).max(1000);
const slope = z.number().min(-1e5).max(1e5);

const maskSegmentSchema = z.strictObject({
  fromMHz: frequencyMHz,
  toMHz: frequencyMHz.nullable(),
  dbmPerHz: z.number().min(-300).max(30),
  dbPerOctave: slope.optional(),
  dbPerMHz: slope.optional(),
  refMHz: frequencyMHz.optional(),
  shapingM: z.number().min(0).max(MAX_LENGTH_M).optional(),
  band: text(32).optional(),
  maxDbmPerMHz: z.number().min(-300).max(60).optional(),
});

/** Both ends are included; a null `maxM` is no upper end. */
export const lengthRangeSchema = z.strictObject({
  minM: catalogueLengthSchema,
  maxM: catalogueLengthSchema.nullable(),
});

const profileSchema = z.strictObject({
  id,
  name: text(200).optional(),
  description: text(2000).optional(),
  class: z.enum(PROFILE_CLASSES),
  priority: z.number().optional(),
  representative: z
    .boolean()
    .optional()
    .describe('Other profiles must spare it. Where no profile has this field, the published seven are.'),
  accommodationRestricted: z.boolean().default(false),
  maxTotalPowerDbm: z.number().min(-100).max(60),
  downstreamMask: id,
  upstreamMask: id,
  declaredLimits: lengthRangeSchema.optional(),
});

const minKbps = z.array(z.number().min(0)).max(MAX_CRITERIA_LENGTHS);

/** The shape of a catalogue file. `parseCatalogue` also checks that its parts fit together. */
export const catalogueSchema = z.strictObject({
  formatVersion: z.literal(
    CATALOGUE_FORMAT_VERSION,
    asIssue(FAULTS['catalogue-format']({ version: CATALOGUE_FORMAT_VERSION })),
  ),
  name: text(200),
  profiles: z
    .array(profileSchema)
    .min(1)
    .max(MAX_PROFILES, asIssue(FAULTS['too-many-profiles']({ max: MAX_PROFILES }))),
  masks: z
    .record(
      id,
      z
        .array(maskSegmentSchema)
        .min(1)
        .max(MAX_MASK_SEGMENTS, asIssue(FAULTS['too-many-mask-segments']({ max: MAX_MASK_SEGMENTS }))),
    )
    .refine(
      (masks) => Object.keys(masks).length <= MAX_MASKS,
      asIssue(FAULTS['too-many-masks']({ max: MAX_MASKS })),
    ),
  criteria: z.strictObject({
    lengthsM: z
      .array(catalogueLengthSchema)
      .min(1)
      .max(MAX_CRITERIA_LENGTHS, asIssue(FAULTS['too-many-criteria-lengths']({ max: MAX_CRITERIA_LENGTHS }))),
    // Every victim is required: one left out would be unprotected without anyone having said so.
    minKbps: z.strictObject(byVictim(() => z.strictObject(byDirection(() => minKbps)))),
  }),
});

export type Catalogue = z.infer<typeof catalogueSchema>;
export type Profile = Catalogue['profiles'][number];
export type Criteria = Catalogue['criteria'];
export type MaskSegment = z.infer<typeof maskSegmentSchema>;
export type Mask = readonly MaskSegment[];
export type LengthRange = z.infer<typeof lengthRangeSchema>;
