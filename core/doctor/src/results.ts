import { counted, type Finding, type Outcome } from '@sightline/vendor';
import type { ReplyShape } from './shapes/reader.ts';

/** The server, or one account. */
export interface Section {
  name: string;
  vendor?: string;
  findings: Finding[];
  shapes: ReplyShape[];
}

function titlesOf({ findings }: Section, wanted: Outcome): string[] {
  return findings.filter(({ outcome }) => outcome === wanted).map(({ title }) => title);
}

export function allWorks(sections: Section[]): boolean {
  return sections.every((section) => titlesOf(section, 'failed').length === 0);
}

export function summaryOf(sections: Section[]): string[] {
  const count = (outcome: Outcome): number =>
    sections.flatMap((section) => titlesOf(section, outcome)).length;
  const failures = sections.flatMap((section) => {
    const titles = [...new Set(titlesOf(section, 'failed'))];
    return titles.length > 0 ? [`  ${section.name}: ${titles.join(', ')}`] : [];
  });
  return [
    `${count('ok')} ok, ${count('failed')} failed, ${counted(count('warning'), 'warning')}, ${count('skipped')} skipped.`,
    ...(failures.length > 0 ? ['To fix:', ...failures] : ['All that was checked works.']),
  ];
}
