import { defineMessages } from '#messages';

/** An address, and the name that led to it if there was one. */
interface Target {
  host: string | null;
  address: string;
}

const subjectOf = ({ host, address }: Target): string =>
  host === null ? address : `${host} resolves to ${address}, which`;

export const WEBHOOK_MESSAGES = defineMessages({
  'no-events': () => 'names at least one event; leave it out for all',
  'no-such-delivery': ({ id }: { id: string }) => `This webhook has no delivery "${id}"`,
  'too-many-webhooks': ({ max }: { max: number }) => `would be one more than the limit of ${max} webhooks`,
  'too-many-secrets': ({ max }: { max: number }) =>
    `This webhook already signs with ${max} secrets. Wait for one to end, or rotate with overlapHours 0.`,
  'target-not-http': () => 'must be an http or https URL',
  'target-has-password': () => 'must not hold a user name or password; deliveries are signed instead',
  'target-without-address': ({ host }: { host: string }) => `${host} has no address`,
  'target-never': (target: Target & { range: string }) =>
    `${subjectOf(target)} is ${target.range}, and never a target`,
  'target-not-public': (target: Target) =>
    `${subjectOf(target)} is not a public address; to allow it, add it to FTTR_WEBHOOK_ALLOW`,
  'receiver-refused': ({ status }: { status: number }) => `The receiver answered ${status}`,
  'receiver-redirected': ({ status }: { status: number }) =>
    `The receiver answered ${status}; redirects are not followed`,
  'receiver-gone': () => 'The receiver answered 410, which disables the webhook',
  'receiver-silent': () => 'The receiver gave no answer',
  'receiver-timed-out': ({ seconds }: { seconds: number }) => `No answer within ${seconds} s`,
  'receiver-unreachable': ({ cause }: { cause: string }) => cause,
});
