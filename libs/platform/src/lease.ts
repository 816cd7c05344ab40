interface Look<Value> {
  startedAtMs: number;
  value: Promise<Value>;
}

/**
 * A value that is trusted for `termMs` from when its reading began, and never longer. While it is in demand it is
 * read again before that runs out, so that nobody waits for the reading.
 */
export class Lease<Value> {
  private current?: Look<Value>;
  private next?: Look<Value>;

  constructor(
    private readonly termMs: number,
    private readonly read: () => Promise<Value>,
  ) {}

  get(nowMs = performance.now()): Promise<Value> {
    if (!this.holds(this.current, nowMs)) {
      this.current = this.holds(this.next, nowMs) ? this.next : this.look(nowMs);
      this.next = undefined;
    } else if (nowMs - this.current.startedAtMs >= this.termMs / 2) this.next ??= this.look(nowMs);
    return this.current.value;
  }

  private holds(look: Look<Value> | undefined, nowMs: number): look is Look<Value> {
    return look !== undefined && nowMs - look.startedAtMs < this.termMs;
  }

  private look(startedAtMs: number): Look<Value> {
    const value = this.read();
    // A reading made ahead may fail with nobody waiting for it.
    value.catch(() => undefined);
    return { startedAtMs, value };
  }
}
