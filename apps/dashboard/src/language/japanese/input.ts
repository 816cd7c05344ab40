import type { INPUT_MESSAGES } from '#messages';
import type { Translations } from '../translations';

const TYPES: Partial<Record<string, string>> = {
  number: '数値',
  int: '整数',
  string: '文字列',
  boolean: '真偽値',
  array: '配列',
  object: 'オブジェクト',
  record: 'オブジェクト',
};
const UNITS: Partial<Record<string, string>> = { string: '文字', array: '件' };

export default {
  'invalid-input': ({ faults }, say) =>
    faults.map((fault) => (fault.path ? `${fault.path}: ` : '') + say(fault)).join('\n'),
  required: () => '必須です',
  'unknown-field': () => '不明な項目です',
  'wrong-type': ({ expected }) => `${TYPES[expected] ?? expected}を入力してください`,
  'too-big': ({ kind, bound, inclusive }) =>
    `${bound} ${UNITS[kind] ?? ''}${inclusive ? '以下' : '未満'}にしてください`,
  'too-small': ({ kind, bound, inclusive }) =>
    `${bound} ${UNITS[kind] ?? ''}${inclusive ? '以上に' : 'より大きく'}してください`,
  'wrong-format': ({ format }) => `形式が正しくありません（${format}）`,
  'not-an-option': ({ options }) => `${options.join('、')} のいずれかにしてください`,
  'invalid-value': ({ detail }) => `値が正しくありません（${detail}）`,
} satisfies Translations<typeof INPUT_MESSAGES>;
