import type { Message } from '#messages';
import { defineFileMessages, type Names, optionHint, quotedList } from '../wording';

export const TRACE_MESSAGES = defineFileMessages({
  'trace-not-found': () =>
    'No trace was found. It is two columns of numbers, such as under the header "frequency_hz,dbm_per_hz".',
  'trace-without-points': () => 'The trace has no points.',
  'trace-too-many-points': ({ max }: { max: number }) =>
    `The trace has more than the limit of ${max} points.`,
  'trace-frequency-column': (headers: Names) =>
    `A trace needs one column of frequencies; the file has ${quotedList(headers)}.`,
  'trace-level-column': ({ column, ...headers }: Names & { column: number }) =>
    `A trace needs one column of levels; the file has ${quotedList(headers)}. ` +
    `Choose with ${optionHint('levelColumn', String(column))}.`,
  'trace-level-unit-unusable': ({ unit }: { unit: string }) =>
    `Levels in "${unit}" cannot be judged. Save the trace in dBm/Hz or dBm.`,
  'trace-unit-differs': ({ header, stated, option }: { header: string; stated: string; option: string }) =>
    `The file gives "${header}" in ${stated}, but the option says ${option}.`,
  'trace-bandwidth-missing': () =>
    'Levels in dBm need the resolution bandwidth, and the file does not state it with a unit. ' +
    `Give it in Hz, as with ${optionHint('resolutionBandwidthHz', '10000')}.`,
  'trace-row-bad': ({ row, fault }: { row: number; fault: Message }) => `Row ${row}: ${fault.message}.`,
  'trace-row-too-wide': ({ row, width }: { row: number; width: number }) =>
    `Row ${row} has more cells than the ${width} above it.`,
  'trace-cell-bad': ({
    row,
    header,
    value,
    fault,
  }: {
    row: number;
    header: string;
    value: string;
    fault: Message;
  }) => `Row ${row}, ${header}: "${value}" ${fault.message}.`,
  'trace-out-of-range': () => 'is out of range',
  'trace-unit-unknown': () => 'has an unknown unit',
  'trace-level-unit-missing': () =>
    `has no unit; give it with ${optionHint('levelUnit', 'dBm/Hz')} or ${optionHint('levelUnit', 'dBm')}`,
  'trace-frequency-unit-missing': () =>
    `has no unit; give it with ${optionHint('frequencyUnit', 'Hz')}, kHz or MHz`,
  'bandwidth-overruled': ({ statedHz, usedHz }: { statedHz: number; usedHz: number }) =>
    `The file's resolution bandwidth is ${statedHz} Hz; ${usedHz} Hz was used.`,
  'repeated-frequency': () => 'Some frequencies occur more than once; the highest level was kept.',
});
