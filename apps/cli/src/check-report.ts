import {
  type CheckedLine,
  csvRows,
  type DoubtfulLine,
  type PlantFile,
  type PlantFileLayout,
  type RowError,
} from '#plant-files';
import { type VerdictCounts, VERDICTS } from '#rules';
import { printable } from './output';

export interface CheckTotals {
  total: number;
  counts: VerdictCounts;
  repeatCount: number;
  errorCount: number;
  /** The first of them. */
  errors: RowError[];
  doubtfulCount: number;
  /** The first of them. */
  doubtful: DoubtfulLine[];
}

/** The output of `fttr check`, in pieces, so that no plant is too large for it. */
interface CheckReport {
  start: string;
  lines(lines: CheckedLine[]): string;
  end(totals: CheckTotals, file: PlantFile): string;
}

export const csvReport = (isTerminal: boolean): CheckReport => ({
  start: 'id,equivalent_length_m,assigned_profile,selected_profile,verdict\n',
  lines: (lines) =>
    csvRows(
      lines.map(({ id, equivalentLengthM, assignedProfile, selectedProfile, verdict }) => [
        id,
        equivalentLengthM,
        isTerminal && assignedProfile ? printable(assignedProfile) : assignedProfile,
        selectedProfile,
        verdict,
      ]),
      '\n',
    ),
  end: () => '',
});

export function jsonReport(): CheckReport {
  let count = 0;
  return {
    start: '{"lines":[',
    lines: (lines) => lines.map((line) => (count++ ? ',\n' : '\n') + JSON.stringify(line)).join(''),
    end: (totals, { warnings, layout }) =>
      `\n],${JSON.stringify({ ...totals, warnings, layout }).slice(1)}\n`,
  };
}

export const describeError = ({ row, column, value, message }: RowError): string =>
  printable(`Row ${row}${column && `, ${column}`}${value && `, "${value}"`}: ${message}`);

export const describeDoubt = ({ id, cabinet, message }: DoubtfulLine): string =>
  printable(`Doubtful: ${id}, of cabinet ${cabinet}: ${message}`);

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

const MAX_VERSIONS_SHOWN = 10;

export function describeUnseenMasks(lineCount: number, versions: ReadonlySet<number>): string {
  const shown = [...versions].sort((a, b) => a - b).slice(0, MAX_VERSIONS_SHOWN);
  return (
    `Warning: ${counted(lineCount, 'line')} passed by profile name alone, with the masks of catalogue version ` +
    `${shown.join(', ')}${versions.size > shown.length ? ', …' : ''}. Where those differ from this catalogue's, ` +
    "a line may be a violation. A server's impact or audit judges the masks themselves."
  );
}

export function describeTotals(totals: CheckTotals, layout: PlantFileLayout, errorPath?: string): string {
  const { total, counts, repeatCount, errorCount, errors, doubtfulCount } = totals;
  const source =
    layout.sheet === null ? `${layout.format}, ${layout.encoding!}` : `sheet "${printable(layout.sheet)}"`;
  const verdicts = VERDICTS.map((verdict) => `${counts[verdict].toLocaleString('en')} ${verdict}`);
  const sentences = [`${counted(total, 'line')} (${source}): ${verdicts.join(', ')}.`];
  if (repeatCount > 0) sentences.push(`${counted(repeatCount, 'identical repeat')} counted once.`);
  if (doubtfulCount > 0) sentences.push(`${counted(doubtfulCount, 'doubtful line')}, judged as recorded.`);
  if (errorCount > 0) sentences.push(`${counted(errorCount, 'error')}; a row with an error is not judged.`);
  if (errorCount > errors.length) {
    sentences.push(`The first ${errors.length} are shown; ${errorPath ?? '--errors FILE'} lists all.`);
  }
  return sentences.join('\n');
}
