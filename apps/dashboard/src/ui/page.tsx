import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface PageProps {
  title: string;
  lead?: ReactNode;
  tag?: ReactNode;
  parent?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, lead, tag, parent, actions, children }: PageProps) {
  return (
    <div className="stack">
      <title>{`${title} · fttr`}</title>
      <div className="page-head">
        <div>
          {parent && (
            <Link className="back-link" to={parent.to}>
              <ChevronLeft />
              {parent.label}
            </Link>
          )}
          <div className="row">
            <h1>{title}</h1>
            {tag}
          </div>
          {lead && <p className="muted wrap">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
