import type { DOUBT_MESSAGES, DoubtFigures } from '#rules';
import type { Translations } from '../translations';

const recorded = ({
  lengthM,
  cabinetDistanceM,
}: Pick<DoubtFigures, 'lengthM' | 'cabinetDistanceM'>): string =>
  `記録は ${lengthM} m${cabinetDistanceM === null ? '' : `（キャビネットから ${cabinetDistanceM} m）`}ですが`;

const expected = ({ cabinetDistanceM, expectedLengthM, selected, expectedProfile }: DoubtFigures): string =>
  `${cabinetDistanceM === null ? '少なくとも' : '約'} ${expectedLengthM} m です。その場合` +
  (expectedProfile === selected
    ? 'も選択結果は変わりません'
    : `、選択結果は ${selected ?? 'なし'} から ${expectedProfile ?? 'なし'} に変わります`);

export default {
  'disagrees-with-cabinet': (figures) =>
    `${recorded(figures)}、同じキャビネットの他の回線から推定すると${expected(figures)}`,
  'cabinet-evenly-split': (figures) =>
    `${recorded(figures)}、キャビネット内の記録が同数で食い違っており、他方から推定すると${expected(figures)}`,
  'shorter-than-drop': (figures) => `${recorded(figures)}、どの心線径でもこの距離の損失はそれを上回ります`,
} satisfies Translations<typeof DOUBT_MESSAGES>;
