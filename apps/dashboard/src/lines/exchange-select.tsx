import { useQuery } from '@tanstack/react-query';
import { summaryQuery } from '../api/queries';
import { useFieldNames, useTerms } from '../language/terms';
import { OptionalSelect } from '../ui/select';

export function ExchangeSelect(props: {
  w?: number;
  value: string | undefined;
  onChange: (exchange: string | undefined) => void;
}) {
  const exchanges = useQuery(summaryQuery).data?.byExchange.flatMap(({ exchange }) => exchange ?? []) ?? [];
  return (
    <OptionalSelect label={useFieldNames().exchange} blank={useTerms().all} options={exchanges} {...props} />
  );
}
