import { columnOf, plantFileLayoutSchema, plantFileOptionsSchema } from '#plant-files';
import { fixture, read } from '../../test/reading';

describe('a plant file', () => {
  it.each([
    ['cp932-loss.csv', [1501.1, 3002.2, null]],
    ['cp932-tiny.csv', [750]],
    ['semicolon-km.csv', [750, 1250, 2750]],
    ['units.csv', [500, 1250, 0, null]],
    ['segments.csv', [750, 971.8]],
  ])('%s gives its lengths', async (name, lengthsM) => {
    expect(await read(fixture(name))).toMatchObject({ lengthsM, errors: [], warnings: [] });
  });

  it('tells how it was understood', async () => {
    const { layout, lines } = await read(fixture('cp932-loss.csv'));
    expect(plantFileLayoutSchema.parse(layout)).toMatchObject({
      encoding: 'cp932',
      delimiter: ',',
      headerRow: 3,
    });
    expect(layout.columns[3]).toEqual({ header: '伝送損失(dB)', field: 'lossDb', unit: 'dB' });
    expect([columnOf(layout, 'id'), columnOf(layout, 'isolatedQuad')]).toEqual(['回線ID', 'isolated_quad']);
    expect(lines[0]).toMatchObject({ id: '0301', exchange: '髙町Ⅲ', routeLengthM: 1820 });
  });

  it('leaves out an absent column, and clears an empty cell', async () => {
    const { rows, codes } = await read('id,assigned_profile,note,verdict\nA,,,violation\n');
    expect(rows[0].patch).toStrictEqual({ assignedProfile: null, attributes: { note: null } });
    expect(codes).toEqual(['no-length-column', 'unknown-columns']);
  });

  it('warns of lines above its header, and of having none', async () => {
    expect((await read('A,800\nid,equivalent_length_m\n')).codes).toEqual(['rows-above-header', 'no-rows']);
  });
});

describe('a header', () => {
  it.each([
    ['ＬＩＮＥ　ＩＤ,Equivalent Length [KM]', 1500],
    ['回線番号,換算線路長（ｋｍ）', 1500],
    ['lineId,equivalentLengthM', 1.5],
    ['Circuit No.,equivalent length in kft', 457.2],
    ['ID,Loss @160 kHz (dB)', 132.5],
  ])('is known in any spelling: %s', async (header, lengthM) => {
    expect((await read(`${header}\nA,1.5\n`)).lengthsM).toEqual([lengthM]);
  });

  it('can be mapped, which overrules the usual names and keeps the unit', async () => {
    const map = ['tel=id', 'L (km)=equivalent_length_m', 'loss=ignore'];
    const { lines } = await read('id,TEL,L (km),loss\n7,0301,1.5,99\n', { map });
    expect(lines).toMatchObject([
      { id: '0301', equivalentLengthM: 1500, lossDb: null, attributes: { id: '7' } },
    ]);
  });

  it.each([
    [fixture('bad-header.csv'), 'Is "equivalent_lenght_m" meant to be equivalent_length_m?'],
    [fixture('route-only.csv'), '--assume-gauge 0.4 (?assumeGaugeMm=0.4)'],
    ['id,length\nA,800', 'does not say which length'],
    ['id,exchange,L\nA,EX1,800', '--map L=equivalent_length_m'],
    ['id,loss (dB) at 300 kHz\nA,17', 'No length column'],
    ['id,loss (dB/km)\nA,17', 'No length column'],
    ['id,note\nA,x', 'No length column'],
    ['tel,loss_db\nA,17', 'No column of line ids was found among "tel", "loss_db"'],
    ['A,800\nB,900', 'needs a header row'],
    ['回線ID,回線番号,loss_db\nA,B,17', 'both give id'],
    ['id,loss_db,note,note\nA,17,x,y', 'Two columns are headed "note"'],
    ['id;換算線路長\nA;0,750\nB;1,250', '--length-unit km (?lengthUnit=km)'],
    ['id,equivalent_length_m\n,km\nA,1', 'the row below says km'],
  ])('that would give a wrong plant is refused: %s', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('is named when a mapping misses it', async () => {
    await expect(read('id,loss_db\nA,1', { map: ['tel=cabinet'] })).rejects.toThrow('names no column');
  });

  it('without a unit takes the option, or metres with a warning', async () => {
    expect((await read('id,換算線路長\nA,0.75', { lengthUnit: 'km' })).lengthsM).toEqual([750]);
    expect(await read('id,換算線路長\nA,750')).toMatchObject({ lengthsM: [750], codes: ['unit-assumed'] });
  });

  it('that is nearly known is kept as an attribute, with a suggestion', async () => {
    const { warnings } = await read('id,loss_db,asigned_profile\nA,17,x');
    expect(warnings[1].message).toContain('--map asigned_profile=assigned_profile');
  });
});

describe('a route length', () => {
  it('is cable of an assumed gauge, in rows with no other length', async () => {
    expect((await read(fixture('route-only.csv'), { assumeGaugeMm: 0.4 })).lengthsM).toEqual([1820]);
    const { lines } = await read(fixture('cp932-loss.csv'), { assumeGaugeMm: 0.65 });
    expect(lines.map(({ segments }) => segments)).toEqual([null, null, [{ gaugeMm: 0.65, lengthM: 900 }]]);
  });

  it('can be updated alone when it is mapped', async () => {
    const { rows } = await read('id,route_length_m\nA,800', { map: ['route_length_m=route_length_m'] });
    expect(rows[0].patch).toStrictEqual({ routeLengthM: 800 });
  });
});

describe('options', () => {
  it('are parsed from a query, and again from their own form', () => {
    const query = {
      encoding: 'Shift_JIS',
      delimiter: 'tab',
      decimal: 'comma',
      assumeGaugeMm: '0.4',
      map: 'a=b=id',
    };
    const options = plantFileOptionsSchema.parse(query);
    expect(options).toEqual({
      encoding: 'cp932',
      delimiter: '\t',
      decimal: ',',
      assumeGaugeMm: 0.4,
      map: ['a=b=id'],
    });
    expect(plantFileOptionsSchema.parse(options)).toEqual(options);
  });

  it.each([{ assumeGaugeMm: '0.45' }, { map: 'a=lenght' }, { encoding: 'gbk' }])('refuse %j', (query) => {
    expect(plantFileOptionsSchema.safeParse(query).success).toBe(false);
  });
});
