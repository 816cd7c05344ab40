import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export type Tone = 'red' | 'purple' | 'amber' | 'blue' | 'green' | 'grey';

/** A colour never comes without a shape. */
export interface Look {
  tone: Tone;
  icon: LucideIcon;
}

export function Tag({ tone, icon: Icon, children }: Look & { children: ReactNode }) {
  return (
    <span className="tag" data-tone={tone}>
      <Icon />
      {children}
    </span>
  );
}

export function Headline({ tone, icon: Icon, children }: Look & { children: ReactNode }) {
  return (
    <div className="headline" data-tone={tone}>
      <Icon />
      <span className="wrap">{children}</span>
    </div>
  );
}
