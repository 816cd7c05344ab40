import '../zod-jitless';
import { type InputFault, InvalidInputError } from '#messages';
import { compileCatalogue, type CompiledCatalogue } from '#spectrum';
import { parseDraft } from './draft-document';

export interface Compilation {
  text: string;
  compiled: CompiledCatalogue | null;
  faults: InputFault[];
}

function compile(text: string): Compilation {
  try {
    return { text, compiled: compileCatalogue(parseDraft(text)), faults: [] };
  } catch (error) {
    const faults =
      error instanceof InvalidInputError ? error.faults : [{ path: '', message: (error as Error).message }];
    return { text, compiled: null, faults };
  }
}

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(compile(data)));
