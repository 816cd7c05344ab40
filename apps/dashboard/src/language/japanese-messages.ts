import type { Say } from './translations';

type Sentences = Record<string, (figures: never, say: Say) => string>;

/** A message without figures was stored before there were any, and stays in English. So does an unknown code. */
export function japaneseFrom(files: Sentences[]): Say {
  const sentences = new Map(files.flatMap((file) => Object.entries(file)));
  const say: Say = ({ code = '', figures, message }) =>
    (figures && sentences.get(code)?.(figures as never, say)) ?? message;
  return say;
}
