import { detached } from '../detached';

/** Something for each cabinet. Rows mostly come a cabinet at a time, so the last one is at hand. */
export class ByCabinet<Value> {
  private readonly all = new Map<string, Value>();
  private last: { exchange: string | null; cabinet: string; value: Value } | undefined;

  constructor(private readonly make: () => Value) {}

  get(exchange: string | null, cabinet: string): Value {
    if (this.last?.cabinet === cabinet && this.last.exchange === exchange) return this.last.value;
    // No name holds a NUL.
    const key = `${exchange ?? ''}\0${cabinet}`;
    let value = this.all.get(key);
    if (value === undefined) this.all.set(detached(key), (value = this.make()));
    this.last = { exchange, cabinet, value };
    return value;
  }

  *entries(): Generator<{ exchange: string | null; cabinet: string; value: Value }, void> {
    for (const [key, value] of this.all) {
      const [exchange, cabinet] = key.split('\0') as [string, string];
      yield { exchange: exchange === '' ? null : exchange, cabinet, value };
    }
  }
}
