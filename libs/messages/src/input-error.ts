import type { z } from 'zod';
import { INPUT_MESSAGES, type InputFault } from './input.messages';
import { type Message, MessageError } from './message';

const MAX_FAULTS = 100;

/** A lone fault of the whole input speaks for itself. */
function reasonOf(faults: InputFault[]): Message {
  const { path, code, ...words } = faults[0] ?? { path: '', message: '' };
  return faults.length === 1 && !path && code
    ? { code, ...words }
    : INPUT_MESSAGES['invalid-input']({ faults });
}

/** Input that was refused. Nothing was changed. */
export class InvalidInputError extends MessageError {
  override readonly name: string = 'InvalidInputError';
  readonly faults: InputFault[];

  constructor(faults: InputFault[]) {
    const kept = faults.slice(0, MAX_FAULTS);
    super(reasonOf(kept));
    this.faults = kept;
  }

  static at(path: string, reason: Message | string): InvalidInputError {
    return new InvalidInputError([{ path, ...(typeof reason === 'string' ? { message: reason } : reason) }]);
  }
}

const issueMessages = new Map<string, Message>();

/** A message as a schema's error. Zod carries only text, so call this where the schema is defined. */
export function asIssue(message: Message): string {
  issueMessages.set(message.message, message);
  return message.message;
}

/** What a schema found wrong, with its code. */
export function messageOfIssue(issue: z.core.$ZodIssue): Message {
  if (issue.code === 'invalid_key' && issue.issues[0]) return messageOfIssue(issue.issues[0]);
  const detail = issue.message;
  const known = issueMessages.get(detail);
  if (known) return known;
  if (issue.code === 'invalid_type') {
    return detail.endsWith('received undefined')
      ? INPUT_MESSAGES.required()
      : INPUT_MESSAGES['wrong-type']({ detail, expected: issue.expected });
  }
  if (issue.code === 'too_big' || issue.code === 'too_small') {
    const [code, bound] =
      issue.code === 'too_big'
        ? (['too-big', issue.maximum] as const)
        : (['too-small', issue.minimum] as const);
    const inclusive = issue.inclusive ?? true;
    return INPUT_MESSAGES[code]({ detail, kind: issue.origin, bound: Number(bound), inclusive });
  }
  if (issue.code === 'invalid_format')
    return INPUT_MESSAGES['wrong-format']({ detail, format: issue.format });
  return issue.code === 'invalid_value'
    ? INPUT_MESSAGES['not-an-option']({ detail, options: issue.values.map(String) })
    : INPUT_MESSAGES['invalid-value']({ detail });
}

const formatPath = (path: readonly PropertyKey[]): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${String(key)}`)).join('');

const faultsOf = (issue: z.core.$ZodIssue): InputFault[] =>
  issue.code === 'unrecognized_keys'
    ? issue.keys.map((key) => ({
        path: formatPath([...issue.path, key]),
        ...INPUT_MESSAGES['unknown-field'](),
      }))
    : [{ path: formatPath(issue.path), ...messageOfIssue(issue) }];

/** Parses `input`, or throws an `InvalidInputError` with the path to every fault. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InvalidInputError(result.error.issues.slice(0, MAX_FAULTS).flatMap(faultsOf));
}
