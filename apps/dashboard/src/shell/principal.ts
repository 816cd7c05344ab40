import { createContext, use } from 'react';
import type { Schemas } from '#client';

export type Role = Schemas['Principal']['role'];

/** Each may do all that the ones before it may. */
export const ROLES: readonly Role[] = ['viewer', 'operator', 'admin'];

export const PrincipalContext = createContext<Schemas['Principal'] | null>(null);

/** Decides only what is offered; the server decides what is allowed. */
export function useMay(needed: Role): boolean {
  const principal = use(PrincipalContext);
  return principal !== null && ROLES.indexOf(principal.role) >= ROLES.indexOf(needed);
}
