import { Controller, Header } from '@nestjs/common';
import { z } from 'zod';
import { probe } from '#platform/database/probe';
import { MetricsService } from '#platform/metrics.service';
import { Rulebooks } from '#provisioning/catalogues/rulebooks';
import { Route } from '../http/route';

const healthSchema = z.object({ status: z.literal('ok') });
type Health = z.infer<typeof healthSchema>;

@Controller()
export class HealthController {
  constructor(
    private readonly rulebooks: Rulebooks,
    private readonly metrics: MetricsService,
  ) {}

  @Route('GET', 'healthz', {
    id: 'getHealth',
    summary: 'The process is alive',
    role: 'anyone',
    returns: healthSchema,
  })
  alive(): Health {
    return { status: 'ok' };
  }

  /** Redis has no say: orders and jobs both go on without it. */
  @Route('GET', 'readyz', {
    id: 'getReadiness',
    summary: 'The database answers',
    role: 'anyone',
    returns: healthSchema,
  })
  ready(): Promise<Health> {
    return probe(this.rulebooks.get('active')).then(() => ({ status: 'ok' }));
  }

  @Route('GET', 'metrics', {
    id: 'getMetrics',
    summary: 'Prometheus metrics',
    role: 'viewer',
    returns: ['text/plain'],
  })
  @Header('content-type', 'text/plain; version=0.0.4; charset=utf-8')
  scrape(): Promise<string> {
    return this.metrics.scrape();
  }
}
