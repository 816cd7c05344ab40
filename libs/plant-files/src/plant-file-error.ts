import { InvalidInputError, type Message } from '#messages';
import { FILE_MESSAGES } from './file.messages';

/** A fault of a whole file. A fault of one row is a `RowError`. */
export class PlantFileError extends InvalidInputError {
  override readonly name = 'PlantFileError';

  constructor(reason: Message) {
    super([{ path: '', ...reason }]);
  }
}

export const rowTooLong = (row: number): PlantFileError =>
  new PlantFileError(FILE_MESSAGES['row-too-long']({ row }));

/** A fault of one value. Returned, not thrown: a file may hold millions, and a stack trace is slow. */
export class BadValue {
  constructor(readonly reason: Message) {}
}
