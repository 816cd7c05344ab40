import type { Message } from '#messages';
import {
  defineFileMessages,
  mapHint,
  type Names,
  optionHint,
  type Place,
  quotedList,
  rowAt,
} from './wording';

const GAUGE_HINT = optionHint('assumeGaugeMm', '0.4');
const NO_LENGTH = 'No length column (equivalent_length_m, loss_db at 160 kHz, or segments) was found';

interface Header {
  header: string;
}

/** A field is named as its column is: `loss_db`. */
type Suggestion = Header & { field: string };

const orKeep = (header: string): string =>
  `If the file updates other things only, use ${mapHint(header, 'attributes')}.`;

interface Port {
  /** A header that may mean the device port, if there is one. */
  port?: string;
}

const portHint = (port: string | undefined): string =>
  port === undefined
    ? ''
    : ` If "${port}" is the name of the line's interface on its cabinet, use ${mapHint(port, 'device_port')}.`;

/** About a header. A hint says when it applies, and none is given that could lead to a wrong length. */
export const COLUMN_MESSAGES = defineFileMessages({
  'no-id-column': ({ header, ...headers }: Names & Header) =>
    `No column of line ids was found among ${quotedList(headers)}. ` +
    `The file needs a header row with "id" or "回線ID", or name the column with ${mapHint(header, 'id')}.`,
  'length-column-missing': ({ header, port, ...headers }: Names & Header & Port) =>
    `${NO_LENGTH} among ${quotedList(headers)}. Add one, or give it that header. ${orKeep(header)}${portHint(port)}`,
  'length-column-unnamed': ({ header, field, ...headers }: Names & Suggestion) =>
    `${NO_LENGTH} among ${quotedList(headers)}. If "${header}" is ` +
    `${field === 'loss_db' ? 'the loss at 160 kHz' : 'the equivalent length'}, use ${mapHint(header, field)}. ${orKeep(header)}`,
  'length-column-misspelt': ({ header, field }: Suggestion) =>
    `No length column was found. Is "${header}" meant to be ${field}? ` +
    `Correct the header, or use ${mapHint(header, field)}.`,
  'length-column-vague': ({ header }: Header) =>
    `Column "${header}" does not say which length it is. For an equivalent length, use ` +
    `${mapHint(header, 'equivalent_length_m')}; for a route length, assume a gauge with ${GAUGE_HINT}.`,
  'route-length-only': ({ header }: Header) =>
    `"${header}" is a route length, which is not an equivalent length: that depends on the ` +
    `cable's gauge. Add a column of equivalent length or loss, or assume a gauge with ${GAUGE_HINT}. ` +
    `To update route lengths alone, use ${mapHint(header, 'route_length_m')}.`,
  'route-length-likely': ({ header }: Header) =>
    `No length column was found. "${header}" seems to be a route length, which is not an equivalent length. ` +
    `If it is the whole route from the exchange, use ${mapHint(header, 'route_length_m')} together with ${GAUGE_HINT}.`,
  'loss-frequency': ({ header, frequencyHz }: Header & { frequencyHz: number }) =>
    `No length column was found: "${header}" is at ${frequencyHz / 1000} kHz, and a loss must be at 160 kHz. ` +
    'Cable loses another amount at that frequency, so export the loss at 160 kHz, or the equivalent length.',
  'loss-frequency-doubtful': ({ header, frequencyHz }: Header & { frequencyHz: number }) =>
    `"${header}" was read as a loss at 160 kHz, but the file also names ${frequencyHz / 1000} kHz. ` +
    'A loss at another frequency gives a wrong length.',
  'unit-not-read': ({ header, unit }: Header & { unit: string }) =>
    `No length column was found: "${header}" is in ${unit}. Convert it to m, km, ft, kft or mi; a loss is that of the whole line, in dB.`,
  'unit-unfit': ({ header, unit, field }: Suggestion & { unit: string }) =>
    `Column "${header}" is in ${unit}, so it cannot give ${field}.`,
  'units-row-differs': ({ header, unit, below }: Header & { unit: string; below: string }) =>
    `Column "${header}" is in ${unit}, but the row below says ${below}.`,
  'unit-stated-elsewhere': ({ header, unit }: Header & { unit: string }) =>
    `Column "${header}" has no unit, but a title or another column speaks of ${unit}. ` +
    `If all its lengths are in that unit, use ${optionHint('lengthUnit', unit)}; otherwise put the unit in the header or in each cell.`,
  'unit-missing': ({ header }: Header) =>
    `Column "${header}" has no unit, and its values look like kilometres. ` +
    `Say which with ${optionHint('lengthUnit', 'km')} or ${optionHint('lengthUnit', 'm')}.`,
  'mapping-form': ({ fields }: { fields: string[] }) =>
    `must be HEADER=field, the field being one of ${fields.join(', ')}`,
  'mapping-unused': ({ header, field, ...headers }: Names & Suggestion) =>
    `${mapHint(header, field)} names no column of the file. It has ${quotedList(headers)}.`,
  'header-twice': ({ header }: Header) =>
    `Two columns are headed "${header}". Rename one, or drop both with ${mapHint(header, 'ignore')}.`,
  'field-twice': ({ first, header, field, target }: Suggestion & { first: string; target: string }) =>
    `Columns "${first}", "${header}" both give ${field}. Set one aside, as with ${mapHint(header, target)}.`,
  'attribute-name-unfit': ({ header, fault }: Header & { fault: Message }) =>
    `Column "${header}" cannot be kept as an attribute: its name ${fault.message}. Rename or remove it.`,
  'too-many-attribute-columns': ({ count, max }: { count: number; max: number }) =>
    `The file has ${count} columns to keep as attributes; the limit is ${max}. ` +
    `Drop some with ${mapHint('HEADER', 'ignore')}.`,
  'later-header-refused': ({ place, fault }: { place: Place; fault: Message }) =>
    `The header at ${rowAt(place)} cannot be followed. ${fault.message}`,
  'header-bad': ({ place, fault }: { place: Place; fault: Message }) =>
    `${rowAt(place, 'Row')}, the header: ${fault.message}.`,
  'header-in-row': ({ place }: { place: Place }) =>
    `${rowAt(place, 'Row')} runs into the header of another export. Put a line break before that header.`,

  'no-rows': () => 'The file has a header, but no lines.',
  'no-length-column': () => 'The file gives no lengths: a known line keeps its own, and a new one has none.',
  'unit-assumed': ({ header }: Header) => `Column "${header}" has no unit, and was read as metres.`,
  'unit-doubtful': ({ header }: Header) =>
    `Column "${header}" was read as metres, but its values look like kilometres.`,
  'gauge-assumed': ({ header, gaugeMm }: Header & { gaugeMm: number }) =>
    `Where a row has no other length, "${header}" was taken as ${gaugeMm} mm cable.`,
  'route-length-mapped': ({ header }: Header) =>
    `"${header}" was read as an equivalent length, but its name is that of a route length. The two agree only for 0.4 mm cable.`,
  'rows-above-header': ({ place, count }: { place: Place; count: number }) =>
    `Rows above the header were skipped, though ${count} of them, from ${rowAt(place)}, could be lines.`,
  'unnamed-column': ({ column }: { column: number }) => `Column ${column} has no header, and was ignored.`,
  'unknown-columns': ({ port, ...headers }: Names & Port) =>
    `Kept as attributes: ${quotedList(headers)}.${portHint(port)}`,
  'similar-column': ({ header, field }: Suggestion) =>
    `Is "${header}" meant to be ${field}? If so, use ${mapHint(header, field)}.`,
});
