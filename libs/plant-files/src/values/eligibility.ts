import { PROFILE_CLASSES, type ProfileClass } from '#spectrum';
import { BadValue } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { textOf } from '../table/table';
import type { CellReader } from './cell-reader';
import { fold, meansNoValue } from './spelling';

const YES = /^(?:true|t|yes|y|on|1(?:\.0+)?|ja|wahr|oui|vrai|はい|有|有り|あり|可|真|[○◯〇●✓✔])$/;
const NO = /^(?:false|f|no|n|off|0(?:\.0+)?|nein|falsch|non|faux|いいえ|無|無し|なし|否|不可|偽|[×✕✗])$/;

export const readYesNo: CellReader<boolean> = (cell) => {
  const folded = fold(textOf(cell));
  if (YES.test(folded)) return true;
  if (NO.test(folded)) return false;
  // A lone x is a tick in Europe and a no in Japan, so it is neither.
  return meansNoValue(folded) ? null : new BadValue(ROW_MESSAGES['neither-yes-nor-no']());
};

/** An empty cell gives a line the default classes, so a line that may run nothing needs a word. */
export const NO_CLASSES = 'none';

export const readClasses: CellReader<readonly ProfileClass[]> = (cell) => {
  const folded = fold(textOf(cell));
  if (/^(?:none|なし|無し?|\[\s*\]|\{\})$/.test(folded)) return [];
  if (meansNoValue(folded)) return null;
  const words = folded.replace(/class(?:es)?|クラス|\band\b/g, ' ').toUpperCase();
  const letters = words.replace(/[\s,;/|+&、・"'[\]{}]/g, '');
  const classes = PROFILE_CLASSES.filter((profileClass) => letters.includes(profileClass));
  if (classes.length > 0 && Array.from(letters).every((letter) => classes.includes(letter as ProfileClass))) {
    return classes;
  }
  return new BadValue(ROW_MESSAGES['not-classes']({ classes: PROFILE_CLASSES }));
};
