import type { Command } from 'commander';
import { addBackupCommands } from './backup.command';
import { addDatabaseCommands } from './database.command';
import { addDoctorCommand } from './doctor.command';
import { addMigrateCommand } from './migrate.command';
import { addServeCommand } from './serve.command';
import { addTokenCommands } from './token.command';
import { addWorkerCommand } from './worker.command';

export function addOperationCommands(program: Command): void {
  addServeCommand(program);
  addWorkerCommand(program);
  addMigrateCommand(program);
  addTokenCommands(program);
  addBackupCommands(program);
  addDatabaseCommands(program);
  addDoctorCommand(program);
}
