import type { WEBHOOK_MESSAGES } from '#webhooks/webhook.messages';
import type { Translations } from '../translations';

export default {
  'no-events': () => 'イベントを 1 つ以上選んでください',
  'no-such-delivery': ({ id }) => `この Webhook に配信「${id}」はありません`,
} satisfies Translations<typeof WEBHOOK_MESSAGES>;
