import { test as base, expect } from '@playwright/test';

/**
 * Fails a test on any console error, uncaught error or request to another host, in any of its
 * tabs. A test that provokes one on purpose takes it out of `faults`.
 */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      context.on('console', (message) => {
        if (message.type() !== 'error') return;
        faults.push(`console error: ${message.text()} (${message.location().url})`);
      });
      context.on('weberror', (thrown) => {
        faults.push(`uncaught error: ${thrown.error().stack ?? thrown.error().message}`);
      });
      context.on('request', (request) => {
        const { protocol, host, href } = new URL(request.url());
        if (protocol.startsWith('http') && host !== new URL(baseURL!).host) {
          faults.push(`request to another host: ${href}`);
        }
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
