// Writes the typed client's schema from the built server's OpenAPI document. With --check, only compares.
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const TARGET = join(__dirname, '../libs/client/src/schema.generated.ts');
const BANNER = '// Generated from the OpenAPI document by "npm run generate:client". Do not edit.\n\n';

async function main() {
  const { default: openapiTypescript, astToString } = await import('openapi-typescript');
  const document = await require('../dist/apps/api/src/api').describeApi();
  // TMF645 has its own published schema and its own clients.
  const paths = Object.fromEntries(
    Object.entries(document.paths).filter(([path]) => !path.startsWith('/tmf-api')),
  );
  const plain = JSON.parse(JSON.stringify({ ...document, paths }));
  const source = BANNER + astToString(await openapiTypescript(plain, { defaultNonNullable: false }));
  if (!process.argv.includes('--check')) return writeFileSync(TARGET, source);
  if (readFileSync(TARGET, 'utf8') !== source) {
    throw new Error('The typed client is out of date: run "npm run generate:client".');
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
