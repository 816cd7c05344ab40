import { Injectable } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { Database } from './database/database';
import { isDatabaseOutage } from './database/database-errors';
import { probe } from './database/probe';
import { sql } from './database/sql';
import { metricsRegistry } from './metrics';
import { LANES } from './queue/task';

export type GaugeMaker = (name: string, help: string, ...labelNames: string[]) => Gauge;
type Measurement = (gauge: GaugeMaker) => Promise<void>;

/** The process's own metrics, and those that each module reads from the database, which any server can report. */
@Injectable()
export class MetricsService {
  private readonly measurements: Measurement[] = [(gauge) => this.measureTasks(gauge)];

  constructor(private readonly database: Database) {}

  register(measurement: Measurement): void {
    this.measurements.push(measurement);
  }

  async scrape(): Promise<string> {
    const shared = new Registry();
    const gauge: GaugeMaker = (name, help, ...labelNames) =>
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

  private async measure(gauge: GaugeMaker): Promise<void> {
    for (const measurement of this.measurements) await measurement(gauge);
  }

  private async measureTasks(gauge: GaugeMaker): Promise<void> {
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
  }
}
