import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Whom PostgreSQL runs as. Undefined stands for the current user. */
export type Account = { uid: number; gid: number } | undefined;

const USER_NAMES = ['fttr', 'nobody'];

function lookUp(user: string): Account {
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    Number.parseInt(spawnSync('/usr/bin/id', [flag, user], { encoding: 'utf8' }).stdout),
  );
  return uid && gid ? { uid, gid } : undefined;
}

/**
 * PostgreSQL refuses root, so root hands it to an unprivileged account: the owner of the first of
 * `folders` that has one, so that `sudo fttr …` does not take a user's data away from that user.
 */
export function chooseAccount(folders: string[]): Account {
  if (process.getuid?.() !== 0) return undefined;
  for (const folder of folders) {
    const owner = statSync(folder, { throwIfNoEntry: false });
    if (owner?.uid) return { uid: owner.uid, gid: owner.gid };
  }
  for (const user of USER_NAMES) {
    const account = lookUp(user);
    if (account) return account;
  }
  throw new Error('PostgreSQL does not run as root. Create a user "fttr", or start fttr as another user.');
}

/** Gives a file, or a folder with all that is in it, to the account. */
export function handOver(path: string, account: Account): void {
  if (!account) return;
  if (statSync(path).isDirectory()) {
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (!entry.isSymbolicLink()) handOver(join(path, entry.name), account);
    }
  }
  lchownSync(path, account.uid, account.gid);
}
