import type { Examples, ROW_MESSAGES } from '#plant-files/row.messages';
import { quoted, rowAt } from '../japanese-files';
import type { Translations } from '../translations';

const SEGMENT_FORM =
  '「0.4:300 0.65:1200」や「13.5dB/km:300」のように、区間ごとに「心線径:長さ」と書いてください';
const DECIMAL = '小数点（ピリオドまたはカンマ）を指定してください';

function listed<Figures>({ count, examples }: Examples<Figures>, say: (figures: Figures) => string): string {
  const more = count > examples.length ? `、ほか ${count - examples.length} 件` : '';
  return examples.map((example) => `${example.id}（${rowAt(example)}、${say(example)}）`).join('、') + more;
}

export default {
  'id-missing': () => '回線 ID がありません',
  'repeated-id': ({ firstRow, sheet }) => `${rowAt({ row: firstRow, sheet })}と同じ ID で、内容が異なります`,
  'row-cut-short': ({ cells, width }) =>
    `${width} 列のうち ${cells} 列しかありません。行が途中で切れている可能性があります`,
  'cell-beyond-header': () => '最後の見出しより右にあります。区切り文字を含む値は引用符で囲んでください',
  'quote-misplaced': () => '引用符の位置が正しくありません。引用符で囲んだセルの中では 2 つ重ねてください',
  'quote-swallows-rows': (ids) =>
    `引用符で囲まれたセルに、行${quoted(ids)}が丸ごと入っているようです。同上やインチの意味の引用符を削除するか、セルを引用符で囲んで 2 つ重ねてください`,
  'row-misaligned': () => '見出しの下の罫線と列の位置が合っていません',
  'row-count-differs': ({ stated, read }) =>
    `${stated} 行と記載されていますが、実際は ${read} 行です。途中で切れているか、編集された可能性があります`,
  'record-not-object': () => 'JSON のオブジェクトではありません',
  'record-key-twice': ({ key }) => `キー「${key}」が 2 回あります`,
  'cell-not-json': () => 'JSON として正しくありません',
  'formula-unsaved': () => '計算結果が保存されていない数式です。ブックを開いて保存し直してください',
  'formula-error': () => '表計算ソフトのエラー値です',
  'ditto-mark': () => '「同上」の記号です。行は並べ替えられることがあるため、値そのものを書いてください',
  'id-rounded': () => '桁数の多い数値が丸められています。列の書式を文字列にして、ID を入力し直してください',
  'cell-is-date': () => '日付になっています。列の書式が文字列でないと、1-2 などは日付に変換されます',
  'not-a-number': () => '数値ではありません',
  'unit-unknown': () => '単位（m、km、ft、kft、mi、dB）を読み取れません',
  'decimal-mark-wrong': ({ mark }) => `「${mark}」を小数点とする数値ではありません`,
  'decimal-mark-changed': () => `小数点が上の行と異なります。${DECIMAL}`,
  'decimal-mark-unclear': ({ underPoint, underComma }) =>
    `${underPoint} とも ${underComma} とも読めます。${DECIMAL}`,
  'loss-for-distance': () => '距離の列に損失が入っています',
  'distance-for-loss': () => '損失（dB）の列に距離が入っています',
  'not-segments': () => `線路構成として読めません。${SEGMENT_FORM}`,
  'segment-bad': ({ segment, text, fault }, say) =>
    `${segment} 番目の区間「${text}」: ${say(fault)}。${SEGMENT_FORM}`,
  'segment-without-gauge': () => '心線径のない長さがあります',
  'segment-without-length': () => '長さがありません',
  'neither-yes-nor-no': () => '「はい」か「いいえ」にしてください',
  'not-classes': ({ classes }) => `クラス ${classes.join('、')} の並び、または「none」にしてください`,
  'profile-ambiguous': ({ id, other }) =>
    `プロファイル ${id} と ${other} のどちらか分かりません。正確な ID を指定してください`,
  'cell-too-many-attributes': ({ max }) => `属性が ${max} 個を超えています`,
  'row-skipped': ({ place, text }) => `${rowAt(place)}「${text}」は回線ではないため、読み飛ばしました。`,
  'length-too-short': (lines) =>
    `短すぎる長さです。m の列に km の値が入っている可能性がありますが、そのまま読み込みました: ${listed(lines, ({ lengthM }) => `${lengthM} m`)}`,
  'length-placeholder': (lines) =>
    `長さ不明を表す仮の値のようですが、そのまま読み込みました。不明の場合は空欄にしてください: ${listed(lines, ({ value, unit }) => `${value} ${unit}`)}`,
  'cabinet-too-far': (lines) =>
    `全長に対してキャビネットからの距離が長すぎますが、そのまま読み込みました: ${listed(lines, (line) => `キャビネットから ${line.cabinetDistanceM} m、全長 ${line.lengthM} m`)}`,
  'route-disagrees': (lines) =>
    `どの心線径でも実線路長と合わない換算線路長ですが、そのまま読み込みました: ${listed(lines, (line) => `実線路長 ${line.routeLengthM} m に対して ${line.lengthM} m`)}`,
  'ports-shared': (lines) =>
    `1 つのポートに 2 つの回線があります: ${listed(lines, ({ port, cabinet, otherId }) => `キャビネット「${cabinet}」のポート「${port}」で ${otherId} と重複`)}`,
} satisfies Translations<typeof ROW_MESSAGES>;
