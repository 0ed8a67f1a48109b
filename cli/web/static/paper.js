// Shows parts of the pages that the server renders, each under its own styles.
// Those pages hold no script, and every user's text in them is escaped.
import { fill, h } from "./dom.js";

export function parse(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  return { style: page.querySelector("style").textContent.replace(":root", ":host"), main: page.querySelector("main") };
}

const adjustments = new CSSStyleSheet();
const adjusted = fetch(`${location.origin}/static/paper.css`).then(async (response) => adjustments.replace(await response.text()));

// anchorOf undoes the spelling that a report gives an id in a link.
export const anchorOf = (href) => decodeURIComponent(href.slice(1).replaceAll("(", "[").replaceAll(")", "]").replaceAll("~", "%"));

export class Paper {
  // follow is given each link within the page that is clicked, and returns whether it dealt with it.
  constructor(follow = () => false) {
    this.element = h("div", { class: "paper" });
    this.root = this.element.attachShadow({ mode: "open" });
    this.root.adoptedStyleSheets = [adjustments];
    this.root.addEventListener("click", (event) => {
      const link = event.target.closest("a[href]");
      const href = link?.getAttribute("href");
      if (!href?.startsWith("#")) return link?.setAttribute("target", "_blank");
      event.preventDefault();
      if (!follow(href, link)) this.goTo(this.root.getElementById(href.slice(1)) ?? this.root.getElementById(decodeURIComponent(href.slice(1))));
    });
  }

  async show(style, nodes) {
    await adjusted;
    const folds = () => [...this.root.querySelectorAll("details")];
    const open = new Map(folds().map((fold) => [fold.firstElementChild.textContent, fold.open]));
    fill(this.root, h("style", {}, style), nodes);
    for (const fold of folds()) fold.open = open.get(fold.firstElementChild.textContent) ?? fold.open;
  }

  goTo(target) {
    if (!target) return;
    for (let fold = target; (fold = fold.parentElement?.closest("details"));) fold.open = true;
    target.tabIndex = -1;
    target.scrollIntoView({ block: "start" });
    target.focus({ preventScroll: true });
  }
}
