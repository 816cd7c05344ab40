import { Skeleton } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { defineText } from '../language/language';
import { Failure } from './failure';

const useText = defineText({ loading: ['Loading', '読み込み中'] });

export function Loading() {
  return (
    <div className="stack tight" role="status" aria-busy aria-label={useText().loading}>
      {['40%', '100%', '100%', '70%'].map((width, i) => (
        <Skeleton key={i} height={20} width={width} />
      ))}
    </div>
  );
}

/** A query's data, or that it is loading or has failed. Data that could not be refreshed stays, under the error. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  return (
    <>
      <Failure error={query.error} onRetry={query.refetch} />
      {query.data === undefined ? !query.error && <Loading /> : children(query.data)}
    </>
  );
}
