import { type Command, Option } from 'commander';
import type { DeviceOptions } from '#devices';

/** The flags of any command that writes `bbf-vdsl`. */
export const addDeviceOptions = (command: Command): Command =>
  command
    .addOption(
      new Option(
        '--class-mask <class>',
        'in Annex C, class1 is 998-B and class2 (the default) is 998-CO',
      ).choices(['class1', 'class2'] satisfies DeviceOptions['classMask'][]),
    )
    .option('--limit-mask <bits>', 'the bits of limitmask (default: o5b1,o7b1)');

export const deviceOptionsOf = ({ classMask, limitMask }: DeviceOptions): DeviceOptions => ({
  classMask,
  limitMask,
});
