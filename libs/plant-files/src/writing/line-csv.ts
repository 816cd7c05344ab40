import { LINE_FIELDS, type LineFields, type Verdict, segmentText } from '#rules';
import { isFreeHeader } from '../lines/columns';
import { ATTRIBUTE_PREFIX } from '../lines/header-names';
import { snakeCase } from '../options.schema';
import { NO_CLASSES } from '../values/eligibility';
import { isLooselySpelled } from '../values/text';
import { escapeText } from '../values/text-escape';
import { CSV_BOM, csvLine, type CsvValue } from './csv';

export type ExportedLine = LineFields & {
  id: string;
  version: number;
  verdict: Verdict;
  selectedProfile: string | null;
};

type Field = Exclude<keyof ExportedLine, 'attributes'>;

export interface LineCsvWriter {
  /** With the byte-order mark. */
  header: string;
  rows(lines: readonly ExportedLine[]): string;
}

/** After the attributes, so that every other column is where it has always been. */
const LAST_FIELDS: readonly Field[] = ['devicePort', 'assignedCatalogueVersion', 'version'];

const FIELDS: readonly Field[] = [
  'id',
  ...LINE_FIELDS.filter((field) => field !== 'attributes').filter((field) => !LAST_FIELDS.includes(field)),
  'selectedProfile',
  'verdict',
];

/** Not `version`, which many inventories have a column of their own for. */
const headerOf = (field: Field): string => snakeCase(field === 'version' ? 'lineVersion' : field);

const text = (value: string | null | undefined): string | null => (value ? escapeText(value) : null);
const asWritten = (cell: string): string => cell;

/** A profile that the catalogue may lack is marked as exact, or reading it back would correct its spelling. */
function assignedCell({ assignedProfile, verdict }: ExportedLine): string | null {
  const cell = text(assignedProfile);
  const isKnown = verdict === 'compliant' || verdict === 'upgradable';
  return cell && cell === assignedProfile && !isKnown && isLooselySpelled(cell) ? `'${cell}` : cell;
}

function cellOf(line: ExportedLine, field: Field): CsvValue {
  if (field === 'verdict') return line.verdict;
  if (field === 'assignedProfile') return assignedCell(line);
  if (field === 'allowedClasses') return line.allowedClasses.join(' ') || NO_CLASSES;
  if (field === 'segments') {
    // The unit keeps a spreadsheet from reading a lone "0.4:30" as a time.
    const unit = line.segments?.length === 1 ? 'm' : '';
    return line.segments?.map((segment) => segmentText(segment) + unit).join(' ') ?? null;
  }
  const value = line[field];
  return typeof value === 'string' ? text(value) : value;
}

/**
 * Writes lines so that reading them back changes nothing, even after a spreadsheet has saved the file.
 * Attributes get a column for each key, or share one column of JSON where the keys are not given.
 */
export function lineCsvWriter(attributeKeys: readonly string[] | null): LineCsvWriter {
  const attributeHeaders = attributeKeys?.map((key) => (isFreeHeader(key) ? key : ATTRIBUTE_PREFIX + key));
  const attributeCells = ({ attributes }: ExportedLine): CsvValue[] =>
    attributeKeys?.map((key) => (Object.hasOwn(attributes, key) ? text(attributes[key]) : null)) ?? [
      Object.keys(attributes).length > 0 ? JSON.stringify(attributes) : null,
    ];
  const rowOf = (line: ExportedLine): string =>
    csvLine(
      FIELDS.map((field) => cellOf(line, field)).concat(
        attributeCells(line),
        LAST_FIELDS.map((field) => cellOf(line, field)),
      ),
      asWritten,
    );
  return {
    header:
      CSV_BOM +
      csvLine(
        [...FIELDS.map(snakeCase), ...(attributeHeaders ?? ['attributes']), ...LAST_FIELDS.map(headerOf)],
        escapeText,
      ),
    rows: (lines) => lines.map(rowOf).join(''),
  };
}
