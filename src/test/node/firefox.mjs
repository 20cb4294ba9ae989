// Signs up, out and in again in Firefox, by WebDriver BiDi, and prints what it sees. The mailed code comes on stdin.
import { once } from 'node:events';
import puppeteer from 'puppeteer-core';

const [executablePath, root, email, password] = process.argv.slice(2);

const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  timeout: 90_000,
  extraPrefsFirefox: {
    // Every name is loopback, so that nothing which these settings miss can leave the machine.
    'network.dns.native-is-localhost': true,
    'network.trr.mode': 5,
    'network.proxy.type': 0,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'app.normandy.enabled': false,
    'app.update.enabled': false,
    'browser.region.network.url': '',
    'datareporting.healthreport.uploadEnabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'dom.push.connection.enabled': false,
    'extensions.update.enabled': false,
    'media.gmp-manager.updateEnabled': false,
    'toolkit.telemetry.enabled': false,
  },
});

try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.log(`error: ${error.message}`));
  const textOf = (selector) => page.$eval(selector, (element) => element.textContent.trim());
  const step = async (action) => {
    await Promise.all([page.waitForNavigation(), action()]);
    console.log(new URL(page.url()).pathname, await textOf('h1'));
  };
  const type = (name, text) => page.type(`[name=${name}]`, text);
  const enter = () => step(() => page.keyboard.press('Enter'));

  await step(() => page.goto(root));
  await step(() => page.click('a[href="/signup"]'));
  await type('full_name', 'Ada Lovelace');
  await type('email', email);
  await type('password', password);
  console.log('rules met:', String((await page.$$('.rules .met')).length));
  await enter();

  console.log('code?');
  const [code] = await once(process.stdin, 'data');
  process.stdin.destroy();
  await type('code', String(code).trim());
  await enter();

  await step(() => page.click('form[action="/account/signout"] button'));
  await type('email', email);
  await type('password', 'Wrong-guess-1');
  await enter();
  console.log('problem:', await textOf('#password-problem'));
  await type('password', password);
  await enter();
} finally {
  await browser.close();
}
