// Assumptions, claims and waivers: rows of a few texts each.
import { button, h, uniqueId } from "./dom.js";
import { child } from "./outline.js";

const key = (title, list) => ({ title, list, cell: (row) => [row, "name"] });
const value = (title) => ({ title, cell: (row) => [row, "text"] });
const part = (title, name, list) => ({ title, list, cell: (row) => [child(row, name), "text"] });

export const assumptions = (form, node) => rows(form, node, "fields", "assumption",
  "Inputs whose values are yours and not the submission's. Results that depend on one are marked.", [key("Input", "known-inputs"), value("Why it is assumed")]);

export const claims = (form, node) => rows(form, node, "fields", "claim",
  "Results as the submission prints them, with their digits and units. The audit holds them against the true ones.", [key("Result", "known-results"), value("As printed")]);

export const waivers = (form, node) => rows(form, node, "items", "waiver",
  "Failures that are excused. The check still runs, and the report names the waiver.", [part("Check", "check", "known-checks"), part("Reason", "reason"), part("Granted by", "by")]);

function rows(form, node, kind, noun, help, columns) {
  const body = h("div", { class: `rows ${noun}` });
  const draw = (row) => {
    const remarks = h("div", { class: "remarks", id: uniqueId() });
    const element = h("div", { class: "row" });
    const remove = () => form.bench.undoable(`Removed the ${noun}.`, () => {
      node[kind].splice(node[kind].indexOf(row), 1);
      if (!node[kind].length) delete node[kind];
      (element.nextSibling?.querySelector("button") ?? adder).focus({ preventScroll: true });
      element.remove();
    });
    for (const { title, list, cell } of columns) {
      const [holder, property] = cell(row);
      const oninput = ({ target }) => { holder[property] = target.value.trim(); form.changed(); };
      element.append(h("label", {}, h("span", {}, title), h("input", { value: holder[property], list, oninput, autocomplete: "off", spellcheck: "false", "aria-describedby": remarks.id })));
      form.register(holder, element);
    }
    element.append(button("Remove", remove, { class: "link", "aria-label": `Remove this ${noun}` }), remarks);
    return body.appendChild(form.register(row, element));
  };
  const adder = button(`Add ${noun === "assumption" ? "an" : "a"} ${noun}`, () => {
    const row = {};
    (node[kind] ??= []).push(row);
    draw(row).querySelector("input").focus();
  });
  node[kind]?.forEach(draw);
  return form.register(node, h("div", {}, h("p", { class: "help" }, help), h("div", { class: "remarks" }), body, h("div", { class: "actions" }, adder)));
}
