import { type CabinetLine, configureCabinet, type ConfigureOptions, RunningConfig } from '#devices';
import { serveComputation } from '#platform/computation';

export interface ConfigureInput {
  lines: CabinetLine[];
  options: ConfigureOptions;
  running: Uint8Array;
}

serveComputation(({ lines, options, running }: ConfigureInput) =>
  configureCabinet(lines, options, new RunningConfig(running)),
);
