/** The first items of a stream, up to a size. `rejoin` puts them back. */
export async function takeHead<T>(
  stream: AsyncIterator<T>,
  sizeOf: (item: T) => number,
  wantedSize: number,
): Promise<T[]> {
  const head: T[] = [];
  for (let size = 0; size < wantedSize;) {
    const next = await stream.next();
    if (next.done) break;
    head.push(next.value);
    size += sizeOf(next.value);
  }
  return head;
}

export async function* rejoin<T>(head: T[], rest: AsyncIterable<T>): AsyncGenerator<T, void> {
  yield* head.splice(0);
  yield* rest;
}
