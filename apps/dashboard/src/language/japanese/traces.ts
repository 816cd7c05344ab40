import type { TRACE_MESSAGES } from '#plant-files/trace/trace.messages';
import { option, quoted } from '../japanese-files';
import type { Translations } from '../translations';

export default {
  'trace-not-found': () =>
    'トレースが見つかりません。見出し「frequency_hz,dbm_per_hz」のような 2 列の数値が必要です。',
  'trace-without-points': () => 'トレースに測定点がありません。',
  'trace-too-many-points': ({ max }) => `測定点が上限の ${max} 点を超えています。`,
  'trace-frequency-column': (headers) =>
    `周波数の列は 1 つ必要です。ファイルにあるのは${quoted(headers)}です。`,
  'trace-level-column': ({ column, ...headers }) =>
    `レベルの列は 1 つ必要です。${quoted(headers)}から指定してください${option('levelColumn', String(column))}。`,
  'trace-level-unit-unusable': ({ unit }) =>
    `単位が「${unit}」のレベルは判定できません。dBm/Hz または dBm で保存してください。`,
  'trace-unit-differs': ({ header, stated, option: given }) =>
    `ファイルでは「${header}」の単位は ${stated} ですが、${given} が指定されています。`,
  'trace-bandwidth-missing': () =>
    'dBm のレベルには分解能帯域幅が必要ですが、ファイルに単位付きの記載がありません。Hz で指定してください。',
  'trace-row-bad': ({ row, fault }, say) => `${row} 行目: ${say(fault)}`,
  'trace-row-too-wide': ({ row, width }) => `${row} 行目のセルが、上の行の ${width} 列より多くあります。`,
  'trace-cell-bad': ({ row, header, value, fault }, say) =>
    `${row} 行目、${header}「${value}」: ${say(fault)}`,
  'trace-out-of-range': () => '範囲外です',
  'trace-unit-unknown': () => '単位を読み取れません',
  'trace-level-unit-missing': () => '単位がありません。レベルの単位（dBm/Hz または dBm）を指定してください',
  'trace-frequency-unit-missing': () => '単位がありません。周波数の単位（Hz、kHz、MHz）を指定してください',
  'bandwidth-overruled': ({ statedHz, usedHz }) =>
    `ファイルの分解能帯域幅は ${statedHz} Hz ですが、${usedHz} Hz を使用しました。`,
  'repeated-frequency': () => '同じ周波数が複数あるため、最も高いレベルを採用しました。',
} satisfies Translations<typeof TRACE_MESSAGES>;
