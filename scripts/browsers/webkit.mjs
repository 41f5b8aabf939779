// WebKitGTK has no headless mode, so it runs on a virtual display of its own.
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { serve } from '../lib/http.mjs';
import { webDriverPage } from './webdriver-page.mjs';

const START_TIMEOUT = 120_000;

async function startDisplay(children) {
  // With no window manager, the focus is where the pointer is: in the middle of the screen, which is so small that the
  // window covers it.
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '400x400x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  children.push(display);
  for await (const number of display.stdout.iterator({ destroyOnReturn: false })) return `:${String(number).trim()}`;
  throw new Error('Xvfb ended before it had opened a display.');
}

async function startDriver(children, display) {
  const free = await serve(() => {});
  await free.close();
  const env = {
    ...process.env,
    DISPLAY: display,
    GDK_BACKEND: 'x11',
    LANG: 'en_US.UTF-8',
    LANGUAGE: 'en_US',
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const driver = spawn('WebKitWebDriver', [`--port=${free.port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  children.push(driver);
  async function send(method, path, body) {
    const response = await fetch(free.url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver refused ${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  const deadline = Date.now() + START_TIMEOUT;
  while (!(await send('GET', '/status').catch(() => false))) {
    if (driver.exitCode !== null || Date.now() > deadline) throw new Error('WebKitWebDriver did not start.');
    await pause(100);
  }
  return send;
}

/** Starts WebKit, and gives its `version`, its one `page`, and `close()`. */
export async function launchWebKit() {
  const children = [];
  const end = () => children.forEach((child) => child.kill());
  process.once('exit', end);
  try {
    const send = await startDriver(children, await startDisplay(children));
    const { sessionId, capabilities } = await send('POST', '/session', { capabilities: {} });
    const session = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);
    return {
      version: capabilities.browserVersion,
      page: webDriverPage(session),
      async close() {
        await Promise.race([session('DELETE', ''), pause(10_000, undefined, { ref: false })]).finally(end);
      },
    };
  } catch (error) {
    end();
    throw error;
  }
}
