import { type CableSegment, eligibilityFields, type LineField, segmentText, VERDICTS } from '#rules';
import { isFreeHeader } from '../lines/columns';
import { ATTRIBUTE_PREFIX } from '../lines/header-names';
import { NO_CLASSES } from '../values/eligibility';
import { isLooselySpelled } from '../values/text';
import { escapeText } from '../values/text-escape';
import { CSV_BOM, csvLine, quoted } from './csv';

export type LineValue =
  | Exclude<LineField, 'allowedClasses' | 'isolatedQuad'>
  | 'id'
  | 'eligibility'
  | 'selectedProfile'
  | 'verdictCode'
  | 'version';

/**
 * Lines, column by column: each function gives the next line's value as text, with '' for null and JSON for
 * segments and attributes. Making an object of each line would cost more than all the rest of an export.
 */
export type LineColumns = Record<LineValue, () => string>;

export interface LineCsvWriter {
  /** With the byte-order mark. */
  header: string;
  rows(next: LineColumns, count: number): string;
}

const FIRST_HEADERS =
  'id,exchange,cabinet,equivalent_length_m,loss_db,segments,route_length_m,cabinet_distance_m,' +
  'allowed_classes,isolated_quad,assigned_profile,selected_profile,verdict';
/** After the attributes, so that every other column is where it has always been. */
const LAST_HEADERS = 'device_port,assigned_catalogue_version,line_version';

const MAX_REMEMBERED = 2000;

type Writing = (value: string) => string;

const text = (value: string): string => value && quoted(escapeText(value));

/** For a column whose few values come again and again, often in runs. */
function remembering(write: Writing): Writing {
  const cells = new Map<string, string>();
  let lastValue: string | undefined;
  let lastCell = '';
  return (value) => {
    if (value === lastValue) return lastCell;
    let cell = cells.get(value);
    if (cell === undefined) {
      if (cells.size === MAX_REMEMBERED) cells.clear();
      cells.set(value, (cell = write(value)));
    }
    lastValue = value;
    return (lastCell = cell);
  };
}

/** A profile that the catalogue may lack is marked as exact, or reading it back would correct its spelling. */
const exactProfile: Writing = (id) =>
  id && escapeText(id) === id && isLooselySpelled(id) ? quoted(`'${id}`) : text(id);

function segmentsCell(json: string): string {
  const segments = JSON.parse(json) as CableSegment[];
  // The unit keeps a spreadsheet from reading a lone "0.4:30" as a time.
  return segments.map(segmentText).join(' ') + (segments.length === 1 ? 'm' : '');
}

function eligibilityCells(eligibility: string): string {
  const { allowedClasses, isolatedQuad } = eligibilityFields(Number(eligibility));
  return `${allowedClasses.join(' ') || NO_CLASSES},${isolatedQuad}`;
}

/** Each cell comes with the comma before it, as there may be none. */
function attributeCells(keys: readonly string[] | null, json: string): string {
  const attributes = JSON.parse(json || '{}') as Record<string, string>;
  if (keys)
    return keys.map((key) => `,${Object.hasOwn(attributes, key) ? text(attributes[key]!) : ''}`).join('');
  return `,${Object.keys(attributes).length > 0 ? quoted(JSON.stringify(attributes)) : ''}`;
}

/**
 * Writes lines so that reading them back changes nothing, even after a spreadsheet has saved the file.
 * Attributes get a column for each key, or share one column of JSON where the keys are not given.
 */
export function lineCsvWriter(attributeKeys: readonly string[] | null): LineCsvWriter {
  const attributeHeaders = attributeKeys?.map((key) => (isFreeHeader(key) ? key : ATTRIBUTE_PREFIX + key));
  const headers = [
    ...FIRST_HEADERS.split(','),
    ...(attributeHeaders ?? ['attributes']),
    ...LAST_HEADERS.split(','),
  ];
  const noAttributes = attributeCells(attributeKeys, '');
  const [exchange, cabinet, port] = [remembering(text), remembering(text), remembering(text)];
  const [profile, exact] = [remembering(text), remembering(exactProfile)];
  const eligibility = remembering(eligibilityCells);

  function rows(next: LineColumns, count: number): string {
    let csv = '';
    for (let i = 0; i < count; i++) {
      const [lossDb, segments, attributes] = [next.lossDb(), next.segments(), next.attributes()];
      const verdict = VERDICTS[Number(next.verdictCode())]!;
      const assigned = verdict === 'compliant' || verdict === 'upgradable' ? profile : exact;
      csv +=
        `${text(next.id())},${exchange(next.exchange())},${cabinet(next.cabinet())},${next.equivalentLengthM()},` +
        `${lossDb && Number(lossDb)},${segments && segmentsCell(segments)},` +
        `${next.routeLengthM()},${next.cabinetDistanceM()},${eligibility(next.eligibility())},` +
        `${assigned(next.assignedProfile())},${profile(next.selectedProfile())},${verdict}` +
        `${attributes ? attributeCells(attributeKeys, attributes) : noAttributes},` +
        `${port(next.devicePort())},${next.assignedCatalogueVersion()},${next.version()}\r\n`;
    }
    return csv;
  }
  return { header: CSV_BOM + csvLine(headers, escapeText), rows };
}
