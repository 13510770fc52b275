// The records that this browser keeps between visits, in IndexedDB. Every tab shares it, and writes one record at a time.

/** @typedef {import("./library.js").Entry} Entry */

const [DATABASE, RECORDS] = ["peakscope", "records"];
/** Milliseconds after which storage that does not answer is taken as refused. */
const PATIENCE = 3000;

/** @type {Promise<IDBDatabase> | undefined} */
let opening;

function open() {
  return (opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(RECORDS, { keyPath: "entry.id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error("The browser's storage does not answer")), PATIENCE);
  }));
}

/**
 * Does `work` as one transaction, and resolves to what it returns once that is on disk.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(records: IDBObjectStore) => T} work
 * @returns {Promise<T>}
 */
async function transact(mode, work) {
  const transaction = (await open()).transaction(RECORDS, mode);
  const result = work(transaction.objectStore(RECORDS));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @returns {Promise<Entry[]>} in the order in which they were stored */
export async function storedRecords() {
  const { result } = await transact("readonly", (records) => records.getAll());
  return result.sort((a, b) => a.order - b.order).map(({ entry }) => entry);
}

/** @param {readonly Entry[]} entries */
export function storeRecords(entries) {
  const now = 1000 * Date.now();
  return transact("readwrite", (records) => entries.forEach((entry, k) => records.put({ entry, order: now + k })));
}

/** @param {number[]} [ids] every record, if left out */
export function dropRecords(ids) {
  return transact("readwrite", (records) => void (ids ? ids.forEach((id) => records.delete(id)) : records.clear()));
}
