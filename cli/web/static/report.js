// Divides the HTML report among the tabs, and makes each of its numbers lead to its derivation.
import { h } from "./dom.js";
import { parse } from "./paper.js";

const tabOf = (heading) => (/audit|claims/i.test(heading) ? "audit" : /^(calculation|inputs)/i.test(heading) ? "calculation" : "report");

const linkTo = (anchor) => `#${encodeURIComponent(anchor).replace(/[()~]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)}`;

export function divide(outcome) {
  const { style, main } = parse(outcome.html);
  const page = main.querySelector("article");
  const [verdict, auditVerdict] = page.querySelectorAll(".verdict");
  const facts = page.querySelector(":scope > .facts");
  verdict.firstElementChild.remove();
  for (const unwanted of page.querySelectorAll("h1, article > p:first-child:not(.notice), nav, .signature")) unwanted.remove();
  const marks = [...facts.querySelectorAll("dt")].find((term) => term.textContent === "Marks")?.nextElementSibling.textContent;
  addLinks(page, new Set(outcome.ask));

  const parts = { report: [], audit: [auditVerdict ?? noClaims()], calculation: [] };
  const notices = [];
  let part = null;
  for (const node of [...page.children]) {
    if (node.tagName === "H2") part = parts[tabOf(node.textContent)];
    if (part) part.push(node);
    else if (![verdict, auditVerdict, facts].includes(node)) notices.push(node);
  }
  parts.report = [notices, h("p", { class: "muted small" }, "Click a number to see how it comes about. ", marks && `${marks}.`), parts.report, h("h2", {}, "About this report"), facts];
  return { style, reason: verdict.textContent.trim(), ...parts };
}

const noClaims = () => h("p", {}, "The case has no claims. Enter the results that the submission prints under Claims, and the audit finds which of them are wrong, and why.");

function addLinks(page, lacking) {
  const wrap = (element, href) => {
    if (element.textContent.trim() && !element.querySelector("a")) element.append(h("a", { href }, [...element.childNodes]));
  };
  for (const name of page.querySelectorAll("span[data-id]")) {
    if (lacking.has(name.dataset.id)) wrap(name, linkTo(name.dataset.id));
  }
  for (const row of page.querySelectorAll("tr[data-id], .entry[data-id]")) {
    const { id, status } = row.dataset;
    const own = row.matches("tr") && row.querySelector("a.id[href]")?.getAttribute("href");
    const href = !status && own ? own : linkTo(status ? `check:${id}` : id);
    for (const cell of row.querySelectorAll("td.num, .head > :last-child")) {
      wrap(cell, href);
      if (own) cell.querySelector("a")?.setAttribute("tabindex", "-1"); // one stop a row for the keyboard
    }
    if (status === "fail" && own) row.cells[1].append(h("a", { class: "remedy", href }, "What would make it pass?"));
  }
}
