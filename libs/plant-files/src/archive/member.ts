import type { Bytes } from '../table/bytes';

export const MAX_MEMBERS = 10_000;

/** A file in an archive. */
export interface Member {
  name: string;
  bytes(): Bytes;
}
