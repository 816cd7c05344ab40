import { printable } from './output';

export function printWarnings(warnings: { message: string }[]): void {
  for (const { message } of warnings) console.error(`Warning: ${printable(message)}`);
}
