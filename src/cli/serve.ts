import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../network/input-error';
import { wholeArgument } from './arguments';
import { note } from './output';

const LOOPBACK = '127.0.0.1';
/** Always the same where it can be: a browser keeps saved networks by address. */
const USUAL_PORT = 4747;
/** As seen from lib/cli, where this runs. */
const SITE = '../../dist';

/** What the program does without a command. Add it last: commands inherit earlier settings. */
export function addServing(program: Command): void {
  program
    .option(
      '--port <number>',
      `the port to serve on (default: ${USUAL_PORT})`,
      wholeArgument(0, 65535),
    )
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .action(async (options: { port?: number; open: boolean }) => {
      if (program.args.length > 0) {
        const names = program.commands.map((command) => command.name()).join(', ');
        program.error(`error: unknown command '${program.args[0]}'. The commands are ${names}.`);
      }
      const address = await serve(options.port);
      process.stdout.write(`ECM Studio is at ${address}\n`);
      note('Press Ctrl+C to stop.');
      if (options.open) await openBrowser(address);
    });
}

async function serve(wantedPort?: number): Promise<string> {
  const site = fileURLToPath(new URL(SITE, import.meta.url));
  if (!existsSync(join(site, 'index.html'))) {
    throw new InputError(`The app is not built in ${site}. Run "npm run build" first.`);
  }
  const { default: sirv } = await import('sirv');
  // `dev` looks at the disk on each request and has browsers revalidate, so a rebuild shows.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  let port = wantedPort ?? USUAL_PORT;
  while (!(await listens(server, port))) {
    if (wantedPort !== undefined || port >= USUAL_PORT + 20) {
      throw new InputError(`Port ${port} is in use. Choose another with --port.`);
    }
    port++;
  }
  if (wantedPort === undefined && port !== USUAL_PORT) {
    note(`Port ${USUAL_PORT} is in use. Networks autosaved there will not show on port ${port}.`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

async function listens(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') return false;
    throw new InputError(`Cannot serve on port ${port} (${code}). Choose another with --port.`);
  }
}

async function openBrowser(address: string): Promise<void> {
  const giveUp = (): void => note('No browser could be opened. Open that address in one.');
  try {
    const { default: open } = await import('open');
    (await open(address)).once('error', giveUp).once('exit', (status) => status && giveUp());
  } catch {
    giveUp();
  }
}
