import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { startDemo } from '../../demo/server.mjs';
import { database } from '../../demo/signup/app.mjs';
import { assertAccessible, openPage } from '../support/page.js';

const demo = await startDemo();
after(() => Promise.all([demo.close(), database.close()]));
await database.exec(
  "INSERT INTO members (name, email, born, plan, terms) VALUES ('Bo', 'bo@example.com', '1990-01-01', 'adult', true)",
);

for (const javaScriptEnabled of [false, true]) {
  it(`signs a member up with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async (t) => {
    const email = `ada.${javaScriptEnabled}@example.com`;
    const page = await openPage(t, { url: `${demo.url}/signup/`, context: { javaScriptEnabled } });
    const box = (name) => page.getByRole('textbox', { name });
    if (javaScriptEnabled) await page.locator('.df-served').waitFor({ state: 'detached' });
    await box('Full name').fill('Ada <b>Marsh');
    await box('Email').fill('bo@example.com');
    await page.getByLabel('Date of birth').fill('2001-02-03');
    await page.getByLabel('Experience').selectOption('Never sailed');
    await page.getByRole('button', { name: 'Add boat' }).click();
    await page.locator(':focus').and(box('Boat name')).waitFor();
    await page.keyboard.type('Tern');
    await page.keyboard.press('Tab');
    await page.keyboard.type('7.5');
    await page.getByRole('checkbox').check();
    await box('Email').press('Enter');

    // The server alone knows this.
    await page
      .getByRole('alert')
      .getByRole('link', { name: /Email.*member with this address/ })
      .click();
    assert.equal(await box('Email').getAttribute('aria-invalid'), 'true');
    assert.equal(await box('Length in metres').inputValue(), '7.5');
    if (javaScriptEnabled) await assertAccessible(page);
    await box('Email').fill(email);
    await page.getByRole('button', { name: 'Join' }).click();

    await page.getByRole('heading', { name: 'Welcome aboard, Ada <b>Marsh' }).waitFor();
    const { rows } = await database.query(
      'SELECT born::text, experience, fee, b.name, metres FROM members m JOIN members_boats b ON parent_id = m.id WHERE email = $1',
      [email],
    );
    assert.deepEqual(rows, [{ born: '2001-02-03', experience: 0, fee: '270', name: 'Tern', metres: '7.5' }]);
  });
}
