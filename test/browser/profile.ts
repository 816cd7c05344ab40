import type { Browser, BrowserContext, Page } from 'playwright-core';

/** A browser profile, which one visitor after another can use. */
export class Profile {
  private keeper?: Page;

  private constructor(readonly context: BrowserContext) {}

  static async create(browser: Browser, baseURL: string, locale: string): Promise<Profile> {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({ baseURL, locale, viewport, reducedMotion: 'reduce' });
    context.setDefaultTimeout(30_000);
    // A violation that a script catches never reaches the console by itself.
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (event) => console.error('Policy: ' + event.violatedDirective))`,
    );
    return new Profile(context);
  }

  /** Holds a tab open, so that the site's process stays, with the scripts that it has compiled. */
  async keep(): Promise<this> {
    this.keeper = await this.context.newPage();
    await this.keeper.route('/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await this.keeper.goto('/blank');
    return this;
  }

  /** Leaves nothing of a visitor. History and session storage go with the tabs. */
  async leave(): Promise<void> {
    const { context, keeper } = this;
    if (!keeper) return context.close();
    await Promise.all(context.pages().map((page) => page !== keeper && page.close()));
    await Promise.all([keeper.evaluate('localStorage.clear()'), context.clearCookies()]);
    for (const event of ['console', 'weberror', 'dialog', 'request']) context.removeAllListeners(event);
  }
}
