import { Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { catalogueQuery } from '../api/queries';
import { defineText } from '../language/language';
import { useMay } from '../shell/principal';
import { Dialog } from '../ui/dialog';
import { Loaded } from '../ui/loaded';
import { CatalogueWarnings } from './catalogue-warnings';
import type { Comparison } from './comparison';
import { Changes, useDiff } from './differences';
import { ImpactCounts, impactQuery } from './impact';

const useText = defineText({
  activate: ['Activate', '有効化'],
  rollBack: ['Roll back', 'ロールバック'],
  activateTitle: [(n: number) => `Activate version ${n}`, (n: number) => `バージョン ${n} を有効化`],
  rollBackTitle: [(n: number) => `Roll back to version ${n}`, (n: number) => `バージョン ${n} に戻す`],
  effect: [
    'Orders follow it at once, and an audit of the whole plant starts. No line is reassigned until you remediate.',
    'オーダーには直ちに適用され、全回線の監査が始まります。是正を実行するまで割り当ては変わりません。',
  ],
});

type Version = Schemas['CatalogueVersion'];

function ChangesFromActive(comparison: Comparison) {
  return (
    <Changes diff={useDiff(comparison)} {...comparison}>
      <CatalogueWarnings warnings={comparison.candidate.report.warnings} />
    </Changes>
  );
}

function ActivationDialog({
  stored: { version },
  title,
  onClose,
}: {
  stored: Version;
  title: string;
  onClose: () => void;
}) {
  const t = useText();
  const navigate = useNavigate();
  const impact = useQuery(impactQuery(version));
  const candidate = useQuery(catalogueQuery(version));
  // The version that the impact was counted against, which a cached "active" need not be.
  const active = useQuery({
    ...catalogueQuery(impact.data?.activeVersion ?? 'active'),
    enabled: impact.isSuccess,
  });
  const activation = useMutation({
    mutationFn: () =>
      dataOf(api.POST('/v1/catalogues/{version}/activate', { params: { path: { version: `${version}` } } })),
    onSuccess: ({ auditId }) => navigate(`/audits/${auditId}`),
  });
  return (
    <Dialog
      wide
      title={title}
      onClose={onClose}
      submit={{
        label: title,
        run: activation.mutate,
        disabled: ![impact, active, candidate].every(({ isSuccess }) => isSuccess),
      }}
      progress={activation}
    >
      <Loaded query={impact}>
        {(counted) => (
          <>
            <Loaded query={active}>
              {(from) => (
                <Loaded query={candidate}>
                  {(to) => <ChangesFromActive active={from} candidate={to} />}
                </Loaded>
              )}
            </Loaded>
            <ImpactCounts impact={counted} />
          </>
        )}
      </Loaded>
      <p className="muted">{t.effect}</p>
    </Dialog>
  );
}

/** Activating a version that has been active before is a rollback. */
export function ActivateButton({ stored, isMinor }: { stored: Version; isMinor?: boolean }) {
  const t = useText();
  const [isOpen, setOpen] = useState(false);
  const kind = stored.lastActivatedAt === null ? 'activate' : 'rollBack';
  return (
    useMay('admin') &&
    !stored.active && (
      <>
        <Button {...(isMinor && { size: 'compact-sm', variant: 'default' })} onClick={() => setOpen(true)}>
          {t[kind]}
        </Button>
        {isOpen && (
          <ActivationDialog
            stored={stored}
            title={t[`${kind}Title`](stored.version)}
            onClose={() => setOpen(false)}
          />
        )}
      </>
    )
  );
}
