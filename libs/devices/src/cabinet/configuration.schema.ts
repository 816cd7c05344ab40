import { z } from 'zod';
import { messageSchema } from '#messages';
import { deviceOptionsSchema } from '../device-options.schema';
import { exportedProfileSchema } from '../export';
import { YANG_FORMATS } from '../yang/writer';

export const configureOptionsSchema = z.strictObject({
  format: z.enum(YANG_FORMATS).default('bbf-json'),
  ...deviceOptionsSchema.shape,
});
export type ConfigureOptions = z.input<typeof configureOptionsSchema>;

export const cabinetConfigurationSchema = exportedProfileSchema.extend({
  attached: z.array(
    z.object({
      port: z.string(),
      lineId: z.string(),
      profile: z.string(),
      deviceProfile: z.string().describe("The profile's name on the device"),
    }),
  ),
  leftOut: z
    .array(z.object({ port: z.string().nullable(), lineId: z.string(), reason: messageSchema }))
    .describe('The document does not touch these ports: they go on running what they have'),
});
export type CabinetConfiguration = z.infer<typeof cabinetConfigurationSchema>;
