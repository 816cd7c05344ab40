/** Rethrows a failure to listen in plain words, and any other error as it is. */
export function explainListenError(error: unknown, { host, port }: { host: string; port: number }): never {
  const { code = '', syscall = '' } = error as NodeJS.ErrnoException;
  const explanation = {
    EADDRINUSE: `Port ${port} on ${host} is in use. Stop what is using it, or choose another with --port.`,
    EACCES: `This user may not listen on port ${port}. Choose another with --port.`,
    EADDRNOTAVAIL: `${host} is not an address of this machine. Choose another with --host.`,
    ENOTFOUND: `${host} is not a name of this machine. Choose another with --host.`,
  }[code];
  throw explanation && ['listen', 'getaddrinfo'].includes(syscall) ? new Error(explanation) : error;
}
