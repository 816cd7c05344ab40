import { Injectable } from '@nestjs/common';
import type { Transaction } from './database/database';

export interface EventType<Data extends object> {
  /** Subscriptions store it: never rename one. */
  name: string;
  /** Never set; it carries the type of the event's data. */
  data?: Data;
}

export type EventListener = (tx: Transaction, name: string, data: object[]) => Promise<void>;

/** Listeners run inside the change's transaction, so what they record exists only if the change does. */
@Injectable()
export class Events {
  private readonly listeners: EventListener[] = [];

  listen(listener: EventListener): void {
    this.listeners.push(listener);
  }

  async publish<Data extends object>(tx: Transaction, type: EventType<Data>, data: Data[]): Promise<void> {
    if (data.length === 0) return;
    for (const listener of this.listeners) await listener(tx, type.name, data);
  }
}
