import type { EventType } from '#platform/events';

interface AssignmentEvent {
  lineId: string;
  profile: string | null;
  previousProfile: string | null;
  assignedCatalogueVersion: number | null;
  previousCatalogueVersion: number | null;
  orderId: string | null;
  catalogueVersion: number;
  actor: string;
}

export const LINE_PROVISIONED: EventType<AssignmentEvent> = { name: 'line.provisioned' };
export const LINE_RELEASED: EventType<AssignmentEvent> = { name: 'line.released' };
