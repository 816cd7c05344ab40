import { z } from 'zod';
import { InvalidInputError, parseInput } from '#messages';
import { type CompiledCatalogue, DIRECTIONS, masksOf, profileIn, TONES } from '#spectrum';
import { spectrumEdit } from './bbf-vdsl';
import { type DeviceOptions, deviceOptionsSchema } from './device-options.schema';
import { type DeviceProfile, fitDeviceProfile } from './device-profile';
import { EXPORT_MESSAGES } from './export.messages';
import { YANG_FORMATS, yangDocument } from './yang/writer';

export const EXPORT_FORMATS = [...YANG_FORMATS, 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportedProfileSchema = z.object({
  content: z.string(),
  mediaType: z.string(),
  fileName: z.string(),
});
export type ExportedProfile = z.infer<typeof exportedProfileSchema>;

function toneCsv(profile: DeviceProfile): string {
  const rows = DIRECTIONS.flatMap((direction) =>
    profile[direction].tones.map(
      ({ tone, dbmPerHz }) => `${direction},${tone},${TONES.frequencyHz(tone)},${dbmPerHz}`,
    ),
  );
  return ['direction,tone,frequency_hz,dbm_per_hz', ...rows, ''].join('\n');
}

/**
 * A profile as device configuration: on no tone above its masks, and with at least 95 % of its own rate
 * in each direction. Throws `InvalidInputError` for a profile that is unknown or cannot be fitted so.
 */
export function exportProfile(
  { catalogue }: CompiledCatalogue,
  profileId: string,
  format: ExportFormat,
  options: DeviceOptions = {},
): ExportedProfile {
  if (!EXPORT_FORMATS.includes(format)) {
    throw InvalidInputError.at(
      'format',
      EXPORT_MESSAGES['unknown-export-format']({ formats: EXPORT_FORMATS }),
    );
  }
  const settings = parseInput(deviceOptionsSchema, options);
  const profile = profileIn(catalogue, profileId);
  const fitted = fitDeviceProfile({ profile, masks: masksOf(catalogue, profile) }, settings);
  return format === 'csv'
    ? { content: toneCsv(fitted), mediaType: 'text/csv', fileName: `${profile.id}.csv` }
    : yangDocument({ 'bbf-vdsl:vdsl': spectrumEdit(new Map([[profile.id, fitted]])) }, format, profile.id);
}
