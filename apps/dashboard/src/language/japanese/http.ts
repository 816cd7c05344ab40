import type { HTTP_MESSAGES } from '#api/http/http.messages';
import type { Translations } from '../translations';

export default {
  'body-too-large': ({ maxMB }) => `リクエストの本文は ${maxMB} MB までです`,
  'request-refused': ({ status, detail }) => `リクエストを受け付けられません（${status}: ${detail}）`,
  'database-unavailable': () => 'データベースに接続できません。しばらくしてから再試行してください。',
  busy: () => '他の変更が進行中です。しばらくしてから再試行してください。',
  'internal-error': () => '内部エラーです。サーバーのログをリクエスト ID で確認してください。',
} satisfies Translations<typeof HTTP_MESSAGES>;
