import { decodeCatalogueFile } from '#plant-files';
import { answerFromThread } from '#platform/thread';
import { compileCatalogue, type CompiledCatalogue, type InputFault, InvalidInputError } from '#spectrum';

export type CompileAnswer = { compiled: CompiledCatalogue } | { faults: InputFault[] };

answerFromThread((file: Uint8Array): CompileAnswer => {
  try {
    return { compiled: compileCatalogue(decodeCatalogueFile(file)) };
  } catch (error) {
    if (error instanceof InvalidInputError) return { faults: error.faults };
    throw error;
  }
});
