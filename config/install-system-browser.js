import { succeeds } from './run.js';

const COMMANDS = [
  'apt-get update',
  'apt-get install -y --no-install-recommends chromium fonts-dejavu-core',
];

/** Installs Debian's Chromium for root. Anyone else is shown the command, and decides. */
export function installSystemBrowser() {
  if (process.platform !== 'linux') return;
  if (!succeeds('apt-get', ['--version'], { stdio: 'ignore' })) return;
  if (process.getuid() !== 0) {
    const asRoot = COMMANDS.map((command) => `sudo ${command}`).join(' && ');
    console.error(`Only root can do that. To install it yourself, run:\n\n  ${asRoot}\n`);
    return;
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const command of COMMANDS) {
    const [program, ...args] = command.split(' ');
    succeeds(program, args, { env });
  }
}
