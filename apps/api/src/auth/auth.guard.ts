import { type CanActivate, type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { ACCESS_MESSAGES } from '#access/access.messages';
import { Authenticator, CONFIGURED_ADMIN } from '#access/authenticator';
import { TokenRefusedError } from '#access/grant';
import { SignInLimiter } from '#access/sign-in-limiter';
import { type Principal, type Role, roleAllows } from '#access/token.schema';
import { CONFIG, type ServerConfig } from '#platform/config';
import { ForbiddenError } from '#platform/errors';
import { HttpError } from '../http/http-error';

/** An FTTR_ADMIN_TOKEN shorter than this is taken to be one that a person thought up. */
const UNGUESSABLE_LENGTH = 32;

/**
 * Many callers may share an address, so one that is over its limit of failures still gets in with a
 * valid token: those cannot be guessed. The exception is a short FTTR_ADMIN_TOKEN, which such an
 * address must have used before.
 */
@Injectable()
export class AuthGuard implements CanActivate {
  private readonly limiter: SignInLimiter;
  private readonly guessable?: Principal;
  private readonly addressesOfGuessable = new LRUCache<string, true>({ max: 1000 });

  constructor(
    @Inject(CONFIG) { adminToken = '', maxFailedSignIns }: ServerConfig,
    private readonly authenticator: Authenticator,
  ) {
    this.limiter = new SignInLimiter(maxFailedSignIns);
    this.guessable = adminToken.length < UNGUESSABLE_LENGTH ? CONFIGURED_ADMIN : undefined;
  }

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const [request, reply] = context.getArgs<[FastifyRequest, FastifyReply]>();
    const { role } = request.routeOptions.config;
    if (role === undefined || role === 'anyone') return role === 'anyone';

    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!token) throw new TokenRefusedError(ACCESS_MESSAGES['token-missing']());
    const recalled = this.authenticator.recall(token);
    if (recalled) return this.admit(request, reply, recalled, role);
    return this.authenticator.authenticate(token).then(
      (principal) => this.admit(request, reply, principal, role),
      (error: unknown) => this.refuse(request, reply, error),
    );
  }

  private admit(request: FastifyRequest, reply: FastifyReply, principal: Principal, needed: Role): true {
    if (principal === this.guessable && !this.addressesOfGuessable.get(request.ip)) {
      this.checkLimit(request, reply);
      this.addressesOfGuessable.set(request.ip, true);
    }
    request.principal = principal;
    if (!roleAllows(principal.role, needed)) {
      throw new ForbiddenError(ACCESS_MESSAGES['role-too-low']({ needed, held: principal.role }));
    }
    return true;
  }

  private refuse(request: FastifyRequest, reply: FastifyReply, error: unknown): never {
    if (!(error instanceof TokenRefusedError)) throw error;
    this.checkLimit(request, reply);
    this.limiter.countFailure(request.ip);
    throw error;
  }

  private checkLimit(request: FastifyRequest, reply: FastifyReply): void {
    const waitS = this.limiter.waitS(request.ip);
    if (waitS === 0) return;
    void reply.header('retry-after', waitS);
    throw new HttpError(429, ACCESS_MESSAGES['too-many-sign-ins']({ waitS }));
  }
}
