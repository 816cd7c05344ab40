import type { LINE_RULE_MESSAGES } from '#rules';
import type { Translations } from '../translations';

export default {
  'text-too-long': ({ maxLength }) => `${maxLength} 文字以内にしてください`,
  'unstorable-character': () => 'NUL または壊れた文字が含まれています',
  'control-character': () => '制御文字が含まれています',
  'length-over-limit': ({ maxM }) => `上限の ${maxM} m を超えています`,
  'derived-length-over-limit': ({ maxM }) => `線路長に換算すると上限の ${maxM} m を超えます`,
  'segment-without-cable': () => '必須です（代わりに dbPerKm も指定できます）',
  'segment-with-two-cables': () => 'gaugeMm と同時には指定できません。どちらか一方にしてください',
  'cable-loss-out-of-range': ({ min, max }) =>
    `160 kHz でのケーブル損失は ${min}～${max} dB/km にしてください`,
  'lengths-disagree': ({ lengthM, otherField, otherLengthM }) =>
    `${lengthM} m になりますが、${otherField} では ${otherLengthM} m です。差が 1 % 以内になるよう、どちらかを修正するか消去してください`,
  'too-many-attributes': ({ max }) => `属性は 1 回線につき ${max} 個までです`,
  'attributes-too-long': ({ maxLength }) => `属性は合計 ${maxLength} 文字までです`,
} satisfies Translations<typeof LINE_RULE_MESSAGES>;
