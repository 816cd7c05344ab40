import type { Command } from 'commander';
import { type PlantFileOptions, plantFileOptionsSchema } from '#plant-files';

/** The flags of any command that reads a table. */
export const addTableOptions = (command: Command): Command =>
  command
    .option(
      '--encoding <name>',
      'utf-8, utf-16le, utf-16be, cp932, euc-jp or windows-1252 (default: detected)',
    )
    .option('--sheet <name>', "a workbook's sheet, by name or by number from 1")
    .option('--delimiter <name>', 'comma, semicolon, tab or pipe (default: detected)')
    .option('--decimal <mark>', 'point or comma (default: detected)');

export const addPlantFileOptions = (command: Command): Command =>
  addTableOptions(command)
    .option('--length-unit <unit>', 'm, km, ft, kft or mi, for lengths with no unit in header or cell')
    .option(
      '--assume-gauge <mm>',
      'take a route length as cable of this gauge where a row has no other length',
    )
    .option(
      '--map <header=field>',
      'read a column as this field, as "attributes", or "ignore" it (repeatable)',
      (entry: string, earlier: string[] | undefined) => [...(earlier ?? []), entry],
    );

/** The reader's options among a command's flags. Throws an error that names the flag at fault. */
export function plantFileOptionsOf(flags: object): PlantFileOptions {
  const { assumeGauge } = flags as { assumeGauge?: string };
  const result = plantFileOptionsSchema.safeParse({
    ...flags,
    ...(assumeGauge === undefined ? {} : { assumeGaugeMm: assumeGauge }),
  });
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  const flag = String(path[0]).replace(/Mm$/, '').replace(/[A-Z]/g, '-$&').toLowerCase();
  throw new Error(`--${flag}: ${message}`);
}
