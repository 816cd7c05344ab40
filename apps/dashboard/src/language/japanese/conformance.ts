import type { CONFORMANCE_MESSAGES } from '#spectrum';
import { formatNumber } from '../format';
import type { Translations } from '../translations';

const LIMITS = { mask: 'マスク', 'window-power': '1 MHz 窓の上限', 'total-power': '総送信電力の上限' };
const GAPS = { 'not-measured': '未測定', 'too-coarse': '測定間隔が粗い' };

const megahertz = (frequencyHz: number): string => formatNumber(frequencyHz / 1e6);

export default {
  'conformance-margin': ({ check, marginDb, frequencyHz, notCovered }) => {
    const place = frequencyHz === null ? '' : `${megahertz(frequencyHz)} MHz で`;
    const gaps = notCovered.map(
      (gap) => `${megahertz(gap.fromHz)}–${megahertz(gap.toHz)} MHz（${GAPS[gap.reason]}）`,
    );
    return (
      (marginDb === null
        ? ''
        : `${place}${LIMITS[check]}を ${Math.abs(marginDb).toFixed(2)} dB ${marginDb < 0 ? '上' : '下'}回っています。`) +
      (gaps.length > 0 ? `判定できない範囲: ${gaps.join('、')}。` : '')
    );
  },
  'conformance-no-limit': () => 'このマスクには該当する上限がありません。',
  'conformance-bandwidth': () => '1 Hz～10 MHz にしてください',
  'conformance-no-points': () => '測定点がありません',
  'conformance-frequency': ({ frequencyHz }) =>
    `${frequencyHz} Hz は 0～1 GHz の範囲外です。単位を確認してください`,
  'conformance-level': ({ dbmPerHz, lowest, highest }) =>
    `${dbmPerHz} は ${lowest}～${highest} dBm/Hz の範囲外です`,
  'neither-profile-nor-mask': ({ id }) => `「${id}」はカタログのプロファイルでもマスクでもありません`,
} satisfies Translations<typeof CONFORMANCE_MESSAGES>;
