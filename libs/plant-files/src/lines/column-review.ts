import { type PlantFileOptions, snakeCase } from '../options.schema';
import { excerpt, optionHint, PlantFileError, quotedList } from '../plant-file-error';
import { type Cell, isBlank, type TableRow, textOf } from '../table/table';
import { lengthReader } from '../values/length';
import { splitQuantity } from '../values/number';
import { fold } from '../values/spelling';
import type { Warnings } from '../warnings';
import { type Column, isLengthColumn, isUnrecognised, mapHint } from './columns';
import { DISTANCE_FIELDS, isVagueLength, nearestField, unitInHeader } from './header-names';
import { type ReadingContext, unitOf } from './row-reader';

/** A column with its first values. */
export interface SampledColumn extends Column {
  sample: Cell[];
}

const GAUGE_HINT = optionHint('assumeGaugeMm', '0.4');

const quantitiesOf = ({ sample }: SampledColumn) =>
  sample.flatMap((cell) => splitQuantity(fold(textOf(cell))) ?? []);

export function missingId(headers: string[]): PlantFileError {
  const named = headers.map((header) => header.trim()).filter(Boolean);
  const likely = named.find((header) => nearestField(header) === 'id') ?? 'HEADER';
  return new PlantFileError(
    `No column of line ids was found among ${quotedList(named)}. ` +
      `The file needs a header row with "id" or "回線ID", or name the column with ${mapHint(likely, 'id')}.`,
  );
}

/** A file without lengths must plainly be about something else, or it would be a plant of unknown lengths. */
function refuseMissedLength(columns: SampledColumn[]): void {
  const unrecognised = columns.filter(isUnrecognised);
  for (const { header } of unrecognised) {
    const field = nearestField(header);
    if (field && isLengthColumn({ header, field })) {
      throw new PlantFileError(
        `No length column was found. Is "${excerpt(header)}" meant to be ${snakeCase(field)}? ` +
          `Correct the header, or use ${mapHint(header, field)}.`,
      );
    }
    if (isVagueLength(header)) {
      throw new PlantFileError(
        `Column "${excerpt(header)}" does not say which length it is. For an equivalent length, use ` +
          `${mapHint(header, 'equivalentLengthM')}; for a route length, assume a gauge with ${GAUGE_HINT}.`,
      );
    }
  }
  const route = columns.find(({ field, isChosen }) => field === 'routeLengthM' && !isChosen);
  if (route) {
    throw new PlantFileError(
      `"${excerpt(route.header)}" is a route length, which is not an equivalent length: that depends on the ` +
        `cable's gauge. Add a column of equivalent length or loss, or assume a gauge with ${GAUGE_HINT}. ` +
        `To update route lengths alone, use ${mapHint(route.header, 'routeLengthM')}.`,
    );
  }
  const suspect = unrecognised.find(
    (column) =>
      unitInHeader(column.header) !== undefined ||
      /length|loss|attenuation|長|損失/i.test(column.header) ||
      quantitiesOf(column).length > column.sample.length / 2,
  );
  const updatesMore = columns.some(
    (column) =>
      column.field && column.field !== 'id' && column.field !== 'lineVersion' && !isUnrecognised(column),
  );
  if (suspect || !updatesMore) {
    const header = (suspect ?? unrecognised[0])?.header ?? 'HEADER';
    const field = unitInHeader(header) === 'dB' ? 'lossDb' : 'equivalentLengthM';
    throw new PlantFileError(
      `No length column (equivalent_length_m, loss_db or segments) was found among ` +
        `${quotedList(columns.map((column) => column.header).filter(Boolean))}. Name it with ` +
        `${mapHint(header, field)}, or, if the file updates other things only, use ${mapHint(header, 'attributes')}.`,
    );
  }
}

/** No line is longer in km, and hardly any is shorter in m. */
const LIKELY_KM_BELOW = 20;

/** Kilometres read as metres would put every line at the exchange, with no bad row to show for it. */
export function reviewUnit(column: SampledColumn, { options, numbers, warnings }: ReadingContext): void {
  if (!DISTANCE_FIELDS.includes(column.field ?? '') || unitOf(column, options) !== 'm') return;
  const read = lengthReader('m', numbers, false);
  const bare = column.sample.filter((cell) => splitQuantity(fold(textOf(cell)))?.unit === '');
  const lengthsM = bare
    .map(read)
    .filter((value) => typeof value === 'number')
    .filter((value) => value > 0);
  const looksLikeKm = lengthsM.filter((lengthM) => lengthM <= LIKELY_KM_BELOW).length * 2 > lengthsM.length;
  const name = `Column "${excerpt(column.header)}"`;
  if (column.unit ?? options.lengthUnit) {
    if (looksLikeKm)
      warnings.add('unit-doubtful', `${name} was read as metres, but its values look like kilometres.`);
  } else if (looksLikeKm) {
    throw new PlantFileError(
      `${name} has no unit, and its values look like kilometres. ` +
        `Say which with ${optionHint('lengthUnit', 'km')} or ${optionHint('lengthUnit', 'm')}.`,
    );
  } else if (bare.length > 0) warnings.add('unit-assumed', `${name} has no unit, and was read as metres.`);
}

/** Sorting a sheet can move its header down among the lines. */
export function reviewPreamble(preamble: TableRow[], columns: Column[], warnings: Warnings): void {
  const isLine = ({ cells }: TableRow): boolean =>
    columns.some(({ field }, i) => field === 'id' && !isBlank(cells[i] ?? '')) &&
    columns.some((column, i) => isLengthColumn(column) && /^[\d.,]+$/.test(fold(textOf(cells[i] ?? ''))));
  const lines = preamble.filter(isLine);
  if (lines[0]) {
    warnings.add(
      'rows-above-header',
      `Rows above the header were skipped, though ${lines.length} of them, from row ${lines[0].row}, could be lines.`,
    );
  }
}

/** Refuses columns that would give a wrong plant without any bad row, and warns of the doubtful ones. */
export function reviewColumns(columns: SampledColumn[], options: PlantFileOptions, warnings: Warnings): void {
  if (!columns.some(({ field }) => field === 'id')) throw missingId(columns.map(({ header }) => header));

  const route = options.assumeGaugeMm && columns.find(({ field }) => field === 'routeLengthM');
  if (route) {
    warnings.add(
      'gauge-assumed',
      `Where a row has no other length, "${excerpt(route.header)}" was taken as ${options.assumeGaugeMm!} mm cable.`,
    );
  } else if (!columns.some(isLengthColumn)) {
    refuseMissedLength(columns);
    warnings.add(
      'no-length-column',
      'The file gives no lengths: a known line keeps its own, and a new one has none.',
    );
  }
}

export function warnOfUnrecognised(columns: Column[], warnings: Warnings): void {
  const headers = columns.filter(isUnrecognised).map(({ header }) => header);
  if (headers.length > 0) warnings.add('unknown-columns', `Kept as attributes: ${quotedList(headers)}.`);
  for (const header of headers) {
    const field = nearestField(header);
    if (field && !columns.some((column) => column.field === field)) {
      warnings.add(
        'similar-column',
        `Is "${excerpt(header)}" meant to be ${snakeCase(field)}? If so, use ${mapHint(header, field)}.`,
      );
    }
  }
}
