import {
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  Injectable,
  UnauthorizedException,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Authenticator } from '#provisioning/tokens/authenticator';
import { type Principal, type Role, roleAllows } from '#provisioning/tokens/token.schema';

function admit(request: FastifyRequest, principal: Principal | undefined, needed: Role): true {
  if (!principal) throw new UnauthorizedException('The token is unknown, expired or revoked');
  request.principal = principal;
  if (!roleAllows(principal.role, needed)) {
    throw new ForbiddenException(`This needs the ${needed} role; the token has the ${principal.role} role`);
  }
  return true;
}

@Injectable()
export class AuthGuard implements CanActivate {
  constructor(private readonly authenticator: Authenticator) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const { role } = request.routeOptions.config;
    if (role === undefined || role === 'anyone') return role === 'anyone';

    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!token) throw new UnauthorizedException('Send a token in the header "Authorization: Bearer TOKEN"');
    const recalled = this.authenticator.recall(token);
    return recalled
      ? admit(request, recalled, role)
      : this.authenticator.authenticate(token).then((principal) => admit(request, principal, role));
  }
}
