import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { CircleCheck, CirclePause, CircleSlash } from 'lucide-react';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { Failure } from '../ui/failure';
import { Notice } from '../ui/notice';
import { type Look, Tag } from '../ui/tag';
import { Time } from '../ui/time';

const useText = defineText({
  active: ['Active', '有効'],
  resting: ['Resting', '一時休止中'],
  disabled: ['Disabled', '停止中'],
  until: ['Until', '再開予定'],
  waiting: [(count: string) => `${count} waiting`, (count: string) => `配信待ち ${count} 件`],
  oldSecret: ['Old secret signs until', '旧シークレットの併用期限'],
  gone: [
    'Its receiver answered 410 Gone. Its events are kept, and are sent once you enable it.',
    '受信側が 410 Gone を返しました。イベントは保管され、再開すると送信されます。',
  ],
  enable: ['Enable', '再開'],
});

type Webhook = Schemas['Webhook'];

const LOOKS: Record<Webhook['state'], Look> = {
  active: { tone: 'green', icon: CircleCheck },
  resting: { tone: 'amber', icon: CirclePause },
  disabled: { tone: 'red', icon: CircleSlash },
};

export function WebhookStanding({ webhook }: { webhook: Webhook }) {
  const t = useText();
  const { state, restingUntil, pendingDeliveries, previousSecretUntil } = webhook;
  return (
    <>
      <Tag {...LOOKS[state]}>{t[state]}</Tag>
      <div className="muted small">
        {restingUntil && (
          <div>
            {t.until} <Time at={restingUntil} />
          </div>
        )}
        {pendingDeliveries > 0 && <div>{t.waiting(formatNumber(pendingDeliveries))}</div>}
        {previousSecretUntil && (
          <div>
            {t.oldSecret} <Time at={previousSecretUntil} />
          </div>
        )}
      </div>
    </>
  );
}

export function DisabledNotice({ webhook: { id, url } }: { webhook: Webhook }) {
  const t = useText();
  const enabling = useMutation({
    mutationFn: () => dataOf(api.POST('/v1/webhooks/{id}/enable', { params: { path: { id } } })),
  });
  const action = (
    <Button
      size="compact-sm"
      aria-label={`${t.enable}: ${url}`}
      loading={enabling.isPending}
      onClick={() => enabling.mutate()}
    >
      {t.enable}
    </Button>
  );
  return (
    <>
      <Notice tone="red" title={`${t.disabled}: ${url}`} action={action}>
        {t.gone}
      </Notice>
      <Failure error={enabling.error} />
    </>
  );
}
