import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { defaultCatalogue } from '#spectrum';
import { openPlantFile } from './lines/plant-file';

const [CABINETS, PORTS, NOTE_BYTES] = [400, 50, 1000];

function heapBytes(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

function* file() {
  yield Buffer.from('id,exchange,cabinet,device_port,equivalent_length_m,note\n');
  const note = 'x'.repeat(NOTE_BYTES);
  for (let i = 0; i < CABINETS; i++) {
    const row = (_, j) => `L${i}-${j},East,a-cabinet-with-a-long-name-${i},dsl${j},800,${note}\n`;
    yield Buffer.from(Array.from({ length: PORTS }, row).join(''));
  }
}

it('a reader that remembers cabinets and ports does not keep the file that named them', async () => {
  const { batches } = await openPlantFile(file(), {}, defaultCatalogue().profiles);
  const marks = [0.45, 0.95].map((share) => share * CABINETS * PORTS);
  const heaps = [];
  let lines = 0;
  for await (const { rows } of batches) {
    if ((lines += rows.length) >= marks[heaps.length]) heaps.push(heapBytes());
  }
  const bytesBetween = (marks[1] - marks[0]) * NOTE_BYTES;
  expect(heaps[1] - heaps[0]).toBeLessThan(bytesBetween / 2);
});
