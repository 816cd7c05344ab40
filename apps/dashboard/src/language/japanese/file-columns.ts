import type { COLUMN_MESSAGES } from '#plant-files/column.messages';
import { assign, option, quoted, rowAt } from '../japanese-files';
import type { Translations } from '../translations';

const NO_LENGTH = '長さの列（換算線路長、160 kHz での伝送損失、または線路構成）がありません。';
const GAUGE = `心線径を仮定してください${option('assumeGaugeMm', '0.4')}`;

const orKeep = (header: string): string => `長さ以外だけを更新する場合は、${assign(header, 'attributes')}。`;
const portHint = (port?: string): string =>
  port === undefined
    ? ''
    : `「${port}」がキャビネットのインターフェース名であれば、${assign(port, 'device_port')}。`;

export default {
  'no-id-column': ({ header, ...headers }) =>
    `${quoted(headers)}の中に回線 ID の列がありません。「id」か「回線ID」の見出しを付けるか、${assign(header, 'id')}。`,
  'length-column-missing': ({ header, port, ...headers }) =>
    `${quoted(headers)}の中に${NO_LENGTH}列を追加するか、見出しを直してください。${orKeep(header)}${portHint(port)}`,
  'length-column-unnamed': ({ header, field, ...headers }) =>
    `${quoted(headers)}の中に${NO_LENGTH}「${header}」が${field === 'loss_db' ? ' 160 kHz での伝送損失' : '換算線路長'}であれば、${assign(header, field)}。${orKeep(header)}`,
  'length-column-misspelt': ({ header, field }) =>
    `長さの列がありません。「${header}」は ${field} の誤りではありませんか。見出しを直すか、${assign(header, field)}。`,
  'length-column-vague': ({ header }) =>
    `「${header}」がどの長さなのか分かりません。換算線路長であれば、${assign(header, 'equivalent_length_m')}。実線路長であれば、${GAUGE}。`,
  'route-length-only': ({ header }) =>
    `「${header}」は実線路長で、換算線路長ではありません（心線径によって異なります）。換算線路長か伝送損失の列を追加するか、${GAUGE}。実線路長だけを更新する場合は、${assign(header, 'route_length_m')}。`,
  'route-length-likely': ({ header }) =>
    `長さの列がありません。「${header}」は実線路長のようです。収容局からの全長であれば、${assign(header, 'route_length_m')}。あわせて${GAUGE}。`,
  'loss-frequency': ({ header, frequencyHz }) =>
    `「${header}」は ${frequencyHz / 1000} kHz での値ですが、伝送損失は 160 kHz での値でなければなりません。160 kHz での損失か、換算線路長を出力してください。`,
  'loss-frequency-doubtful': ({ header, frequencyHz }) =>
    `「${header}」を 160 kHz での損失として読み込みましたが、ファイルには ${frequencyHz / 1000} kHz の記載もあります。別の周波数での損失からは正しい長さが得られません。`,
  'unit-not-read': ({ header, unit }) =>
    `「${header}」の単位 ${unit} は読み込めません。長さは m、km、ft、kft、mi のいずれかに、損失は回線全体の dB に換算してください。`,
  'unit-unfit': ({ header, unit, field }) =>
    `「${header}」は単位が ${unit} のため、${field} にはできません。`,
  'units-row-differs': ({ header, unit, below }) =>
    `「${header}」の単位は ${unit} ですが、次の行には ${below} とあります。`,
  'unit-stated-elsewhere': ({ header, unit }) =>
    `「${header}」に単位がありませんが、表題か別の列に ${unit} とあります。すべてその単位であれば長さの単位を指定し${option('lengthUnit', unit)}、そうでなければ見出しか各セルに単位を書いてください。`,
  'unit-missing': ({ header }) =>
    `「${header}」に単位がなく、値は km のように見えます。長さの単位（km または m）を指定してください。`,
  'mapping-form': ({ fields }) =>
    `「見出し=項目」の形にしてください。項目は ${fields.join('、')} のいずれかです`,
  'mapping-unused': ({ header, field, ...headers }) =>
    `${field} に割り当てた列「${header}」はありません。ファイルにあるのは${quoted(headers)}です。`,
  'header-twice': ({ header }) =>
    `見出し「${header}」の列が 2 つあります。一方の名前を変えるか、両方を無視してください${option('map', `${header}=ignore`)}。`,
  'field-twice': ({ first, header, field, target }) =>
    `「${first}」と「${header}」がどちらも ${field} に当たります。どちらかを外してください${option('map', `${header}=${target}`)}。`,
  'attribute-name-unfit': ({ header, fault }, say) =>
    `「${header}」は属性名にできません（${say(fault)}）。名前を変えるか、列を削除してください。`,
  'too-many-attribute-columns': ({ count, max }) =>
    `属性にする列が ${count} 列あり、上限の ${max} 列を超えています。不要な列を無視してください。`,
  'later-header-refused': ({ place, fault }, say) => `${rowAt(place)}からの見出しは使えません。${say(fault)}`,
  'header-bad': ({ place, fault }, say) => `${rowAt(place)}の見出し: ${say(fault)}`,
  'header-in-row': ({ place }) =>
    `${rowAt(place)}の末尾に別の出力の見出しが続いています。見出しの前で改行してください。`,
  'no-rows': () => '見出しはありますが、回線がありません。',
  'no-length-column': () => '長さの列がありません。既存の回線は長さを保ち、新しい回線は長さ不明になります。',
  'unit-assumed': ({ header }) => `「${header}」に単位がないため、m として読み込みました。`,
  'unit-doubtful': ({ header }) => `「${header}」を m として読み込みましたが、値は km のように見えます。`,
  'gauge-assumed': ({ header, gaugeMm }) =>
    `ほかに長さのない行では、「${header}」を心線径 ${gaugeMm} mm のケーブルとみなしました。`,
  'route-length-mapped': ({ header }) =>
    `「${header}」を換算線路長として読み込みましたが、名前は実線路長のものです。両者が一致するのは 0.4 mm のケーブルだけです。`,
  'rows-above-header': ({ place, count }) =>
    `見出しより上の行は読み飛ばしましたが、${rowAt(place)}からの ${count} 行は回線の可能性があります。`,
  'unnamed-column': ({ column }) => `${column} 列目は見出しがないため、無視しました。`,
  'unknown-columns': ({ port, ...headers }) => `${quoted(headers)}は属性として保存します。${portHint(port)}`,
  'similar-column': ({ header, field }) =>
    `「${header}」は ${field} の誤りではありませんか。その場合は、${assign(header, field)}。`,
} satisfies Translations<typeof COLUMN_MESSAGES>;
