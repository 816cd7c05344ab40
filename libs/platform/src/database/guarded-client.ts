import { Client } from 'pg';

/**
 * A client whose lost connection never ends the process, as an `error` event with no listener would.
 * The statement in progress, or the next one, still reports the loss.
 */
export class GuardedClient extends Client {
  override emit(event: string | symbol, ...details: unknown[]): boolean {
    if (event === 'error' && this.listenerCount(event) === 0) return false;
    return super.emit(event, ...details);
  }
}
