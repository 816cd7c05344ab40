import { relative } from 'node:path';
import { type Build, describeBuild } from '#platform/embedded/build';
import type { Deployment, DeploymentFlags } from './deployment';

const quoted = (word: string): string =>
  /^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** A command that can be pasted: in a checkout, `fttr` is not on the PATH. */
function command(args: string, { databaseUrl, dataDir }: Deployment, flags: DeploymentFlags): string {
  const script = process.argv[1] ?? '';
  const nearby = relative('.', script);
  const program = script.endsWith('.js')
    ? `node ${quoted(nearby.startsWith('..') ? script : nearby)}`
    : 'fttr';
  return `${program} ${args}${flags.dataDir && !databaseUrl ? ` --data-dir ${quoted(dataDir)}` : ''}`;
}

/** Where to go and how to sign in. */
export function welcome(
  { url, firstAdminToken }: { url: string; firstAdminToken: string | null },
  deployment: Deployment,
  options: DeploymentFlags & { worker: boolean },
  build?: Build,
): string {
  const { databaseUrl, redisUrl, dataDir, adminToken } = deployment;
  const signIn = firstAdminToken
    ? [
        'Admin token, shown this once:',
        `  ${firstAdminToken}`,
        'Sign in:',
        `  ${url}/#token=${firstAdminToken}`,
      ]
    : adminToken
      ? ['Sign in with the token in FTTR_ADMIN_TOKEN.']
      : [
          'Sign in with your token. For a new one:',
          `  ${command('token create admin --role admin', deployment, options)}`,
        ];
  return [
    `fttr is listening on ${url}`,
    `  API docs  ${url}/docs`,
    `  Database  ${databaseUrl ? 'DATABASE_URL' : `embedded, in ${dataDir}`}`,
    ...(build ? [`            ${describeBuild(build)}`] : []),
    `  Queue     ${redisUrl ? 'REDIS_URL' : 'in the database'}`,
    `  Worker    ${options.worker ? 'in this process' : `none here; run: ${command('worker', deployment, options)}`}`,
    '',
    ...signIn,
    '',
  ].join('\n');
}
