import { GuardedClient } from '#platform/database/guarded-client';
import { query } from '../../support/database';
import { eventually } from '../../support/eventually';

let lastKey = 0;

/** Runs `body`, in PL/pgSQL, before each matching row is written. `event` is like `INSERT ON findings`. */
export async function addTrigger(url: string, event: string, when: string, body: string): Promise<void> {
  const name = `test_trigger_${++lastKey}`;
  await query(
    url,
    `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql SET lock_timeout = 0
       AS $$ BEGIN ${body}; RETURN coalesce(NEW, OLD); END $$;
     CREATE TRIGGER ${name} BEFORE ${event} FOR EACH ROW WHEN (${when}) EXECUTE FUNCTION ${name}()`,
  );
}

export async function dropTriggers(url: string): Promise<void> {
  const triggers = await query(url, `SELECT proname FROM pg_proc WHERE proname LIKE 'test\\_trigger\\_%'`);
  for (const { proname } of triggers) await query(url, `DROP FUNCTION ${proname} CASCADE`);
}

/** Stops whoever writes a matching row, in mid-transaction, until it is opened. */
export class Gate {
  private constructor(
    private readonly keeper: GuardedClient,
    private readonly key: number,
  ) {}

  /** Close a gate before the work starts: adding a trigger waits for the table's writers. */
  static async close(url: string, event: string, when: string): Promise<Gate> {
    const key = ++lastKey;
    const keeper = new GuardedClient(url);
    await keeper.connect();
    await keeper.query('SELECT pg_advisory_lock($1)', [key]);
    await addTrigger(url, event, when, `PERFORM pg_advisory_xact_lock_shared(${key})`);
    return new Gate(keeper, key);
  }

  /** Waits until exactly this many transactions stand at the gate. */
  async holds(count = 1): Promise<void> {
    await eventually(async () => {
      const { rowCount } = await this.keeper.query(
        `SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = 0 AND objid = $1 AND NOT granted
           AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
        [this.key],
      );
      return rowCount === count;
    }, `${count} to stand at the gate`);
  }

  /** Waits until some transaction is waiting for one that stands at the gate. */
  async hasFollower(): Promise<void> {
    await eventually(async () => {
      const { rowCount } = await this.keeper.query(
        `SELECT FROM pg_stat_activity follower, unnest(pg_blocking_pids(follower.pid)) held (pid)
         WHERE follower.datname = current_database() AND pg_backend_pid() = ANY(pg_blocking_pids(held.pid))`,
      );
      return rowCount > 0;
    }, 'a transaction to wait behind the gate');
  }

  open(): Promise<void> {
    return this.keeper.end();
  }
}
