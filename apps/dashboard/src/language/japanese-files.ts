import type { Names, Place } from '#plant-files/row.messages';

export const quoted = ({ names, more }: Names): string =>
  names.map((name) => `「${name}」`).join('') + (more > 0 ? `ほか ${more} 件` : '');

export const rowAt = ({ row, sheet }: Place): string =>
  `${sheet === undefined ? '' : `シート「${sheet}」の `}${row} 行目`;

/** An option as a URL spells it. The form for reading a file has a field for each. */
export const option = (name: string, value: string): string => `（${name}=${value}）`;

export const assign = (header: string, field: string): string =>
  `列を ${field} に割り当ててください${option('map', `${header}=${field}`)}`;
