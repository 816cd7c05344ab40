import type { z } from 'zod';

/** One fault in an input, and where it is: `masks.m2-upstream[3].fromMHz`. */
export interface InputFault {
  path: string;
  message: string;
}

const MAX_FAULTS = 100;

/** Input that was refused. Nothing was changed. */
export class InvalidInputError extends Error {
  override readonly name: string = 'InvalidInputError';
  readonly faults: InputFault[];

  constructor(faults: InputFault[]) {
    const kept = faults.slice(0, MAX_FAULTS);
    super(kept.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'));
    this.faults = kept;
  }

  static at(path: string, message: string): InvalidInputError {
    return new InvalidInputError([{ path, message }]);
  }
}

const formatPath = (path: readonly PropertyKey[]): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${String(key)}`)).join('');

function faultsOf(issue: z.core.$ZodIssue): InputFault[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: formatPath([...issue.path, key]), message: 'unknown field' }));
  }
  const message = (issue.code === 'invalid_key' ? issue.issues[0]?.message : undefined) ?? issue.message;
  return [
    { path: formatPath(issue.path), message: message.replace(/^.*received undefined$/, 'is required') },
  ];
}

/** Parses `input`, or throws an `InvalidInputError` with the path to every fault. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InvalidInputError(result.error.issues.slice(0, MAX_FAULTS).flatMap(faultsOf));
}
