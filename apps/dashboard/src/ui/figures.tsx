import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Look } from './tag';

interface FigureProps extends Partial<Look> {
  label: string;
  value: ReactNode;
  note?: ReactNode;
  to?: string;
}

/** One number of a row of them, inside an element of the class `figures`. */
export function Figure({ label, value, note, to, tone, icon: Icon }: FigureProps) {
  const content = (
    <>
      <span className="figure-label" data-tone={tone}>
        {Icon && <Icon />}
        {label}
      </span>
      <span className="figure-value">{value}</span>
      {note && <span className="muted small">{note}</span>}
    </>
  );
  return to ? (
    <Link className="figure" to={to}>
      {content}
    </Link>
  ) : (
    <div className="figure">{content}</div>
  );
}
