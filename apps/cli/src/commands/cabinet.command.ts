import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CabinetLine, DeviceOptions, RunningConfig, YangFormat } from '#devices';
import type { Rulebook } from '#rules';
import type { CabinetFlags } from '../cabinet-plant';
import { addDeviceOptions, deviceOptionsOf } from '../device-options';
import { addCommand, EXIT_CHECK_FAILED, printable, printResult } from '../output';
import { addPlantFileOptions } from '../plant-file-options';

interface ConfigureFlags extends CabinetFlags, DeviceOptions {
  format: YangFormat;
  running?: string;
}

interface VerifyFlags extends CabinetFlags {
  plant: string;
  harmless?: string[];
  strict?: boolean;
  json?: boolean;
}

async function readRunning(path: string, plantPath: string): Promise<RunningConfig> {
  const { MAX_RUNNING_CONFIG_BYTES, RunningConfig } = await import('#devices');
  const { readUpTo } = await import('../input-bytes.js');
  if (path === '-' && plantPath === '-') throw new Error('Only one file can be standard input.');
  return new RunningConfig(Buffer.concat(await readUpTo(path, MAX_RUNNING_CONFIG_BYTES)));
}

async function readCabinet(
  path: string,
  flags: CabinetFlags,
): Promise<{ lines: CabinetLine[]; rulebook: Rulebook }> {
  const { Rulebook } = await import('#rules');
  const { readCabinetLines } = await import('../cabinet-plant.js');
  const { loadCatalogue } = await import('../catalogue-file.js');
  const rulebook = new Rulebook(await loadCatalogue(flags.catalogue));
  return { lines: await readCabinetLines(path, flags, rulebook), rulebook };
}

async function configure(path: string, flags: ConfigureFlags): Promise<void> {
  const { configureCabinet } = await import('#devices');
  const running = flags.running === undefined ? undefined : await readRunning(flags.running, path);
  const { lines } = await readCabinet(path, flags);
  const options = { format: flags.format, ...deviceOptionsOf(flags) };
  const { content, attached, leftOut } = configureCabinet(lines, options, running);
  process.stdout.write(content);
  for (const { lineId, port, reason } of leftOut) {
    console.error(printable(`Left out ${lineId}${port === null ? '' : ` (${port})`}: ${reason.message}.`));
  }
  console.error(`Lines: ${attached.length} attached, ${leftOut.length} left out.`);
  if (attached.length === 0) process.exitCode ??= EXIT_CHECK_FAILED;
}

async function verify(path: string, flags: VerifyFlags): Promise<void> {
  const { verifyCabinet } = await import('#devices');
  const { describeVerification } = await import('../verification-report.js');
  const running = await readRunning(path, flags.plant);
  const { lines, rulebook } = await readCabinet(flags.plant, flags);
  const report = verifyCabinet(running, lines, rulebook, { harmless: flags.harmless });
  printResult(report, flags, describeVerification);
  const { ports, counts, linesWithoutPort } = report;
  const isAllAsAssigned = counts['as-assigned'] === ports.length && linesWithoutPort.length === 0;
  if (counts['over-mask'] > 0 || (flags.strict && !isAllAsAssigned)) process.exitCode ??= EXIT_CHECK_FAILED;
}

function parseVersion(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('A version is a whole number from 1.');
  return Number(text);
}

const addCabinetOptions = (command: Command): Command =>
  addPlantFileOptions(
    command
      .option('--cabinet <name>', 'needed if the plant file has more than one')
      .option('--exchange <name>', "needed if the cabinet's name is in more than one")
      .option(
        '--catalogue-version <number>',
        "the catalogue's version on the server that the plant is from",
        parseVersion,
      ),
  );

export const addConfigureCommand = (program: Command): Command =>
  addCabinetOptions(
    addDeviceOptions(
      addCommand(
        program,
        'configure',
        "Print the configuration that attaches each of a cabinet's ports to its profile",
        'configure examples/plant.csv --cabinet Akabashi-C01 --format bbf-xml',
      )
        .argument('<plant>', 'a plant file with device ports; - is standard input')
        .addOption(
          new Option('--format <format>', 'Broadband Forum bbf-vdsl')
            .choices(['bbf-json', 'bbf-xml'] satisfies YangFormat[])
            .default('bbf-json'),
        )
        .option('--running <file>', 'what the cabinet runs now; needed for ports attached through a vector'),
    ),
  ).action(configure);

export const addVerifyCommand = (program: Command): Command =>
  addCabinetOptions(
    addCommand(
      program,
      'verify',
      "Judge what each of a cabinet's ports may transmit, from its running configuration",
      'verify examples/running-config.xml --plant examples/plant.csv --cabinet Akabashi-C01',
    )
      .argument('<running>', 'a NETCONF <get-config> reply, or RESTCONF JSON; - is standard input')
      .requiredOption('--plant <file>', 'a plant file with device ports')
      .option(
        '--harmless <node>',
        "the name of a vendor's node that cannot raise the spectrum (repeatable)",
        (node: string, earlier: string[] | undefined) => [...(earlier ?? []), node],
      )
      .option('--strict', 'exit with 1 unless every port and line is as-assigned')
      .option('--json', 'print the report as JSON'),
  ).action(verify);
