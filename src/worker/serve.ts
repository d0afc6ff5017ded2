import { expose } from 'comlink';

/** Called inside a worker: answers the page's calls with these functions. */
export function serve(api: object): void {
  // A worker that closes itself raises no event, and its calls would wait for ever. As an error
  // it reaches the worker's supervisor, which ends the worker and starts another.
  self.close = () => reportError(new Error('The worker closed itself.'));
  expose(api);
}
