export default async function globalTeardown(): Promise<void> {
  for (const teardown of testTeardowns.reverse()) await teardown();
}
