import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { fromFileMenu } from './app';
import { expect } from './fixture';

export const dialog = (page: Page) => page.getByRole('dialog');

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

/** A file as a release wrote it. These never change, so that every later one must open them. */
export const released = (name: string) =>
  readFile(new URL(`released/${name}`, import.meta.url), 'utf8');

export async function pickFile(page: Page, name: string, content: string | Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await fromFileMenu(page, 'Open a file…');
  await (await chooser).setFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

/** Drags a file in from outside the browser, which only its own protocol can imitate. */
export async function dropFile(page: Page, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 400, y: 400, data: { items: [], files, dragOperationsMask: 1 } };
  await session.send('Input.dispatchDragEvent', { type: 'dragEnter', ...drag });
  await session.send('Input.dispatchDragEvent', { type: 'dragOver', ...drag });
  await expect(page.getByText('Drop the file')).toBeVisible();
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
}

export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

/** Presses the preview's main button. */
export async function accept(page: Page, name = 'Open') {
  await dialog(page).getByRole('button', { name, exact: true }).click();
  await expect(dialog(page)).toHaveCount(0);
}

/** The file that `gesture` makes the browser save. */
export async function saved(page: Page, gesture: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), gesture()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function savedDocument(page: Page) {
  const { bytes } = await saved(page, () => page.keyboard.press('ControlOrMeta+s'));
  return JSON.parse(bytes.toString());
}
