import { BehaviorSubject } from 'rxjs';

type Theme = 'light' | 'dark';

const STORAGE_KEY = 'sightline.theme';
const systemPrefersDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = localStorage.getItem(STORAGE_KEY);
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemPrefersDark.matches ? 'dark' : 'light';
}

export const theme = new BehaviorSubject(preferredTheme());

theme.subscribe((name) => (document.documentElement.dataset.theme = name));
systemPrefersDark.addEventListener('change', () => theme.next(preferredTheme()));

export function toggleTheme(): void {
  localStorage.setItem(STORAGE_KEY, theme.value === 'dark' ? 'light' : 'dark');
  theme.next(preferredTheme());
}
