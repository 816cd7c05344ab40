import { useQuery } from '@tanstack/react-query';
import { catalogueQuery } from '../api/queries';
import { Loaded } from '../ui/loaded';
import { CatalogueWarnings } from './catalogue-warnings';
import type { Comparison } from './comparison';
import { Changes, useDiff } from './differences';
import { ImpactCounts, impactQuery } from './impact';

export function useVersionChange(version: number) {
  const impact = useQuery(impactQuery(version));
  const candidate = useQuery(catalogueQuery(version));
  // The version that the impact was counted against, which a cached "active" need not be.
  const active = useQuery({
    ...catalogueQuery(impact.data?.activeVersion ?? 'active'),
    enabled: impact.isSuccess,
  });
  return {
    impact,
    candidate,
    active,
    isShown: [impact, active, candidate].every(({ isSuccess }) => isSuccess),
  };
}

function ChangesFromActive(comparison: Comparison) {
  return (
    <Changes diff={useDiff(comparison)} {...comparison}>
      <CatalogueWarnings warnings={comparison.candidate.report.warnings} />
    </Changes>
  );
}

/** What whoever approves or activates a version must see: its difference and its impact. */
export function VersionChange({ impact, active, candidate }: ReturnType<typeof useVersionChange>) {
  return (
    <Loaded query={impact}>
      {(counted) => (
        <>
          <Loaded query={active}>
            {(from) => (
              <Loaded query={candidate}>{(to) => <ChangesFromActive active={from} candidate={to} />}</Loaded>
            )}
          </Loaded>
          <ImpactCounts impact={counted} />
        </>
      )}
    </Loaded>
  );
}
