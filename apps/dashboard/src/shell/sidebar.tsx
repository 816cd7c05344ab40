import {
  AudioWaveform,
  BookOpen,
  Cable,
  ClipboardCheck,
  FileUp,
  Languages,
  LayoutDashboard,
  LogOut,
  Ruler,
  ScrollText,
  Server,
  Settings,
  Wrench,
} from 'lucide-react';
import { Link, NavLink } from 'react-router';
import type { Schemas } from '#client';
import { signOut } from '../api/token';
import { defineText } from '../language/language';
import { useRoleNames, useTerms } from '../language/terms';
import { useLanguageSwitch } from '../language/use-language-switch';
import { Brand } from './brand';
import { useMay } from './principal';

const useText = defineText({
  api: ['API reference', 'API リファレンス'],
  signOut: ['Sign out', 'サインアウト'],
});

export function Sidebar({ principal }: { principal: Schemas['Principal'] }) {
  const t = useText();
  const terms = useTerms();
  const { name: otherLanguage, ...languageSwitch } = useLanguageSwitch();
  const sections = [
    { to: '/', label: terms.overview, icon: LayoutDashboard },
    { to: '/qualify', label: terms.qualify, icon: Ruler },
    { to: '/lines', label: terms.lines, icon: Cable },
    { to: '/cabinets', label: terms.cabinets, icon: Server },
    { to: '/imports', label: terms.imports, icon: FileUp, isHidden: !useMay('operator') },
    { to: '/catalogues', label: terms.catalogues, icon: AudioWaveform },
    { to: '/audits', label: terms.audits, icon: ClipboardCheck },
    { to: '/remediations', label: terms.remediations, icon: Wrench },
    { to: '/log', label: terms.log, icon: ScrollText, isHidden: !useMay('admin') },
    { to: '/settings', label: terms.settings, icon: Settings, isHidden: !useMay('admin') },
  ];
  return (
    <aside className="sidebar">
      <Brand />
      <nav>
        {sections.map(
          ({ to, label, icon: Icon, isHidden }) =>
            !isHidden && (
              <NavLink key={to} to={to} className="sidebar-item">
                <Icon />
                {label}
              </NavLink>
            ),
        )}
      </nav>
      <div className="sidebar-foot">
        <Link className="sidebar-item" to="/docs" target="_blank" rel="noreferrer">
          <BookOpen />
          {t.api}
        </Link>
        <button className="sidebar-item" {...languageSwitch}>
          <Languages />
          {otherLanguage}
        </button>
        <div className="account">
          <strong>{principal.name}</strong>
          {useRoleNames()[principal.role]}
        </div>
        <button className="sidebar-item" onClick={() => signOut()}>
          <LogOut />
          {t.signOut}
        </button>
      </div>
    </aside>
  );
}
