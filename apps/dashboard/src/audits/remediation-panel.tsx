import { Button, Checkbox } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Wrench } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { withQuery } from '../paths';
import { useMay } from '../shell/principal';
import { useAddress } from '../ui/address-state';
import { Failure } from '../ui/failure';
import { JobTag } from '../ui/job';
import { Panel } from '../ui/panel';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { RemediationReport, useRemediate } from './remediation';

const useText = defineText({
  title: ['Remediation', '是正'],
  hint: [
    'Moves the lines in violation to the profile that the active catalogue selects.',
    '違反している回線を、有効なカタログの選定プロファイルに変更します。',
  ],
  upgradable: ['Upgradable lines too', '増速可能な回線も含める'],
  preview: ['Preview remediation', '是正をプレビュー'],
  moved: ['Lines moved', '変更した回線'],
});

export function RemediationPanel({ audit }: { audit: Schemas['Audit'] }) {
  const t = useText();
  const terms = useTerms();
  const [read, change] = useAddress();
  const [includeUpgradable, setIncludeUpgradable] = useState(false);
  const previewing = useRemediate(audit.id);
  const earlier = useQuery({
    queryKey: ['remediations', audit.id],
    queryFn: () => dataOf(api.GET('/v1/remediations', { params: { query: { auditId: audit.id } } })),
  });
  const applied = earlier.data?.items.filter(({ dryRun }) => !dryRun) ?? [];
  const shownId = read('remediation');
  const { violation, upgradable } = audit.counts;
  const mayStart = useMay('operator') && !audit.findingsPruned && violation + upgradable > 0;

  if (shownId) {
    return (
      <Panel
        title={t.title}
        actions={
          <Button size="xs" variant="default" onClick={() => change({ remediation: undefined })}>
            {terms.close}
          </Button>
        }
      >
        <RemediationReport id={shownId} />
      </Panel>
    );
  }
  return (
    (mayStart || applied.length > 0) && (
      <Panel title={t.title} hint={t.hint}>
        {mayStart && (
          <div className="row check-row">
            <Button
              leftSection={<Wrench />}
              loading={previewing.isPending}
              disabled={violation === 0 && !includeUpgradable}
              onClick={() => previewing.mutate({ dryRun: true, includeUpgradable })}
            >
              {t.preview}
            </Button>
            <Checkbox
              label={t.upgradable}
              checked={includeUpgradable}
              onChange={({ target }) => setIncludeUpgradable(target.checked)}
            />
          </div>
        )}
        <Failure error={previewing.error ?? earlier.error} />
        {applied.length > 0 && (
          <Table
            label={t.title}
            rows={applied}
            columns={[
              {
                head: terms.started,
                cell: ({ id, createdAt }) => (
                  <Link to={withQuery('', { remediation: id })}>
                    <Time at={createdAt} />
                  </Link>
                ),
              },
              { head: terms.state, cell: ({ state }) => <JobTag state={state} /> },
              { head: terms.by, cell: ({ requestedBy }) => requestedBy },
              { head: t.moved, numeric: true, cell: ({ counts }) => formatNumber(counts.moved) },
            ]}
          />
        )}
      </Panel>
    )
  );
}
