import { createHash } from 'node:crypto';
import type { Caller, Scope } from '@sightline/base';

const STYLE = `
:root { color-scheme: light dark; --page: #f3f5f8; --card: #fff; --text: #17202b; --quiet: #556170;
  --line: #d9dee5; --edge: #7f8a98; --accent: #1a5fd0; --on-accent: #fff; --danger: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --page: #0e1319; --card: #181f28; --text: #e8edf3; --quiet: #9ba8b7;
    --line: #2b3542; --edge: #6a7888; --accent: #7db0ff; --on-accent: #0b1728; --danger: #ff9d94 }
}
* { box-sizing: border-box }
body { margin: 0; min-height: 100vh; display: grid; place-items: center; padding: 1rem;
  background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif }
main { width: 100%; max-width: 25rem; padding: 2rem; overflow-wrap: anywhere;
  background: var(--card); border: 1px solid var(--line); border-radius: .75rem }
header { color: var(--accent); font-weight: 700; letter-spacing: .02em }
h1 { margin: .75rem 0 .25rem; font-size: 1.5rem; line-height: 1.25 }
p { margin: 0 0 1rem; color: var(--quiet) }
strong, dt { color: var(--text); font-weight: 600 }
[role=alert] { padding: .5rem .75rem; border-left: 3px solid; color: var(--danger) }
label { display: block; margin-bottom: .25rem; font-weight: 600 }
input, button { width: 100%; padding: .625rem .75rem; font: inherit; color: inherit;
  background: none; border: 1px solid var(--edge); border-radius: .5rem }
input { margin-bottom: 1rem }
button { font-weight: 600; cursor: pointer }
.primary { background: var(--accent); border-color: var(--accent); color: var(--on-accent) }
.choices { display: flex; gap: .75rem; margin-top: .5rem }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
dl { margin: 0 0 1rem; border-bottom: 1px solid var(--line) }
dt { padding-top: .625rem; border-top: 1px solid var(--line) }
dd { margin: 0; padding-bottom: .625rem; color: var(--quiet) }
`;

const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');

export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  // No `form-action`: browsers apply it to every redirect that follows, the client's own too.
  'content-security-policy': `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; img-src data:; base-uri 'none'; frame-ancestors 'none'`,
  'x-frame-options': 'DENY',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

const SCOPE_WORDS: Record<Scope, [title: string, detail: string]> = {
  read: ['Watch', 'See devices, positions, alarms, live video and recordings.'],
  write: ['Act', 'Request clips and send commands, such as cutting fuel.'],
  admin: ['Administer', "Change vendors' settings and see their tokens."],
};

function escape(text: string): string {
  return text.replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function page(title: string, bodyHtml: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · Sightline</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>
<header>Sightline</header>
<h1>${escape(title)}</h1>
${bodyHtml}
</main>
</html>`;
}

export function loginPage(clientName: string, { name = '', problem = '' } = {}): string {
  return page(
    'Sign in',
    `<p>to continue to <strong>${escape(clientName)}</strong></p>
${problem && `<p role="alert">${escape(problem)}</p>`}
<form method="post">
<label for="username">User name</label>
<input id="username" name="username" value="${escape(name)}" autocomplete="username" autocapitalize="none" spellcheck="false" required ${name ? '' : 'autofocus'}>
<label for="password">Password</label>
<input id="password" name="password" type="password" autocomplete="current-password" required ${name ? 'autofocus' : ''}>
<div class="choices"><button class="primary">Sign in</button></div>
</form>`,
  );
}

export function consentPage(clientName: string, caller: Caller, returnHost: string): string {
  const accounts = caller.accountIds ? caller.accountIds.join(', ') || 'None' : 'All accounts';
  const limits = [['Accounts', accounts]];
  if (caller.groups) limits.push(['Groups', caller.groups.join(', ') || 'None']);
  const rows = [...caller.scopes.map((scope) => SCOPE_WORDS[scope]), ...limits].map(
    ([title = '', detail = '']) => `<dt>${escape(title)}</dt><dd>${escape(detail)}</dd>`,
  );
  return page(
    'Allow access?',
    `<p><strong>${escape(clientName)}</strong> asks to use Sightline as <strong>${escape(caller.id)}</strong>.</p>
<dl>${rows.join('')}</dl>
<p>You will return to ${escape(returnHost)}.</p>
<form method="post" class="choices">
<button name="decision" value="deny">Deny</button>
<button name="decision" value="allow" class="primary">Allow</button>
</form>`,
  );
}

export function errorPage(problem: string): string {
  return page(
    'Cannot sign in',
    `<p role="alert">${escape(problem)}</p>
<p>Go back to the application and start again.</p>`,
  );
}
