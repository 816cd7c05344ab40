const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/** The first key that an object in valid JSON has twice. `JSON.parse` would silently keep the last. */
export function findRepeatedKey(json: string): { key: string; index: number } | undefined {
  const open: Set<string>[] = [];
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(json); token; token = TOKEN.exec(json)) {
    const quoted = token[1];
    if (token[0] === '{') open.push(new Set());
    else if (token[0] === '}') open.pop();
    else if (token[2]) {
      const key = quoted!.includes('\\') ? (JSON.parse(quoted!) as string) : quoted!.slice(1, -1);
      if (open.at(-1)!.has(key)) return { key, index: token.index };
      open.at(-1)!.add(key);
    }
  }
  return undefined;
}
