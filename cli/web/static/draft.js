// A draft is the case in hand: the files that it was opened from, and its outline as edited since.
// Its id is "folder/PATH", "example/PATH" or "new/KEY".
import { call, get, pathOf, Refusal } from "./api.js";
import { filled, find, locate, regular, tablesOf, textOf } from "./outline.js";
import * as store from "./store.js";
import { baseName, caseName, stem } from "./words.js";

export const blankName = "case.yaml";

const shelves = { folder: "/v1/cases/", example: "/v1/examples/" };

const outlineOf = async (file) => (await call("POST", "/workbench/read", [], [["case", file]])).json();

const namesOfTables = (outline) => [...tablesOf(find(outline, "data"))];

// New drafts stay here too, for a browser that stores nothing.
const started = new Map();

export class Draft {
  // The work is safe from a reload while no write is pending and none has failed.
  pending = 0;
  keptFiles = null;
  failed = false;

  constructor({ id, opened, outline, tables = opened.tables, edited = false }) {
    Object.assign(this, { id, opened, outline: regular(outline), tables, edited });
    [, this.origin, this.path] = id.match(/^(\w+)\/(.*)$/s);
  }

  static async open(id) {
    const kept = await store.recall(id);
    return kept ? new Draft(kept) : started.get(id) ?? Draft.fetch(id);
  }

  static async fetch(id) {
    const [, origin, path] = id.match(/^(\w+)\/(.*)$/s) ?? [];
    if (!Object.hasOwn(shelves, origin)) throw new Refusal(404, [{ message: "this browser holds no such case" }]);
    const read = async (name) => {
      const response = await call("GET", shelves[origin] + pathOf(path.replace(/[^/]*$/, "") + name));
      return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
    };
    const file = await read(baseName(path));
    const outline = await outlineOf(file);
    // The form asks for a table that is not there.
    const absent = (error) => (error.status === 404 ? null : Promise.reject(error));
    const beside = namesOfTables(outline).filter((name) => !/^\/|(^|\/)\.\.\//.test(name));
    const tables = (await Promise.all(beside.map((name) => read(name).catch(absent)))).filter(Boolean);
    return new Draft({ id, opened: { file, tables }, outline });
  }

  // fromFiles finds the one case among files, and gives it the others as tables.
  static async fromFiles(files) {
    const candidates = files.length === 1 ? files : files.filter((file) => !/\.(csv|tsv|txt)$/i.test(file.name));
    const read = await Promise.allSettled(candidates.map(async (file) => ({ file, outline: await outlineOf(file) })));
    const cases = read.filter((result) => result.value).map((result) => result.value);
    if (cases.length > 1) throw new Refusal(0, [{ message: "these files hold several cases", remedy: "choose one, with its tables" }]);
    if (!cases.length) throw read[0]?.reason ?? new Refusal(0, [{ message: "these files are tables", remedy: "choose their case with them" }]);
    const [{ file, outline }] = cases;
    // A browser gives a file without its folder.
    const tables = namesOfTables(outline).flatMap((name) => files.filter((table) => table.name === baseName(name)).map(({ bytes }) => ({ name, bytes })));
    return new Draft({ id: `new/${Date.now().toString(36)}`, opened: { file, tables }, outline });
  }

  static blank = (ref) => Draft.fromFiles([{ name: blankName, bytes: new TextEncoder().encode(`ruleset: ${JSON.stringify(ref)}\n`) }]);

  async start() {
    started.set(this.id, this);
    await this.keep();
    location.hash = addressOf(this.id);
  }

  get title() {
    return caseName({ title: textOf(this.outline, "title"), revision: textOf(this.outline, "revision"), name: this.fileName === blankName ? "Untitled case" : this.fileName });
  }

  get fileName() {
    const { name } = this.opened.file;
    return this.edited && !/\.ya?ml$/i.test(name) ? `${stem(name)}.yaml` : name;
  }

  get hasClaims() {
    return Boolean(find(this.outline, "claims")?.fields?.some((claim) => claim.text));
  }

  addTable(table) {
    this.tables = [...this.tables.filter(({ name }) => name !== table.name), table];
  }

  async keep() {
    const { id, outline, edited, opened, tables, title } = this;
    this.pending++;
    try {
      await store.keep(id, { id, outline, edited, title, changed: Date.now() }, { opened, tables }, this.keptFiles !== tables);
      Object.assign(this, { keptFiles: tables, failed: false });
    } catch {
      this.failed = true;
    } finally {
      this.pending--;
    }
  }

  static forget(id) {
    started.delete(id);
    return store.forget(id);
  }

  // packet returns the case as files, with the node behind each place in them.
  // Until it is edited, it is the very file that was opened.
  async packet() {
    const { outline, edited, opened } = this;
    const needed = namesOfTables(outline);
    const tables = this.tables.filter(({ name }) => needed.includes(name));
    if (!edited) return { file: opened.file, tables, places: locate(outline, outline) };
    const name = this.fileName;
    const parts = [["case", opened.file], ["outline", { name, bytes: JSON.stringify(filled(outline) ?? {}) }]];
    const written = await (await call("POST", "/workbench/write", [], parts)).json();
    return { file: { name, bytes: new TextEncoder().encode(written.text) }, tables, places: locate(outline, written.outline) };
  }
}

export const addressOf = (id) => `#${pathOf(id)}`;

export const library = () => get("/workbench/cases");
