import { MutationCache, QueryClient } from '@tanstack/react-query';
import { ApiError, createClient } from '#client';
import { credential, noteTokenAccepted, signOut } from './token';

export const api = createClient(location.origin, () => credential.get().token ?? '');

api.use({
  onResponse: ({ request, response }) => {
    const isCurrent = request.headers.get('authorization') === `Bearer ${credential.get().token ?? ''}`;
    if (response.ok && isCurrent) noteTokenAccepted();
    if (response.status === 401 && isCurrent) signOut({ wasRefused: true });
  },
});

export const statusOf = (error: unknown): number | null =>
  error instanceof ApiError ? error.problem.status : null;

/** Reads again whatever is on show. One change can move any count, so nothing finer is worth having. */
export const refreshAll = (): void => void queryClient.invalidateQueries();

export const queryClient = new QueryClient({
  defaultOptions: {
    // A server on this machine is reachable even while the browser thinks itself offline.
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && (statusOf(error) ?? 500) >= 500,
    },
    mutations: { networkMode: 'always' },
  },
  mutationCache: new MutationCache({ onSettled: refreshAll }),
});
