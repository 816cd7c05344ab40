import type { Command } from 'commander';

export function addRemoteCommands(program: Command): void {
  program.helpCommand(true);
}
