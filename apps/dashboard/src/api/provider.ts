import { ErrorResponse, OidcClient, type User, UserManager, WebStorageStateStore } from 'oidc-client-ts';
import { baseUrl, settings, storageKey } from './settings';

// Signing in through the OpenID Connect provider: authorization code with PKCE. The tokens stay in the tab.

const RETURN_PATH = '/signed-in';
const RENEW_AHEAD_S = 30;
const TIMEOUT_S = 10;

function createManager(): UserManager | undefined {
  if (!settings.provider?.metadata?.issuer) return undefined;
  const { clientId, scope, metadata } = settings.provider;
  const store = new WebStorageStateStore({ store: sessionStorage, prefix: `${storageKey('oidc')}.` });
  return new UserManager({
    authority: settings.provider.metadata.issuer,
    metadata,
    client_id: clientId,
    scope,
    redirect_uri: baseUrl + RETURN_PATH,
    post_logout_redirect_uri: `${baseUrl}/`,
    stateStore: store,
    userStore: store,
    requestTimeoutInSeconds: TIMEOUT_S,
    // Its timers would fall back on a hidden frame, which the policy forbids.
    automaticSilentRenew: false,
  });
}

const manager = createManager();

export const providerState = !settings.provider ? 'none' : manager ? 'ready' : 'unavailable';

/** The provider will not renew the session. */
export class SessionEndedError extends Error {}

export class ProviderSession {
  private renewAtMs = 0;
  private renewal?: Promise<void>;

  constructor(
    private readonly manager: UserManager,
    private user: User,
  ) {
    this.take(user);
  }

  get latestToken(): string {
    return this.user.access_token;
  }

  get hasExpired(): boolean {
    return this.user.expired ?? false;
  }

  /** Renewed when it is needed, not by a timer, which a sleeping computer would miss. */
  async accessToken(): Promise<string> {
    if (this.user.refresh_token && Date.now() >= this.renewAtMs) {
      // One at a time: a provider may take a refresh token that is used twice for a stolen one.
      await (this.renewal ??= this.renew().finally(() => (this.renewal = undefined)));
    }
    return this.latestToken;
  }

  /** Ends the session at the provider too, as far as it offers that; the browser may leave the page. */
  async end(): Promise<void> {
    const { manager } = this;
    const { revocation_endpoint, end_session_endpoint } = manager.settings.metadata!;
    // A renewal that is under way would store its tokens again.
    await this.renewal?.catch(() => undefined);
    await this.forget();
    const { refresh_token: token, id_token } = this.user;
    if (revocation_endpoint && token) {
      // Failing that, it expires; no copy is left here.
      await new OidcClient(manager.settings, manager.metadataService)
        .revokeToken(token, 'refresh_token')
        .catch(() => undefined);
    }
    if (end_session_endpoint) await manager.signoutRedirect({ id_token_hint: id_token });
  }

  forget(): Promise<void> {
    return this.manager.removeUser();
  }

  private take(user: User): void {
    const leftS = user.expires_in ?? Infinity;
    this.user = user;
    this.renewAtMs = Date.now() + Math.max(leftS - RENEW_AHEAD_S, leftS / 2) * 1000;
  }

  private async renew(): Promise<void> {
    try {
      this.take((await this.manager.signinSilent())!);
    } catch (error) {
      if (error instanceof ErrorResponse && error.error === 'invalid_grant') throw new SessionEndedError();
      // The provider may be back by the next request.
      if (this.hasExpired) throw error;
    }
  }
}

/** Leaves for the provider, to come back to the same address. */
export async function goToProvider(): Promise<void> {
  await manager?.signinRedirect({ state: location.pathname + location.search });
}

/** The tab's session: the one that the provider has just sent the browser back with, or an earlier one. */
export async function resumeSession(): Promise<ProviderSession | undefined> {
  const { href, pathname } = location;
  const isReturning = pathname === settings.basePath + RETURN_PATH;
  // At once, so that the code is in no history entry whatever comes of it.
  if (isReturning) history.replaceState(null, '', `${baseUrl}/`);
  if (!manager) return undefined;
  const user = await (isReturning ? manager.signinRedirectCallback(href) : manager.getUser());
  if (isReturning && typeof user?.state === 'string')
    history.replaceState(null, '', location.origin + user.state);
  return user ? new ProviderSession(manager, user) : undefined;
}
