import type { WEBHOOK_MESSAGES } from '#webhooks/webhook.messages';
import type { Translations } from '../translations';

const RANGES: Partial<Record<string, string>> = {
  'link-local': 'リンクローカル',
  unspecified: '未指定',
  multicast: 'マルチキャスト',
  broadcast: 'ブロードキャスト',
};

const subjectOf = (host: string | null, address: string): string =>
  host === null ? address : `${host}（${address}）`;

export default {
  'no-events': () => 'イベントを 1 つ以上選んでください',
  'no-such-delivery': ({ id }) => `この Webhook に配信「${id}」はありません`,
  'too-many-webhooks': ({ max }) => `Webhook は ${max} 件までです`,
  'too-many-secrets': ({ max }) =>
    `この Webhook はすでに ${max} 個のシークレットで署名しています。併用期間の終了を待つか、併用期間なしで更新してください。`,
  'target-not-http': () => 'http か https の URL を指定してください',
  'target-has-password': () => 'ユーザー名やパスワードは含められません。配信には署名が付きます',
  'target-without-address': ({ host }) => `${host} のアドレスがありません`,
  'target-never': ({ host, address, range }) =>
    `${subjectOf(host, address)} は${RANGES[range] ?? range}アドレスのため、送信先にできません`,
  'target-not-public': ({ host, address }) =>
    `${subjectOf(host, address)} は公開アドレスではありません。許可するには FTTR_WEBHOOK_ALLOW に追加してください`,
  'receiver-refused': ({ status }) => `受信側の応答は ${status} でした`,
  'receiver-redirected': ({ status }) => `受信側の応答は ${status} でした。リダイレクトには従いません`,
  'receiver-gone': () => '受信側の応答が 410 のため、Webhook を停止しました',
  'receiver-silent': () => '受信側から応答がありませんでした',
  'receiver-timed-out': ({ seconds }) => `${seconds} 秒以内に応答がありませんでした`,
  'receiver-unreachable': ({ cause }) => `受信側と通信できません（${cause}）`,
} satisfies Translations<typeof WEBHOOK_MESSAGES>;
