import { z } from 'zod';
import { asIssue, INPUT_MESSAGES } from '#messages';
import { timestampSchema } from '#platform/query.schema';
import { MAX_BATCH_SIZE } from '#provisioning/qualifications/qualification.schema';
import { textSchema } from '#rules';
import { TMF645_MESSAGES } from './tmf645.messages';

// TMF645's resources are open to extension, so what fttr does not read is kept and returned as it came.

export const TMF645_PATH = '/tmf-api/serviceQualificationManagement/v4';

/** TMF645's two kinds of task, by their names in paths and in events. */
export type TaskKind = 'checkServiceQualification' | 'queryServiceQualification';

const dateTime = z.iso.datetime({ offset: true });
const resultSchema = z.enum(['qualified', 'alternate', 'unqualified']);
export type QualificationResult = z.infer<typeof resultSchema>;

const characteristicSchema = z.looseObject({
  name: z.string(),
  valueType: z.string().optional(),
  value: z.unknown().refine((value) => value !== undefined, asIssue(INPUT_MESSAGES.required())),
});
export type Characteristic = z.infer<typeof characteristicSchema>;

const serviceSchema = z.looseObject({ serviceCharacteristic: z.array(characteristicSchema).optional() });
export type Service = z.infer<typeof serviceSchema>;

const itemSchema = z.looseObject({ id: z.string().optional(), service: serviceSchema.optional() });
export type Item = z.infer<typeof itemSchema>;

const reasonSchema = z.object({ code: z.string(), label: z.string() });
export type Reason = z.infer<typeof reasonSchema>;

const checkedItemSchema = itemSchema.extend({
  id: z.string(),
  state: z.literal('done'),
  qualificationResult: resultSchema,
  alternateServiceProposal: z.array(z.object({ id: z.string(), alternateService: serviceSchema })).optional(),
  eligibilityUnavailabilityReason: z.array(reasonSchema).optional(),
});
export type CheckedItem = z.infer<typeof checkedItemSchema>;

const taskRequestSchema = z
  .looseObject({
    description: z.string(),
    externalId: textSchema(256),
    expectedQualificationDate: dateTime,
    estimatedResponseDate: dateTime,
    expirationDate: dateTime,
    instantSyncQualification: z.boolean().describe('True is answered with 200, anything else with 201'),
    relatedParty: z.array(z.looseObject({ id: z.string() })),
  })
  .partial();

export const checkRequestSchema = taskRequestSchema.extend({
  provideAlternative: z.boolean().optional(),
  provideUnavailabilityReason: z.boolean().optional().describe('Reasons are given unless this is false'),
  serviceQualificationItem: z
    .array(itemSchema)
    .min(1, asIssue(TMF645_MESSAGES['task-without-items']()))
    .max(MAX_BATCH_SIZE, asIssue(TMF645_MESSAGES['task-too-many-items']({ max: MAX_BATCH_SIZE }))),
});
export type CheckRequest = z.infer<typeof checkRequestSchema>;

export const queryRequestSchema = taskRequestSchema.extend({ searchCriteria: itemSchema });
export type QueryRequest = z.infer<typeof queryRequestSchema>;

const taskFields = {
  id: z.uuid(),
  href: z.string(),
  state: z.literal('done'),
  effectiveQualificationDate: timestampSchema,
};

export const checkSchema = checkRequestSchema.extend({
  ...taskFields,
  checkServiceQualificationDate: timestampSchema,
  qualificationResult: resultSchema.describe("The worst of its items'"),
  serviceQualificationItem: z.array(checkedItemSchema),
});

export const querySchema = queryRequestSchema.extend({
  ...taskFields,
  queryServiceQualificationDate: timestampSchema,
  serviceQualificationItem: z
    .array(itemSchema)
    .describe('One for each profile that fits, the selected first'),
});

export type Attributes = Record<string, unknown>;

/** A task of either kind, as it is shown. */
export type Task = Attributes & { id: string; href: string };

/** Where a task is, below FTTR_BASE_PATH. */
export const taskPath = (kind: TaskKind, id: string): string => `${TMF645_PATH}/${kind}/${id}`;

export const mergePatchSchema = z.record(
  z.string(),
  z.unknown(),
  asIssue(TMF645_MESSAGES['not-a-merge-patch']()),
);
