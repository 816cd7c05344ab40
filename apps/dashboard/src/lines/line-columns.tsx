import { Link } from 'react-router';
import type { Schemas } from '#client';
import { formatListedMetres } from '../language/format';
import { useFieldNames, useTerms } from '../language/terms';
import { linePath } from '../paths';
import { StandingTags } from '../ui/outdated';
import type { Column } from '../ui/table';

export const LineLink = ({ id }: { id: string }) => <Link to={linePath(id)}>{id}</Link>;

/** The columns that a line and a finding share. */
export function useJudgementColumns(): Column<Omit<Schemas['Finding'], 'lineId' | 'exchange'>>[] {
  const fields = useFieldNames();
  return [
    {
      head: fields.equivalentLengthM,
      numeric: true,
      cell: (row) => formatListedMetres(row.equivalentLengthM),
    },
    { head: fields.assignedProfile, cell: (row) => row.assignedProfile },
    { head: fields.selectedProfile, cell: (row) => row.selectedProfile },
    {
      head: useTerms().verdict,
      cell: (row) => <StandingTags verdict={row.verdict} outdated={row.outdated} />,
    },
  ];
}
