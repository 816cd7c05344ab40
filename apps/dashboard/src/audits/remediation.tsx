import { Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck, FlaskConical, SearchX } from 'lucide-react';
import { useState } from 'react';
import { dataOf, isFinished, type Schemas } from '#client';
import { api } from '../api/api';
import { catalogueQuery, useJob } from '../api/queries';
import { usePages } from '../api/use-pages';
import { counted, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useFieldNames, useTerms } from '../language/terms';
import { LineLink } from '../lines/line-columns';
import { useMay } from '../shell/principal';
import { useAddress } from '../ui/address-state';
import { Empty } from '../ui/empty';
import { Failure } from '../ui/failure';
import { Figure } from '../ui/figures';
import { JobProgress, JobTag } from '../ui/job';
import { Loaded } from '../ui/loaded';
import { Notice } from '../ui/notice';
import { OptionalSelect } from '../ui/select';
import { PagedTable } from '../ui/table';
import { Headline } from '../ui/tag';

const useText = defineText({
  previewed: ['Preview: no line has changed', 'プレビュー: 回線はまだ変更されていません'],
  applied: [
    (n: number) => `${counted(n, 'line')} moved`,
    (n: number) => `${formatNumber(n)} 回線を変更しました`,
  ],
  apply: [(n: number) => `Move ${counted(n, 'line')}`, (n: number) => `${formatNumber(n)} 回線を変更する`],
  outdated: [
    'A catalogue has been activated since this preview. Close it, and preview again.',
    'このプレビューの後にカタログが有効化されました。閉じてもう一度プレビューしてください。',
  ],
  toMove: ['Would move', '変更予定'],
  moved: ['Moved', '変更済み'],
  'no-profile': ['No permissible profile', '使用できるプロファイルなし'],
  'changed-since': ['Changed since the audit', '監査後に変更あり'],
  'no-longer-needed': ['No longer needed', '是正不要'],
  left: ['Left as they are', '変更しません'],
  outcome: ['Outcome', '結果'],
  from: ['From', '変更前'],
  to: ['To', '変更後'],
  none: ['No lines', '該当する回線はありません'],
});

type Remediation = Schemas['Remediation'];

const OUTCOMES = ['moved', 'no-profile', 'changed-since', 'no-longer-needed'] as const;
type Outcome = (typeof OUTCOMES)[number];

/** Starts a remediation or its preview, and shows it. */
export function useRemediate(id: string) {
  const [, change] = useAddress();
  return useMutation({
    mutationFn: (body: Pick<Remediation, 'dryRun' | 'includeUpgradable'>) =>
      dataOf(api.POST('/v1/audits/{id}/remediate', { params: { path: { id } }, body })),
    onSuccess: (started) => change({ remediation: started.id }),
  });
}

function useOutcomeName({ dryRun }: Remediation): (outcome: Outcome) => string {
  const t = useText();
  return (outcome) => (outcome === 'moved' && dryRun ? t.toMove : t[outcome]);
}

function RemediatedLines({ job }: { job: Remediation }) {
  const t = useText();
  const terms = useTerms();
  const nameOf = useOutcomeName(job);
  const [outcome, setOutcome] = useState<Outcome>();
  const pages = usePages(
    ['remediated', job.id, outcome],
    (page) =>
      dataOf(
        api.GET('/v1/remediations/{id}/lines', {
          params: { path: { id: job.id }, query: { outcome, ...page } },
        }),
      ),
    { limit: 8 },
  );
  return (
    <>
      <OptionalSelect
        w={240}
        label={t.outcome}
        blank={terms.all}
        options={OUTCOMES}
        nameOf={nameOf}
        value={outcome}
        onChange={setOutcome}
      />
      <PagedTable
        label={t.outcome}
        pages={pages}
        total={outcome ? job.counts[outcome] : job.progress.done}
        empty={<Empty icon={SearchX} title={t.none} />}
        columns={[
          { head: useFieldNames().id, cell: ({ lineId }) => <LineLink id={lineId} /> },
          { head: t.from, cell: ({ fromProfile }) => fromProfile },
          { head: t.to, cell: ({ toProfile }) => toProfile },
          { head: t.outcome, cell: (line) => nameOf(line.outcome as Outcome) },
        ]}
      />
    </>
  );
}

function Report({ job }: { job: Remediation }) {
  const t = useText();
  const nameOf = useOutcomeName(job);
  const applying = useRemediate(job.auditId);
  const { dryRun, includeUpgradable, counts, state } = job;
  const activatedAt = useQuery(catalogueQuery('active')).data?.lastActivatedAt;
  const isOutdated = dryRun && Date.parse(activatedAt ?? '') > Date.parse(job.createdAt);
  const mayApply = useMay('operator') && !isOutdated && dryRun && state === 'completed' && counts.moved > 0;
  return (
    <>
      <div className="row spread">
        <div className="row">
          {dryRun ? (
            <Headline tone="blue" icon={FlaskConical}>
              {t.previewed}
            </Headline>
          ) : (
            <Headline tone="green" icon={CircleCheck}>
              {t.applied(counts.moved)}
            </Headline>
          )}
          {!(dryRun && state === 'completed') && <JobTag state={state} />}
        </div>
        {mayApply && (
          <Button
            color="red"
            loading={applying.isPending}
            onClick={() => applying.mutate({ dryRun: false, includeUpgradable })}
          >
            {t.apply(counts.moved)}
          </Button>
        )}
      </div>
      {isOutdated && <Notice tone="amber">{t.outdated}</Notice>}
      <Failure error={applying.error} />
      <JobProgress
        job={job}
        cancel={() => dataOf(api.POST('/v1/remediations/{id}/cancel', { params: { path: { id: job.id } } }))}
      />
      <div className="figures">
        {OUTCOMES.map((outcome) => (
          <Figure
            key={outcome}
            label={nameOf(outcome)}
            value={formatNumber(counts[outcome])}
            note={outcome !== 'moved' && t.left}
          />
        ))}
      </div>
      {isFinished(job) && <RemediatedLines job={job} />}
    </>
  );
}

export function RemediationReport({ id }: { id: string }) {
  const query = useJob('remediation', id, () =>
    dataOf(api.GET('/v1/remediations/{id}', { params: { path: { id } } })),
  );
  return <Loaded query={query}>{(job) => <Report key={id} job={job} />}</Loaded>;
}
