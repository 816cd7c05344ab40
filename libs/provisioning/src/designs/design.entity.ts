import { Column, Entity } from 'typeorm';
import { JobEntity, jobOf } from '#platform/jobs/job.entity';
import { JobStore } from '#platform/jobs/job.store';
import type { Catalogue, DesignResult } from '#spectrum';
import type { Impact } from '../plant/plant.schema';
import type { Design } from './design.schema';

@Entity('designs')
export class DesignEntity extends JobEntity {
  @Column({ name: 'from_m', type: 'float8' })
  fromM!: number;

  @Column({ name: 'to_m', type: 'float8' })
  toM!: number;

  /** A design starts from this or from `draft`. */
  @Column({ name: 'catalogue_version', type: 'int', nullable: true })
  catalogueVersion!: number | null;

  @Column({ type: 'json', nullable: true })
  draft!: Catalogue | null;

  @Column({ type: 'json', nullable: true })
  result!: DesignResult | null;

  @Column({ type: 'json', nullable: true })
  impact!: Impact | null;

  @Column({ name: 'result_pruned', type: 'boolean', default: false })
  resultPruned!: boolean;
}

export const DESIGNS = new JobStore(DesignEntity, 'design');

const newlyUpgradable = ({ changes }: Impact): number =>
  changes.reduce((sum, { to, lines }) => sum + (to === 'upgradable' ? lines : 0), 0);

export const designOf = (design: DesignEntity): Design => ({
  ...jobOf(design),
  fromM: design.fromM,
  toM: design.toM,
  catalogueVersion: design.catalogueVersion,
  result: design.result,
  resultPruned: design.resultPruned,
  upgradableLines: design.impact && newlyUpgradable(design.impact),
  impact: design.impact,
});
