import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the project's folder, and says whether it succeeded. */
export function succeeds(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** Runs a script under this Node, and ends the process if it fails. */
export function runNode(args, options) {
  if (!succeeds(process.execPath, args, options)) process.exit(1);
}

/** Keeps standard output clear for `npm pack --json` and the like. */
export const TO_STDERR = { stdio: ['ignore', 2, 2] };
