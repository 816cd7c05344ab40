import { Button } from '@mantine/core';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { pollWhileOpen } from '../api/queries';
import { usePages } from '../api/use-pages';
import { formatChange, formatRange } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { useMessage } from '../language/use-message';
import { JobTag } from '../ui/job';
import { Panel } from '../ui/panel';
import { PagedTable } from '../ui/table';
import { Time } from '../ui/time';
import { catalogueText, saveCatalogue } from './catalogue-file';

const useText = defineText({
  title: ['Designs', '設計'],
  range: ['Lengths', '線路長'],
  result: ['Result', '結果'],
  pruned: ['No longer kept', '保存期間を過ぎました'],
  download: ['Download the draft', 'ドラフトをダウンロード'],
});

/** Nothing, until a profile has been designed. */
export function Designs() {
  const t = useText();
  const terms = useTerms();
  const message = useMessage();
  const pages = usePages<Schemas['Design']>(
    ['designs'],
    (query) => dataOf(api.GET('/v1/designs', { params: { query } })),
    { limit: 5, pollMs: pollWhileOpen },
  );
  if (!pages.query.data?.items.length) return null;
  return (
    <Panel title={t.title}>
      <PagedTable
        label={t.title}
        pages={pages}
        empty={null}
        columns={[
          { head: terms.started, cell: ({ createdAt }) => <Time at={createdAt} /> },
          { head: t.range, cell: ({ fromM, toM }) => formatRange({ minM: fromM, maxM: toM }) },
          { head: terms.state, cell: ({ state }) => <JobTag state={state} /> },
          {
            head: t.result,
            cell: ({ result, resultPruned }) => {
              if (!result) return resultPruned ? t.pruned : null;
              const { proposal } = result;
              return proposal
                ? `${proposal.profileId}: ${formatChange(proposal.gainKbps)} kbit/s`
                : message(result);
            },
          },
          { head: terms.by, cell: ({ requestedBy }) => requestedBy },
          {
            head: terms.actions,
            numeric: true,
            cell: ({ result }) => {
              const proposal = result?.proposal;
              return (
                proposal && (
                  <Button
                    size="compact-sm"
                    variant="default"
                    onClick={() => saveCatalogue(proposal.profileId, catalogueText(proposal.catalogue))}
                  >
                    {t.download}
                  </Button>
                )
              );
            },
          },
        ]}
      />
    </Panel>
  );
}
