import { posix } from 'node:path';
import { excerpt, optionHint, PlantFileError, quotedList } from '../plant-file-error';
import { findHeader, type OpenRows, type TableRequest, takeFirstRows } from '../table/table';
import { fold } from '../values/spelling';
import { readNumberFormats } from './number-formats';
import { WorkbookPackage } from './package';
import { SharedStrings } from './shared-strings';
import { readMerges, type SheetContext, sheetRowsOf } from './sheet-rows';

interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

interface Relation {
  id: string;
  type: string;
  path: string;
}

const MAX_SHEETS = 500;

async function relationsOf(workbook: WorkbookPackage, part: string): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const path = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations: Relation[] = [];
  if (!workbook.has(path)) return relations;
  await workbook.readSmall(path, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      relations.push({
        id: Id,
        type: posix.basename(Type),
        path: posix.resolve('/', folder, Target).slice(1),
      });
    },
  });
  return relations;
}

async function readIndex(workbook: WorkbookPackage): Promise<{ sheets: Sheet[]; context: SheetContext }> {
  const main = (await relationsOf(workbook, '')).find(({ type }) => type === 'officeDocument')?.path;
  const relations = await relationsOf(workbook, main ?? 'xl/workbook.xml');
  const worksheets = new Map(
    relations.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]),
  );
  if (worksheets.size === 0 || main?.endsWith('.bin')) {
    throw new PlantFileError(
      'The file is a zip archive, but no xlsx workbook. Unpack it, or save it as xlsx or CSV.',
    );
  }
  const sheets: Sheet[] = [];
  let date1904 = false;
  await workbook.readSmall(main ?? 'xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr') date1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const path = worksheets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      if (path && sheets.push({ name: excerpt(attributes.name ?? ''), path, isHidden }) > MAX_SHEETS) {
        throw new PlantFileError(`The workbook has more than the limit of ${MAX_SHEETS} sheets.`);
      }
    },
  });
  const pathOf = (wanted: string) =>
    relations.find(({ type, path }) => type === wanted && workbook.has(path))?.path;
  const strings = await SharedStrings.read(workbook, pathOf('sharedStrings'));
  const formats = await readNumberFormats(workbook, pathOf('styles'), date1904);
  return { sheets, context: { workbook, strings, formats } };
}

const namesOf = (sheets: Sheet[]): string => quotedList(sheets.map(({ name }) => name));

function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => fold(name) === fold(wanted)) ??
    sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new PlantFileError(
    `${optionHint('sheet', wanted)} names no sheet. The workbook has ${namesOf(sheets)}.`,
  );
}

/** The visible sheet with the most convincing header; failing that, the first that holds anything. */
async function likeliestSheet(sheets: Sheet[], context: SheetContext, request: TableRequest): Promise<Sheet> {
  const scored: (Sheet & { score: number })[] = [];
  for (const sheet of sheets.filter(({ isHidden }) => !isHidden)) {
    const rows = sheetRowsOf(context, sheet.path);
    const head = await takeFirstRows(rows).finally(() => rows.return());
    if (head.length > 0) scored.push({ ...sheet, score: findHeader(head, request.scoreHeader).score });
  }
  const [best, ...others] = scored.sort((a, b) => b.score - a.score);
  if (!best) throw new PlantFileError('The workbook is empty.');
  const rivals = others.filter(({ score }) => score > 0);
  const hint = optionHint('sheet', best.name);
  if (rivals[0]?.score === best.score) {
    throw new PlantFileError(
      `Sheets ${namesOf([best, ...rivals])} could each be meant. Choose one, as with ${hint}.`,
    );
  }
  if (rivals.length > 0) {
    request.warnings.add(
      'other-sheets',
      `Only one sheet was read, as if by ${hint}; not ${namesOf(rivals)}.`,
    );
  }
  return best;
}

export async function openWorkbookRows(
  bytes: AsyncIterable<Buffer>,
  request: TableRequest,
  onClose: (release: () => unknown) => void,
): Promise<OpenRows> {
  const workbook = await WorkbookPackage.open(bytes, request.maxBytes);
  onClose(() => workbook.close());
  const { sheets, context } = await readIndex(workbook);
  const wanted = request.options.sheet;
  const sheet =
    wanted === undefined ? await likeliestSheet(sheets, context, request) : namedSheet(sheets, wanted);
  return {
    layout: {
      format: 'xlsx',
      encoding: null,
      delimiter: null,
      sheet: sheet.name,
      sheets: sheets.map(({ name }) => name),
    },
    rows: sheetRowsOf(context, sheet.path, await readMerges(workbook, sheet.path)),
  };
}
