import { Equal } from 'lucide-react';
import type { CompiledCatalogue } from '#spectrum';
import { Ruler, type RulerRow, scaleFor } from '../charts/ruler';
import { formatLimits, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { Empty } from '../ui/empty';
import { Messages, Notice, Warnings } from '../ui/notice';
import { Panel } from '../ui/panel';
import { Table } from '../ui/table';
import { differences } from './differences';

const useText = defineText({
  outlined: ['Dashed: the active version, where it differs', '破線は有効なバージョンの範囲（異なる場合）'],
  title: ['Differences from the active version', '有効なバージョンとの差分'],
  same: ['Nothing differs', '差分はありません'],
  field: ['Field', '項目'],
  active: ['Active', '有効なバージョン'],
  here: ['This one', 'こちら'],
  present: ['present', 'あり'],
  first: [
    (shown: number, all: number) => `The first ${shown} of ${formatNumber(all)}`,
    (shown: number, all: number) => `${formatNumber(all)} 件中、最初の ${shown} 件`,
  ],
});

const MAX_SHOWN = 200;

interface Comparison {
  active: CompiledCatalogue;
  candidate: CompiledCatalogue;
}

function movedLimits({ active, candidate }: Comparison): RulerRow[] {
  const [before, after] = [active, candidate].map(
    ({ report }) => new Map(report.profiles.map(({ id, limits }) => [id, limits])),
  );
  return [...new Set([...after!.keys(), ...before!.keys()])].map((id) => {
    const [formerLimits, limits] = [before!.get(id) ?? [], after!.get(id) ?? []];
    return formatLimits(formerLimits) === formatLimits(limits)
      ? { id, limits }
      : { id, limits, formerLimits, emphasis: 'strong' };
  });
}

export function MovedLimits(comparison: Comparison) {
  const rows = movedLimits(comparison);
  // A designed profile's description says that no regulator has approved it.
  const newcomers = comparison.candidate.catalogue.profiles.flatMap(({ id, description }) =>
    description && !comparison.active.catalogue.profiles.some((known) => known.id === id)
      ? [{ path: id, message: description }]
      : [],
  );
  return (
    <Panel title={useTerms().limits} hint={useText().outlined}>
      <Ruler rows={rows} scale={scaleFor(rows, 0, 4)} />
      {newcomers.length > 0 && (
        <Notice tone="blue">
          <Messages items={newcomers} />
        </Notice>
      )}
      <Warnings warnings={comparison.candidate.report.warnings} />
    </Panel>
  );
}

export function Differences({ active, candidate }: Comparison) {
  const t = useText();
  const rows = differences(active.catalogue, candidate.catalogue);
  const show = (value: unknown) => {
    if (value === undefined || typeof value === 'string') return value;
    return typeof value === 'object' && value !== null ? t.present : JSON.stringify(value);
  };
  return (
    <Panel title={t.title} hint={rows.length > MAX_SHOWN && t.first(MAX_SHOWN, rows.length)}>
      {rows.length === 0 ? (
        <Empty icon={Equal} title={t.same} />
      ) : (
        <Table
          label={t.title}
          tall
          rows={rows.slice(0, MAX_SHOWN)}
          columns={[
            { head: t.field, cell: ({ path }) => <code className="nowrap">{path}</code> },
            { head: t.active, cell: ({ from }) => show(from) },
            { head: t.here, cell: ({ to }) => show(to) },
          ]}
        />
      )}
    </Panel>
  );
}
