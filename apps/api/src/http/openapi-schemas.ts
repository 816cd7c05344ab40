import { z } from 'zod';

/** The schemas that have a name, for the document's `components`. */
export const namedSchemas: Record<string, object> = {};

/** Gives schemas the names under which the OpenAPI document, and so a generated client, knows them. */
export function nameSchemas(schemas: Record<string, z.ZodType>): void {
  for (const [id, schema] of Object.entries(schemas)) z.globalRegistry.add(schema, { ...schema.meta(), id });
}

/** As JSON Schema, with named parts moved to `namedSchemas`. */
export function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): object {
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
