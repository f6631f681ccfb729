// Nothing is timed. The page stays usable because the library runs in a worker and little is drawn.
import { describe, expect, test } from 'vitest';
import { executablePath, usePlayground } from './browser.js';

async function expectLittleDrawn(page) {
  const { elements, characters } = await page.evaluate(() => ({
    elements: document.querySelectorAll('*').length,
    characters: document.querySelector('main').textContent.length + document.querySelector('textarea').value.length,
  }));
  expect(elements).toBeLessThan(6_000);
  expect(characters).toBeLessThan(200_000);
}

describe.skipIf(!executablePath)('large input', () => {
  const open = usePlayground();

  test('a 1 MB paste is converted and copied whole', async () => {
    const { page, paste, copy, press, clipboard, text } = await open();
    const body = 'line of a body\n'.repeat(70_000);
    const command = `curl example.com -d '${body}'`;
    await paste(command);
    await expectLittleDrawn(page);
    expect(await text('#held')).toContain('All 1,050,022 characters are converted');
    expect((await page.inputValue('#command')).split('\n')).toHaveLength(2_000);
    expect(JSON.parse(await copy())[0].body === body).toBe(true);
    await page.focus('#command');
    await press('ControlOrMeta+a');
    await press('ControlOrMeta+c');
    expect((await clipboard()) === command).toBe(true);
    await paste('curl small.example');
    expect(await page.isEditable('#command')).toBe(true);
    expect(await text('#code')).toContain('small.example');
  });

  test('a long text can be edited on request', async () => {
    const { page, paste, click, press, copy } = await open();
    await paste(`curl example.com -d ${'a'.repeat(60_000)}`);
    await click('#edit-all');
    await press('ControlOrMeta+End');
    await press('z');
    expect(JSON.parse(await copy())[0].body).toBe(`${'a'.repeat(60_000)}z`);
    await click('#clear');
    expect(await page.inputValue('#command')).toBe('');
  });

  test('thousands of words, rows and warnings are drawn in part', async () => {
    const { page, paste, text } = await open();
    await paste(`curl example.com${' –H A:1'.repeat(6_000)}`);
    await expectLittleDrawn(page);
    expect(await text('#problems')).toContain('and 5,950 more warnings');
    expect(await text('#requests')).toContain('and 5,940 more');
  });

  test('a glob of 10,000 URLs is paged, and copied whole', async () => {
    const { page, fill, click, press, copy, text, row } = await open();
    await fill(`curl 'example.com/[1-10000]'`);
    await expectLittleDrawn(page);
    expect(await text('#requests-title')).toBe('10,000 requests');
    expect(JSON.parse(await copy())).toHaveLength(10_000);
    await click('#next');
    expect(await row('URL').first().locator('.value').textContent()).toBe('http://example.com/6');
    await page.fill('#page', '99999');
    await press('Enter');
    expect(await row('URL').last().locator('.value').textContent()).toBe('http://example.com/10000');
    await fill(`curl 'example.com/[1-999999999]'`);
    expect(await text('#problems')).toContain('over the requests limit');
  });

  test('typing goes on while the worker is stuck, and gets an answer from a new one', async () => {
    const { page, settled, text } = await open();
    const [stuck] = page.workers();
    await stuck.evaluate(() => {
      self.postMessage = () => {
        for (;;);
      };
    });
    await page.keyboard.type('curl example.com');
    await settled();
    expect(await text('#code')).toContain('http://example.com/');
    await expect.poll(() => page.workers().includes(stuck), { timeout: 60_000 }).toBe(false);
  });
});
