import { Wrench } from 'lucide-react';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { pollWhileOpen } from '../api/queries';
import { usePages } from '../api/use-pages';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { remediationPath } from '../paths';
import { Empty } from '../ui/empty';
import { Page } from '../ui/page';
import { Panel } from '../ui/panel';
import { PagedTable } from '../ui/table';
import { useRemediationColumns } from './remediation-columns';

const useText = defineText({
  lead: [
    'A remediation moves the lines that an audit found to permissible profiles. It can be paused and undone.',
    '是正は、監査で指摘された回線を使用できるプロファイルに変更します。一時停止や取り消しができます。',
  ],
  none: ['Nothing has been remediated yet', '是正はまだありません'],
  how: ['Open a completed audit to preview one.', '完了した監査を開くとプレビューできます。'],
});

export default function RemediationsPage() {
  const t = useText();
  const terms = useTerms();
  const pages = usePages<Schemas['Remediation']>(
    ['remediations'],
    (query) => dataOf(api.GET('/v1/remediations', { params: { query } })),
    { limit: 15, pollMs: pollWhileOpen },
  );
  return (
    <Page title={terms.remediations} lead={t.lead}>
      <Panel>
        <PagedTable
          label={terms.remediations}
          pages={pages}
          empty={<Empty icon={Wrench} title={t.none} text={t.how} />}
          columns={useRemediationColumns(remediationPath)}
        />
      </Panel>
    </Page>
  );
}
