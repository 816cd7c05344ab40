import { useState } from 'react';
import {
  type CompiledCatalogue,
  type Criteria,
  type Direction,
  DIRECTIONS,
  type ProfileReport,
  VICTIM_IDS,
  VICTIM_NAMES,
  type VictimId,
  worstShortfalls,
} from '#spectrum';
import { LIMIT_STROKE, Plot, strokeAt } from '../charts/plot';
import { formatKbps, formatMetres, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useFieldNames, useTerms } from '../language/terms';
import { Panel } from '../ui/panel';
import { Select } from '../ui/select';
import { TableFrame } from '../ui/table';
import { DirectionSelect } from './masks';
import { NeighbourRates } from './neighbour-rates';

export const useRateText = defineText({
  victim: ['Victim', '被干渉システム'],
  plot: ['Victim rate against length', '線路長と被干渉システムの速度'],
  plotHint: [
    'What a protected system keeps beside each profile. Below the criterion, that profile fails.',
    '各プロファイルの隣で保護対象システムが得られる速度。基準を下回ると不適合です。',
  ],
  criterion: ['Criterion', '保護基準'],
  table: ['Rate table', '速度表'],
  tableHint: [
    'In kbit/s, by equivalent length in metres. ▼ marks a rate below its criterion.',
    '単位は kbit/s、列は換算線路長（m）。▼ は基準未満です。',
  ],
  result: ['All victims', '総合判定'],
  passes: ['pass', '適合'],
  fails: ['fail', '不適合'],
});

function RateTable({ profile: { rates }, criteria }: { profile: ProfileReport; criteria: Criteria }) {
  const t = useRateText();
  const terms = useTerms();
  const row = (victim: VictimId, direction: Direction) => (
    <tr key={victim + direction}>
      <th scope="row">
        {VICTIM_NAMES[victim]} <span className="muted">{terms[direction]}</span>
      </th>
      {rates[victim][direction].map((rateKbps, i) => {
        const minKbps = criteria.minKbps[victim][direction][i]!;
        return (
          <td
            key={i}
            className={rateKbps < minKbps ? 'numeric failing' : 'numeric'}
            title={`${t.criterion}: ${formatKbps(minKbps)}`}
          >
            {rateKbps < minKbps && <small>▼</small>}
            {rateKbps}
          </td>
        );
      })}
    </tr>
  );
  return (
    <TableFrame label={t.table} className="dense">
      <thead>
        <tr>
          <th scope="col">{t.victim}</th>
          {criteria.lengthsM.map((lengthM) => (
            <th key={lengthM} scope="col" className="numeric">
              {formatNumber(lengthM)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">
            <strong>{t.result}</strong>
          </th>
          {worstShortfalls(rates, criteria).map((shortfall, i) => (
            <td key={i} className="numeric toned" data-tone={shortfall ? 'red' : 'green'}>
              {shortfall ? t.fails : t.passes}
            </td>
          ))}
        </tr>
        {DIRECTIONS.flatMap((direction) => VICTIM_IDS.map((victim) => row(victim, direction)))}
      </tbody>
    </TableFrame>
  );
}

export function VictimRates({ compiled }: { compiled: CompiledCatalogue }) {
  const {
    catalogue: { criteria },
    report,
  } = compiled;
  const t = useRateText();
  const terms = useTerms();
  const fields = useFieldNames();
  const [victim, setVictim] = useState<VictimId>('g992.1-a');
  const [direction, setDirection] = useState<Direction>('downstream');
  const [profileId, setProfileId] = useState<string>();
  const profile = report.profiles.find(({ id }) => id === profileId) ?? report.profiles[0]!;
  const pointsOf = (ratesKbps: number[]) => ratesKbps.map((y, i) => ({ x: criteria.lengthsM[i]!, y }));
  const series = [
    ...report.profiles.map(({ id, rates }, i) => ({
      name: id,
      points: pointsOf(rates[victim][direction]),
      ...strokeAt(i),
    })),
    {
      name: t.criterion,
      points: pointsOf(criteria.minKbps[victim][direction]),
      colour: LIMIT_STROKE.colour,
      width: 3,
    },
  ];
  return (
    <>
      <Panel
        title={t.plot}
        hint={t.plotHint}
        actions={
          <>
            <Select
              label={t.victim}
              options={VICTIM_IDS}
              nameOf={(id) => VICTIM_NAMES[id]}
              value={victim}
              onChange={setVictim}
            />
            <DirectionSelect value={direction} onChange={setDirection} />
          </>
        }
      >
        <Plot
          isDiscrete
          label={t.plot}
          series={series}
          x={{
            title: fields.equivalentLengthM,
            format: formatMetres,
            options: { domain: ['dataMin', 'dataMax'], ticks: criteria.lengthsM, minTickGap: 24 },
          }}
          y={{ title: 'kbit/s', format: formatKbps }}
        />
      </Panel>
      <Panel
        title={t.table}
        hint={t.tableHint}
        actions={
          <Select
            label={terms.profile}
            options={report.profiles.map(({ id }) => id)}
            value={profile.id}
            onChange={setProfileId}
          />
        }
      >
        <RateTable profile={profile} criteria={criteria} />
      </Panel>
      <NeighbourRates compiled={compiled} index={report.profiles.indexOf(profile)} />
    </>
  );
}
