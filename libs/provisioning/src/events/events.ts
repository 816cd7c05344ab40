import { Global, Injectable, Module } from '@nestjs/common';
import type { Transaction } from '#platform/database/database';
import type { Audit } from '../audits/audit.schema';

interface AssignmentEvent {
  lineId: string;
  profile: string | null;
  previousProfile: string | null;
  orderId: string | null;
  catalogueVersion: number;
  actor: string;
}

export interface EventData {
  'line.provisioned': AssignmentEvent;
  'line.released': AssignmentEvent;
  'catalogue.activated': { version: number; previousVersion: number | null; auditId: string; actor: string };
  /** In any final state. */
  'audit.finished': Audit;
}

export type EventType = keyof EventData;

export type EventListener = (tx: Transaction, type: EventType, data: EventData[EventType][]) => Promise<void>;

/** Listeners run inside the change's transaction, so what they record exists only if the change does. */
@Injectable()
export class Events {
  private readonly listeners: EventListener[] = [];

  listen(listener: EventListener): void {
    this.listeners.push(listener);
  }

  async publish<Type extends EventType>(tx: Transaction, type: Type, data: EventData[Type][]): Promise<void> {
    if (data.length === 0) return;
    for (const listener of this.listeners) await listener(tx, type, data);
  }
}

@Global()
@Module({ providers: [Events], exports: [Events] })
export class EventsModule {}
