import { FILE_MESSAGES } from '../file.messages';
import { loadTar } from '../lazy-packages';
import { PlantFileError } from '../plant-file-error';
import { damagedArchive } from '../table/bytes';
import { MAX_MEMBERS, type Member } from './member';
import type { Spool } from './spool';

const BLOCK_BYTES = 512;

export const isTar = (head: Buffer): boolean => /^ustar[\0 ]/.test(head.toString('latin1', 257, 263));

function headerOf(block: Buffer) {
  try {
    return new (loadTar().Header)(block);
  } catch {
    throw damagedArchive();
  }
}

export async function tarMembers(spool: Spool): Promise<Member[]> {
  const members: Member[] = [];
  for (let at = 0, count = 0; ; count++) {
    const { nullBlock, cksumValid, type, path = '', size = 0 } = headerOf(await spool.at(at, BLOCK_BYTES));
    if (nullBlock) return members;
    if (!cksumValid || !(size >= 0)) throw damagedArchive();
    if (count === MAX_MEMBERS)
      throw new PlantFileError(FILE_MESSAGES['archive-too-many-parts']({ max: count }));
    const start = at + BLOCK_BYTES;
    if (type === 'File' || type === 'OldFile')
      members.push({ name: path, bytes: () => spool.bytes(start, start + size) });
    at = start + Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
  }
}
