// What would make a failed check pass.
import { post } from "./api.js";
import { button, fill, h } from "./dom.js";
import { faultList } from "./faults.js";
import { inputName, quantity } from "./words.js";

const shownAtFirst = 5;

// remedies returns at once; the search fills its element when it ends.
export function remedies(form, packet, check, signal) {
  const answer = h("div", { "aria-live": "polite" }, h("p", { class: "muted" }, "Trying each input…"));
  post("/v1/remedies", packet, { check }, signal).then((response) => response.json()).then(
    (solutions) => fill(answer, solutions.length ? table(form, solutions) : h("p", {}, "No change of a single input was found that makes it pass.")),
    (error) => signal.aborted || fill(answer, faultList(error)));
  return h("section", { id: "remedies" }, h("h3", {}, "What would make it pass"), answer);
}

function table(form, solutions) {
  const rows = solutions.map((solution, i) => h("tr", { hidden: i >= shownAtFirst },
    h("td", {}, button(inputName(solution.input), () => form.nearest(solution.input) && form.reveal(form.nearest(solution.input)), { class: "link", title: solution.input }),
      h("div", { class: "help" }, solution.help)),
    h("td", { class: "num" }, solution.declared === undefined ? "not given" : quantity(solution.declared, solution.unit)),
    h("td", { title: solution.searched && `Searched ${words(solution.searched, solution)}` }, h("strong", {}, [...(solution.choices ?? []).map((choice) => quantity(choice)), ...(solution.compliant ?? []).map((range) => words(range, solution))].join(", or ")),
      solution.breaks && h("div", { class: "help" }, `Then no longer met: ${[...new Set(solution.breaks.map(({ title, check }) => title || check))].slice(0, 3).join("; ")}.`))));
  const more = button(`Show ${rows.length - shownAtFirst} more`, () => {
    rows.forEach((row) => { row.hidden = false; });
    rows[shownAtFirst].querySelector("button").focus();
    more.remove();
  }, { class: "link" });
  return [
    h("p", { class: "help" }, "Any one of these changes would do, for this check. Each limit is rounded to the safe side.",
      solutions.some((solution) => solution.rests_on) && " The limits rest on reconstructed or assumed rules."),
    h("table", { class: "plain" }, h("thead", {}, h("tr", {}, h("th", {}, "Input"), h("th", { class: "num" }, "Now"), h("th", {}, "Would have to be"))), h("tbody", {}, rows)),
    rows.length > shownAtFirst && h("p", {}, more),
  ];
}

function words({ from, to }, { unit }) {
  if (from === null && to === null) return "anything in the range searched";
  if (from === null) return `at most ${quantity(to, unit)}`;
  if (to === null) return `at least ${quantity(from, unit)}`;
  return from === to ? quantity(to, unit) : `from ${quantity(from, unit)} to ${quantity(to, unit)}`;
}
