import type { operations } from '#client';

export type LineFilter = Omit<
  NonNullable<operations['listLines']['parameters']['query']>,
  'limit' | 'cursor'
>;

export function withQuery(
  path: string,
  query: Record<string, string | number | boolean | undefined>,
): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, `${value}`]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given).toString()}` : path;
}

export const linesPath = (filter: LineFilter = {}): string => withQuery('/lines', filter);

/** An id is any text, slashes and percent signs too, and only a query carries all of those unchanged. */
export const linePath = (id: string): string => withQuery('/lines/view', { id });

export const remediationPath = (id: string): string => `/remediations/${id}`;
