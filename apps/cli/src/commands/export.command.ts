import { type Command, Option } from 'commander';
import type { DeviceOptions, ExportFormat } from '#devices';
import { addDeviceOptions, deviceOptionsOf } from '../device-options';
import { addCommand } from '../output';

async function printExport(
  profileId: string,
  flags: DeviceOptions & { format: ExportFormat; catalogue?: string },
): Promise<void> {
  const { exportProfile } = await import('#devices');
  const { loadCatalogue } = await import('../catalogue-file.js');

  const compiled = await loadCatalogue(flags.catalogue);
  process.stdout.write(exportProfile(compiled, profileId, flags.format, deviceOptionsOf(flags)).content);
  for (const { profile, message } of compiled.report.warnings) {
    if (profile === profileId) console.error(`Warning: ${message}`);
  }
}

export const addExportCommand = (program: Command): Command =>
  addDeviceOptions(
    addCommand(
      program,
      'export',
      'Print a profile as device configuration',
      'export shaped-m2-1000 --format bbf-xml',
    )
      .argument('<profile>', 'the id of a profile')
      .addOption(
        new Option('--format <format>', 'Broadband Forum bbf-vdsl, or a table of tones')
          .choices(['bbf-json', 'bbf-xml', 'csv'] satisfies ExportFormat[])
          .default('bbf-json'),
      ),
  ).action(printExport);
