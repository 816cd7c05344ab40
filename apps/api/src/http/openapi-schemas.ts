import type { OpenAPIObject } from '@nestjs/swagger';
import { z } from 'zod';

type Direction = 'input' | 'output';

const PLACE = 'x-schema-no';
const wanted: [z.ZodType, Direction][] = [];

/** Gives schemas the names under which the OpenAPI document, and so a generated client, knows them. */
export function nameSchemas(schemas: Record<string, z.ZodType>): void {
  for (const [id, schema] of Object.entries(schemas)) z.globalRegistry.add(schema, { ...schema.meta(), id });
}

/** Stands for the JSON Schema until the document is asked for: converting them all is a fifth of a start. */
export const jsonSchemaOf = (schema: z.ZodType, io: Direction): object => ({
  [PLACE]: wanted.push([schema, io]) - 1,
});

/** The document with each schema in its place, and those that have a name in its `components`. */
export function withSchemas(document: OpenAPIObject): OpenAPIObject {
  const schemas: Record<string, object> = {};
  const converted = wanted.map(([schema, io]) => convert(schema, io, schemas));
  const filled = JSON.parse(JSON.stringify(document), (_key, value: Record<string, number> | null) => {
    const no = value?.[PLACE];
    return no === undefined ? value : converted[no];
  }) as OpenAPIObject;
  return { ...filled, components: { ...filled.components, schemas } };
}

/** As JSON Schema, with named parts moved to `namedSchemas`. */
function convert(schema: z.ZodType, io: Direction, namedSchemas: Record<string, object>): object {
  // Wrapped, because zod writes a named schema in place when it is the root.
  const converted = z.toJSONSchema(z.object({ root: schema }), {
    io,
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      // Answers may gain fields, and the bounds of a safe integer and a format's pattern are noise.
      if (io === 'output' && jsonSchema.additionalProperties === false)
        delete jsonSchema.additionalProperties;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.format) delete jsonSchema.pattern;
    },
  });
  const suffix = (name: string): string =>
    io === 'input' && !/(Input|Request)$/.test(name) ? `${name}Input` : name;
  const { properties, $defs = {} } = JSON.parse(
    JSON.stringify(converted).replace(
      /"#\/\$defs\/(\w+)"/g,
      (_, name: string) => `"#/components/schemas/${suffix(name)}"`,
    ),
  ) as { properties: { root: object }; $defs?: Record<string, { id?: string }> };
  for (const [name, { id, ...definition }] of Object.entries($defs)) namedSchemas[suffix(name)] = definition;
  return properties.root;
}
