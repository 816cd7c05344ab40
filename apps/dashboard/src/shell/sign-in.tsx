import { Button, Checkbox, Divider, TextInput } from '@mantine/core';
import { useState } from 'react';
import { hasProvider, settings } from '../api/settings';
import { type Refusal, signIn, signInWithProvider } from '../api/token';
import { defineText } from '../language/language';
import { useLanguageSwitch } from '../language/use-language-switch';
import { useMessage } from '../language/use-message';
import { Notice } from '../ui/notice';
import { Brand } from './brand';

const useText = defineText({
  title: ['Sign in', 'サインイン'],
  token: ['Access token', 'アクセストークン'],
  remember: ['Stay signed in on this browser', 'このブラウザーでサインイン状態を保持する'],
  refused: [
    'The token is unknown, expired or revoked.',
    'トークンが無効です。期限切れか、失効している可能性があります。',
  ],
  ended: [
    'Your session has ended. Sign in again.',
    'セッションが終了しました。もう一度サインインしてください。',
  ],
  failed: ['Single sign-on did not work', 'シングルサインオンに失敗しました'],
  withProvider: ['Sign in with single sign-on', 'シングルサインオンでサインイン'],
  orToken: ['or with a token', 'またはトークンで'],
  unavailable: [
    'The identity provider cannot be reached. Reload to try again, or use a token.',
    'ID プロバイダーに接続できません。再読み込みするか、トークンを使ってください。',
  ],
  help: [
    'No token? Ask an admin, or make one on the server:',
    'トークンがない場合は、管理者に依頼するかサーバーで作成してください。',
  ],
});

/** The top of a page that is seen before signing in. */
export function GateHead() {
  const { name, ...languageSwitch } = useLanguageSwitch();
  return (
    <div className="row spread">
      <Brand />
      <Button variant="default" size="xs" {...languageSwitch}>
        {name}
      </Button>
    </div>
  );
}

function Refused({ refusal }: { refusal: Refusal }) {
  const t = useText();
  const say = useMessage();
  if (refusal.of === 'provider')
    return (
      <Notice tone="red" title={t.failed}>
        {say(refusal.reason)}
      </Notice>
    );
  return refusal.of === 'token' ? (
    <Notice tone="red">{t.refused}</Notice>
  ) : (
    <Notice tone="blue">{t.ended}</Notice>
  );
}

export function SignIn({ refusal }: { refusal?: Refusal }) {
  const t = useText();
  const [token, setToken] = useState('');
  const [remember, setRemember] = useState(false);
  return (
    <main className="gate">
      <title>{`${t.title} · fttr`}</title>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          signIn(token.trim(), { remember });
        }}
      >
        <GateHead />
        <h1>{t.title}</h1>
        {refusal && <Refused refusal={refusal} />}
        {settings.provider && !hasProvider && <Notice tone="amber">{t.unavailable}</Notice>}
        {hasProvider && (
          <>
            <Button autoFocus onClick={signInWithProvider}>
              {t.withProvider}
            </Button>
            <Divider label={<span className="muted small">{t.orToken}</span>} />
          </>
        )}
        <TextInput
          type="password"
          label={t.token}
          required
          withAsterisk={false}
          autoFocus={!hasProvider}
          autoComplete="current-password"
          value={token}
          onChange={({ target }) => setToken(target.value)}
        />
        <Checkbox
          label={t.remember}
          checked={remember}
          onChange={({ target }) => setRemember(target.checked)}
        />
        <Button type="submit" variant={hasProvider ? 'default' : 'filled'}>
          {t.title}
        </Button>
        <p className="muted small">
          {t.help} <code className="nowrap">fttr token create</code>
        </p>
      </form>
    </main>
  );
}
