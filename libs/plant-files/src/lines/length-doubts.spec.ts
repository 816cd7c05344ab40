import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PlantFileOptions } from '#plant-files';
import { read } from '../../test/reading';

/** Each warning's code, and the ids that it names. */
async function named(content: string | Buffer, options?: PlantFileOptions) {
  const { warnings, errors } = await read(content, options);
  expect(errors).toEqual([]);
  return warnings.map(({ code, figures }) =>
    [code, ...((figures!.examples ?? []) as { id: string }[]).map(({ id }) => id)].join(' '),
  );
}

const refusal = (content: string, options?: PlantFileOptions) =>
  read(content, options).then(
    () => 'read',
    (error: unknown) => (error as Error).message,
  );

describe('a length that cannot be meant', () => {
  it('is read as given, and named', async () => {
    const file =
      'id,equivalent_length_m,cabinet_distance_m\nA1,800,200\nA2,950,300\nA3,1100,250\nA4,1.3,\nA5,9999,\nA6,9999,\nA7,300,2800\n';
    expect(await named(file)).toEqual([
      'length-too-short A4',
      'length-placeholder A5 A6',
      'cabinet-too-far A7',
    ]);
    expect((await read(file)).lengthsM).toEqual([800, 950, 1100, 1.3, 9999, 9999, 300]);
  });

  it.each([
    ['equivalent_length_m', '800 900 2', 'length-too-short L2'],
    ['segments', '0.4:800 0.4:1.3', 'length-too-short L1'],
    ['equivalent_length_m', '800 0 0', 'length-placeholder L1 L2'],
    ['equivalent_length_m', '800 999 999', 'length-placeholder L1 L2'],
    ['equivalent_length_m', '800 8888', 'length-placeholder L1'],
    ['equivalent_length_km', '0.8 9.999', 'length-placeholder L1'],
    ['equivalent_length_ft', '2600 9999', 'length-placeholder L1'],
    ['loss_db', '9 99.9', 'length-placeholder L1'],
    ['equivalent_length_m,route_length_m', '800,900 400,3000 5000,900', 'route-disagrees L1 L2'],
    ['loss_db,route_length_m,cabinet_distance_m', '9,800,300 9,800,1500', 'cabinet-too-far L1'],
    ['equivalent_length_m', '0 999 999.9 20.1', undefined],
    ['equivalent_length_m,route_length_m,cabinet_distance_m', '420,1000,1000 1530,1000,0', undefined],
  ])('under %s, among %s, is %s', async (header, cells, warning) => {
    const rows = cells.split(' ').map((cell, i) => `L${i},${cell}`);
    expect(await named([`id,${header}`, ...rows].join('\n'))).toEqual(warning ? [warning] : []);
  });

  it('is not a round number that a few lines of many have', async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => `L${i},${500 + (i % 1000)}`);
    expect(await named(['id,equivalent_length_m', ...rows].join('\n'))).toEqual([]);
  });

  it('is nowhere in the sample plant', async () => {
    expect(await named(readFileSync(join(__dirname, '../../../../examples/plant.csv')))).toEqual([]);
  });
});

describe('a hint', () => {
  it.each(['伝送損失(300kHz)', 'loss_db_300khz', 'Attenuation @ 1 MHz (dB)', 'loss_40k', 'Dämpfung 300 kHz'])(
    'is not given for %s, which no mapping can read either',
    async (header) => {
      const file = `id,${header}\nA1,11.6\nA2,18.8\n`;
      expect(await refusal(file)).toMatch(/^(?!.*--map).*must be at 160 kHz/);
      for (const field of ['loss_db', 'equivalent_length_m']) {
        expect(await refusal(file, { map: [`${header}=${field}`] })).toContain('must be at 160 kHz');
      }
    },
  );

  it.each([
    ...[
      'equivalent_length_yd',
      'equivalent_length_cm',
      '換算線路長(100m)',
      'equivalent length (0.5 mm)',
      'loss (dB/km)',
    ],
    ...[
      'snr_margin_db',
      'downstream_attenuation_db',
      'loop_resistance_ohm',
      'speed_mbps',
      'postcode',
      'transmission_loss_300',
    ],
    ...['drop_length_m', '直線距離(m)', 'fibre length (km)', 'route_lenght_m', 'ケーブル長(m)'],
  ])('does not offer %s as a length', async (header) => {
    expect(await refusal(`id,${header}\nA1,35\nA2,42\n`)).toMatch(
      /^No length column(?!.*=(?:equivalent_length_m|loss_db))/,
    );
  });

  it.each([
    ['attenuation', 'If "attenuation" is the loss at 160 kHz, use --map attenuation=loss_db'],
    ['eq_len', 'If "eq_len" is the equivalent length, use --map eq_len=equivalent_length_m'],
    ['route_lenght_m', '(?map=route_lenght_m=route_length_m) together with --assume-gauge'],
    ['port', '--map port=device_port'],
  ])('for %s says when it applies', async (header, hint) => {
    expect(await refusal(`id,${header}\nA1,35\n`)).toContain(hint);
  });

  it('does not suggest a loss at another frequency beside a length', async () => {
    expect(await named('id,equivalent_length_m,transmission_loss_300\nA1,800,12\n')).toEqual([
      'unknown-columns',
    ]);
  });

  it('that maps a loss to a length still reads decibels', async () => {
    expect((await read('id,伝送損失\nA1,17\n', { map: ['伝送損失=equivalent_length_m'] })).lengthsM).toEqual([
      1501.1,
    ]);
  });
});

describe('what a file says elsewhere', () => {
  it.each(['Lengths in feet\nid,換算線路長\nA1,2600\n', 'id,換算線路長,unit\nA1,2600,ft\n'])(
    'of a unit is not overlooked: %j',
    async (file) => {
      expect(await refusal(file)).toContain('--length-unit ft');
      expect((await read(file, { lengthUnit: 'ft' })).lengthsM).toEqual([792.5]);
    },
  );

  it('of a frequency is not overlooked', async () => {
    expect(await named('Measured at 300 kHz\nid,loss_db\nA1,12\n')).toEqual(['loss-frequency-doubtful']);
    expect(await named('id,loss_db,frequency_khz\nA1,12,300\n')).toContain('loss-frequency-doubtful');
    expect(await named('Measured at 160 kHz\nid,loss_db,frequency\nA1,12,160\n')).toEqual([
      'unknown-columns',
    ]);
    expect(await refusal('id,loss\n,dB @ 300 kHz\nA1,12\n')).toContain('must be at 160 kHz');
  });
});

describe('a port', () => {
  it('stays an attribute under that header, and the warning says how to map it', async () => {
    const { lines, warnings } = await read('id,loss_db,port\nA1,9,3\n');
    expect(lines).toMatchObject([{ devicePort: null, attributes: { port: '3' } }]);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('--map port=device_port') }]);
    expect((await read('id,loss_db,port\nA1,9,3\n', { map: ['port=device_port'] })).lines[0].devicePort).toBe(
      '3',
    );
  });

  it('with two lines of one cabinet on it is named', async () => {
    const rows = [
      'A1,East,C1,p1',
      'A2,East,C2,p1',
      'A3,West,C1,p1',
      'A1,East,C1,p1',
      'A4,East,C1,p1',
      'A5,East,,p1',
      'A6,East,,p1',
    ];
    const { warnings } = await read(
      ['id,exchange,cabinet,device_port,loss_db', ...rows.map((row) => `${row},9`)].join('\n'),
    );
    expect(warnings).toMatchObject([
      {
        code: 'ports-shared',
        figures: { count: 1, examples: [{ id: 'A4', otherId: 'A1', row: 6, port: 'p1' }] },
      },
    ]);
  });
});
