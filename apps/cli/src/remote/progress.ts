import { type Schemas, untilFinished } from '#client';

type Job = Pick<Schemas['Audit'], 'id' | 'state' | 'progress'>;

/** Waits for a job, showing its progress on stderr: in place on a terminal, in steps of 10 % otherwise. */
export async function follow<Each extends Job>(
  noun: string,
  read: () => Promise<Each>,
  isHeld?: (job: Each) => boolean,
): Promise<Each> {
  const { isTTY } = process.stderr;
  let shown = '';
  try {
    return await untilFinished(
      read,
      ({ id, state, progress: { done, total } }) => {
        const step = isTTY ? 1 : 10;
        const percent = total === 0 ? 0 : Math.floor((100 * done) / total / step) * step;
        const line = `${noun} ${id}: ${state}, ${percent} %`;
        if (line !== shown) process.stderr.write(isTTY ? `\r\x1b[K${line}` : `${line}\n`);
        shown = line;
      },
      isHeld,
    );
  } finally {
    if (isTTY && shown) process.stderr.write('\r\x1b[K');
  }
}
