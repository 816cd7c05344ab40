import { posix } from 'node:path';
import type { Member } from '../archive/member';
import { FILE_MESSAGES } from '../file.messages';
import { PlantFileError } from '../plant-file-error';
import type { Warnings } from '../warnings';
import { listOf } from '../wording';

const MAX_TRIED = 100;

/** What macOS, Windows and Office leave beside people's files. */
const isLitter = ({ name }: Member): boolean =>
  name.includes('__MACOSX/') ||
  /^(?:\._|\.DS_Store$|~\$|\.~lock|thumbs\.db$|desktop\.ini$)/i.test(posix.basename(name));

/** The one file of an archive that is a table. A read-me or a checksum may lie beside it. */
export async function chooseMember(
  members: Member[],
  isTable: (member: Member) => Promise<boolean>,
  warnings: Warnings,
): Promise<Member> {
  const files = members.filter((member) => !isLitter(member));
  if (files.length === 1) return files[0]!;
  const namesOf = (some: Member[]) => listOf(some.map(({ name }) => name));
  const tables: Member[] = [];
  for (const file of files) if (files.length > MAX_TRIED || (await isTable(file))) tables.push(file);
  const [table, rival] = tables;
  if (!table) throw new PlantFileError(FILE_MESSAGES['archive-without-table'](namesOf(files)));
  if (rival) throw new PlantFileError(FILE_MESSAGES['archive-ambiguous'](namesOf(tables)));
  warnings.add(
    FILE_MESSAGES['other-files']({ file: table.name, ...namesOf(files.filter((file) => file !== table)) }),
  );
  return table;
}
