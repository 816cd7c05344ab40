import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relations = (targets: [type: string, target: string][]) =>
  `<Relationships>${targets
    .map(([type, target], i) => `<Relationship Id="r${i}" Type="${RELATION}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** A string that starts with `<c` is a cell's XML; any other string is inline text. */
type SheetCell = string | number;

const cellXml = (cell: SheetCell) => {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
};

export interface Sheet {
  name?: string;
  rows: SheetCell[][];
  state?: string;
  after?: string;
  isNumbered?: boolean;
}

/** An xlsx file. Style n, from 1, has the nth of `formats`; `strings` is the XML of the shared strings. */
export function workbook(sheets: Sheet[], { formats = [] as string[], strings = '' } = {}) {
  const index = sheets.map(
    ({ name = 'Sheet1', state = 'visible' }, i) => `<sheet name="${name}" state="${state}" r:id="r${i}"/>`,
  );
  const codes = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>`);
  const styles = formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`);
  const parts: Record<string, string> = {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><sheets>${index.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, i): [string, string] => ['worksheet', `/xl/sheet${i}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'strings.xml'],
    ]),
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
  };
  for (const [i, { rows, after = '', isNumbered }] of sheets.entries()) {
    const xml = rows
      .map((cells, k) => `<row${isNumbered ? ` r="${k + 1}"` : ''}>${cells.map(cellXml).join('')}</row>`)
      .join('');
    parts[`xl/sheet${i}.xml`] = `<worksheet><sheetData>${xml}</sheetData>${after}</worksheet>`;
  }
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
