import ipaddr from 'ipaddr.js';
import { LRUCache } from 'lru-cache';

const WINDOW_MS = 60_000;
const MAX_ADDRESSES = 50_000;

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function callerAt(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed.toByteArray().slice(0, 8).join('.');
}

/** Counts failed sign-ins by address, in windows of a minute, in this process. */
export class SignInLimiter {
  private readonly windows = new LRUCache<string, { failures: number; endsAtMs: number }>({
    max: MAX_ADDRESSES,
  });

  constructor(
    private readonly maxFailures: number,
    private readonly nowMs = (): number => performance.now(),
  ) {}

  /** How long the address is still over its limit; 0 if it is not. */
  waitS(address: string): number {
    const window = this.windows.get(callerAt(address));
    if (!window || window.failures < this.maxFailures) return 0;
    return Math.max(0, Math.ceil((window.endsAtMs - this.nowMs()) / 1000));
  }

  countFailure(address: string): void {
    const caller = callerAt(address);
    const window = this.windows.get(caller);
    if (window && window.endsAtMs > this.nowMs()) window.failures++;
    else this.windows.set(caller, { failures: 1, endsAtMs: this.nowMs() + WINDOW_MS });
  }
}
