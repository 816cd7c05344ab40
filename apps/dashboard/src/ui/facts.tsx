import { Fragment, type ReactNode } from 'react';
import { NOTHING } from '../language/format';

export function Facts({ facts }: { facts: [name: string, value: ReactNode][] }) {
  return (
    <dl className="facts">
      {facts.map(([name, value], i) => (
        <Fragment key={i}>
          <dt>{name}</dt>
          <dd>{value ?? NOTHING}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
