import { type ReactNode, useId } from 'react';

interface PanelProps {
  title?: string;
  hint?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, hint, actions, children }: PanelProps) {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={title && id}>
      {title && (
        <div className="panel-head">
          <div>
            <h2 id={id}>{title}</h2>
            {hint && <p className="muted small">{hint}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      <div className="panel-body stack">{children}</div>
    </section>
  );
}
