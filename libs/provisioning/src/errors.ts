import type { Decision, Rejection } from '#rules';

export class NotFoundError extends Error {}

/** It existed, and has been pruned. */
export class GoneError extends Error {}

/** The request is well formed, but not possible in the present state. */
export class ConflictError extends Error {}

export class PreconditionFailedError extends Error {}

export class TooLargeError extends Error {}

export class ProfileNotPermissibleError extends ConflictError {
  constructor(
    message: string,
    readonly reasons: Rejection[],
    readonly decision: Decision,
  ) {
    super(message);
  }
}
