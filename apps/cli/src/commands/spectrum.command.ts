import type { Command } from 'commander';
import { addConfigureCommand, addVerifyCommand } from './cabinet.command';
import { addCompatCommand } from './compat.command';
import { addConformCommand } from './conform.command';
import { addDesignCommand } from './design.command';
import { addExportCommand } from './export.command';
import { addSelectCommand } from './select.command';

/** The commands that need a catalogue, and no server. */
export function addSpectrumCommands(program: Command): void {
  const commands = [
    addSelectCommand,
    addCompatCommand,
    addConformCommand,
    addDesignCommand,
    addExportCommand,
    addConfigureCommand,
    addVerifyCommand,
  ];
  for (const add of commands) {
    add(program).option('--catalogue <file>', 'a catalogue file to use in place of the default one');
  }
}
