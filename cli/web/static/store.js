// Unsaved work, kept in the browser. Drafts change at each key; their files seldom do.

const result = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function open() {
  const request = indexedDB.open("plimsoll", 1);
  request.onupgradeneeded = () => ["drafts", "files"].forEach((name) => request.result.createObjectStore(name));
  return result(request);
}

const database = open().catch(() => null);

async function change(action) {
  const transaction = (await database).transaction(["drafts", "files"], "readwrite");
  action(transaction.objectStore("drafts"), transaction.objectStore("files"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

async function read(name, query) {
  const opened = await database;
  return opened ? result(query(opened.transaction(name).objectStore(name))) : undefined;
}

// keep also writes the files if another tab has dropped them.
export const keep = (id, draft, files, filesChanged) => change((drafts, fileStore) => {
  drafts.put(draft, id);
  fileStore.count(id).onsuccess = ({ target }) => (filesChanged || !target.result) && fileStore.put(files, id);
});

export const forget = (id) => change((...stores) => stores.forEach((store) => store.delete(id))).catch(() => {});

export async function recall(id) {
  const [draft, files] = await Promise.all(["drafts", "files"].map((name) => read(name, (store) => store.get(id))));
  return draft && files && { ...draft, ...files };
}

export const drafts = async () => ((await read("drafts", (store) => store.getAll())) ?? []).sort((a, b) => b.changed - a.changed);
