// How one number comes about, down to the inputs and clauses.
import { post } from "./api.js";
import { button, fill, h } from "./dom.js";
import { faultList } from "./faults.js";
import { anchorOf, Paper, parse } from "./paper.js";
import { remedies } from "./remedies.js";
import { count, inputName, quantity } from "./words.js";

export class Derivation {
  trail = [];
  // search ends the hunt for remedies that nobody waits for.
  search = new AbortController();

  constructor(bench, close) {
    const follow = (href, link) => bench.results.follow(anchorOf(href), link);
    Object.assign(this, { bench, close, subject: new Paper(follow), steps: new Paper(follow), heading: h("h2", { tabindex: "-1" }), body: h("div") });
    this.element = h("div", { id: "derivation", onkeydown: (event) => event.key === "Escape" && this.back() },
      h("div", { class: "trail" }, button("← Back", () => this.back()), this.heading), this.body);
  }

  get isOpen() {
    return this.trail.length > 0;
  }

  push(subject) {
    if (subject.id === this.trail.at(-1)?.id && subject.isCheck === this.trail.at(-1).isCheck) return;
    this.trail.push(subject);
    fill(this.heading, h("code", {}, subject.id));
    fill(this.body, h("p", { class: "muted" }, "Working it out…"));
  }

  clear() {
    this.trail = [];
    this.search.abort();
  }

  focus() {
    this.heading.focus({ preventScroll: true });
  }

  async back() {
    if (this.trail.length === 1) return this.close();
    this.trail.pop();
    await this.show();
    this.focus();
  }

  async show() {
    const [subject, { packet }] = [this.trail.at(-1), this.bench];
    const isCurrent = () => subject === this.trail.at(-1) && packet === this.bench.packet;
    this.search.abort();
    this.search = new AbortController();
    try {
      const working = await (await post("/workbench/working", packet, { id: subject.id })).json();
      if (isCurrent()) await this.draw(subject, working, packet);
    } catch (error) {
      if (isCurrent()) fill(this.body, faultList(error));
    }
  }

  async draw({ isCheck, remedyFirst }, { subject: id, report, html }, packet) {
    const { style, main } = parse(html);
    const entries = new Map([...main.querySelectorAll(".entry[data-id]")].map((entry) => [entry.dataset.status ? `check:${entry.dataset.id}` : entry.dataset.id, entry]));
    const input = !isCheck && report.inputs.find((candidate) => candidate.id === id);
    const check = !input && report.checks.find((candidate) => candidate.id === id);
    const result = check || report.values.find((value) => value.id === id);
    const entry = entries.get(check ? `check:${id}` : id);
    const steps = input ? [] : nearestFirst(result, report.values).map((value) => entries.get(value.id)).filter(Boolean);
    entry?.classList.add("subject");
    await Promise.all([this.subject.show(style, entry), this.steps.show(style, steps)]);
    const inputs = input ? [input] : [...report.inputs.filter(({ value }) => value !== undefined), ...report.ask ?? []];
    const hadFocus = this.body.contains(document.activeElement);
    const working = [this.subject.element, result && h("p", {}, button("Read this rule in the rule book", () => this.bench.results.openRule(result.rule), { class: "link" }))];
    const cure = check?.status === "fail" && remedies(this.bench.form, packet, id, this.search.signal);
    fill(this.heading, entry?.querySelector(".strong")?.textContent ?? inputName(id), " ", h("code", { class: "muted" }, id));
    fill(this.body, remedyFirst && cure ? [cure, h("h3", {}, "Why it fails"), working] : [working, cure],
      steps.length > 0 && [h("h3", {}, "It is worked from"), this.steps.element],
      inputs.length > 0 && [h("h3", {}, input ? "It is an input" : `It rests on ${count(inputs.length, "input")}`), this.inputTable(inputs)]);
    if (hadFocus) this.focus();
  }

  inputTable(inputs) {
    const { form, draft } = this.bench;
    const index = form.index();
    const name = ({ id }) => (form.nearest(id, index) ? button(inputName(id), () => form.reveal(form.nearest(id)), { class: "link", title: id }) : inputName(id));
    const origin = (input) => (input.default ? "default" : draft.edited && input.at?.startsWith(draft.fileName) ? "the form" : input.at);
    return h("table", { class: "plain" },
      h("thead", {}, h("tr", {}, h("th", {}, "Input"), h("th", { class: "num" }, "Value"), h("th", {}, "Given in"))),
      h("tbody", {}, inputs.map((input) => h("tr", {},
        h("td", {}, name(input), h("div", { class: "help" }, input.help), input.assumed && h("div", { class: "help" }, `Assumed: ${input.assumed}`)),
        h("td", { class: "num" }, input.expects ? "not given" : input.value === undefined ? count(input.items ?? 0, "item") : quantity(input.value, input.unit)),
        h("td", { class: "muted" }, origin(input))))));
  }
}

// nearestFirst orders values by how directly a result uses them.
function nearestFirst(result, values) {
  const byId = new Map(values.map((value) => [value.id, value]));
  const ordered = new Set(result ? [result] : []);
  for (const { uses } of ordered) for (const id of uses ?? []) if (byId.has(id)) ordered.add(byId.get(id));
  return [...new Set([...ordered, ...values])].filter((value) => value !== result);
}
