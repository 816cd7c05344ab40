import type { Message } from '#messages';

/** A message, which lacks its code if it is old enough. */
export type Said = Partial<Message> & { message: string };

export type Say = (said: Said) => string;

/** A sentence for each code, from that code's own figures. */
export type Translations<Defined extends Record<string, (figures: never) => Message>> = {
  [Code in keyof Defined]: (figures: Parameters<Defined[Code]>[0], say: Say) => string;
};
