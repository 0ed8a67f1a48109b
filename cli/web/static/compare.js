// Compares the case in hand with another revision, or with itself under another edition.
import { call, partsOf, post } from "./api.js";
import { button, chooseFiles, fill, h, select } from "./dom.js";
import { Draft, library } from "./draft.js";
import { faultList } from "./faults.js";
import { textOf } from "./outline.js";
import { Paper, parse } from "./paper.js";
import { caseName, refOf } from "./words.js";

// A partner has a title, whether it is the later of the two, and either an edition or a function that gives its packet.
export class Compare {
  uploaded = [];
  turned = false;

  constructor(bench) {
    Object.assign(this, { bench, paper: new Paper(), answer: h("div", { id: "comparison" }) });
    this.choice = select([], "", { id: "partner", onchange: () => { this.turned = false; this.compare(); } });
    this.swap = button("Swap old and new", () => { this.turned = !this.turned; this.compare(); });
    this.element = h("div", {},
      h("div", { class: "actions" }, h("label", { for: "partner" }, "Compare with"), this.choice,
        chooseFiles("Choose a file…", (files) => this.receive(files), { multiple: true }), this.swap), this.answer);
  }

  async receive(files) {
    const isRecord = (file) => /^\s*\{\s*"(format|record)"/.test(new TextDecoder().decode(file.bytes.slice(0, 40)));
    const packet = isRecord(files[0]) ? { file: files[0], tables: [] } : (await Draft.fromFiles(files)).opened;
    this.uploaded.push({ title: `${packet.file.name}, from this computer`, packet: () => packet });
    this.turned = false;
    await this.show(this.uploaded.at(-1).title);
  }

  async show(chosen) {
    const { draft, editions, edition: own } = this.bench;
    this.shelves ??= await library().catch(() => null);
    const alike = editions.filter(({ id }) => id === own.id);
    const stored = (origin, entries = []) => entries.filter(({ ruleset, path }) => ruleset.split("@")[0] === own.id && `${origin}/${path}` !== draft.id).map((entry) => ({
      title: `${caseName({ ...entry, name: entry.path })} (${origin === "example" ? "example " : ""}${entry.path})`,
      later: entry.revision.localeCompare(textOf(draft.outline, "revision"), "en", { numeric: true }) > 0,
      packet: async () => (await Draft.fetch(`${origin}/${entry.path}`)).opened,
    }));
    this.partners = [
      ...(draft.edited ? [{ title: "This case before your changes", packet: () => draft.opened }] : []),
      ...alike.flatMap((edition, i) => (edition.edition === own.edition ? [] : {
        title: `The ${edition.edition} edition of the rules`, edition: refOf(edition), later: i > alike.findIndex((other) => other.edition === own.edition),
      })),
      ...this.uploaded, ...stored("folder", this.shelves?.cases), ...stored("example", this.shelves?.examples),
    ];
    chosen ??= this.choice.value;
    fill(this.choice, h("option", { value: "" }, "Choose a revision or an edition"), this.partners.map(({ title }) => h("option", { selected: title === chosen }, title)));
    await this.compare();
  }

  async compare() {
    const partner = this.partners[this.choice.selectedIndex - 1];
    const request = (this.latest = Symbol());
    this.swap.hidden = !partner;
    if (!partner) return fill(this.answer, h("p", { class: "muted" }, "See which checks change between two revisions, or two editions of the rules, and why. A file may be a case or a record."));
    try {
      const { style, main } = parse(await (await this.request(partner, Boolean(partner.later) !== this.turned)).text());
      if (request !== this.latest) return;
      await this.paper.show(style, [...main.childNodes]);
      fill(this.answer, this.paper.element);
    } catch (error) {
      if (request === this.latest) fill(this.answer, faultList(error));
    }
  }

  async request(partner, isLater) {
    const { packet } = this.bench;
    if (partner.edition) return post("/v1/diff", packet, { format: "html", [isLater ? "to" : "from"]: partner.edition });
    const [older, newer] = isLater ? [packet, await partner.packet()] : [await partner.packet(), packet];
    return call("POST", "/v1/diff", [["format", "html"]], [...partsOf(older, "old", "old_table"), ...partsOf(newer)]);
  }
}
