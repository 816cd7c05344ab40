import { defineText } from '../language/language';

export const useImportTerms = defineText({
  file: ['File', 'ファイル'],
  unnamed: ['Unnamed file', '名前のないファイル'],
  dryRun: ['Dry run', '事前確認'],
  created: ['New', '新規'],
  updated: ['Updated', '更新'],
  unchanged: ['Unchanged', '変更なし'],
  retired: ['Retired', '削除'],
  kept: ['Newer than the file', 'ファイルより新しい'],
  errors: ['Errors', 'エラー'],
  row: ['Row', '行'],
  column: ['Column', '列'],
  sending: ['Uploading', 'アップロード中'],
});
