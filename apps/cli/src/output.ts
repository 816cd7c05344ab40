import Table from 'cli-table3';
import type { Command } from 'commander';

/** The thing checked failed: nothing permissible, a trace over its mask, a violation. */
export const EXIT_CHECK_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

/** Adds a command whose example shows both in its own help and in its parent's list. */
export function addCommand(parent: Command, usage: string, description: string, example: string): Command {
  return parent.command(usage).description(`${description}\n$ fttr ${example}`);
}

/** Control characters in users' text would act on the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function formatTable(head: string[], rows: (string | number | null)[][]): string {
  const table = new Table({
    head,
    colAligns: head.map((_, i) => (rows.some((row) => typeof row[i] === 'number') ? 'right' : 'left')),
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell))));
  return table.toString();
}

/** Prints a result on stdout: as JSON under `--json`, otherwise as `readable` puts it. */
export function printResult<T>(
  result: T,
  options: { json?: boolean },
  readable: (result: T) => string,
): void {
  console.log(options.json ? JSON.stringify(result, null, 2) : readable(result));
}
