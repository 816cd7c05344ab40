import { useMemo } from 'react';
import {
  type CompiledCatalogue,
  DIRECTIONS,
  isBelowCriterion,
  NEIGHBOUR_DISTANCES_M,
  neighbourTestOf,
  representativesOf,
} from '#spectrum';
import { formatLimits, formatMetres, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { Notice } from '../ui/notice';
import { Panel } from '../ui/panel';
import { TableFrame } from '../ui/table';

const useText = defineText({
  title: ['Cabinet-fed neighbours', 'キャビネット収容の隣接回線'],
  hint: [
    (id: string) =>
      `What each representative keeps beside ${id}, and its criterion: kbit/s, by distance from the cabinet. ▼ marks a rate over 32 kbit/s short.`,
    (id: string) =>
      `${id} の隣で各代表システムが得られる速度と基準（kbit/s）。列はキャビネットからの距離。▼ は基準を 32 kbit/s より大きく下回ります。`,
  ],
  neighbour: ['Neighbour', '隣接回線'],
  representative: [
    'It is a representative: its rates set the criteria, and this test does not narrow its limits.',
    '代表システムです。その速度が基準となり、この判定で適用範囲が狭まることはありません。',
  ],
  alone: [
    'It meets no representative at any of its lengths.',
    '適用範囲内で隣接する代表システムはありません。',
  ],
  spares: ['It leaves every neighbour its criterion.', 'すべての隣接回線で基準を満たします。'],
  harms: [
    (lengths: string) => `It harms a neighbour at ${lengths}, and is not permissible there.`,
    (lengths: string) => `${lengths} では隣接回線に干渉するため使用できません。`,
  ],
  harmsUntested: [
    (lengths: string) =>
      `It harms a neighbour at ${lengths}. This version was stored without the test, and keeps its limits.`,
    (lengths: string) =>
      `${lengths} では隣接回線に干渉します。このバージョンは判定なしで保存されたため、適用範囲はそのままです。`,
  ],
});

export function NeighbourRates({ compiled, index }: { compiled: CompiledCatalogue; index: number }) {
  const t = useText();
  const terms = useTerms();
  const { id, neighbourTest } = compiled.report.profiles[index]!;
  const { neighbours, harms } = useMemo(() => neighbourTestOf(compiled, index), [compiled, index]);
  const harmed = formatLimits(harms.map(({ range }) => range));
  const standing = representativesOf(compiled.catalogue)[index]
    ? t.representative
    : neighbours.length > 0
      ? t.spares
      : t.alone;
  return (
    <Panel title={t.title} hint={t.hint(id)}>
      {harms.length > 0 ? (
        <Notice tone="amber">{(neighbourTest ? t.harms : t.harmsUntested)(harmed)}</Notice>
      ) : (
        <p className="muted">{standing}</p>
      )}
      {neighbours.length > 0 && (
        <TableFrame label={t.title} className="dense">
          <thead>
            <tr>
              <th scope="col">{t.neighbour}</th>
              {NEIGHBOUR_DISTANCES_M.map((distanceM) => (
                <th key={distanceM} scope="col" className="numeric">
                  {formatMetres(distanceM)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {DIRECTIONS.flatMap((direction) =>
              neighbours.map((neighbour) => (
                <tr key={`${neighbour.id} ${direction}`}>
                  <th scope="row">
                    {neighbour.id} <span className="muted">{terms[direction]}</span>
                  </th>
                  {neighbour.kbps[direction].map((rateKbps, i) => {
                    const criterionKbps = neighbour.criterionKbps[direction][i]!;
                    const fails = isBelowCriterion(rateKbps, criterionKbps);
                    return (
                      <td key={i} className={fails ? 'numeric failing' : 'numeric'}>
                        {fails && <small>▼</small>}
                        {formatNumber(rateKbps)} / {formatNumber(criterionKbps)}
                      </td>
                    );
                  })}
                </tr>
              )),
            )}
          </tbody>
        </TableFrame>
      )}
    </Panel>
  );
}
