const ROLES = [undefined, 'viewer', 'operator', 'admin'];
const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];

/** An input may only widen. An answer may gain fields and enum values, but no new type. */
type Flow = 'input' | 'answer';

const entriesOf = (object: object | undefined): [string, any][] => Object.entries(object ?? {});
const valuesOf = (schema: any): unknown[] | undefined => ('const' in schema ? [schema.const] : schema.enum);
const typesOf = (forms: any[]) => [...new Set(forms.map(({ type }) => type ?? 'anything'))].join(' or ');
const holds = (wide: any, narrow: any) =>
  !wide.type || wide.type === narrow.type || (wide.type === 'number' && narrow.type === 'integer');

/** The alternatives of a schema, each of one type, with references followed. */
function formsOf(schema: any, document: any): any[] {
  const { $ref, anyOf, oneOf, ...own } = schema;
  const parts = $ref ? [document.components.schemas[$ref.split('/').at(-1)]] : (anyOf ?? oneOf);
  if (parts) return parts.flatMap((part: any) => formsOf({ ...part, ...own }, document));
  return [own.type].flat().map((type) => ({ ...own, type }));
}

function* narrowings(was: any, is: any): Generator<string> {
  for (const key of LOWER_BOUNDS) if (is[key] > (was[key] ?? -Infinity)) yield `${key} rose to ${is[key]}`;
  for (const key of UPPER_BOUNDS) if (is[key] < (was[key] ?? Infinity)) yield `${key} fell to ${is[key]}`;
  for (const key of ['pattern', 'format', 'multipleOf']) {
    if (key in is && is[key] !== was[key]) yield `has a new ${key}`;
  }
  if (valuesOf(is) && !valuesOf(was)) yield 'takes only listed values';
  if (is.additionalProperties === false && was.additionalProperties !== false) yield 'refuses other fields';
  if ('default' in was && !Array.isArray(was.default) && is.default !== was.default)
    yield 'has a new default';
  for (const name of is.required ?? []) if (!was.required?.includes(name)) yield `now requires ${name}`;
}

/** How the API that `current` describes would break a program written against `released`. */
export function openApiBreaks(released: any, current: any): string[] {
  function* formBreaks(was: any, is: any, flow: Flow, at: string): Generator<string> {
    for (const value of valuesOf(was) ?? []) {
      if (valuesOf(is)?.includes(value) === false) yield `${at}: has lost the value ${value}`;
    }
    if (flow === 'input') for (const fault of narrowings(was, is)) yield `${at}: ${fault}`;
    for (const [name, field] of entriesOf(was.properties)) {
      if (!is.properties?.[name]) yield `${at}.${name}: is gone`;
      else if (flow === 'answer' && was.required?.includes(name) && !is.required?.includes(name)) {
        yield `${at}.${name}: may now be absent`;
      } else yield* schemaBreaks(field, is.properties[name], flow, `${at}.${name}`);
    }
    for (const key of ['items', 'additionalProperties', 'propertyNames']) {
      const [before, after] = [was[key], is[key]].map((part) => (typeof part === 'object' ? part : {}));
      if (was[key] !== false && (was[key] || is[key])) yield* schemaBreaks(before, after, flow, `${at}[]`);
    }
  }

  function* schemaBreaks(was: any, is: any, flow: Flow, at: string): Generator<string> {
    const [before, after] = [formsOf(was, released), formsOf(is, current)];
    const fits = (old: any, form: any) => (flow === 'input' ? holds(form, old) : holds(old, form));
    const typeChange = `${at}: was ${typesOf(before)}, is ${typesOf(after)}`;
    if (flow === 'answer' && after.some((form) => !before.some((old) => fits(old, form)))) {
      return yield typeChange;
    }
    for (const old of before) {
      const [closest] = after
        .filter((form) => fits(old, form))
        .map((form) => [...formBreaks(old, form, flow, at)])
        .sort((a, b) => a.length - b.length);
      if (closest) yield* closest;
      else if (flow === 'input') yield typeChange;
    }
  }

  function* contentBreaks(was: any, is: any, flow: Flow, at: string): Generator<string> {
    for (const [type, { schema = {} }] of entriesOf(was?.content)) {
      if (is?.content?.[type]) yield* schemaBreaks(schema, is.content[type].schema ?? {}, flow, at);
      else yield `${at}: ${type} is gone`;
    }
  }

  function* operationBreaks(was: any, is: any, at: string): Generator<string> {
    if (!is) return yield `${at}: is gone`;
    if (is.operationId !== was.operationId) yield `${at}: is no longer called ${was.operationId}`;
    if (ROLES.indexOf(is['x-role']) > ROLES.indexOf(was['x-role'])) yield `${at}: now needs ${is['x-role']}`;

    const [before, after] = [was, is].map(({ parameters = [] }) =>
      Object.fromEntries(parameters.map((each: any) => [`${each.in} ${each.name}`, each])),
    );
    for (const [name, { schema }] of entriesOf(before)) {
      if (after![name]) yield* schemaBreaks(schema, after![name].schema, 'input', `${at} ${name}`);
      else yield `${at} ${name}: is gone`;
    }
    for (const [name, { required }] of entriesOf(after)) {
      if (required && !before![name]?.required) yield `${at}: now requires ${name}`;
    }

    if (is.requestBody?.required && !was.requestBody?.required) yield `${at}: now requires a body`;
    yield* contentBreaks(was.requestBody, is.requestBody, 'input', `${at} body`);
    for (const [status, answer] of entriesOf(was.responses)) {
      if (is.responses[status])
        yield* contentBreaks(answer, is.responses[status], 'answer', `${at} ${status}`);
      else yield `${at} ${status}: is gone`;
    }
  }

  return [
    ...entriesOf(released.paths).flatMap(([path, operations]) =>
      entriesOf(operations).flatMap(([method, was]) => [
        ...operationBreaks(was, current.paths[path]?.[method], `${method.toUpperCase()} ${path}`),
      ]),
    ),
    // Generated clients name their types after these.
    ...Object.keys(released.components.schemas)
      .filter((name) => !current.components.schemas[name])
      .map((name) => `schema ${name}: is gone`),
  ];
}
