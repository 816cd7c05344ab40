import { InvalidInputError } from '#spectrum';

export function decodeCatalogueFile(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw InvalidInputError.at('', (error as Error).message);
  }
}
