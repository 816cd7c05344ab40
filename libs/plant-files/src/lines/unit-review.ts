import { COLUMN_MESSAGES } from '../column.messages';
import { PlantFileError } from '../plant-file-error';
import { textOf } from '../table/table';
import { lengthReader, UNIT_BY_SPELLING } from '../values/length';
import { splitQuantity } from '../values/number';
import { compactName, fold } from '../values/spelling';
import type { SampledColumn } from './column-review';
import { otherFrequencyIn } from './header-clues';
import { DISTANCE_FIELDS } from './header-names';
import { type ReadingContext, unitOf } from './row-reader';

/** No line is longer in km, and hardly any is shorter in m. */
export const LIKELY_KM_BELOW = 20;

const UNIT_IN_TITLE =
  /(?:単位|\bunits?|\b(?:lengths?|distances?|values?)(?: are)? in)[\s:=(,]*(?:は|of )?([a-z]+|[ァ-ー]+)/g;

/** The values of the attributes with such a name. */
const valuesUnder = (name: RegExp, columns: SampledColumn[]): string[] =>
  columns
    .filter(({ attribute }) => name.test(compactName(attribute ?? '')))
    .flatMap(({ sample }) => [...new Set(sample.map(textOf))].map(fold));

/** A unit other than metres that the titles or a column of units name. */
function unitStatedElsewhere(columns: SampledColumn[], titles: string[]): string | undefined {
  const inTitles = titles.flatMap((title) =>
    Array.from(fold(title).matchAll(UNIT_IN_TITLE), ([, unit]) => unit!),
  );
  return [...inTitles, ...valuesUnder(/^(?:length|distance)?(?:units?|uom)$|単位$/, columns)]
    .map((spelling) => UNIT_BY_SPELLING.get(spelling))
    .find((unit) => unit !== undefined && unit !== 'm' && unit !== 'dB');
}

/** Kilometres read as metres would put every line at the exchange, with no bad row to show for it. */
function reviewDistance(
  column: SampledColumn,
  stated: string | undefined,
  { options, numbers, warnings }: ReadingContext,
): void {
  const { header } = column;
  const bare = column.sample.filter((cell) => splitQuantity(fold(textOf(cell)))?.unit === '');
  const lengthsM = bare
    .map(lengthReader('m', numbers, false))
    .filter((value) => typeof value === 'number')
    .filter((value) => value > 0);
  const looksLikeKm = lengthsM.filter((lengthM) => lengthM <= LIKELY_KM_BELOW).length * 2 > lengthsM.length;
  if (column.unit ?? options.lengthUnit) {
    if (looksLikeKm) warnings.add(COLUMN_MESSAGES['unit-doubtful']({ header }));
  } else if (stated && bare.length > 0) {
    throw new PlantFileError(COLUMN_MESSAGES['unit-stated-elsewhere']({ header, unit: stated }));
  } else if (looksLikeKm) throw new PlantFileError(COLUMN_MESSAGES['unit-missing']({ header }));
  else if (bare.length > 0) warnings.add(COLUMN_MESSAGES['unit-assumed']({ header }));
}

function reviewFrequency(
  { header }: SampledColumn,
  columns: SampledColumn[],
  titles: string[],
  { warnings }: ReadingContext,
): void {
  const beside = ['', 'k', 'm'].flatMap((prefix) =>
    valuesUnder(
      new RegExp(`^(?:test|loss|測定)?(?:freq|frequency|周波数)${prefix}${prefix ? 'hz' : '(?:hz)?'}$`),
      columns,
    ).map(
      // A bare 160 is surely in kHz.
      (value) => (/\d$/.test(value) ? `${value}${prefix || (Number(value) < 1e4 ? 'k' : '')}hz` : value),
    ),
  );
  const frequencyHz = [...titles.filter((title) => /hz/.test(fold(title))), ...beside]
    .map(otherFrequencyIn)
    .find(Boolean);
  if (frequencyHz && !header.includes('160'))
    warnings.add(COLUMN_MESSAGES['loss-frequency-doubtful']({ header, frequencyHz }));
}

/** Holds each measured column against its values, and against what the rest of the file says of it. */
export function reviewUnits(columns: SampledColumn[], titles: string[], context: ReadingContext): void {
  const stated = unitStatedElsewhere(columns, titles);
  for (const column of columns) {
    const unit = unitOf(column, context.options);
    if (unit === 'dB') reviewFrequency(column, columns, titles, context);
    else if (unit === 'm' && DISTANCE_FIELDS.includes(column.field!)) reviewDistance(column, stated, context);
  }
}
