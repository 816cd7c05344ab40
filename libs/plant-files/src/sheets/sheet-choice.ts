import { FILE_MESSAGES } from '../file.messages';
import { MAX_HEADER_ROW } from '../limits';
import { PlantFileError } from '../plant-file-error';
import { damagedArchive } from '../table/bytes';
import { MAX_ROW_NUMBER } from '../table/row-builder';
import {
  findHeader,
  type OpenRows,
  type TableRequest,
  type TableRow,
  takeFirstRows,
  textOf,
  type Workbook,
} from '../table/table';
import { fold } from '../values/spelling';
import { excerpt, listOf } from '../wording';

const MAX_SHEETS = 500;
const ALL_SHEETS = 'all';

/** What the first rows of a sheet show. */
interface Glance {
  index: number;
  name: string;
  isHidden: boolean;
  isEmpty: boolean;
  score: number;
  /** Whether it has a header under which it can be read with the others. */
  isJoinable: boolean;
  /** Whether it starts with a number among its cells, as the rest of a table that outgrew a sheet would. */
  startsWithData: boolean;
}

/** Without a request, only the names are taken: a sheet that is not chosen may be as broken as it likes. */
async function glanceAt(workbook: Workbook, request: TableRequest | null): Promise<Glance[]> {
  const glances: Glance[] = [];
  for await (const { name, isHidden, rows } of workbook.sheets(true)) {
    const index = glances.length;
    if (index === MAX_SHEETS)
      throw new PlantFileError(FILE_MESSAGES['workbook-too-many-sheets']({ max: index }));
    const head = isHidden || !request ? [] : await takeFirstRows(rows).finally(() => rows.return());
    const first = head[0]?.cells ?? [];
    glances.push({
      index,
      name: excerpt(name),
      isHidden,
      isEmpty: head.length === 0 && !isHidden,
      score: request ? findHeader(head, request.scoreHeader).score : 0,
      isJoinable: head
        .slice(0, MAX_HEADER_ROW)
        .some(({ cells }) => request?.isSureHeader?.(cells.map(textOf))),
      startsWithData:
        /\d/.test(textOf(first[0] ?? '')) && first.slice(1).some((cell) => /^[\d.,]+$/.test(textOf(cell))),
    });
  }
  return glances;
}

const namesOf = (sheets: Glance[]) => listOf(sheets.map(({ name }) => name));

const namedSheet = (sheets: Glance[], wanted: string): Glance | undefined =>
  sheets.find(({ name }) => name === wanted) ??
  sheets.find(({ name }) => fold(name) === fold(wanted)) ??
  sheets[Number(wanted) - 1];

/** The visible sheet with the most convincing header; failing that, the first that holds anything. */
function likeliestSheet(sheets: Glance[], { warnings, isSureHeader }: TableRequest): Glance {
  const [best, ...others] = sheets
    .filter(({ isHidden, isEmpty }) => !isHidden && !isEmpty)
    .sort((a, b) => b.score - a.score);
  if (!best) throw new PlantFileError(FILE_MESSAGES['workbook-empty']());
  const canJoin = isSureHeader !== undefined;
  const rivals = others.filter(({ score, startsWithData }) => score > 0 || (canJoin && startsWithData));
  if (best.score > 0 && rivals[0]?.score === best.score) {
    throw new PlantFileError(FILE_MESSAGES['sheet-ambiguous']({ ...namesOf([best, ...rivals]), canJoin }));
  }
  if (rivals.length > 0)
    warnings.add(FILE_MESSAGES['other-sheets']({ sheet: best.name, ...namesOf(rivals), canJoin }));
  return best;
}

/** Undefined where none has a header: the likeliest sheet's own refusal will say why. */
function joinedSheets(sheets: Glance[], { warnings }: TableRequest): Glance[] | undefined {
  const joined = sheets.filter(({ isJoinable }) => isJoinable);
  if (joined.length === 0) return undefined;
  const skipped = sheets.filter(({ isJoinable, isEmpty }) => !isJoinable && !isEmpty);
  if (skipped.length > 0) warnings.add(FILE_MESSAGES['sheets-skipped'](namesOf(skipped)));
  return joined;
}

/** Rows of several sheets are numbered on from one to the next, so that a number still tells one row. */
async function* rowsOf(workbook: Workbook, chosen: Glance[]): AsyncGenerator<TableRow[], void> {
  const waiting = [...chosen];
  let [index, lastRow] = [0, 0];
  for await (const { rows } of workbook.sheets(false)) {
    if (index++ !== waiting[0]!.index) continue;
    const sheet = { name: waiting.shift()!.name, offset: lastRow };
    for await (const batch of rows) {
      if (chosen.length > 1) {
        if (lastRow === sheet.offset) batch[0]!.sheet = sheet;
        for (const row of batch) lastRow = row.row += sheet.offset;
        if (lastRow > MAX_ROW_NUMBER) throw damagedArchive();
      }
      yield batch;
    }
    if (waiting.length === 0) return;
  }
}

/** The rows of the sheet, or the sheets, that are asked for or meant. */
export async function openSheets(workbook: Workbook, request: TableRequest): Promise<OpenRows> {
  const wanted = request.options.sheet;
  let sheets = await glanceAt(workbook, wanted === undefined ? request : null);
  let chosen: Glance[] | undefined;
  if (wanted !== undefined) {
    const named = namedSheet(sheets, wanted);
    if (named) chosen = [named];
    else if (request.isSureHeader && fold(wanted) === ALL_SHEETS) {
      sheets = await glanceAt(workbook, request);
      chosen = joinedSheets(sheets, request);
    } else throw new PlantFileError(FILE_MESSAGES['no-such-sheet']({ sheet: wanted, ...namesOf(sheets) }));
  }
  chosen ??= [likeliestSheet(sheets, request)];
  return {
    layout: {
      format: workbook.format,
      encoding: null,
      delimiter: null,
      sheet: chosen.length > 1 ? ALL_SHEETS : chosen[0]!.name,
      sheets: sheets.map(({ name }) => name),
    },
    rows: rowsOf(workbook, chosen),
  };
}
