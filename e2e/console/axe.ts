import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** What axe finds wrong with the page as it stands, in the light theme and in the dark one. */
export async function violationsOf(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const found: string[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    // Without motion, no colour is measured halfway through a transition.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    const violations = await page.evaluate(async (isDark) => {
      const options = { resultTypes: ['violations' as const], preload: false };
      // A theme changes only colours, so the other rules need run only once.
      if (isDark) Object.assign(options, { runOnly: ['color-contrast', 'link-in-text-block'] });
      return (await (Reflect.get(window, 'axe') as typeof axe).run(options)).violations;
    }, colorScheme === 'dark');
    for (const { id, nodes } of violations) {
      found.push(
        ...nodes.map(
          ({ html, failureSummary }) => `${colorScheme}, ${id}: ${html} ${failureSummary}`,
        ),
      );
    }
  }
  return found;
}
