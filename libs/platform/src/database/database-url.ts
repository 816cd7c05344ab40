/**
 * The driver takes `prefer`, `require` and `verify-ca` for `verify-full`, warns of it, and means to weaken
 * them in its next version. Saying `verify-full` keeps such a connection verified. `uselibpqcompat=true`
 * asks for psql's meanings instead, and is left alone.
 */
export function withExplicitTls(url: string): string {
  const [, address = '', query] = /^([^?]*)(?:\?(.*))?$/s.exec(url)!;
  if (query === undefined) return url;
  const given = query.split('&');
  // To psql this means the system's authorities and `verify-full`. To the driver it would be a file.
  const trustsSystem = given.includes('sslrootcert=system');
  const isImplied = (parameter: string): boolean =>
    /^sslmode=(prefer|require|verify-ca)$/.test(parameter) && !given.includes('uselibpqcompat=true');
  if (!trustsSystem && !given.some(isImplied)) return url;
  const others = given.filter((parameter) => !/^(sslmode=|sslrootcert=system$)/.test(parameter));
  return `${address}?${[...others, 'sslmode=verify-full'].join('&')}`;
}
