import { Button } from '@mantine/core';
import { useState } from 'react';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { defineText } from '../language/language';
import { Select } from '../ui/select';
import { CreationDialog } from './creation-dialog';

const useText = defineText({
  create: ['New secret', 'シークレットを更新'],
  submit: ['Rotate', '更新'],
  secret: ['Signing secret', '署名シークレット'],
  overlap: ['The old secret signs too for', '旧シークレットの併用期間'],
  hint: [
    'Meanwhile deliveries carry both signatures, so the receiver can change over at any time.',
    '併用期間中は両方の署名を付けるため、受信側はいつでも切り替えられます。',
  ],
  hours: [
    (n: number) => (n === 0 ? 'No time: it has leaked' : n > 24 ? `${n / 24} days` : `${n} hours`),
    (n: number) => (n === 0 ? 'なし（漏えい時）' : n > 24 ? `${n / 24} 日` : `${n} 時間`),
  ],
});

export function SecretRotation({ webhook: { id, url } }: { webhook: Schemas['Webhook'] }) {
  const t = useText();
  const [isOpen, setOpen] = useState(false);
  const [overlapHours, setOverlapHours] = useState(24);
  const rotate = async () =>
    (
      await dataOf(
        api.POST('/v1/webhooks/{id}/rotate-secret', { params: { path: { id } }, body: { overlapHours } }),
      )
    ).secret;
  return (
    <>
      <Button
        size="compact-sm"
        variant="default"
        aria-label={`${t.create}: ${url}`}
        onClick={() => setOpen(true)}
      >
        {t.create}
      </Button>
      {isOpen && (
        <CreationDialog text={t} name={url} create={rotate} onClose={() => setOpen(false)}>
          <p className="wrap">{url}</p>
          <Select<number>
            label={t.overlap}
            description={t.hint}
            options={[0, 24, 7 * 24, 30 * 24]}
            nameOf={t.hours}
            value={overlapHours}
            onChange={setOverlapHours}
          />
        </CreationDialog>
      )}
    </>
  );
}
