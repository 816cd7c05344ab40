import { InvalidInputError } from '#messages';

/** A fault of a whole file. A fault of one row is a `RowError`. */
export class PlantFileError extends InvalidInputError {
  override readonly name = 'PlantFileError';

  constructor(message: string) {
    super([{ path: '', message }]);
  }
}

export const rowTooLong = (row: number): PlantFileError =>
  new PlantFileError(`Row ${row} is longer than the limit of 64 kB, or opens a quote that is never closed.`);

/** A fault of one value. Returned, not thrown: a file may hold millions, and a stack trace is slow. */
export class BadValue {
  constructor(readonly message: string) {}
}

const FLAGS = {
  encoding: '--encoding',
  sheet: '--sheet',
  delimiter: '--delimiter',
  decimal: '--decimal',
  lengthUnit: '--length-unit',
  assumeGaugeMm: '--assume-gauge',
  map: '--map',
  frequencyUnit: '--frequency-unit',
  levelUnit: '--level-unit',
  levelColumn: '--level-column',
  resolutionBandwidthHz: '--rbw',
};

/** An option as the command line and as a URL spell it, since a message may be read at either. */
export function optionHint(option: keyof typeof FLAGS, value: string): string {
  const argument = /^[\p{L}\p{N}_.=/-]+$/u.test(value) ? value : `"${value}"`;
  return `${FLAGS[option]} ${argument} (?${option}=${value.replace(/[ #%&+]/g, encodeURIComponent)})`;
}

const MAX_EXCERPT_LENGTH = 200;

/** A file's text, made fit to store and show in a message. */
export function excerpt(text: string): string {
  const cut = text.length > MAX_EXCERPT_LENGTH ? `${text.slice(0, MAX_EXCERPT_LENGTH - 1)}…` : text;
  return cut.replace(/[\0\p{Cs}]/gu, '\ufffd');
}

const MAX_LISTED = 12;

export function quotedList(names: readonly string[]): string {
  const listed = names.slice(0, MAX_LISTED).map((name) => `"${excerpt(name)}"`);
  return listed.join(', ') + (names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '');
}
