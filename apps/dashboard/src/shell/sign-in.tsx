import { Button, Checkbox, TextInput } from '@mantine/core';
import { useState } from 'react';
import { signIn } from '../api/token';
import { defineText } from '../language/language';
import { useLanguageSwitch } from '../language/use-language-switch';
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
  help: [
    'No token? Ask an admin, or make one on the server:',
    'トークンがない場合は、管理者に依頼するかサーバーで作成してください。',
  ],
});

export function SignIn({ wasRefused }: { wasRefused: boolean }) {
  const t = useText();
  const { name, ...languageSwitch } = useLanguageSwitch();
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
        <div className="row spread">
          <Brand />
          <Button variant="default" size="xs" {...languageSwitch}>
            {name}
          </Button>
        </div>
        <h1>{t.title}</h1>
        {wasRefused && <Notice tone="red">{t.refused}</Notice>}
        <TextInput
          type="password"
          label={t.token}
          required
          withAsterisk={false}
          autoFocus
          autoComplete="current-password"
          value={token}
          onChange={({ target }) => setToken(target.value)}
        />
        <Checkbox
          label={t.remember}
          checked={remember}
          onChange={({ target }) => setRemember(target.checked)}
        />
        <Button type="submit">{t.title}</Button>
        <p className="muted small">
          {t.help} <code className="nowrap">fttr token create</code>
        </p>
      </form>
    </main>
  );
}
