import { type CabinetLine, RunningConfig, verifyCabinet, type VerifyOptions } from '#devices';
import { serveComputation } from '#platform/computation';
import { Rulebook } from '#rules';

export interface VerifyInput {
  running: Uint8Array;
  lines: CabinetLine[];
  compiled: Rulebook['compiled'];
  options: VerifyOptions;
}

serveComputation(({ running, lines, compiled, options }: VerifyInput) =>
  verifyCabinet(new RunningConfig(running), lines, new Rulebook(compiled), options),
);
