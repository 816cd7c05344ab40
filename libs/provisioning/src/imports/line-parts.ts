import {
  changedFields,
  LENGTH_FIELDS,
  type LineField,
  type LineFields,
  type LinePatch,
  type LineState,
  segmentText,
} from '#rules';

/**
 * What two edits of a line can change without meeting: a field, or one attribute. The three ways to give a
 * length are one part, and so are a profile and the version that defines it.
 */
export type Part =
  Exclude<LineField, 'lossDb' | 'segments' | 'assignedCatalogueVersion' | 'attributes'> | AttributePart;
type AttributePart = `attributes.${string}`;

export const LENGTH = 'equivalentLengthM';
export const ASSIGNMENT = 'assignedProfile';

const isAttribute = (part: Part): part is AttributePart => part.startsWith('attributes.');
export const attributeOf = (part: Part): string | undefined =>
  isAttribute(part) ? part.slice('attributes.'.length) : undefined;

const attribute = ({ attributes }: LineFields, key: string): string | null =>
  Object.hasOwn(attributes, key) ? attributes[key]! : null;

export function fieldsOf(part: Part): readonly LineField[] {
  if (part === LENGTH) return LENGTH_FIELDS;
  if (part === ASSIGNMENT) return ['assignedProfile', 'assignedCatalogueVersion'];
  return [isAttribute(part) ? 'attributes' : part];
}

export function changedParts(before: LineFields, after: LineFields): Set<Part> {
  const parts = new Set<Part>();
  for (const field of changedFields(before, after)) {
    if (field === 'lossDb' || field === 'segments') parts.add(LENGTH);
    else if (field === 'assignedCatalogueVersion') parts.add(ASSIGNMENT);
    else if (field !== 'attributes') parts.add(field);
    else {
      for (const key of Object.keys({ ...before.attributes, ...after.attributes }))
        if (attribute(before, key) !== attribute(after, key)) parts.add(`attributes.${key}`);
    }
  }
  return parts;
}

export function hasCellFor(patch: LinePatch, part: Part): boolean {
  const key = attributeOf(part);
  return key === undefined
    ? fieldsOf(part).some((field) => patch[field] !== undefined)
    : Object.hasOwn(patch.attributes ?? {}, key);
}

/** `line`, with these parts as `source` has them. */
export function withParts(line: LineState, source: LineState, parts: Iterable<Part>): LineState {
  const result = { ...line };
  const attributes = new Map(Object.entries(line.attributes));
  for (const part of parts) {
    const key = attributeOf(part);
    if (key === undefined)
      for (const field of fieldsOf(part)) Object.assign(result, { [field]: source[field] });
    else if (Object.hasOwn(source.attributes, key)) attributes.set(key, source.attributes[key]!);
    else attributes.delete(key);
    if (part === LENGTH) result.lengthEntry = source.lengthEntry;
  }
  return { ...result, attributes: Object.fromEntries(attributes) };
}

/** In no language. Null is empty. */
export function partText(line: LineFields, part: Part): string | null {
  if (isAttribute(part)) return attribute(line, attributeOf(part)!);
  if (part === 'allowedClasses') return line.allowedClasses.join(' ') || null;
  const value = line[part];
  if (value === null) return null;
  const { segments, lossDb, assignedCatalogueVersion: version } = line;
  if (part === ASSIGNMENT && version !== null) return `${value} (v${version})`;
  if (part === LENGTH && (segments ?? lossDb) !== null)
    return `${value} m (${segments?.map(segmentText).join(' ') ?? `${lossDb} dB`})`;
  return typeof value === 'number' ? `${value} m` : String(value);
}
