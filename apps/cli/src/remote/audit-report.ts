import { dataOf, type FttrClient, type Schemas } from '#client';
import { VERDICTS } from '#rules';
import { EXIT_BAD_INPUT, EXIT_CHECK_FAILED, formatTable, printable } from '../output';
import { follow } from './progress';

type Audit = Schemas['Audit'];

/** Waits for an audit, and sets the exit code: an audit that did not complete vouches for nothing. */
export async function followAudit(client: FttrClient, id: string, failOnViolation = false): Promise<Audit> {
  const audit = await follow('Audit', () =>
    dataOf(client.GET('/v1/audits/{id}', { params: { path: { id } } })),
  );
  if (audit.state !== 'completed') {
    console.error(printable(`The audit ended as ${audit.state}. ${audit.failure ?? ''}`));
    process.exitCode = EXIT_BAD_INPUT;
  } else if (failOnViolation && audit.counts.violation > 0) {
    process.exitCode = EXIT_CHECK_FAILED;
  }
  return audit;
}

export const describeAudit = ({ id, state, catalogueVersion, progress, counts, outdated }: Audit): string =>
  `Audit ${id}: ${state}, ${progress.done} lines under catalogue ${catalogueVersion}\n` +
  formatTable(
    ['Verdict', 'Lines'],
    [...VERDICTS.map((verdict) => [verdict, counts[verdict]]), ['of any verdict, outdated', outdated]],
  );
