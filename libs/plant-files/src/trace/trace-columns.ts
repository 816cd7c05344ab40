import { PlantFileError } from '../plant-file-error';
import { type Cell, type HeaderScore, textOf } from '../table/table';
import { splitQuantity } from '../values/number';
import { compactName, fold } from '../values/spelling';
import { listOf } from '../wording';
import { TRACE_MESSAGES } from './trace.messages';
import { type FrequencyUnit, frequencyUnitOf, type LevelUnit, levelUnitOf } from './trace-options.schema';

export interface TraceColumn<Unit> {
  index: number;
  header: string;
  unit?: Unit;
}

export interface TraceColumns {
  frequency: TraceColumn<FrequencyUnit>;
  level: TraceColumn<LevelUnit>;
}

const isFrequency = (header: string): boolean =>
  /^(?:freq|周波数|[fx]?(?:[kmg]?hz)?$)/.test(compactName(header) || '?');
const isLevel = (header: string): boolean =>
  !isFrequency(header) &&
  /db|psd|level|ampl|power|magnitude|trace|レベル|電力|振幅|^y$/.test(compactName(header));

export const isNumeric = (cell: Cell): boolean => splitQuantity(fold(textOf(cell))) !== undefined;

/** A setting such as "Frequency offset, 0" has a number in it; a header has none. */
export const scoreTraceHeader: HeaderScore = (cells) =>
  cells.some(isFrequency) && cells.some(isLevel) && !cells.some(isNumeric) ? 1 : 0;

export const unusableLevelUnit = (unit: string): PlantFileError =>
  new PlantFileError(TRACE_MESSAGES['trace-level-unit-unusable']({ unit }));

function levelUnitIn(header: string): LevelUnit | undefined {
  const text = /(?<![a-z])db[^)\]]*/.exec(fold(header).replace(/(?<=level|psd|power)db/, ' db'))?.[0].trim();
  if (text === undefined) return undefined;
  const unit = levelUnitOf(text);
  if (!unit) throw unusableLevelUnit(text);
  return unit;
}

/** Without headers, the frequency is the first column and the level the second. */
export function traceColumnsOf(headers: string[] | null, width: number, levelColumn?: string): TraceColumns {
  const names =
    headers?.map((header) => header.trim()) ?? Array.from({ length: width }, (_, i) => `column ${i + 1}`);
  const indexesOf = (test: (header: string, i: number) => boolean): number[] =>
    names.flatMap((header, i) => (test(header, i) ? [i] : []));

  const frequencies = headers ? indexesOf(isFrequency) : [0];
  if (frequencies.length !== 1) {
    throw new PlantFileError(TRACE_MESSAGES['trace-frequency-column'](listOf(names)));
  }
  const levels = indexesOf((header, i) => {
    if (i === frequencies[0]) return false;
    if (levelColumn) return compactName(header) === compactName(levelColumn) || String(i + 1) === levelColumn;
    return !headers || isLevel(header);
  });
  if (levels.length !== 1) {
    throw new PlantFileError(
      TRACE_MESSAGES['trace-level-column']({ ...listOf(names), column: (levels[0] ?? 1) + 1 }),
    );
  }
  const [frequency, level] = [names[frequencies[0]!]!, names[levels[0]!]!];
  const frequencyUnit = frequencyUnitOf(/[kmg]?hz/.exec(fold(frequency))?.[0] ?? '');
  return {
    frequency: { index: frequencies[0]!, header: frequency, unit: frequencyUnit },
    level: { index: levels[0]!, header: level, unit: levelUnitIn(level) },
  };
}
