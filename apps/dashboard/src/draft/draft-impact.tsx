import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { dataOf, fileBody } from '#client';
import { api } from '../api/api';
import { ImpactCounts, useImpactText } from '../catalogues/impact';
import { Loaded } from '../ui/loaded';
import { Panel } from '../ui/panel';

const TYPING_PAUSE_MS = 400;

export function DraftImpact({ text }: { text: string }) {
  const [settled] = useDebouncedValue(text, TYPING_PAUSE_MS);
  const query = useQuery({
    queryKey: ['draft-impact', settled],
    queryFn: ({ signal }) =>
      dataOf(api.POST('/v1/catalogues/impact', { ...fileBody(new Blob([settled])), signal })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const isBehind = settled !== text || query.isPlaceholderData;
  return (
    <Panel title={useImpactText().title}>
      <Loaded query={query}>{(impact) => <ImpactCounts impact={impact} isBehind={isBehind} />}</Loaded>
    </Panel>
  );
}
