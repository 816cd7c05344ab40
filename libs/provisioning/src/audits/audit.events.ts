import type { EventType } from '#platform/events';
import type { Audit } from './audit.schema';

/** In any final state. */
export const AUDIT_FINISHED: EventType<Audit> = { name: 'audit.finished' };
