// The verdict, and the tabs beneath it.
import { Compare } from "./compare.js";
import { Derivation } from "./derivation.js";
import { button, fill, h } from "./dom.js";
import { faultList } from "./faults.js";
import { anchorOf, Paper } from "./paper.js";
import { divide } from "./report.js";
import { RuleBook } from "./rulebook.js";
import { count } from "./words.js";

const verdicts = { compliant: "Compliant", non_compliant: "Non-compliant", incomplete: "Incomplete" };

export class Results {
  constructor(bench) {
    Object.assign(this, { bench, derivation: new Derivation(bench, () => this.closeDerivation()), book: new RuleBook(bench) });
    const part = (name) => {
      const paper = new Paper((href, link) => this.follow(anchorOf(href), link));
      return { element: paper.element, show: () => paper.show(this.report.style, this.report[name]) };
    };
    const views = { Report: part("report"), Audit: part("audit"), Calculation: part("calculation"), Compare: new Compare(bench), "Rule book": this.book };
    this.tabs = Object.entries(views).map(([name, view], i) => ({
      view, scroll: 0, button: button(name, () => this.select(this.tabs[i]), { role: "tab", id: `tab-${i}`, "aria-controls": "panel", onkeydown: (event) => this.arrow(event, i) }),
    }));
    this.verdict = h("div", { id: "verdict", role: "status", class: "verdict" }, h("strong", {}, "Checking…"));
    this.problems = h("div", { id: "problems" });
    this.panel = h("div", { id: "panel", role: "tabpanel", tabindex: "0" });
    this.element = h("section", { class: "results", "aria-label": "Results", "aria-busy": "true" },
      this.verdict, this.problems, h("div", { role: "tablist", "aria-label": "Views" }, this.tabs.map((tab) => tab.button)), this.panel);
    this.select(this.tabs[0]);
  }

  focus() {
    this.tab.button.focus();
  }

  arrow(event, i) {
    const step = { ArrowRight: 1, ArrowLeft: -1, Home: -i, End: -i - 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.select(this.tabs.at((i + step) % this.tabs.length));
    this.focus();
  }

  working() {
    this.element.setAttribute("aria-busy", "true");
  }

  async show(outcome, error) {
    const { bench } = this;
    const edits = bench.edits;
    this.verdict.className = `verdict ${outcome?.verdict ?? "invalid"}`;
    fill(this.problems, error && faultList(error, (fault) => bench.form.wayTo(fault)));
    this.tabs[1].button.dataset.count = outcome?.audit?.differs || "";
    if (outcome) {
      this.report = divide(outcome);
      fill(this.verdict, h("strong", {}, verdicts[outcome.verdict]), h("span", {}, this.report.reason));
    } else if (error.status === 422) {
      fill(this.verdict, h("strong", {}, "No verdict"), h("span", {}, `The case has ${count(error.faults.length, "fault")} to mend.`));
    } else {
      fill(this.verdict, h("strong", {}, "No verdict"), button("Try again", () => { this.working(); bench.evaluate(); }));
    }
    await this.draw();
    if (edits === bench.edits) this.element.setAttribute("aria-busy", "false");
  }

  async select(tab) {
    if (this.tab && !this.derivation.isOpen) this.tab.scroll = this.panel.scrollTop;
    this.derivation.clear();
    this.tab = tab;
    for (const { button } of this.tabs) {
      button.setAttribute("aria-selected", button === tab.button);
      button.tabIndex = button === tab.button ? 0 : -1;
    }
    this.panel.setAttribute("aria-labelledby", tab.button.id);
    await this.draw();
    this.panel.scrollTop = tab.scroll;
  }

  // draw leaves what no longer holds in sight, but faded and out of reach.
  async draw() {
    const view = this.derivation.isOpen ? this.derivation : this.tab.view;
    view.element.inert = !this.bench.outcome && view !== this.book;
    if (this.panel.firstChild !== view.element) fill(this.panel, view.element);
    if (!view.element.inert) await view.show();
  }

  follow(anchor, link) {
    const [, kind, id] = anchor.match(/^(?:(check|rule|basis):)?(.*)$/s);
    const needed = !kind && this.bench.outcome.ask.includes(id) && this.bench.form.nearest(id);
    if (needed) this.bench.form.reveal(needed);
    else if (kind === "rule" || kind === "basis" || id.includes("[*]")) this.openRule(id);
    else this.derive({ id, isCheck: kind === "check", remedyFirst: link.matches(".remedy") }, link);
    return true;
  }

  async openRule(id) {
    await this.select(this.tabs.at(-1));
    this.book.goTo(id);
  }

  async derive(subject, link) {
    if (!this.derivation.isOpen) Object.assign(this.tab, { scroll: this.panel.scrollTop, link });
    this.derivation.push(subject);
    await this.draw();
    this.panel.scrollTop = 0;
    this.derivation.focus();
  }

  async closeDerivation() {
    const { scroll, link } = this.tab;
    this.derivation.clear();
    await this.draw();
    this.panel.scrollTop = scroll;
    (link?.isConnected ? link : this.panel).focus({ preventScroll: true });
  }
}
