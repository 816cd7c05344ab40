import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Every command, flag, export, member and argument that a program can name. */
export type Surface = Record<
  string,
  { kind: string; parent?: string; isRequired?: boolean; choices?: string[] }
>;

export const surfaceOf = (root: string): Surface =>
  JSON.parse(
    execFileSync(process.execPath, [join(__dirname, 'print-surface.js'), root], { encoding: 'utf8' }),
  );

export function surfaceBreaks(released: Surface, current: Surface): string[] {
  const losses = Object.entries(released).flatMap(([name, was]) => {
    const is = current[name];
    if (!is) return `${name}: is gone`;
    if (is.kind !== was.kind) return `${name}: was ${was.kind}, is ${is.kind}`;
    if (!is.choices || was.choices?.every((choice) => is.choices!.includes(choice))) return [];
    return `${name}: takes only ${is.choices.join(', ')}`;
  });
  const demands = Object.entries(current)
    .filter(([name, is]) => is.isRequired && is.parent! in released && !released[name]?.isRequired)
    .map(([name]) => `${name}: is now required`);
  return [...losses, ...demands];
}

/** A digest of each migration's source, whatever line ends the checkout has. */
export function migrationDigestsOf(root: string): Record<string, string> {
  const folder = join(root, 'migrations');
  const digestOf = (name: string) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n'))
      .digest('hex');
  return Object.fromEntries(
    readdirSync(folder)
      .filter((name) => /^\d/.test(name))
      .map((name) => [name, digestOf(name)]),
  );
}
