import { z } from 'zod';
import { InvalidInputError, parseInput } from '#messages';
import type { Assessment } from '#provisioning/qualifications/qualification.service';
import { lineFieldSchemas as line, lineIdSchema, nameSchema, permissibleUntil } from '#rules';
import type { Characteristic, Service } from './service-qualification.schema';
import { TMF645_MESSAGES } from './tmf645.messages';

/** Many order systems write every value as text. */
const fromText = <Value>(schema: z.ZodType<Value>): z.ZodType<Value> =>
  z.preprocess(
    (value): unknown =>
      typeof value === 'string' && /^(-?(0|[1-9]\d*)(\.\d+)?|true|false)$/.test(value)
        ? JSON.parse(value)
        : value,
    schema,
  );

const askSchema = z
  .object({
    lineId: lineIdSchema,
    equivalentLengthM: fromText(line.equivalentLengthM),
    lossDb: fromText(line.lossDb),
    segments: line.segments,
    cabinetDistanceM: fromText(line.cabinetDistanceM),
    allowedClasses: line.allowedClasses,
    isolatedQuad: fromText(line.isolatedQuad),
    profile: nameSchema,
    minDownstreamKbps: fromText(z.number().min(0)),
  })
  .partial();

/** What a service's characteristics ask. */
export type Ask = z.infer<typeof askSchema>;

/** A condition must not be overlooked because it was written `min_downstream_kbps`. */
const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const ASK_NAMES = new Map(Object.keys(askSchema.shape).map((name) => [fold(name), name]));

const FINDINGS = ['estimatedDownstreamKbps', 'estimatedUpstreamKbps', 'catalogueVersion'] as const;
/** Found only where a scheduled activation will forbid the profile. */
const EXPIRY = 'permissibleUntil';

/** The same faults, placed among the characteristics of the item at `itemPath`. */
export const characteristicError = ({ faults }: InvalidInputError, itemPath: string): InvalidInputError =>
  new InvalidInputError(
    faults.map((fault) => ({
      ...fault,
      path: `${itemPath}.service.serviceCharacteristic.${fault.path}`,
    })),
  );

export function askOf(service: Service | undefined, itemPath: string): Ask {
  const given: Record<string, unknown> = {};
  try {
    for (const { name, value } of service?.serviceCharacteristic ?? []) {
      const field = ASK_NAMES.get(fold(name));
      if (field && field in given)
        throw InvalidInputError.at(field, TMF645_MESSAGES['characteristic-repeated']());
      if (field && value !== null) given[field] = value;
    }
    return parseInput(askSchema, given);
  } catch (error) {
    throw error instanceof InvalidInputError ? characteristicError(error, itemPath) : error;
  }
}

const isFinding = ({ name }: Characteristic): boolean =>
  name === EXPIRY || FINDINGS.some((each) => each === name);
const isProfile = ({ name }: Characteristic): boolean => fold(name) === 'profile';

export const hasFindings = (service?: Service): boolean =>
  service?.serviceCharacteristic?.some(isFinding) ?? false;

export const profileOf = (service?: Service): unknown =>
  service?.serviceCharacteristic?.find(isProfile)?.value ?? undefined;

export const withoutProfile = (service: Service): Service => ({
  ...service,
  serviceCharacteristic: service.serviceCharacteristic?.filter((each) => !isProfile(each)),
});

/** Without what an earlier answer added, in case the caller sent that back. */
export function asAsked(service: Service): Service {
  const kept = service.serviceCharacteristic?.filter((each) => !isFinding(each));
  return { ...service, serviceCharacteristic: kept };
}

/** The service that was asked for, as it would be on `profile`. */
export function onProfile(
  service: Service,
  profile: string,
  { decision, estimateKbps }: Assessment,
): Service {
  const { downstream, upstream } = estimateKbps(profile);
  const findings: Record<(typeof FINDINGS)[number], number | null> = {
    estimatedDownstreamKbps: downstream,
    estimatedUpstreamKbps: upstream,
    catalogueVersion: decision.catalogueVersion,
  };
  const serviceCharacteristic: Characteristic[] = [
    ...(withoutProfile(asAsked(service)).serviceCharacteristic ?? []),
    { name: 'profile', valueType: 'string', value: profile },
    ...Object.entries(findings).map(([name, value]) => ({ name, valueType: 'integer', value })),
  ];
  const until = permissibleUntil(decision, profile);
  if (until) serviceCharacteristic.push({ name: EXPIRY, valueType: 'dateTime', value: until });
  return { ...service, serviceCharacteristic };
}
