import { Equal } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import {
  type CatalogueDiff,
  type CompiledCatalogue,
  diffCatalogues,
  type Direction,
  maskOutline,
  masksOf,
  type ProfileDiff,
  profileIn,
  VICTIM_NAMES,
} from '#spectrum';
import { LIMIT_STROKE, strokeAt } from '../charts/plot';
import { SpectrumPlot } from '../charts/spectrum-plot';
import { formatMetres, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useFieldNames, useTerms } from '../language/terms';
import { Empty } from '../ui/empty';
import { Messages, Notice } from '../ui/notice';
import { Panel } from '../ui/panel';
import { Select } from '../ui/select';
import { Table } from '../ui/table';
import type { Comparison } from './comparison';
import { useRateText } from './victim-rates';

const useText = defineText({
  title: ['Differences from the active version', '有効なバージョンとの差分'],
  nothing: ['Nothing differs from the active version', '有効なバージョンとの差分はありません'],
  less: ['Protects less', '保護が弱まる変更'],
  more: ['Protects more', '保護が強まる変更'],
  same: ['Other changes', 'その他の変更'],
  active: ['Active', '有効なバージョン'],
  here: ['This one', 'こちら'],
  changedMask: ['Changed mask', '変更されたマスク'],
  criteria: ['Changed criteria, kbit/s', '変更された保護基準（kbit/s）'],
  first: [
    (shown: number, all: number) => `The first ${shown} of ${formatNumber(all)}`,
    (shown: number, all: number) => `${formatNumber(all)} 件中、最初の ${shown} 件`,
  ],
});

const TONES = { less: 'red', more: 'green', same: 'blue' } as const;
const MAX_CRITERIA_SHOWN = 200;
/** The end of the plot's narrow span. */
const LOW_SPAN_MHZ = 4;

interface ChangedMask {
  id: string;
  direction: Direction;
  riseDb: number;
  /** Of its greatest rise, or else of a fall. */
  atMHz: number;
}

/** The one that rises most comes first. */
function changedMasks(profiles: ProfileDiff[]): Map<string, ChangedMask> {
  const masks = new Map<string, ChangedMask>();
  const changes = profiles.flatMap(({ id, bands }) =>
    bands.map(({ direction, rise, fall }) => ({
      id,
      direction,
      riseDb: rise?.db ?? 0,
      atMHz: (rise ?? fall)!.atMHz,
    })),
  );
  for (const change of changes.sort((a, b) => b.riseDb - a.riseDb)) {
    const key = `${change.id} ${change.direction}`;
    if (!masks.has(key)) masks.set(key, change);
  }
  return masks;
}

function MaskOverlay({ masks, active, candidate }: Comparison & { masks: Map<string, ChangedMask> }) {
  const t = useText();
  const terms = useTerms();
  const [chosen, setChosen] = useState('');
  const keys = [...masks.keys()];
  const key = masks.has(chosen) ? chosen : keys[0]!;
  const { id, direction, atMHz } = masks.get(key)!;
  const nameOf = (each: string): string => `${masks.get(each)!.id} · ${terms[masks.get(each)!.direction]}`;
  const outlineIn = ({ catalogue }: CompiledCatalogue) =>
    maskOutline(masksOf(catalogue, profileIn(catalogue, id))[direction]);
  return (
    <SpectrumPlot
      key={key}
      label={nameOf(key)}
      height={220}
      initialSpan={atMHz < LOW_SPAN_MHZ ? 'low' : 'whole'}
      controls={
        <Select label={t.changedMask} options={keys} nameOf={nameOf} value={key} onChange={setChosen} />
      }
      curves={[
        { name: t.active, points: outlineIn(active), ...LIMIT_STROKE },
        { name: t.here, points: outlineIn(candidate), ...strokeAt(0) },
      ]}
    />
  );
}

function ChangedCriteria({ criteria }: Pick<CatalogueDiff, 'criteria'>) {
  const t = useText();
  const terms = useTerms();
  const rates = useRateText();
  const fields = useFieldNames();
  const rows = [...criteria.lowered, ...criteria.raised];
  return (
    rows.length > 0 && (
      <Panel
        title={t.criteria}
        hint={rows.length > MAX_CRITERIA_SHOWN && t.first(MAX_CRITERIA_SHOWN, rows.length)}
      >
        <Table
          label={t.criteria}
          tall
          rows={rows.slice(0, MAX_CRITERIA_SHOWN)}
          columns={[
            { head: rates.victim, cell: ({ victim }) => VICTIM_NAMES[victim] },
            { head: terms.direction, cell: ({ direction }) => terms[direction] },
            { head: fields.equivalentLengthM, numeric: true, cell: ({ lengthM }) => formatMetres(lengthM) },
            { head: t.active, numeric: true, cell: ({ beforeKbps }) => formatNumber(beforeKbps) },
            {
              head: t.here,
              numeric: true,
              cell: ({ beforeKbps, afterKbps }) =>
                `${afterKbps < beforeKbps ? '▼' : '▲'} ${formatNumber(afterKbps)}`,
            },
          ]}
        />
      </Panel>
    )
  );
}

export const useDiff = ({ active, candidate }: Comparison): CatalogueDiff =>
  useMemo(() => diffCatalogues(active, candidate), [active, candidate]);

/** The changes in words, and the old and new masks overlaid. `children` follow what protects less. */
export function Changes({
  diff,
  children,
  ...comparison
}: Comparison & { diff: CatalogueDiff; children?: ReactNode }) {
  const t = useText();
  const masks = changedMasks(diff.profiles);
  const notice = (protects: keyof typeof TONES) => {
    const items = diff.changes.filter((change) => change.protects === protects);
    return (
      items.length > 0 && (
        <Notice tone={TONES[protects]} title={t[protects]}>
          <Messages items={items} />
        </Notice>
      )
    );
  };
  return (
    <>
      {notice('less')}
      {children}
      {masks.size > 0 && <MaskOverlay masks={masks} {...comparison} />}
      {notice('more')}
      {notice('same')}
      {diff.changes.length === 0 && <Empty icon={Equal} title={t.nothing} />}
    </>
  );
}

export function Differences(comparison: Comparison) {
  const diff = useDiff(comparison);
  return (
    <>
      <Panel title={useText().title}>
        <Changes diff={diff} {...comparison} />
      </Panel>
      <ChangedCriteria criteria={diff.criteria} />
    </>
  );
}
