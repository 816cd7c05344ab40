import { Column, Entity } from 'typeorm';
import type { PlantFileOptions } from '#plant-files';
import { JobEntity, jobOf } from '#platform/jobs/job.entity';
import { JobStore } from '#platform/jobs/job.store';
import { blankReport, type Import, type ImportReport } from './import.schema';

@Entity('imports')
export class ImportEntity extends JobEntity {
  @Column({ name: 'file_name', type: 'text', nullable: true })
  fileName!: string | null;

  @Column('json')
  options!: PlantFileOptions;

  @Column({ name: 'dry_run', type: 'boolean' })
  dryRun!: boolean;

  @Column({ name: 'skip_bad_rows', type: 'boolean' })
  skipBadRows!: boolean;

  /** The catalogue that was active when the file was read. */
  @Column({ name: 'catalogue_version', type: 'int', nullable: true })
  catalogueVersion!: number | null;

  @Column({ type: 'json', nullable: true })
  report!: ImportReport | null;
}

export const IMPORTS = new JobStore(ImportEntity, 'import');

export const importOf = (job: ImportEntity): Import => ({
  ...jobOf(job),
  fileName: job.fileName,
  dryRun: job.dryRun,
  skipBadRows: job.skipBadRows,
  ...(job.report ?? blankReport()),
});
