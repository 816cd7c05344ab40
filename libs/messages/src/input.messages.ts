import { defineMessages, type Message } from './message';

/** One fault in an input, and where it is: `masks.m2-upstream[3].fromMHz`. */
export interface InputFault extends Partial<Message> {
  path: string;
  message: string;
}

/** What the schema library found, in its own words. */
interface Found {
  detail: string;
}

type Bound = Found & { kind: string; bound: number; inclusive: boolean };

const asFound = ({ detail }: Found): string => detail;

export const INPUT_MESSAGES = defineMessages({
  'invalid-input': ({ faults }: { faults: InputFault[] }) =>
    faults.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'),
  required: () => 'is required',
  'unknown-field': () => 'unknown field',
  'wrong-type': (found: Found & { expected: string }) => asFound(found),
  'too-big': (found: Bound) => asFound(found),
  'too-small': (found: Bound) => asFound(found),
  'wrong-format': (found: Found & { format: string }) => asFound(found),
  'not-an-option': (found: Found & { options: string[] }) => asFound(found),
  'invalid-value': asFound,
});
