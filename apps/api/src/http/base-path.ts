import type { FastifyInstance } from 'fastify';

/** The URL that the routes know, whether or not a proxy has taken the prefix off already. */
export function withoutBasePath(basePath: string, url: string): string {
  if (!url.startsWith(basePath)) return url;
  const rest = url.slice(basePath.length);
  if (rest.startsWith('/')) return rest;
  return rest === '' || rest.startsWith('?') ? `/${rest}` : url;
}

/** With a prefix that a route also starts with, there would be no telling whether a proxy had taken it off. */
export function refuseAmbiguousBasePath(fastify: FastifyInstance, basePath: string): void {
  const urls: string[] = [];
  fastify.addHook('onRoute', ({ url }) => void urls.push(url));
  fastify.addHook('onReady', (done) => {
    const clash = urls.find((url) => withoutBasePath(basePath, url) !== url);
    done(
      clash
        ? new Error(`FTTR_BASE_PATH: fttr's own address ${clash} starts with it; choose another`)
        : undefined,
    );
  });
}
