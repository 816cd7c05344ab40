import { type Command, Option } from 'commander';
import type { CabinetConfiguration, DeviceOptions, YangFormat } from '#devices';
import { addDeviceOptions } from './device-options';
import { EXIT_CHECK_FAILED, printable } from './output';

// What configuring and verifying share, from a file or on a server.

export interface ConfigurationFlags extends DeviceOptions {
  format: YangFormat;
  running?: string;
}

export interface VerificationFlags {
  harmless?: string[];
  strict?: boolean;
  json?: boolean;
}

export const addConfigurationOptions = (command: Command): Command =>
  addDeviceOptions(
    command
      .addOption(
        new Option('--format <format>', 'Broadband Forum bbf-vdsl')
          .choices(['bbf-json', 'bbf-xml'] satisfies YangFormat[])
          .default('bbf-json'),
      )
      .option('--running <file>', 'what the cabinet runs now; needed for ports attached through a vector'),
  );

export const addVerificationOptions = (command: Command): Command =>
  command
    .argument('<running>', 'a NETCONF <get-config> reply, or RESTCONF JSON; - is standard input')
    .option(
      '--harmless <node>',
      "the name of a vendor's node that cannot raise the spectrum (repeatable)",
      (node: string, earlier: string[] | undefined) => [...(earlier ?? []), node],
    )
    .option('--strict', 'exit with 1 unless every port and line is as-assigned')
    .option('--json', 'print the report as JSON');

/** The document on standard output, and the lines left out on standard error. */
export function printConfiguration({ content, attached, leftOut }: CabinetConfiguration): void {
  process.stdout.write(content);
  for (const { lineId, port, reason } of leftOut) {
    console.error(printable(`Left out ${lineId}${port === null ? '' : ` (${port})`}: ${reason.message}.`));
  }
  console.error(`Lines: ${attached.length} attached, ${leftOut.length} left out.`);
  if (attached.length === 0) process.exitCode ??= EXIT_CHECK_FAILED;
}
