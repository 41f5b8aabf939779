// The configuration of the browser tests, with the browser that TEST_BROWSER names in place of Chromium.
import config from '../../web-test-runner.config.mjs';
import { launchFirefox } from './firefox.mjs';
import { onePageLauncher } from './launcher.mjs';
import { launchWebKit } from './webkit.mjs';

const LAUNCHERS = {
  firefox: onePageLauncher('Firefox', launchFirefox),
  webkit: onePageLauncher('WebKitGTK', launchWebKit),
};

export default { ...config, browsers: [LAUNCHERS[process.env.TEST_BROWSER]] };
