import type { EventType } from '#platform/events';

export const CATALOGUE_ACTIVATED: EventType<{
  version: number;
  previousVersion: number | null;
  auditId: string;
  actor: string;
}> = { name: 'catalogue.activated' };
