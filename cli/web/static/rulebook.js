// The rule book of the edition in hand.
import { call, rulesPath } from "./api.js";
import { fill, h } from "./dom.js";
import { faultList } from "./faults.js";
import { Paper, parse } from "./paper.js";
import { refOf } from "./words.js";

export class RuleBook {
  constructor(bench) {
    Object.assign(this, { bench, paper: new Paper(), element: h("div", { id: "book" }) });
  }

  async show() {
    const { edition } = this.bench;
    if (!edition || edition === this.shown) return;
    try {
      const { style, main } = parse(await (await call("GET", rulesPath(refOf(edition)), [["format", "html"]])).text());
      await this.paper.show(style, [...main.childNodes]);
      fill(this.element, this.paper.element);
      this.shown = edition;
    } catch (error) {
      fill(this.element, faultList(error));
    }
  }

  goTo(rule) {
    this.paper.goTo([...this.paper.root.querySelectorAll("article")].find((article) => article.querySelector(".id")?.textContent === rule));
  }
}
