import type { CATALOGUE_MESSAGES } from '#provisioning/catalogues/catalogue.messages';
import type { Translations } from '../translations';

export default {
  'no-such-version': ({ version }) => `カタログのバージョン ${version} はありません`,
  'no-such-profile': ({ version, profile }) =>
    `バージョン ${version} にプロファイル「${profile}」はありません`,
  'not-a-version': () => 'バージョン番号か active を指定してください',
  'version-and-catalogue': () => 'バージョンとカタログは、どちらか一方だけを指定してください',
  'trace-upload-too-large': ({ maxMB }) => `測定ファイルは ${maxMB} MB までです`,
} satisfies Translations<typeof CATALOGUE_MESSAGES>;
