import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInThread } from './thread';

const folder = mkdtempSync(join(tmpdir(), 'fttr-thread-'));
const file = join(folder, 'counter.js');
writeFileSync(
  file,
  `let runs = 0;
   require(${JSON.stringify(join(__dirname, '../../../dist/libs/platform/src/thread.js'))}).answerFromThread((input) => {
     if (input === 'fail') throw new Error('It failed');
     while (input === 'hang');
     return ++runs;
   });`,
);
afterAll(() => rmSync(folder, { recursive: true }));

const run = (input = '', signal?: AbortSignal) => runInThread(file, input, signal);

it('keeps a thread for the next run, but not one that failed or was stopped', async () => {
  expect(await Promise.all([run(), run(), run()])).toEqual([1, 2, 3]);
  await expect(run('fail')).rejects.toThrow('It failed');
  expect(await run()).toBe(1);
  await expect(run('hang', AbortSignal.timeout(20))).rejects.toThrow();
  expect(await run()).toBe(1);
  await expect(run('fail')).rejects.toThrow();
});
