// The form of a case, built from its ruleset's inputs.
import { button, fill, h } from "./dom.js";
import { record, stray } from "./form_fields.js";
import { assumptions, claims, waivers } from "./form_rows.js";
import { remark, scalar } from "./form_scalar.js";
import { child, find } from "./outline.js";
import { editionName, faultText, placeOf, refOf } from "./words.js";

const facts = [
  { name: "title" },
  { name: "revision" },
  { name: "date", help: "Written as 2021-06-01." },
  { name: "source", help: "The document that was submitted." },
];
const settings = [
  { name: "decimal", title: "Decimal sign", help: "Settles numbers such as 1,550.", choices: ["comma", "point"] },
  { name: "tolerance", help: "Allowed in the audit beyond the printed digits.", type: "number", unit: "%", default: "0.5" },
];
const keys = ["ruleset", "data", "claims", "assumed", "waivers", ...[...facts, ...settings].map(({ name }) => name)];

export class Form {
  // boxes has, for each node, its element and a function that gives its ids.
  boxes = new Map();
  faulty = new Map();
  parts = {};
  contents = h("nav", { "aria-label": "Parts of the case" });

  constructor(bench) {
    this.bench = bench;
    this.element = h("section", { class: "form", "aria-label": "The case" });
    this.lists = Object.fromEntries(["results", "inputs", "checks"].map((name) => [name, h("datalist", { id: `known-${name}` })]));
  }

  changed() {
    this.bench.changed();
  }

  register(node, element, ids = () => []) {
    this.boxes.set(node, { element, ids });
    return element;
  }

  build() {
    const { edition, draft: { outline } } = this.bench;
    const focused = [...this.boxes].findLast(([, { element }]) => element.matches(".field:focus-within"))?.[0];
    const section = (title, open, ...content) => {
      this.parts[title] = h("details", { class: "part", open: this.parts[title]?.open ?? open }, h("summary", {}, h("h2", {}, title)), content);
      return this.parts[title];
    };
    const inputs = (all) => all.map((spec) => scalar(this, child(outline, spec.name), spec));
    const unknown = outline.fields?.filter(({ name }) => !keys.includes(name)) ?? [];
    this.boxes.clear();
    fill(this.element, this.contents,
      section("Submission", !find(outline, "title")?.text, this.rules(child(outline, "ruleset")), inputs(facts), inputs(settings), unknown.map((node) => stray(this, outline, node))),
      edition && section("Inputs", true, h("p", { class: "help" }, "Leave empty what the submission does not give: the report lists what to ask for."),
        record(this, child(outline, "data"), edition.inputs ?? [], () => [""])),
      section("Assumptions", false, assumptions(this, child(outline, "assumed"))),
      section("Claims", false, claims(this, child(outline, "claims"))),
      section("Waivers", false, waivers(this, child(outline, "waivers"))),
      Object.values(this.lists));
    fill(this.contents, Object.entries(this.parts).map(([title, part]) => button(title, () => {
      part.open = true;
      part.scrollIntoView();
      part.firstChild.focus({ preventScroll: true });
    }, { class: "link" })));
    if (this.boxes.has(focused)) this.reveal(this.boxes.get(focused).element);
  }

  rules(node) {
    const options = [...Map.groupBy(this.bench.editions, ({ id }) => id)].flatMap(([id, editions]) => [
      ...editions.map((edition) => [refOf(edition), editionName(edition)]),
      ...(editions.length > 1 || node.text === id ? [[id, `By date · ${editions.at(-1).title}`]] : []),
    ]);
    return scalar(this, node, { name: "ruleset", title: "Rules", options, wide: true });
  }

  // index returns the element of each input, by every id that it is known by.
  index() {
    return new Map([...this.boxes.values()].filter(({ element }) => element.isConnected).flatMap(({ element, ids }) => ids().map((id) => [id, element])));
  }

  // nearest falls back on the list that holds an input, as when that is in a table.
  nearest(id, index = this.index()) {
    while (id && !index.has(id)) id = id.slice(0, Math.max(id.lastIndexOf("."), id.lastIndexOf("["), 0));
    return id ? index.get(id) : undefined;
  }

  reveal(element) {
    for (let fold = element; (fold = fold.parentElement.closest("details"));) fold.open = true;
    element.scrollIntoView({ block: element.offsetHeight > innerHeight / 2 ? "start" : "center" });
    [...element.querySelectorAll("input, select, textarea, summary, button")].find((control) => control.checkVisibility())?.focus({ preventScroll: true });
  }

  // wayTo returns a button that leads to the field of a fault, if it has one.
  wayTo(fault) {
    return this.faulty.has(fault) ? button("Show the field", () => this.reveal(this.faulty.get(fault)), { class: "link" }) : null;
  }

  // annotate puts each fault beside its field, and marks what the checks lack.
  annotate(faults, places, outcome) {
    const index = this.index();
    for (const old of this.element.querySelectorAll(outcome ? ".remark" : ".remark.fault")) old.remove();
    for (const control of this.element.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    this.faulty.clear();
    for (const fault of faults) {
      const element = places?.get(placeOf(fault))?.map((node) => this.boxes.get(node)?.element).find((box) => box?.isConnected) ??
        this.nearest(fault.input, index) ??
        [...this.element.querySelectorAll("[data-table]")].find((table) => fault.file?.startsWith(table.dataset.table))?.closest(".list");
      if (!element) continue;
      this.faulty.set(fault, element);
      remark(element, "fault", faultText(fault, true));
    }
    if (!outcome) return;
    const mark = (ids, kind, text) => ids.filter((id) => index.has(id)).forEach((id) => remark(index.get(id), kind, text(id)));
    mark(outcome.ask, "needed", () => "A check needs this.");
    mark(Object.keys(outcome.assumed), "assumed", (id) => `Assumed: ${outcome.assumed[id]}`);
    const known = { results: outcome.results, inputs: [...index.keys()].filter((id) => id && !id.includes("#")).map((id) => ({ id })), checks: outcome.checks };
    for (const [name, entries] of Object.entries(known)) fill(this.lists[name], entries.slice(0, 3000).map(({ id, title }) => h("option", { value: id }, title)));
  }
}
