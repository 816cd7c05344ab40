import type { ACCESS_MESSAGES } from '#access/access.messages';
import type { Translations } from '../translations';

export default {
  'token-missing': () => 'ヘッダー「Authorization: Bearer TOKEN」でトークンを送信してください',
  'token-refused': () => 'トークンが無効です。期限切れか、失効している可能性があります',
  'role-too-low': ({ needed, held }) => `この操作には ${needed} ロールが必要です（現在は ${held}）`,
  'too-many-sign-ins': ({ waitS }) =>
    `このアドレスからのサインインの失敗が多すぎます。トークンを確認し、${waitS} 秒後に再試行してください。`,
  'jwt-refused': ({ cause }) => `JWT を受け付けられません（${cause}）`,
  'jwt-claim-failed': ({ claim }) =>
    claim === 'exp'
      ? 'JWT の有効期限が切れているか、ありません'
      : `JWT の「${claim}」クレームがないか、条件に合いません`,
  'jwt-signature-failed': () => 'JWT の署名を ID プロバイダーの鍵で検証できません',
  'jwt-nameless': () => 'JWT に使用できる名前もサブジェクトもありません',
  'jwt-not-access-token': ({ claim }) =>
    `この JWT は「${claim}」から ID トークンなどと判断されました。アクセストークンを送信してください`,
  'jwt-bound-to-key': () => 'この JWT は鍵に紐付いています（cnf）。fttr は鍵の所持を確認できません',
  'jwt-without-role': ({ claim }) => `JWT は有効ですが、「${claim}」クレームに fttr のロールがありません`,
  'provider-unavailable': () => 'ID プロバイダーの鍵を取得できません。原因はサーバーのログを確認してください',
} satisfies Translations<typeof ACCESS_MESSAGES>;
