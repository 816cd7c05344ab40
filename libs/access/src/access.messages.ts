import { defineMessages } from '#messages';

const jwtRefused = (cause: string): string => `The JWT is refused: ${cause}`;

export const ACCESS_MESSAGES = defineMessages({
  'token-missing': () => 'Send a token in the header "Authorization: Bearer TOKEN"',
  'token-refused': () => 'The token is unknown, expired or revoked',
  'role-too-low': ({ needed, held }: { needed: string; held: string }) =>
    `This needs the ${needed} role; the token has the ${held} role`,
  'too-many-sign-ins': ({ waitS }: { waitS: number }) =>
    `Too many sign-ins from this address have failed. Check the token, and try again in ${waitS} s.`,
  'jwt-refused': ({ cause }: { cause: string }) => jwtRefused(cause),
  'jwt-claim-failed': ({ cause }: { claim: string; cause: string }) => jwtRefused(cause),
  'jwt-signature-failed': ({ cause }: { cause: string }) => jwtRefused(cause),
  'jwt-nameless': () => jwtRefused('it has no usable name or subject'),
  'jwt-not-access-token': ({ claim }: { claim: string }) =>
    jwtRefused(`it is an ID token or of another kind, going by "${claim}"; send the access token`),
  'jwt-bound-to-key': () =>
    jwtRefused('it is bound to a key ("cnf"), and fttr cannot check that the caller holds that key'),
  'jwt-without-role': ({ claim }: { claim: string }) =>
    `The JWT is valid, but its "${claim}" claim gives no role in fttr`,
  'provider-unavailable': () => "The identity provider's keys cannot be read; the server's log says why",
});
