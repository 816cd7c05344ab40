import { type Command, Option } from 'commander';
import type { ConformanceReport, Direction } from '#spectrum';
import { addCommand, EXIT_CHECK_FAILED, formatTable, printResult } from '../output';
import { addTraceFileOptions, traceFileOptionsOf } from '../plant-file-options';
import { printWarnings } from '../warnings';

interface ConformFlags {
  direction: Direction;
  catalogue?: string;
  json?: boolean;
}

const CHECK_NAMES = { mask: 'Mask in 10 kHz', 'window-power': '1 MHz windows', 'total-power': 'Total power' };
const CONCLUSIONS = {
  pass: 'PASS: the trace conforms to',
  fail: 'FAIL: the trace exceeds',
  'not-covered': 'NOT COVERED: the trace is too narrow or too coarse to be judged against',
};

const describeReport = ({ result, checks }: ConformanceReport, maskId: string): string =>
  [
    formatTable(
      ['Check', 'Result', 'Worst margin, dB', 'At, MHz'],
      checks.map(({ check, result, marginDb, frequencyHz }) => [
        CHECK_NAMES[check],
        result.replace('-', ' '),
        marginDb,
        frequencyHz === null ? null : Math.round(frequencyHz) / 1e6,
      ]),
    ),
    ...checks
      .filter((check) => check.result !== 'pass')
      .map(({ check, message }) => `${CHECK_NAMES[check]}: ${message}`),
    `${CONCLUSIONS[result]} the limits of mask ${maskId}.`,
  ].join('\n');

async function conform(profileOrMaskId: string, path: string, flags: ConformFlags): Promise<void> {
  const { readTrace } = await import('#plant-files');
  const { conformanceTarget, judgeTrace } = await import('#spectrum');
  const { loadCatalogue } = await import('../catalogue-file.js');
  const { readInputFile } = await import('../input-file.js');

  const options = traceFileOptionsOf(flags);
  const { maskId, mask, maxTotalPowerDbm } = conformanceTarget(
    await loadCatalogue(flags.catalogue),
    profileOrMaskId,
    flags.direction,
  );
  const { points, resolutionBandwidthHz, warnings } = await readTrace(readInputFile(path), options);
  printWarnings(warnings);
  const report = judgeTrace(mask, points, { maxTotalPowerDbm, resolutionBandwidthHz });
  printResult(report, flags, () => describeReport(report, maskId));
  if (report.result !== 'pass') process.exitCode = EXIT_CHECK_FAILED;
}

export const addConformCommand = (program: Command): Command =>
  addTraceFileOptions(
    addCommand(
      program,
      'conform',
      "Judge a spectrum analyser's trace against a mask",
      'conform shaped-m2-1000 examples/trace.csv',
    )
      .argument('<profile>', 'the id of a profile, or of a mask')
      .argument('<trace>', 'a file of frequencies and levels; - is standard input')
      .addOption(
        new Option('--direction <direction>', "which of the profile's masks")
          .choices(['downstream', 'upstream'] satisfies Direction[])
          .default('downstream'),
      ),
  )
    .option('--json', 'print the report as JSON')
    .action(conform);
