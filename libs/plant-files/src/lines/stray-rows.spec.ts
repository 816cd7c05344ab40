import { read, readLengths } from '../../test/reading';

const HEADER = 'id,equivalent_length_m\n';
const LINES = `${HEADER}A1,800\nA2,1300\n`;
const BOTH = { A1: 800, A2: 1300 };

describe('a stray quote', () => {
  const NOTED = 'id,equivalent_length_m,note\n';

  it.each([
    ['ditto marks', `${NOTED}A1,800,"\nA2,1300,aerial\nA3,900,"\nA4,1000,duct\n`, ['A2', 'A3']],
    ['ditto marks in two rows in a row', `${NOTED}A1,800,"\r\nA2,1300,"\r\nA4,1000,\r\n`, ['A2']],
    ['inch marks', `${NOTED}A1,800,"2 duct\nA2,1300,pipe 4"\nA4,1000,\n`, ['A2']],
    ['one before the length', 'id,note,equivalent_length_m\nA1,",800\nA2,",1300\nA4,,1000\n', ['A2']],
    ['one in the first column', 'note;id;loss_db\n";A1;9\nx;A2;12\n";A3;11\n;A4;10\n', ['A2', 'A3']],
    ['one that a quoted cell closes', `${NOTED}A1,800,"\nA2,1300,x\nA3,900,"a b"\nA4,1000,\n`, ['A2', 'A3']],
    ['one in a file without lengths', 'id\tcabinet\tnote\nA1\tC1\t"\nA2\tC1\t"\nA4\tC2\t\n', ['A2']],
  ])('is an error that names the rows it swallows: %s', async (_, content, names) => {
    const { errors, rows, unidentified } = await read(content);
    expect(errors).toMatchObject([{ row: 2, code: 'quote-swallows-rows', figures: { names } }]);
    expect([rows.map(({ id }) => id), unidentified]).toEqual([['A4'], 1]);
  });

  it('in the header refuses the file', async () => {
    await expect(read('id,loss_db,"note\nA1,9,4"\nA2,9,\n')).rejects.toThrow(
      'Row 1, the header: a quoted cell holds',
    );
  });

  it.each([
    `${NOTED}A1,800,"pole 3\nmoved in May"\n`,
    `${NOTED}A1,800,"first, second\nthird, fourth, fifth"\n`,
    'note,id,equivalent_length_m\n"pole 3\nmoved",A1,800\n',
    'id,note,equivalent_length_m\nA1,"pole 3\nB7,moved",800\n',
  ])('is not seen in a real note: %j', async (content) => {
    expect(await read(content)).toMatchObject({ errors: [], codes: ['unknown-columns'], lengthsM: [800] });
  });

  it.each(['〃', '同上', '""""'])('as %s is no name of an exchange', async (mark) => {
    const { errors } = await read(`id,exchange,loss_db\nA1,East,9\nA2,${mark},9\n`);
    expect(errors).toMatchObject([{ row: 3, code: 'ditto-mark' }]);
  });
});

describe('exports joined end to end', () => {
  const FIRST = 'id,equivalent_length_m,cabinet_distance_m\nA1,800,300\n';

  it.each([
    ['another order', `${FIRST}id,cabinet_distance_m,equivalent_length_m\nA2,200,1300\n`],
    ['the id elsewhere', `${FIRST}equivalent_length_m,cabinet_distance_m,id\n1300,200,A2\n`],
    ['another unit and language', `${FIRST}回線ID,換算線路長(km),キャビネット距離(km)\nA2,1.3,0.2\n`],
    ['fewer columns', `${FIRST}Line ID,Equivalent length (m)\nA2,1300\n`],
    ['more columns', `${HEADER}A1,800\nexchange,id,cabinet,equivalent_length_m\nEast,A2,C1,1300\n`],
    ['a byte-order mark and quotes', `${FIRST}\ufeff"equivalent_length_m","id"\r\n"1300","A2"\r\n`],
    ['another delimiter', `${FIRST}sep=;\n"id";"equivalent_length_km"\nA2;1,3\n`],
    ['commas after semicolons', 'id;equivalent_length_km\nA1;0,8\nid,equivalent_length_km\nA2,1.3\n'],
    ['a row of units', `id,換算線路長\n,m\nA1,800\nid,換算線路長\n,km\nA2,1.3\n`],
    ['no line break between', `${FIRST.trim()}id,cabinet_distance_m,equivalent_length_m\nA2,200,1300`],
    ['a mark but no line break', `${FIRST.trim()}\ufeffequivalent_length_m,id\n1300,A2`],
    ['lists of JSON', '[{"id":"A1","equivalentLengthM":800}]\n[{"equivalentLengthM":1300,"id":"A2"}]'],
    [
      'pages of JSON',
      Object.entries(BOTH)
        .map(([id, equivalentLengthM]) =>
          JSON.stringify({ items: [{ id, equivalentLengthM }], nextCursor: null }),
        )
        .join('\n'),
    ],
  ])('follow the latest header: %s', async (_, content) => {
    expect(await readLengths(content)).toEqual({ lengths: BOTH, codes: [] });
  });

  it.each(['West exchange\nPrinted 2026-01-02\n\n', '西局 設備一覧,,\n'])(
    'skip the titles between: %j',
    async (titles) => {
      const { lengths, codes } = await readLengths(`${FIRST}${titles}id,equivalent_length_km\nA2,1.3\n`);
      expect([lengths, new Set(codes)]).toEqual([BOTH, new Set(['row-skipped'])]);
    },
  );

  it('are followed deep in a file, with a mapping that only the second needs', async () => {
    const first = Array.from({ length: 9000 }, (_, i) => `L${i},800\n`).join('');
    const { lines } = await read(`${HEADER}${first}L (km),id\n1.3,A2\n`, {
      map: ['L (km)=equivalent_length_m'],
    });
    expect([lines.length, lines.at(-1)]).toMatchObject([9001, { id: 'A2', equivalentLengthM: 1300 }]);
    await expect(read(HEADER + first, { map: ['L=cabinet'] })).rejects.toThrow('names no column');
  });

  it('give each row only the columns of its own header', async () => {
    const { rows } = await read('id,cabinet\nA1,C1\nexchange,id\nEast,A2\n');
    expect(rows.map(({ id, patch }) => [id, patch])).toStrictEqual([
      ['A1', { cabinet: 'C1' }],
      ['A2', { exchange: 'East' }],
    ]);
  });

  it.each([
    ['id,route_length_m', 'is a route length'],
    ['id,length', 'does not say which length'],
    ['id,伝送損失(300kHz)', 'must be at 160 kHz'],
    ['id,equivalent_lenght_km', 'meant to be equivalent_length_m'],
    ['tel,loss_db', 'No column of line ids'],
    ['id,換算線路長', 'look like kilometres'],
  ])('are refused where the later header is %s', async (header, message) => {
    await expect(read(`${HEADER}A1,800\n${header}\nA2,1.3\n`)).rejects.toThrow(
      new RegExp(`header at row 3 .*${message}`),
    );
  });

  it('keep the error of a last row that is cut short', async () => {
    const { errors } = await read(`${LINES}A3\nid,loss_db\nA4,9\n`);
    expect(errors).toMatchObject([{ row: 4, code: 'row-cut-short' }]);
  });
});

describe('a summary row', () => {
  it.each([
    ...[
      '平均',
      '平均値',
      '全体の平均',
      '合　計',
      '【総合計】',
      '青台 集計',
      '青台計',
      '合計（2件）',
      '最大',
      'データの個数',
    ],
    ...[
      'Average',
      'AVG',
      'Median',
      'Max',
      'Grand Total',
      '** TOTAL **',
      'C01 Total',
      'Total for East',
      'Total (2 lines)',
    ],
    ...['Summe', 'Gesamtergebnis', 'Mittelwert', 'Total général', 'Sous-total'],
  ])('labelled %s is skipped, with a warning', async (label) => {
    expect(await readLengths(`${LINES}${label},1112\n`)).toEqual({ lengths: BOTH, codes: ['row-skipped'] });
  });

  it.each([
    ['beside an empty id', '青台 集計,,2100\n総計,,2100'],
    ['beside a count', 'East Total,2,2100'],
    ['with a sum too long for a line', 'Grand Total,,210000'],
    ['without a label', ',,2100'],
    ['of a rollup', 'East,NULL,2100\nNULL,NULL,2100'],
    ['in another language', ',Átlag,1050'],
    ['as a footnote', '※ 単位はメートル,,\nSource: inventory'],
  ])('%s is skipped too', async (_, rows) => {
    const { lengths, codes } = await readLengths(
      `exchange,id,equivalent_length_m\nEast,A1,800\nEast,A2,1300\n${rows}\n`,
    );
    expect([lengths, new Set(codes)]).toEqual([BOTH, new Set(['row-skipped'])]);
  });

  it.each(['TOTAL-1', 'MAX01', 'SUM 7', 'Summit', "'Total", '計1'])('is not the line %s', async (id) => {
    expect(await read(`${LINES}${id},900\n`)).toMatchObject({
      lengthsM: [800, 1300, 900],
      errors: [],
      warnings: [],
    });
  });

  it('is not a line of an exchange with such a name, nor one that lacks its id', async () => {
    const { lengthsM, errors, warnings } = await read(
      'exchange,id,equivalent_length_m\nTotal,A1,800\n会計,0302,900\nEast,,750\n',
    );
    expect([lengthsM, errors, warnings]).toMatchObject([[800, 900], [{ row: 4, code: 'id-missing' }], []]);
  });

  it('is counted where there are too many to name', async () => {
    const { warnings } = await read(
      HEADER + Array.from({ length: 25 }, (_, i) => `L${i},800\n小計,800\n`).join(''),
    );
    expect(warnings.slice(9)).toMatchObject([
      { code: 'row-skipped' },
      { code: 'more-warnings', figures: { count: 15 } },
    ]);
  });
});

it('a batch tells which lines its bad rows were', async () => {
  expect(await read(`${LINES}A3,x\nA4\n,5\n`)).toMatchObject({ badIds: ['A3'], unidentified: 2 });
});
