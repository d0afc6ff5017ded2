// In a process of its own: every view's work on the document on standard input. Prints peak megabytes.
import { json } from 'node:stream/consumers';
import { guaranteedLimits } from '../../src/control/stable-range/guaranteed';
import { systemOf } from '../../src/control/system';
import { validateDocument } from '../../src/network/validate';
import { workerJob } from './worker-job';

const system = systemOf(validateDocument(await json(process.stdin)));
const analysis = workerJob(system, 'trace');
analysis.gramian();
analysis.spectrum();
analysis.inputShares({ metric: 'trace' }, { source: 0, target: 1 });
guaranteedLimits(system.A);
console.log((process.resourceUsage().maxRSS * 1024) / 1e6);
