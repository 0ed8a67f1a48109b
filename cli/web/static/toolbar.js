// The case's name, and the ways to save and download it.
import { call, partsOf, pathOf, post } from "./api.js";
import { ask, attempt, button, download, fill, h, toast } from "./dom.js";
import { addressOf, blankName, Draft } from "./draft.js";
import { textOf } from "./outline.js";
import { stem } from "./words.js";

const downloads = [
  ["Report to sign (PDF)", ".pdf", "pdf"],
  ["Report for a browser (HTML)", ".html", "html"],
  ["Results for Excel", ".results.xlsx", "xlsx"],
];

export class Toolbar {
  constructor(bench) {
    Object.assign(this, { bench, draft: bench.draft, title: h("h1"), state: h("span", { class: "muted", id: "state" }) });
    const item = (text, action) => button(text, attempt(() => { this.closeMenu(); return action(); }));
    this.menu = h("details", { class: "menu", onkeydown: (event) => event.key === "Escape" && this.closeMenu() },
      h("summary", {}, "Download"),
      h("div", {}, downloads.map(([text, ending, format]) => item(text, () => this.report(ending, format))),
        item("Record, to replay later", () => this.record()), item("The case, with its tables", () => this.theCase())));
    this.menu.addEventListener("focusout", ({ relatedTarget }) => this.menu.contains(relatedTarget) || this.menu.matches(":hover") || (this.menu.open = false));
    this.discard = button("Discard changes", () => this.revert());
    this.element = h("div", { class: "toolbar" }, h("a", { href: "#" }, "All cases"), h("div", { class: "name" }, this.title, this.state),
      this.discard, this.menu, button("Save…", attempt(() => this.save()), { class: "primary" }));
  }

  closeMenu() {
    this.menu.open = false;
    this.menu.firstChild.focus();
  }

  update() {
    const { origin, path, edited, failed, title, fileName } = this.draft;
    const where = { folder: path, example: `Example ${path}`, new: fileName }[origin];
    const unsaved = failed ? "this browser cannot keep your work, so save it" : "not saved yet, but kept in this browser";
    fill(this.title, title);
    fill(this.state, edited || origin === "new" ? `${where} · ${unsaved}` : where);
    this.discard.hidden = !edited || origin === "new";
    document.title = `${title} · Plimsoll`;
  }

  async revert() {
    if (!await ask("Discard your changes?", h("p", {}, "The case goes back to what its file holds."), "Discard", { risky: true })) return;
    await Draft.forget(this.draft.id);
    this.bench.reload();
  }

  async deliver(path, ending, query) {
    const packet = await this.draft.packet();
    const response = await post(path, packet, query).catch((error) => {
      throw error.status === 422 ? new Error(`The case has no verdict until it is mended. ${error.message}`) : error;
    });
    download(stem(packet.file.name) + ending, await response.blob());
  }

  report(ending, format) {
    return this.deliver(this.draft.hasClaims ? "/v1/audit" : "/v1/check", ending, { format });
  }

  record() {
    return this.deliver("/v1/record", ".record.json", { audit: this.draft.hasClaims });
  }

  async theCase() {
    const { file, tables } = await this.draft.packet();
    if (tables.length) await this.deliver("/workbench/zip", ".zip");
    else download(file.name, file.bytes);
  }

  async save() {
    const { origin, path, fileName, id } = this.draft;
    const titled = `${this.draft.title.toLowerCase().match(/[\p{L}\d]+/gu)?.join("-") ?? "case"}.yaml`;
    const usual = origin === "folder" ? path.replace(/[^/]*$/, () => fileName) : fileName === blankName && textOf(this.draft.outline, "title") ? titled : fileName;
    const input = h("input", { required: true, spellcheck: "false", value: usual });
    if (!await ask("Save in your folder", h("label", { class: "stacked" }, "File name", input), "Save")) return;
    const edits = this.bench.edits;
    const packet = await this.draft.packet();
    const ending = fileName.slice(stem(fileName).length);
    const name = input.value.trim().replaceAll("\\", "/").replace(/\.(ya?ml|json|hcl|cue|xls[xm])$/i, "") + ending;
    if (name.split("/").some((part) => !part || part.startsWith("."))) throw new Error(`“${name}” is not a name within your folder. Nothing was saved.`);
    if (!await saveAsking(name, packet)) return;
    if (edits === this.bench.edits && !this.bench.closed) {
      await Draft.forget(id);
      history.replaceState(null, "", addressOf(`folder/${name}`));
      await this.bench.reload();
    }
    toast(`Saved as ${name}.`);
  }
}

async function saveAsking(name, packet, replace = []) {
  try {
    return await call("PUT", `/v1/cases/${pathOf(name)}`, replace.map((file) => ["replace", file]), partsOf(packet));
  } catch (error) {
    if (error.status !== 409) throw error;
    const files = error.faults.map((fault) => fault.file);
    const warning = [
      h("p", {}, "Your folder already has, with other content:"), h("ul", {}, files.map((file) => h("li", {}, file))),
      files.some((file) => file !== name) && h("p", {}, "Other cases may read the same table. To leave it as it is, save in a folder of its own, such as revision-b/case.yaml."),
    ];
    return await ask("Replace what is there?", warning, "Replace", { risky: true }) && saveAsking(name, packet, [...replace, ...files]);
  }
}
