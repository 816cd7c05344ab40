import type { IMPORT_MESSAGES } from '#provisioning/imports/import.messages';
import type { Translations } from '../translations';

export default {
  'bad-rows': ({ errors }) => `ファイルに ${errors} 件のエラーがあるため、何もインポートしていません。`,
  'repeated-id': ({ firstRow }) => `${firstRow} 行目と同じ ID で、内容が異なります`,
  'repeated-rows': ({ rows }) => `${rows} 行は前の行と同じ内容のため、1 件として数えました。`,
  'plant-not-empty': () => 'サンプルは回線が 1 件もない場合にのみ読み込めます',
  'upload-too-large': () => '設備ファイルは 2 GB までです。gzip で圧縮しても上限は変わりません',
} satisfies Translations<typeof IMPORT_MESSAGES>;
