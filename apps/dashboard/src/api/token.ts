import { createStore } from '../store';

const KEY = 'fttr.token';

interface Credential {
  token: string | null;
  /** The server turned the last token down. */
  wasRefused: boolean;
  /** The token is to outlive the tab, once the server has accepted it. */
  remember?: boolean;
}

export const credential = createStore<Credential>({
  token: sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY),
  wasRefused: false,
});

export function signOut({ wasRefused = false } = {}): void {
  // Another tab may have stored a different token since.
  if (localStorage.getItem(KEY) === credential.get().token) localStorage.removeItem(KEY);
  // Whoever leaves takes their draft along; whoever's token ran out will want it back.
  if (wasRefused) sessionStorage.removeItem(KEY);
  else sessionStorage.clear();
  credential.set({ token: null, wasRefused });
}

export function signIn(token: string, { remember }: { remember: boolean }): void {
  // Anything else could not be put in a header.
  if (!/^[!-~]+$/.test(token)) {
    signOut({ wasRefused: true });
    return;
  }
  sessionStorage.setItem(KEY, token);
  credential.set({ token, wasRefused: false, remember });
}

/** Only now is it remembered, so that an old link cannot replace a token that works. */
export function noteTokenAccepted(): void {
  const { token, remember } = credential.get();
  if (token === null || !remember) return;
  localStorage.setItem(KEY, token);
  credential.set({ token, wasRefused: false });
}

/** Signs in from `#token=…`, and replaces the history entry that held it. */
export function takeTokenFromAddress(): void {
  const token = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get('token');
  if (token === null) return;
  history.replaceState(history.state, '', location.pathname + location.search);
  // The server shows its first token only once, so closing the tab must not lose it.
  signIn(token, { remember: true });
}

addEventListener('storage', ({ key, oldValue, newValue }) => {
  if (key === KEY && newValue === null && oldValue === credential.get().token) signOut();
});
