import { InvalidInputError } from '#messages';
import { decodeCatalogueFile, MAX_CATALOGUE_FILE_BYTES } from '#plant-files';
import { compileCatalogue, type CompiledCatalogue, defaultCatalogue, isProtectionWarning } from '#spectrum';
import { readUpTo } from './input-bytes';
import { printWarnings } from './warnings';

/** The catalogue in a JSON or YAML file, or the default one. */
export async function compileFile(path?: string): Promise<CompiledCatalogue> {
  if (path === undefined) return compileCatalogue(defaultCatalogue());

  const chunks = await readUpTo(path, MAX_CATALOGUE_FILE_BYTES);
  try {
    return compileCatalogue(decodeCatalogueFile(Buffer.concat(chunks)));
  } catch (error) {
    if (error instanceof InvalidInputError)
      error.message = `${path} is not a valid catalogue:\n${error.message}`;
    throw error;
  }
}

/** As `compileFile`. Any answer rests on the catalogue, so it says on stderr where that protects less. */
export async function loadCatalogue(path?: string): Promise<CompiledCatalogue> {
  const compiled = await compileFile(path);
  printWarnings(compiled.report.warnings.filter(isProtectionWarning));
  return compiled;
}

/** The version under which a new server stores the default catalogue. */
export const DEFAULT_CATALOGUE_VERSION = 1;
