import fc from 'fast-check';
import { Lease } from './lease';

/** Each value is the time at which its reading began. */
async function agesMs(pausesMs: number[]): Promise<number[]> {
  let nowMs = 0;
  const lease = new Lease(40, () => Promise.resolve(nowMs));
  const ages = [];
  for (const pauseMs of pausesMs) {
    nowMs += pauseMs;
    ages.push(nowMs - (await lease.get(nowMs)));
  }
  return ages;
}

it('never gives a value whose reading began a whole term ago', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(60), { minLength: 1, maxLength: 50 }), async (pausesMs) => {
      expect(Math.max(...(await agesMs(pausesMs)))).toBeLessThan(40);
    }),
    { seed: 1 },
  ));

it('reads ahead while it is in demand, so that only the first caller waits for a reading', async () => {
  const ages = await agesMs(Array<number>(300).fill(1));
  expect(ages.filter((age) => age === 0)).toHaveLength(1);
});

it('recovers from a reading that failed', async () => {
  const outcomes = [
    () => Promise.resolve(1),
    () => Promise.reject(new Error('Down')),
    () => Promise.resolve(3),
  ];
  const lease = new Lease(40, () => outcomes.shift()!());
  expect([await lease.get(0), await lease.get(30)]).toEqual([1, 1]);
  expect(await lease.get(70)).toBe(3);
});
