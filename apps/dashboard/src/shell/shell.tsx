import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Suspense, useEffect, useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { dataOf } from '#client';
import { api, queryClient } from '../api/api';
import { credential, signOut } from '../api/token';
import { defineText } from '../language/language';
import { Loaded, Loading } from '../ui/loaded';
import { PrincipalContext } from './principal';
import { Sidebar } from './sidebar';
import { GateHead, SignIn } from './sign-in';

const useText = defineText({
  skip: ['Skip to content', '本文へ移動'],
  notSignedIn: ['You could not be signed in', 'サインインできませんでした'],
  signOut: ['Sign out', 'サインアウト'],
});

function SignedIn({ token }: { token?: string }) {
  const t = useText();
  const me = useQuery({
    queryKey: ['me', token],
    queryFn: () => dataOf(api.GET('/v1/me')),
    staleTime: Infinity,
  });
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  useEffect(() => {
    // The link that led here went with its page; a keyboard carries on from the top of the new one.
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [pathname]);

  if (!me.data)
    return (
      <main className="gate">
        <div className="stack">
          <GateHead />
          {me.isError && <h1>{t.notSignedIn}</h1>}
          <Loaded query={me}>{() => null}</Loaded>
          {/* Someone whom the provider gives no role here needs a way to another account. */}
          {me.isError && (
            <Button variant="default" onClick={signOut}>
              {t.signOut}
            </Button>
          )}
        </div>
      </main>
    );
  return (
    <PrincipalContext value={me.data}>
      <div className="shell">
        <a
          className="skip-link"
          href="#content"
          onClick={(event) => {
            event.preventDefault();
            main.current?.focus();
          }}
        >
          {t.skip}
        </a>
        <Sidebar principal={me.data} />
        <main id="content" ref={main} tabIndex={-1}>
          <Suspense key={pathname} fallback={<Loading />}>
            <Outlet />
          </Suspense>
        </main>
      </div>
      <ScrollRestoration />
    </PrincipalContext>
  );
}

export function Shell() {
  const { token, session, refusal } = credential.useValue();
  const isSignedIn = token !== undefined || session !== undefined;
  useEffect(() => {
    // The next user of this tab must not see what the last one read.
    if (!isSignedIn) queryClient.clear();
  }, [isSignedIn]);
  return isSignedIn ? <SignedIn key={token} token={token} /> : <SignIn refusal={refusal} />;
}
