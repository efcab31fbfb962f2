import { Fragment, type ReactNode } from 'react';

interface HeaderProps {
  title: string;
  subtitle?: ReactNode;
  children?: ReactNode;
}

export function ViewHeader({ title, subtitle, children }: HeaderProps): ReactNode {
  return (
    <header className="view-header">
      <title>{`${title} · Sightline`}</title>
      <div className="heading">
        <h1>{title}</h1>
        <div className="subtitle">{subtitle}</div>
      </div>
      {children}
    </header>
  );
}

interface CardProps {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}

export function Card({ title, aside, children }: CardProps): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

/** Names and values. One with no value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  const known = Object.entries(facts).filter(([, value]) => value != null && value !== false);
  return (
    <dl className="facts">
      {known.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
