import { Injectable } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { Database } from '#platform/database/database';
import { isDatabaseOutage } from '#platform/database/database-errors';
import { probe } from '#platform/database/probe';
import { sql } from '#platform/database/sql';
import { metricsRegistry } from '#platform/metrics';
import { LANES } from '#platform/queue/task';
import { VERDICTS } from '#rules';
import { PlantService } from '../plant/plant.service';

/** The process's own metrics, and the state of the plant and its jobs, which any server can report. */
@Injectable()
export class MetricsService {
  constructor(
    private readonly database: Database,
    private readonly plant: PlantService,
  ) {}

  async scrape(): Promise<string> {
    const shared = new Registry();
    const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
      new Gauge({ name: `fttr_${name}`, help, labelNames, registers: [shared] });
    const up = gauge('database_up', 'Whether PostgreSQL answered this scrape');
    try {
      await probe(this.measure(gauge));
      up.set(1);
    } catch (error) {
      if (!isDatabaseOutage(error)) throw error;
    }
    return Registry.merge([metricsRegistry, shared]).metrics();
  }

  private async measure(
    gauge: (name: string, help: string, ...labelNames: string[]) => Gauge,
  ): Promise<void> {
    const { counts, catalogueVersion } = await this.plant.summary();
    gauge('active_catalogue_version', 'The active catalogue').set(catalogueVersion);
    const lines = gauge('lines', 'Lines under the active catalogue', 'verdict');
    for (const verdict of VERDICTS) lines.set({ verdict }, counts[verdict]);

    const due = await this.database.rows<{ lane: string; tasks: number; seconds: number }>(sql`
      SELECT lane, count(*) AS tasks, extract(epoch FROM now() - min(run_at))::float8 AS seconds
      FROM tasks WHERE run_at <= now() GROUP BY lane`);
    const tasks = gauge('tasks_due', 'Tasks that are waiting or running', 'lane');
    const oldest = gauge('oldest_task_age_seconds', 'How long the oldest of them has been due', 'lane');
    for (const lane of LANES) {
      const row = due.find((each) => each.lane === lane);
      tasks.set({ lane }, row?.tasks ?? 0);
      oldest.set({ lane }, row?.seconds ?? 0);
    }

    const audits = gauge('audits', 'Audits on record', 'state');
    const states = sql`SELECT state, count(*) AS audits FROM audits GROUP BY state`;
    for (const { state, audits: count } of await this.database.rows<{ state: string; audits: number }>(
      states,
    )) {
      audits.set({ state }, count);
    }
  }
}
