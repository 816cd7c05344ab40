import type { Command } from 'commander';

export function addSpectrumCommands(program: Command): void {
  program.helpCommand(true);
}
