import type { DESIGN_MESSAGES } from '#spectrum';
import * as phrase from '../japanese-physics';
import type { Translations } from '../translations';

export default {
  'design-range-reversed': () => '下限以上にしてください',
  'catalogue-full': ({ maxProfiles, maxMasks }) =>
    `カタログに空きがありません。プロファイルは ${maxProfiles} 件、マスクは ${maxMasks} 件までです`,
  'nothing-passes': ({ range }) => `${phrase.range(range)} の全体で基準を満たす整形マスクはありません。`,
  'no-gain': ({ range, kbps, catalogueKbps }) =>
    `${phrase.range(range)} で現在のカタログ（${catalogueKbps} kbit/s 以上）を上回るマスクはありません。整形マスクの最高は ${kbps} kbit/s です。`,
  proposed: ({ profile, limits, range, kbps, catalogueKbps }) =>
    `${profile} は ${phrase.ranges(limits)} で使用できます。${phrase.range(range)} での速度は ${kbps} kbit/s で、` +
    (catalogueKbps > 0
      ? `現在より ${kbps - catalogueKbps} kbit/s 速くなります。`
      : '現在は提供できない回線にも使えます。'),
  'unapproved-proposal': () => '規制当局の承認を受けていない提案です。',
  'rarer-upstream-mask': ({ mask, usualMask }) =>
    `上りマスク ${mask} が前提です。${usualMask} にしか適合しないモデムは超過するおそれがあります。`,
  'outranked-by-priority': ({ profile, limits }) =>
    `${profile} のほうが優先度が高いため、${phrase.ranges(limits)} では引き続きそちらが選定されます。`,
  'narrowed-in-draft': ({ profile, limits }) =>
    `${profile} は隣接回線の判定なしで保存されています。ドラフトでの適用範囲: ${phrase.ranges(limits)}`,
} satisfies Translations<typeof DESIGN_MESSAGES>;
