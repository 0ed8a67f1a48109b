// The field of one number, text, choice or truth value.
import { h, select, uniqueId } from "./dom.js";
import { become } from "./outline.js";
import { capital, label, prettyUnit, quantity } from "./words.js";

const numberAndUnit = /^\s*([-+−]?[\d.,\s]*\d(?:[eE][-+]?\d+)?)\s*([^\d\s.,].*)$/;
const truths = [["true", "Yes"], ["false", "No"]];

export function scalar(form, node, spec, ids) {
  const id = uniqueId();
  const attributes = { id, "aria-describedby": `${id}-help ${id}-remarks`, autocomplete: "off", spellcheck: "false" };
  const set = (text) => {
    become(node, { text });
    form.changed();
  };
  const options = spec.options ?? (spec.type === "bool" ? truths : spec.choices?.map((choice) => [choice, capital(choice.replaceAll("_", " "))]));
  const isNumber = spec.type === "number" || spec.type === "integer";
  if (isNumber) attributes.class = "number";
  const usual = spec.default && (isNumber || !options) && ` If empty, ${quantity(usualText(spec), spec.unit)}.`;
  const wide = spec.wide || !spec.type && !options;
  const control = options && !isNumber ? choice(node, spec, options, set, attributes) : isNumber && spec.unit ? measure(node, spec, set, attributes) : text(node, spec, set, attributes);
  return form.register(node, h("div", { class: wide ? "field wide" : "field" },
    h("div", { class: "about" }, h("label", { for: id }, spec.title ?? label(spec.name), spec.optional && h("span", { class: "muted" }, " optional")),
      h("div", { class: "help", id: `${id}-help` }, spec.help, usual)),
    control, h("div", { class: "remarks", id: `${id}-remarks` })), ids);
}

const usualText = (spec) => spec.default?.replace(` ${spec.unit}`, "");

function text(node, spec, set, attributes) {
  return h("input", { ...attributes, value: node.text, placeholder: usualText(spec), title: spec.expects && capital(spec.expects), oninput: ({ target }) => set(target.value) });
}

function choice(node, spec, options, set, attributes) {
  const typed = node.text ?? "";
  const usual = options.find(([key]) => key === spec.default)?.[1];
  const other = typed && !options.some(([key]) => key === typed) ? [[typed, typed]] : [];
  return select([["", usual ? `${usual} by default` : "Not given"], ...options, ...other], typed, { ...attributes, onchange: ({ target }) => set(target.value) });
}

// measure has a box for the number and one for its unit. A unit that is typed
// after the number counts, and moves to its box when the field is left.
function measure(node, spec, set, attributes) {
  const update = () => set(!number.value.trim() || numberAndUnit.test(number.value) ? number.value.trim() : `${number.value.trim()} ${unit.value.trim()}`.trim());
  const split = () => {
    const parts = number.value.match(numberAndUnit);
    if (parts) [number.value, unit.value] = [parts[1], prettyUnit(parts[2])];
  };
  const number = text(node, spec, update, attributes);
  const unit = h("input", { "aria-label": `Unit of ${spec.title ?? label(spec.name)}`, autocomplete: "off", spellcheck: "false", value: node.text ? "" : prettyUnit(spec.unit), oninput: update });
  number.addEventListener("change", split);
  split();
  return h("div", { class: "measure" }, number, unit);
}

export function remark(element, kind, message) {
  const remarks = element.querySelector(":scope > .remarks");
  remarks?.append(h("p", { class: `remark ${kind}` }, message));
  if (kind === "fault" && element.matches(".field, .row")) element.querySelector("input, select")?.setAttribute("aria-invalid", "true");
}
