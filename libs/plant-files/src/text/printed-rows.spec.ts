import { read, readLengths } from '../../test/reading';

const lines = (...all: string[]) => `${all.join('\n')}\n`;
const ORACLE_HEAD = [
  'ID         EXCHANGE     EQUIVALENT_LENGTH_M',
  '---------- ------------ -------------------',
];
const ORACLE_ROWS = [
  'A1         New Town                     800',
  'A2                                     1300',
];

const OUTPUTS = {
  psql: lines(
    ' id | equivalent_length_m ',
    '----+---------------------',
    ' A1 |                 800',
    ' A2 |                1300',
    '(2 rows)',
    '',
    'Time: 0.412 ms',
  ),
  'psql, unaligned and in Japanese': lines('id|equivalent_length_m', 'A1|800', 'A2|1300', '(2 行)'),
  'psql, with its prompt and drawn lines': lines(
    'plant=> select exchange, id, equivalent_length_m, 1 from lines;',
    '┌────┬─────────────────────┐',
    '│ id │ equivalent_length_m │',
    '├────┼─────────────────────┤',
    '│ A1 │                 800 │',
    '│ A2 │                1300 │',
    '└────┴─────────────────────┘',
    '(2 rows)',
    'plant=> \\q',
  ),
  'psql, expanded': lines(
    '-[ RECORD 1 ]-------+-----',
    'id                  | A1',
    'equivalent_length_m | 800',
    '-[ RECORD 2 ]-------+-----',
    'id                  | A2',
    'equivalent_length_m | 1300',
    '',
  ),
  MySQL: lines(
    'mysql> SELECT id, equivalent_length_m, cabinet FROM lines;',
    '+----+---------------------+---------+',
    '| id | equivalent_length_m | cabinet |',
    '+----+---------------------+---------+',
    '| A1 |                 800 | "C1     |',
    '| A2 |                1300 | NULL    |',
    '+----+---------------------+---------+',
    '2 rows in set, 1 warning (0.00 sec)',
    '',
    'Bye',
  ),
  'MySQL, vertical': lines(
    '******* 1. row *******',
    '                 id: A1',
    'equivalent_length_m: 800',
    '******* 2. row *******',
    '                 id: A2',
    'equivalent_length_m: 1300',
    '2 rows in set (0.00 sec)',
  ),
  'SQLite, in columns': lines(
    'exchange  id  equivalent_length_m',
    '--------  --  -------------------',
    '青台        A1  800',
    '          A2  1300',
  ),
  'SQLite, quoted': lines(
    "'exchange','id','equivalent_length_m'",
    "'O''Hara, East','A1',800",
    "NULL,'A2',1300",
  ),
  'SQLite, as HTML': lines(
    '<TR><TH>id</TH><TH>equivalent_length_m</TH></TR>',
    '<TR><TD>A1</TD><TD>800</TD></TR>',
    '<TR><TD>A2</TD><TD>1300</TD></TR>',
  ),
  Markdown: lines(
    '```',
    '| id | equivalent_length_m |',
    '|:---|---:|',
    '| A1 | 800 |',
    '| A2 | 1300 |',
    '```',
  ),
  'SQL*Plus': lines(
    'SQL> select id, exchange, equivalent_length_m',
    '  2  from lines;',
    '',
    ...ORACLE_HEAD,
    ...ORACLE_ROWS,
    '',
    '2 rows selected.',
    '',
    'Elapsed: 00:00:00.01',
    'SQL> spool off',
  ),
  'SQL*Plus, in pages': lines(
    ...ORACLE_HEAD,
    ORACLE_ROWS[0],
    '',
    `\f${ORACLE_HEAD[0]}`,
    ORACLE_HEAD[1],
    ORACLE_ROWS[1],
    '',
    '2行が選択されました。',
  ),
  'SQL*Plus, with tabs': lines(
    'ID\t   EQUIVALENT_LENGTH_M',
    '---------- -------------------',
    'A1\t\t\t   800',
    'A2\t\t\t  1300',
  ),
  'SQL*Plus, with wide characters': lines(
    '収容局     回線ID 換算線路長(M)',
    '---------- ------ -------------',
    '青台中央局 A1               800',
    '髙町       A2              1300',
  ),
  'SQL*Plus, with commas': lines(
    'ID  ,EQUIVALENT_LENGTH_M',
    '----,-------------------',
    'A1  ,                800',
    'A2  ,               1300',
    '',
    '2 rows selected.',
  ),
  'SQL*Plus, as CSV': lines(
    '',
    '"ID","EQUIVALENT_LENGTH_M"',
    '"A1",800',
    '"A2",1300',
    '',
    '2 rows selected.',
  ),
  SQLcl: lines(
    '   ID    EQUIVALENT_LENGTH_M',
    '_____ ______________________',
    'A1                       800',
    'A2                      1300',
  ),
  sqlcmd: lines(
    "Changed database context to 'plant'.",
    'id,equivalent_length_m',
    '--,-------------------',
    'A1,800',
    'A2,1300',
    '',
    '(2 rows affected)',
  ),
  'sqlcmd, with tabs': lines(
    'id\tequivalent_length_m',
    '--\t-------------------',
    'A1\t800',
    'A2\t1300',
    '',
    '(2 row(s) affected)',
    '',
    'Completion time: 2026-01-02T03:04:05',
  ),
  'sqlcmd, unpadded': lines(
    'id equivalent_length_m cabinet_distance_m',
    '-- ------------------- ------------------',
    'A1 800 300',
    'A2 1300 NULL',
    '',
    '(2 行処理されました)',
  ),
  Db2: lines(...ORACLE_HEAD, ...ORACLE_ROWS, '', '  2 record(s) selected.'),
  'two queries': lines(
    ...ORACLE_HEAD,
    ORACLE_ROWS[0],
    '',
    '1 row selected.',
    '',
    'EQUIVALENT_LENGTH_KM ID',
    '-------------------- ----',
    '                 1.3 A2',
    '',
    '1 row selected.',
  ),
  'a report with a trailer': lines(
    'id,equivalent_length_m',
    'A1,800',
    'A2,1300',
    'Rows: 2,',
    '*** End of report ***',
  ),
};

describe("a database client's output", () => {
  it.each(Object.entries(OUTPUTS))('is read: %s', async (_, output) => {
    for (const content of [output, output.replaceAll('\n', '\r\n')]) {
      expect(await readLengths(content)).toEqual({ lengths: { A1: 800, A2: 1300 }, codes: [] });
    }
  });

  it.each(['psql', 'MySQL', 'SQL*Plus', 'sqlcmd', 'Db2', 'a report with a trailer'] as const)(
    'is an error where it states more rows than it has: %s',
    async (client) => {
      const { errors, unidentified } = await read(OUTPUTS[client].replace(/.*A2.*\n/, ''));
      expect(errors).toMatchObject([{ code: 'row-count-differs', figures: { stated: 2, read: 1 } }]);
      expect(unidentified).toBe(1);
    },
  );

  it('counts its bad rows among its rows', async () => {
    expect((await read(OUTPUTS.psql.replace('800', 'abc'))).errors).toMatchObject([
      { row: 3, code: 'not-a-number' },
    ]);
  });

  it('keeps spaces and empty cells in fixed columns, and line breaks in psql', async () => {
    expect((await read(OUTPUTS['SQL*Plus'])).lines).toMatchObject([
      { exchange: 'New Town' },
      { exchange: null },
    ]);
    const noted = await read(
      lines(
        ' id | note | loss_db',
        '----+------+--------',
        ' A1 | one +|       9',
        '    | two  |',
        ' A2 | 2+   |       9',
        '(2 rows)',
      ),
    );
    expect(noted).toMatchObject({
      errors: [],
      lines: [{ attributes: { note: 'one\ntwo' } }, { attributes: { note: '2+' } }],
    });
  });

  it('has a bad row where text runs across the fixed columns', async () => {
    const { errors } = await read(
      lines(...ORACLE_HEAD, ORACLE_ROWS[0], 'A2         A name far too long         1300'),
    );
    expect(errors).toMatchObject([{ row: 4, code: 'row-misaligned' }]);
  });

  it('is refused where each row is wrapped over two lines', async () => {
    const wrapped = lines(
      ...ORACLE_HEAD,
      'CABINET',
      '-------',
      ORACLE_ROWS[0],
      'C1',
      '',
      ORACLE_ROWS[1],
      'C2',
    );
    await expect(read(wrapped)).rejects.toThrow('SET LINESIZE');
  });
});
