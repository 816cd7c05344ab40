import { Readable } from 'node:stream';
import { readTrace, type TraceFileOptions } from '#plant-files';
import { serveComputation } from '#platform/computation';
import { type ConformanceTarget, judgeTrace } from '#spectrum';
import type { Conformance } from './profile.schema';

export interface ConformanceInput {
  target: ConformanceTarget;
  file: Uint8Array;
  options: TraceFileOptions;
}

export type ConformanceOutput = Omit<Conformance, 'catalogueVersion'>;

serveComputation(async ({ target, file, options }: ConformanceInput): Promise<ConformanceOutput> => {
  const { maskId, mask, maxTotalPowerDbm } = target;
  const { points, resolutionBandwidthHz, warnings } = await readTrace(Readable.from([file]), options);
  return { ...judgeTrace(mask, points, { maxTotalPowerDbm, resolutionBandwidthHz }), maskId, warnings };
});
