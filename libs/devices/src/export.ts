import { z } from 'zod';
import { InvalidInputError } from '#messages';
import { type CompiledCatalogue, DIRECTIONS, profileIn, TONES } from '#spectrum';
import { bbfJson, bbfXml } from './bbf-vdsl';
import { type DeviceProfile, fitDeviceProfile } from './device-profile';

export const EXPORT_FORMATS = ['bbf-json', 'bbf-xml', 'csv'] as const;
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

const WRITERS: Record<
  ExportFormat,
  { write: (profile: DeviceProfile) => string; mediaType: string; extension: string }
> = {
  'bbf-json': { write: bbfJson, mediaType: 'application/yang-data+json', extension: 'json' },
  'bbf-xml': { write: bbfXml, mediaType: 'application/yang-data+xml', extension: 'xml' },
  csv: { write: toneCsv, mediaType: 'text/csv', extension: 'csv' },
};

/**
 * A profile as device configuration: on no tone above its masks, and with at least 95 % of its own rate
 * in each direction. Throws `InvalidInputError` for a profile that is unknown or cannot be fitted so.
 */
export function exportProfile(
  { catalogue }: CompiledCatalogue,
  profileId: string,
  format: ExportFormat,
): ExportedProfile {
  if (!EXPORT_FORMATS.includes(format))
    throw InvalidInputError.at('format', `is one of ${EXPORT_FORMATS.join(', ')}`);
  const profile = profileIn(catalogue, profileId);
  const { write, mediaType, extension } = WRITERS[format];
  return {
    content: write(fitDeviceProfile(catalogue, profile)),
    mediaType,
    fileName: `${profile.id}.${extension}`,
  };
}
