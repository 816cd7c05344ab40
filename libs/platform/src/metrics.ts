import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';

/** One for the process, so that a server and the worker inside it report together. */
export const metricsRegistry = new Registry();
collectDefaultMetrics({ register: metricsRegistry });

export const httpSeconds = new Histogram({
  name: 'fttr_http_request_duration_seconds',
  help: 'Time to answer an HTTP request',
  labelNames: ['method', 'route', 'status'],
  buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
  registers: [metricsRegistry],
});

export const tasksTotal = new Counter({
  name: 'fttr_tasks_total',
  help: "Tasks that this process's worker has run",
  labelNames: ['kind', 'outcome'],
  registers: [metricsRegistry],
});
