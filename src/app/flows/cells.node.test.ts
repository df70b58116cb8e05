import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { button, cell, paste, shows, Stage } from '#testing/browser';

const stage = new Stage();
const titles = (page) => page.getByLabel('Cell title').evaluateAll((fields) => fields.map(({ value }) => value));

describe('a notebook of many cells', () => {
  it('adds, duplicates, reorders and deletes cells, with undo', async () => {
    const page = await stage.playground();
    await page.getByLabel('Cell title').fill('A');
    await button(page, 'Duplicate cell').click();
    await shows(cell(page, 1), 'message Shop');
    await cell(page, 1).getByLabel('Cell title').fill('B');
    await button(page, 'Add cell').click();
    await page.keyboard.type('[1]');
    assert.equal(await cell(page, 2).evaluate((element) => element.input), '[1]');
    await button(cell(page, 1), 'Move cell up').click();
    assert.deepEqual(await titles(page), ['B', 'A', '']);

    await button(cell(page, 0), 'Delete cell').click();
    assert.deepEqual(await titles(page), ['A', '']);
    await page.keyboard.press('Enter');
    await shows(cell(page, 0), 'message Shop');
    assert.deepEqual(await titles(page), ['B', 'A', '']);
    await button(page, 'Undo').press('ControlOrMeta+z');
    assert.deepEqual(await titles(page), ['A', 'B', '']);
    await button(page, 'Redo').click();
    assert.deepEqual(await titles(page), ['B', 'A', '']);
  });

  it('writes notes in Markdown', async () => {
    const page = await stage.playground();
    await button(page, 'Add note').click();
    await page.getByLabel('Note, in Markdown').waitFor();
    await page.keyboard.type('## Why');
    await page.keyboard.press('Escape');
    await page.getByRole('heading', { name: 'Why', level: 2 }).waitFor();
  });

  it('branches from a step, follows its changes, and outlives its source', async () => {
    const page = await stage.playground();
    await button(page, 'JSON').click();
    await button(page, 'Branch from here').click();
    await button(cell(page, 1), 'YAML').click();
    await shows(cell(page, 1), 'city: Bergen');
    await paste(cell(page, 0), "INSERT INTO t (city) VALUES ('Tartu');");
    await shows(cell(page, 1), 'city: Tartu');

    await cell(page, 1).getByLabel('Input source').selectOption('Cell 1: input');
    await button(cell(page, 1), 'JSON').waitFor();
    await button(cell(page, 0), 'Delete cell').click();
    assert.equal((await cell(page, 0).evaluate((element) => element.run())).output, '- city: Tartu\n');
  });

  it('copies a step’s output into a new cell with "Edit from here"', async () => {
    const page = await stage.playground();
    await button(page, 'GraphQL').click();
    await button(page, 'Edit from here').click();
    await shows(cell(page, 1), 'message Shop');
    await paste(cell(page, 1), 'type Kiosk { id: ID! }');
    await shows(cell(page, 1), 'message Kiosk');
    await shows(cell(page, 0), 'type Shop');
  });

  it('offers every example, and runs each of its cells', async () => {
    const page = await stage.playground();
    const count = readdirSync('examples').filter((name) => name.endsWith('.chainbook.json')).length;
    assert.ok(count >= 4);
    for (let index = 0; index < count; index++) {
      await button(page, 'Examples').click();
      await page.locator('.choice').nth(index).click();
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      for (const each of await page.locator('chain-cell').all()) await each.getByText(/B · /).waitFor();
      assert.equal(await page.getByRole('img', { name: 'error:' }).count(), 0);
    }
  });
});
