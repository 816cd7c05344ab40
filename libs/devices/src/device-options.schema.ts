import { z } from 'zod';
import { asIssue } from '#messages';
import { CLASS_MASKS, LIMIT_MASK_BIT } from './annex-c';
import { EXPORT_MESSAGES } from './export.messages';

/** Distinct, and in the model's order. */
export const limitMaskBits = (limitMask: string): string[] =>
  [...new Set(limitMask.trim().split(/[\s,]+/))].sort();

export const deviceOptionsSchema = z.strictObject({
  classMask: z
    .enum(CLASS_MASKS)
    .default('class2')
    .describe('The class of limit masks: in Annex C, class1 is 998-B and class2 is 998-CO'),
  limitMask: z
    .string()
    .max(200)
    .refine(
      (limitMask) => limitMaskBits(limitMask).every((bit) => LIMIT_MASK_BIT.test(bit)),
      asIssue(EXPORT_MESSAGES['not-limit-masks']()),
    )
    .default('o5b1 o7b1')
    .describe(
      'The bits of limitmask; by default the first mask of profile classes 17 and 30, which reach DS3',
    ),
});
export type DeviceOptions = z.input<typeof deviceOptionsSchema>;
export type DeviceSettings = z.output<typeof deviceOptionsSchema>;
