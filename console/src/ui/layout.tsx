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

interface TabsProps {
  label: string;
  tabs: { label: string; href: string }[];
  /** The index of the tab that is shown. */
  current: number;
}

export function Tabs({ label, tabs, current }: TabsProps): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map((tab, index) => (
        <a key={tab.label} href={tab.href} aria-current={index === current && 'page'}>
          {tab.label}
        </a>
      ))}
    </nav>
  );
}
