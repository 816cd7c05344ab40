import type { Message } from '#messages';
import { defineFileMessages, type Names, optionHint, type Place, quotedList, rowAt } from './wording';

export type { Names, Place };

const DECIMAL_HINT = `${optionHint('decimal', 'point')} or ${optionHint('decimal', 'comma')}`;
const SEGMENT_FORM = 'write each as gauge:length, as in "0.4:300 0.65:1200", or as "13.5dB/km:300"';

/** The first of the lines that a warning is about. */
export interface Examples<Figures> {
  count: number;
  examples: (Place & { id: string } & Figures)[];
}

function listed<Figures>({ count, examples }: Examples<Figures>, say: (figures: Figures) => string): string {
  const more = count > examples.length ? ` and ${count - examples.length} more` : '';
  return `${examples.map((example) => `${example.id} (${rowAt(example)}, ${say(example)})`).join(', ')}${more}.`;
}

/** About a row or one of its cells. An error continues "Row 2, loss_db, "x": …". */
export const ROW_MESSAGES = defineFileMessages({
  'id-missing': () => 'every line needs an id',
  'repeated-id': ({ firstRow, sheet }: { firstRow: number; sheet?: string }) =>
    `repeats the id of ${rowAt({ row: firstRow, sheet })} with other values`,
  'row-cut-short': ({ cells, width }: { cells: number; width: number }) =>
    `the row ends after ${cells} of ${width} cells; it may be cut short`,
  'cell-beyond-header': () => 'is beyond the last header; a value that holds the delimiter needs quotes',
  'quote-misplaced': () => 'a quote is out of place; inside a quoted cell, write it twice',
  'quote-swallows-rows': (ids: Names) =>
    `a quoted cell holds what look like whole rows (${quotedList(ids)}); ` +
    'remove the stray quote, such as a ditto or inch mark, or quote the cell and write it twice',
  'row-misaligned': () => 'does not line up with the columns of the rule under the header',
  'row-count-differs': ({ stated, read }: { stated: number; read: number }) =>
    `the file states ${stated} rows, but has ${read}; it may be truncated or edited`,
  'record-not-object': () => 'is not a JSON object',
  'record-key-twice': ({ key }: { key: string }) => `has the key "${key}" twice`,
  'cell-not-json': () => 'is not valid JSON',
  'formula-unsaved': () => 'is a formula without a saved result; open the workbook and save it again',
  'formula-error': () => "is a spreadsheet's error, not a value",
  'ditto-mark': () => 'is a ditto mark; write the value itself, since rows may have been sorted',
  'id-rounded': () =>
    'is a long number that has been rounded; format the column as text and enter the ids again',
  'cell-is-date': () =>
    'is a date; a spreadsheet makes one of text such as 1-2, unless the column is formatted as text',
  'not-a-number': () => 'is not a number',
  'unit-unknown': () => 'is not a number with a known unit (m, km, ft, kft, mi, dB)',
  'decimal-mark-wrong': ({ mark }: { mark: string }) => `is not a number with "${mark}" as its decimal mark`,
  'decimal-mark-changed': () =>
    `has another decimal mark than the rows above; choose one with ${DECIMAL_HINT}`,
  'decimal-mark-unclear': ({ underPoint, underComma }: { underPoint: number; underComma: number }) =>
    `could be ${underPoint} or ${underComma}; say which with ${DECIMAL_HINT}`,
  'loss-for-distance': () => 'is a loss, where a distance is expected',
  'distance-for-loss': () => 'is a distance, where a loss in dB is expected',
  'not-segments': () => `is not a list of segments; ${SEGMENT_FORM}`,
  'segment-bad': ({ segment, text, fault }: { segment: number; text: string; fault: Message }) =>
    `segment ${segment}, "${text}", ${fault.message}; ${SEGMENT_FORM}`,
  'segment-without-gauge': () => 'has a length without a gauge',
  'segment-without-length': () => 'has no length',
  'neither-yes-nor-no': () => 'is neither yes nor no',
  'not-classes': ({ classes }: { classes: readonly string[] }) =>
    `is not a list of the classes ${classes.join(', ')}, nor "none"`,
  'profile-ambiguous': ({ id, other }: { id: string; other: string }) =>
    `could be profile ${id} or ${other}; give its exact id`,
  'cell-too-many-attributes': ({ max }: { max: number }) => `has more than ${max} attributes`,

  'row-skipped': ({ place, text }: { place: Place; text: string }) =>
    `${rowAt(place, 'Row')}, "${text}", is not a line and was skipped.`,
  'length-too-short': (lines: Examples<{ lengthM: number }>) =>
    'Too short to be meant, perhaps kilometres in a column of metres; read as given: ' +
    listed(lines, ({ lengthM }) => `${lengthM} m`),
  'length-placeholder': (lines: Examples<{ value: number; unit: string }>) =>
    'A placeholder for an unknown length, it seems, but read as given; leave such a cell empty: ' +
    listed(lines, ({ value, unit }) => `${value} ${unit}`),
  'cabinet-too-far': (lines: Examples<{ lengthM: number; cabinetDistanceM: number }>) =>
    'Farther from its cabinet than its whole length allows; read as given: ' +
    listed(lines, (line) => `${line.cabinetDistanceM} m from the cabinet, ${line.lengthM} m in all`),
  'route-disagrees': (lines: Examples<{ lengthM: number; routeLengthM: number }>) =>
    'An equivalent length that no gauge gives for its route length; read as given: ' +
    listed(lines, (line) => `${line.lengthM} m for a route of ${line.routeLengthM} m`),
  'ports-shared': (lines: Examples<{ port: string; cabinet: string; otherId: string }>) =>
    'Two lines on one port: ' +
    listed(
      lines,
      ({ port, cabinet, otherId }) => `with ${otherId} on port "${port}" of cabinet "${cabinet}"`,
    ),
});
