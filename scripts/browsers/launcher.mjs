/** A launcher for Web Test Runner that shows each test file in turn in the one page of `launch()`. */
export function onePageLauncher(name, launch) {
  let starting;
  let page;
  let active;
  return {
    name,
    // The runner's commands for keys and the pointer go by this, and then call `getPage()`.
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => page,
    getBrowserUrl: () => page.url(),
    isActive: (id) => id === active,
    async startSession(id, url) {
      starting ??= launch().then((browser) => {
        console.log(`${name} ${browser.version}`);
        return browser;
      });
      ({ page } = await starting);
      active = id;
      await page.setViewport({ width: 800, height: 600 });
      await page.goto(url);
    },
    async stopSession() {
      active = undefined;
      await page.goto('about:blank');
      return {};
    },
    startDebugSession: () => Promise.reject(new Error(`${name} can't be debugged from the runner; use --manual.`)),
    stop: async () => (await starting?.catch(() => {}))?.close(),
  };
}
