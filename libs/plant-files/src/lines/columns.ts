import { LENGTH_FIELDS, MAX_ATTRIBUTES, nameSchema } from '#rules';
import {
  type ColumnField,
  type ColumnTarget,
  parseMapping,
  type PlantFileOptions,
  snakeCase,
} from '../options.schema';
import { excerpt, optionHint, PlantFileError, quotedList } from '../plant-file-error';
import type { HeaderScore } from '../table/table';
import { type Unit, UNIT_BY_SPELLING } from '../values/length';
import { compactName } from '../values/spelling';
import { unescapeText } from '../values/text-escape';
import {
  ATTRIBUTE_PREFIX,
  fitsField,
  isReadOnly,
  isVagueLength,
  recogniseHeader,
  unitInHeader,
} from './header-names';

export interface Column {
  header: string;
  /** Null for a column that is ignored. */
  field: ColumnField | null;
  /** As the header gives it. */
  unit?: Unit;
  /** The key of a column of one attribute. Without it, an `attributes` column holds all of them as JSON. */
  attribute?: string;
  /** Whether the user chose the field, through `map` or the attribute prefix. */
  isChosen?: boolean;
}

export const mapHint = (header: string, target: ColumnTarget): string =>
  optionHint('map', `${excerpt(header)}=${snakeCase(target)}`);

export const isLengthColumn = ({ field }: Column): boolean =>
  LENGTH_FIELDS.some((length) => length === field);

export const isUnrecognised = ({ attribute, isChosen }: Column): boolean =>
  attribute !== undefined && !isChosen;

/** Tells which field each header stands for, by the user's mapping and then by the usual names. */
export class ColumnNamer {
  private readonly mappings;

  constructor(private readonly options: PlantFileOptions) {
    this.mappings = (options.map ?? []).flatMap((entry) => parseMapping(entry) ?? []);
  }

  /** An id counts double, and a row without one scores only to be named in the refusal. */
  readonly scoreHeader: HeaderScore = (cells) => {
    const worded = cells.filter((cell) => /[^\s\d.,]/.test(cell) || this.mappings.length > 0);
    const fields = new Set(
      this.name(worded, false).map(({ field, attribute }) => (attribute ? null : field)),
    );
    fields.delete(null);
    return fields.size + (fields.has('id') ? 1 : 0);
  };

  private name(cells: string[], isJson: boolean): Column[] {
    const headers = cells.map((cell) => unescapeText(cell.trim()) ?? cell.trim());
    const targets = new Map<string, ColumnTarget>();
    for (const { header, target } of this.mappings) {
      const match = headers.includes(header)
        ? header
        : headers.find((other) => compactName(other) !== '' && compactName(other) === compactName(header));
      if (match !== undefined) targets.set(match, target);
    }
    const taken = new Set<string>(targets.values());
    return headers.map((header) => nameColumn(header, targets.get(header), taken, isJson));
  }

  /** Throws `PlantFileError` where the headers do not fit together. */
  columnsOf(cells: string[], isJson: boolean): Column[] {
    const columns = this.name(cells, isJson);
    if (this.options.assumeGaugeMm && !columns.some(({ field }) => field === 'routeLengthM')) {
      for (const [i, column] of columns.entries()) {
        if (isUnrecognised(column) && isVagueLength(column.header)) {
          columns[i] = { header: column.header, field: 'routeLengthM', unit: unitInHeader(column.header) };
        }
      }
    }
    refuseRepeats(columns);
    refuseUnfit(columns);
    return columns;
  }

  refuseUnusedMappings(columns: Column[]): void {
    const headers = columns.map(({ header }) => header).filter(Boolean);
    const unused = this.mappings.find(
      ({ header }) => !headers.map(compactName).includes(compactName(header)),
    );
    if (unused) {
      throw new PlantFileError(
        `${mapHint(unused.header, unused.target)} names no column of the file. It has ${quotedList(headers)}.`,
      );
    }
  }
}

const isMeasured = (field: string): boolean => fitsField('m', field) || fitsField('dB', field);

function nameColumn(
  header: string,
  target: ColumnTarget | undefined,
  taken: Set<string>,
  isJson: boolean,
): Column {
  if (target === 'ignore') return { header, field: null, isChosen: true };
  if (header.startsWith(ATTRIBUTE_PREFIX) && (target ?? 'attributes') === 'attributes') {
    return { header, field: 'attributes', attribute: header.slice(ATTRIBUTE_PREFIX.length), isChosen: true };
  }
  if (header === 'attributes' && (target ?? 'attributes') === 'attributes') {
    return { header, field: 'attributes', isChosen: true };
  }
  if (target === 'attributes') return { header, field: target, attribute: header, isChosen: true };

  const known = recogniseHeader(header);
  if (target) {
    return {
      header,
      field: target,
      unit: isMeasured(target) ? (known?.unit ?? unitInHeader(header)) : undefined,
      isChosen: true,
    };
  }
  if (known && !taken.has(known.field)) return { header, ...known };
  if (header === '' || isReadOnly(header, isJson)) return { header, field: null };
  return { header, field: 'attributes', attribute: header };
}

/** Whether a header would be read as an attribute of that name, with nothing to warn of but that. */
export const isFreeHeader = (header: string): boolean =>
  isUnrecognised(nameColumn(header, undefined, new Set(), false)) && !isVagueLength(header);

/** Gives the columns their units from a row such as `,,(km),dB` below the header, if this is one. */
export function takeUnitsRow(columns: Column[], cells: string[]): boolean {
  const units = columns.map((_, i) => UNIT_BY_SPELLING.get(compactName(cells[i] ?? '')));
  const hasId = columns.some(({ field }, i) => field === 'id' && /[^\s-]/.test(cells[i] ?? ''));
  const hasUnit = columns.some(({ field }, i) => isMeasured(field ?? '') && units[i]);
  if (hasId || !hasUnit || cells.some((cell) => /\d/.test(cell))) return false;
  for (const [i, column] of columns.entries()) {
    const unit = units[i];
    if (!unit || !isMeasured(column.field ?? '')) continue;
    if (column.unit && column.unit !== unit) {
      throw new PlantFileError(
        `Column "${excerpt(column.header)}" is in ${column.unit}, but the row below says ${unit}.`,
      );
    }
    column.unit = unit;
  }
  refuseUnfit(columns);
  return true;
}

function refuseRepeats(columns: Column[]): void {
  const seen = new Map<string, string>();
  for (const { header, field, attribute } of columns) {
    if (field === null) continue;
    const key = attribute === undefined ? snakeCase(field) : ATTRIBUTE_PREFIX + attribute;
    const first = seen.get(key);
    if (first === header) {
      throw new PlantFileError(
        `Two columns are headed "${excerpt(header)}". Rename one, or drop both with ${mapHint(header, 'ignore')}.`,
      );
    }
    if (first !== undefined) {
      throw new PlantFileError(
        `Columns ${quotedList([first, header])} both give ${excerpt(key)}. ` +
          `Set one aside, as with ${mapHint(header, attribute === undefined ? 'attributes' : 'ignore')}.`,
      );
    }
    seen.set(key, header);
  }
}

function refuseUnfit(columns: Column[]): void {
  for (const { header, field, unit, attribute } of columns) {
    if (field && unit && !fitsField(unit, field)) {
      throw new PlantFileError(
        `Column "${excerpt(header)}" is in ${unit}, so it cannot give ${snakeCase(field)}.`,
      );
    }
    const issue = attribute === undefined ? undefined : nameSchema.safeParse(attribute).error?.issues[0];
    if (issue) {
      throw new PlantFileError(
        `Column "${excerpt(header)}" cannot be kept as an attribute: its name ${issue.message}. Rename or remove it.`,
      );
    }
  }
  const attributeCount = columns.filter(({ attribute }) => attribute !== undefined).length;
  if (attributeCount > MAX_ATTRIBUTES) {
    throw new PlantFileError(
      `The file has ${attributeCount} columns to keep as attributes; the limit is ${MAX_ATTRIBUTES}. ` +
        `Drop some with ${mapHint('HEADER', 'ignore')}.`,
    );
  }
}
