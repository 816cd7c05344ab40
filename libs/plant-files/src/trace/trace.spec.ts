import { MAX_TRACE_POINTS, readTrace, traceFileOptionsSchema } from '#plant-files';
import { streamOf } from '../../test/reading';

const trace = (text: string, query = {}) => readTrace(streamOf(text), traceFileOptionsSchema.parse(query));

const POINTS = [
  { frequencyHz: 138_000, dbmPerHz: -60.5 },
  { frequencyHz: 1_104_000, dbmPerHz: -40 },
];

describe('a trace', () => {
  it.each([
    ['plain headers', 'frequency_hz,dbm_per_hz\n138000,-60.5\n1104000,-40\n', {}],
    ['falling frequencies', 'Frequency (kHz),PSD [dBm/Hz]\n1104,-40\n138,-60.5\n', {}],
    ['decimal commas', 'Freq. MHz;Level dBm/Hz\r\n0,138;-60,5\r\n1,104;-40\r\n', {}],
    ['units in its cells', 'frequency,level\n138 kHz,-60.5 dBm/Hz\n1.104MHz,−40 dBm/Hz\n', {}],
    ['Japanese headers', '測定結果\n周波数（ｋＨｚ）,レベル（dBm/Hz）\n138,-60.5\n1104,-40', {}],
    ['units from options', '138\t-60.5\n1104\t-40\n', { frequencyUnit: 'khz', levelUnit: 'dbm/hz' }],
    ['dBm and an option', 'Hz,dBm\n138000,-20.5\n1104000,0\n', { resolutionBandwidthHz: '10kHz' }],
    ['dBm and a comment', '# RBW: 10 kHz\nfrequency_hz,level_dbm\n1.38E+05,-20.5\n1.104e6,0\n', {}],
    [
      'settings and no header',
      'Type;SA;\nRBW;10000,000;Hz\nx-Unit;Hz;\ny-Unit;dBm;\nValues;2;\n138000;-20,5;\n1104000;0;\n',
      {},
    ],
    [
      'a bare bandwidth on an axis in Hz',
      'Start Frequency,0\nResolution Bandwidth,10000\nX Axis Units,Hz\nY Axis Units,dBm\nDATA\n138000,-20.5\n1104000,0\n',
      {},
    ],
    [
      'a chosen column',
      'Hz,Min dBm/Hz,Max dBm/Hz\n138000,-99,-60.5\n1104000,-99,-40\n',
      { levelColumn: '3' },
    ],
  ])('is read with %s', async (_, text, query) => {
    expect((await trace(text, query)).points).toEqual(POINTS);
  });

  it.each([
    ['frequency,dbm_per_hz\n138,-60\n', {}, '--frequency-unit Hz (?frequencyUnit=Hz)'],
    ['frequency_hz,level\n138,-60\n', {}, '--level-unit dBm/Hz'],
    ['RBW,10\nfrequency_hz,dbm\n138,-60\n', {}, '--rbw 10000 (?resolutionBandwidthHz=10000)'],
    ['frequency_hz,Level (dBuV)\n138,60\n', { levelUnit: 'dBm' }, '"dbuv" cannot be judged'],
    ['frequency_hz,dBm/kHz\n138,60\n', {}, 'cannot be judged'],
    ['frequency_hz,dbm_per_hz\n138,-60\n', { frequencyUnit: 'MHz' }, 'in Hz, but the option says MHz'],
    ['Hz,Min dBm/Hz,Max dBm/Hz\n1,-2,-3\n', {}, '--level-column'],
    ['frequency_hz,dbm_per_hz\n138,-60\n139,\n', {}, 'Row 3, dbm_per_hz: "" is not a number'],
    ['frequency_hz,dbm_per_hz\n138,-60,5\n', {}, 'Row 2 has more cells'],
    ['frequency_hz,dbm_per_hz\n-1,-60\n', {}, 'out of range'],
    ['id,name\nA,B\n', {}, 'No trace was found'],
  ])('is refused where it cannot be trusted: %j', async (text, query, message) => {
    await expect(trace(text, query)).rejects.toThrow(message);
  });

  it('keeps the highest level of a repeated frequency, and says so', async () => {
    const { points, warnings } = await trace('frequency_hz,dbm_per_hz\n5,-50\n5,-60\n');
    expect(points).toEqual([{ frequencyHz: 5, dbmPerHz: -50 }]);
    expect(warnings).toMatchObject([{ code: 'repeated-frequency' }]);
  });

  it('is refused past the limit on points', async () => {
    const rows = Array.from({ length: MAX_TRACE_POINTS + 1 }, (_, i) => `${i},-60\n`);
    await expect(trace(`frequency_hz,dbm_per_hz\n${rows.join('')}`)).rejects.toThrow(
      'limit of 200000 points',
    );
  });
});
