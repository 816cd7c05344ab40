import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { defaultCatalogue } from '#spectrum';
import { fttrArgs, ROOT, runFttr } from '../support/fttr-process';

const scratch = mkdtempSync(join(tmpdir(), 'fttr-check-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const fixture = (name: string) => join(ROOT, 'libs/plant-files/test/fixtures', name);
const check = (...args: string[]) => runFttr(['check', ...args]);

/** With the plant on standard input. */
function checkPiped(plant: string, ...args: string[]) {
  const options = { input: plant, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, fttrArgs(['check', '-', ...args]), options);
  return { code: status, stdout, stderr };
}

describe('fttr check', () => {
  it('prints verdicts on stdout and a summary on stderr, and fails on a violation only when asked', async () => {
    expect(await check(fixture('excel-bom.csv'))).toMatchObject({
      code: 0,
      stdout:
        'id,equivalent_length_m,assigned_profile,selected_profile,verdict\n' +
        '0001,800,shaped-m2-1000,shaped-m2-1000,compliant\n' +
        '0002,800,shaped-m2-500,shaped-m2-1000,violation\n',
      stderr: expect.stringContaining('2 lines (csv, utf-8): 1 violation'),
    });
    expect((await check(fixture('excel-bom.csv'), '--fail-on-violation')).code).toBe(1);
  });

  it('warns that it cannot vouch for lines which were given the masks of another catalogue', () => {
    const plant = (...rows: string[]): string =>
      ['id,equivalent_length_m,assigned_profile,assigned_catalogue_version', ...rows].join('\n');
    const current = ['A,800,shaped-m2-1000,1', 'B,800,shaped-m2-1000,', 'C,800,shaped-m2-500,4'];
    expect(checkPiped(plant(...current)).stderr).not.toContain('Warning');
    expect(checkPiped(plant(...current, 'D,800,shaped-m2-1000,3', 'E,800,shaped-m2-1250,2')).stderr).toMatch(
      /Warning: .*2 lines .*version 2, 3\b/,
    );
    const draft = join(ROOT, 'examples/catalogue-ds1-plus-2db.json');
    expect(checkPiped(plant(...current), '--catalogue', draft).stderr).toMatch(/1 line .*version 1\b/);
  });

  it('names doubtful lines and two on one port, and still passes', () => {
    const rows = ['A,300,p1', 'B,4300,p2', 'C,4310,p2'].map((row) => `${row},C1,100`);
    const plant = ['id,equivalent_length_m,device_port,cabinet,cabinet_distance_m', ...rows].join('\n');
    const { code, stdout, stderr } = checkPiped(plant, '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      doubtfulCount: 1,
      doubtful: [{ id: 'A', cabinet: 'C1', expectedProfile: 'm2-640k-off', changesProfile: true }],
      warnings: [{ code: 'ports-shared', figures: { examples: [{ id: 'C', otherId: 'B' }] } }],
    });
    expect([code, stderr]).toEqual([0, expect.stringContaining('Doubtful: A, of cabinet C1')]);
  });

  it('selects the right profile on each side of every limit', async () => {
    const { lines, counts } = JSON.parse((await check(fixture('boundaries.csv'), '--json')).stdout);
    expect(lines.map((line: any) => line.selectedProfile)).toEqual([
      ...[500, 500, 750, 750, 1000, 1000, 1250, 1500, 1500].map((lengthM) => `shaped-m2-${lengthM}`),
      ...['m2-1100k-off', 'm2-1100k-off', 'm2-640k-off'],
    ]);
    expect(counts).toMatchObject({ unassigned: 12, violation: 0 });
  });

  it('names every bad row, also in a file, and exits with 2', async () => {
    const errorPath = join(scratch, 'errors.csv');
    const { code, stdout, stderr } = await check(fixture('bad-rows.csv'), '--json', '--errors', errorPath);
    expect(code).toBe(2);
    expect(JSON.parse(stdout).errors).toMatchObject([
      { row: 3, column: 'equivalent_length_m', value: '1234 km' },
      { row: 4, column: 'equivalent_length_m', value: '-5' },
      { row: 5, column: 'id', value: 'E1' },
      { row: 6, column: 'segments', value: '0.4:300 0.5: 0.4:200' },
    ]);
    expect(stderr).toContain('Row 5, id, "E1": repeats the id of row 2 with other values');
    expect(readFileSync(errorPath, 'utf8')).toContain("4,equivalent_length_m,'-5,must not be negative");
  });

  it('tells an identical repeat from a conflicting one, however far apart', () => {
    const rows = Array.from({ length: 70_000 }, (_, i) => `L${i},800,,x\n`).join('');
    const input = `id,equivalent_length_m,loss_db,note\n${rows}L0,0.8 km,,x\nL69999,800,,y\nM,800,17,\n`;
    const { stderr } = checkPiped(input);
    expect(stderr).toContain('70,000 lines');
    expect(stderr).toContain('1 identical repeat counted once');
    expect(stderr.match(/^Row .*/gm)).toEqual([
      'Row 70003, id, "L69999": repeats the id of row 70001 with other values',
      expect.stringMatching(/^Row 70004, equivalent_length_m, "800": .*must agree/),
    ]);
  });

  it('reads standard input under a YAML catalogue and the flags for files', () => {
    const catalogue = defaultCatalogue();
    catalogue.profiles = catalogue.profiles.filter(({ id }) => id === 'm2-640k-off');
    const path = join(scratch, 'catalogue.yaml');
    writeFileSync(path, stringify(catalogue));
    const flags = [
      '--catalogue',
      path,
      '--assume-gauge',
      '0.4',
      '--map',
      'a=id',
      '--map',
      'b=route_length_m',
    ];
    const { stdout } = checkPiped('a,b\n=A,800\nB,3000\n', ...flags);
    expect(stdout).toContain("'=A,800,,,unserviceable\nB,3000,,m2-640k-off,unassigned\n");
  });

  it.each([
    [[fixture('route-only.csv')], '--assume-gauge 0.4'],
    [['missing.csv'], 'Cannot read missing.csv: there is no such file'],
    [['.'], 'it is a folder'],
    [[fixture('units.csv'), '--assume-gauge', '7'], '--assume-gauge: a gauge is one of'],
    [[fixture('units.csv'), '--catalogue', fixture('units.csv')], 'units.csv is not a valid catalogue'],
  ])('refuses case %# with 2 and nothing on stdout', async (args, message) => {
    expect(await check(...args)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
