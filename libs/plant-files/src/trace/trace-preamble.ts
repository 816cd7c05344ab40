import { type TableRow, textOf } from '../table/table';
import { type NumberReader, splitQuantity } from '../values/number';
import { fold } from '../values/spelling';
import {
  type FrequencyUnit,
  frequencyUnitOf,
  type LevelUnit,
  levelUnitOf,
  toHertz,
} from './trace-options.schema';

/** What an analyser wrote of its settings above the trace. */
export interface Preamble {
  frequencyUnit?: FrequencyUnit;
  /** As written, folded: it may be a unit that cannot be used. */
  levelUnitText?: string;
  levelUnit?: LevelUnit;
  resolutionBandwidthHz?: number;
}

const X_UNIT = /^\W*(?:x[ _-]?(?:axis[ _]?)?|frequency[ _]?)units?[\s:=,;]+([a-z]+)/;
const Y_UNIT = /^\W*(?:y[ _-]?(?:axis[ _]?)?|(?:level|amplitude)[ _]?)units?[\s:=,;]+([^\s,;]+)/;
const BANDWIDTH =
  /(?:^|[^a-z/])(?:rbw|res(?:olution|\.)?[ _]?(?:bw|bandwidth)|分解能帯域幅)[ _([]*([km]?hz)?[\s)\]:=,;]*(\d[\d.,]*?(?:e\+?\d+)?)(?![\d.]|,\d|e\+?\d)[\s,;]*([km]?hz)?/;

export function readPreamble(rows: TableRow[], numbers: NumberReader): Preamble {
  const lines = rows.map(({ cells }) => fold(cells.map(textOf).join(' ')));
  const first = (pattern: RegExp) => lines.map((line) => pattern.exec(line)).find((match) => match !== null);

  const frequencyUnit = frequencyUnitOf(first(X_UNIT)?.[1] ?? '');
  const levelUnitText = first(Y_UNIT)?.[1];
  const [, unitBefore, digits = '', unitAfter] = first(BANDWIDTH) ?? [];
  // A bare number is in Hz only where the analyser says that its frequencies are.
  const unit = frequencyUnitOf(unitAfter ?? unitBefore ?? (frequencyUnit === 'Hz' ? 'hz' : ''));
  const value =
    splitQuantity(digits) && numbers.read(digits, { isFractional: unit === 'MHz', max: Infinity });
  return {
    frequencyUnit,
    levelUnitText,
    levelUnit: levelUnitOf(levelUnitText ?? ''),
    resolutionBandwidthHz: unit && typeof value === 'number' && value > 0 ? toHertz(value, unit) : undefined,
  };
}
