import { Search, Server } from 'lucide-react';
import { Link } from 'react-router';
import { dataOf, type Schemas } from '#client';
import { api } from '../api/api';
import { usePages } from '../api/use-pages';
import { formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useFieldNames, useTerms } from '../language/terms';
import { ExchangeSelect } from '../lines/exchange-select';
import { CabinetLink } from '../lines/line-columns';
import { cabinetLinesPath, cabinetPath, type LineFilter } from '../paths';
import { AddressInput, useAddress } from '../ui/address-state';
import { Empty } from '../ui/empty';
import { Page } from '../ui/page';
import { Panel } from '../ui/panel';
import { type Column, PagedTable } from '../ui/table';
import type { Tone } from '../ui/tag';
import { Time } from '../ui/time';
import { useVerdictNames, VerdictBar } from '../ui/verdict';
import { WorstOutcome } from './outcome';

const useText = defineText({
  lead: ['Most violations, or ports found over the mask, first', '違反またはマスク超過ポートの多い順'],
  search: ['Name begins with', '名前（前方一致）'],
  sharedPorts: ['Shared ports', 'ポート重複'],
  mix: ['Verdicts', '判定の内訳'],
  verified: ['Last verified', '最終照合'],
  never: ['Never', '未照合'],
  none: ['No cabinet found', 'キャビネットが見つかりません'],
  origin: ['A cabinet is listed once a line names it.', '回線に記録されたキャビネットがここに表示されます。'],
});

type Cabinet = Schemas['Cabinet'];

function Count({ count, to, tone }: { count: number; to: string; tone?: Tone }) {
  if (count === 0) return <span className="muted">0</span>;
  return (
    <Link to={to}>
      <span className={tone && 'toned'} data-tone={tone}>
        {formatNumber(count)}
      </span>
    </Link>
  );
}

const lineCount = (
  head: string,
  countOf: (cabinet: Cabinet) => number,
  filter: LineFilter = {},
  tone?: Tone,
): Column<Cabinet> => ({
  head,
  numeric: true,
  cell: (cabinet) => <Count count={countOf(cabinet)} to={cabinetLinesPath(cabinet, filter)} tone={tone} />,
});

export default function CabinetsPage() {
  const t = useText();
  const terms = useTerms();
  const fields = useFieldNames();
  const verdicts = useVerdictNames();
  const [read, change] = useAddress();
  const filter = { q: read('q')?.trim() || undefined, exchange: read('exchange') };
  const pages = usePages(
    ['cabinets', filter],
    (page, signal) => dataOf(api.GET('/v1/cabinets', { params: { query: { ...filter, ...page } }, signal })),
    { limit: 50 },
  );
  return (
    <Page title={terms.cabinets} lead={t.lead}>
      <Panel>
        <div className="row" role="search">
          <AddressInput w={240} name="q" label={t.search} leftSection={<Search />} />
          <ExchangeSelect w={240} value={filter.exchange} onChange={(exchange) => change({ exchange })} />
        </div>
        <PagedTable<Cabinet>
          label={terms.cabinets}
          pages={pages}
          empty={<Empty icon={Server} title={t.none} text={t.origin} />}
          columns={[
            { head: fields.cabinet, cell: (cabinet) => <CabinetLink {...cabinet} /> },
            { head: fields.exchange, cell: ({ exchange }) => exchange },
            lineCount(terms.lines, ({ total }) => total),
            lineCount(verdicts.violation, ({ counts }) => counts.violation, { verdict: 'violation' }, 'red'),
            lineCount(terms.outdated, ({ outdated }) => outdated, { outdated: true }),
            lineCount(terms.doubtful, ({ doubtful }) => doubtful, { doubtful: true }),
            {
              head: t.sharedPorts,
              numeric: true,
              cell: (cabinet) => <Count count={cabinet.sharedPorts} to={cabinetPath(cabinet)} />,
            },
            { head: t.mix, cell: ({ counts }) => <VerdictBar counts={counts} /> },
            {
              head: t.verified,
              cell: ({ lastVerification: last }) =>
                last ? (
                  <span className="row">
                    <Time at={last.verifiedAt} />
                    <WorstOutcome counts={last.counts} />
                  </span>
                ) : (
                  <span className="muted">{t.never}</span>
                ),
            },
          ]}
        />
      </Panel>
    </Page>
  );
}
