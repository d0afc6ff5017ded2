import { promisifyRequest } from 'idb-keyval';

const NAME = 'ecm-studio';
const VERSION = 1;
const STORE = 'networks';

/** IndexedDB can stall for ever without an error. A request normally takes well under a second. */
const LONGEST_REQUEST_MS = 10_000;

let connection: Promise<IDBDatabase> | undefined;
const closeListeners: (() => void)[] = [];

/** Rejects if storage has not answered in time. The request itself may still succeed later. */
export function withDeadline<T>(request: Promise<T>, milliseconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error('The browser’s storage is not responding.')),
      milliseconds,
    );
    request.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** `listener` runs when the database is cleared, deleted or upgraded from outside this tab. */
export function onDatabaseClosed(listener: () => void): void {
  closeListeners.push(listener);
}

// idb-keyval's own connection ignores `versionchange`, and so blocks every upgrade and deletion.
async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open(NAME, VERSION);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  const database = await promisifyRequest(request);
  database.onversionchange = database.onclose = () => {
    database.close();
    connection = undefined;
    for (const listener of closeListeners) listener();
  };
  return database;
}

function explained(error: unknown): unknown {
  const name = error instanceof DOMException && error.name;
  if (name === 'QuotaExceededError') return new Error('The browser’s storage is full.');
  if (name === 'VersionError')
    return new Error('A newer version of ECM Studio now uses this storage. Reload to get it.');
  return error ?? new Error('The browser’s storage refused the request.');
}

/** Runs `use` as one transaction, which takes effect whole or not at all. */
export async function inTransaction<T>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => Promise<T>,
): Promise<T> {
  async function run(database: IDBDatabase): Promise<T> {
    const transaction = database.transaction(STORE, mode);
    const using = use(transaction.objectStore(STORE)).catch((error: unknown) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    const [result] = await Promise.all([using, promisifyRequest(transaction)]);
    return result;
  }
  try {
    return await withDeadline((connection ??= connect()).then(run), LONGEST_REQUEST_MS);
  } catch (error) {
    // The connection may be the broken part, so the next request makes a new one.
    connection?.then(
      (database) => database.close(),
      () => undefined,
    );
    connection = undefined;
    throw explained(error);
  }
}
