// Records and lists of inputs. An ids function gives every path that an input is known by, as its items are named now.
import { button, fill, h } from "./dom.js";
import { scalar } from "./form_scalar.js";
import { tableChooser, tableSource } from "./form_table.js";
import { become, child, filled, find, textOf } from "./outline.js";
import { count, label } from "./words.js";

const within = (ids, name) => () => ids().map((id) => (id ? `${id}.${name}` : name));

export function record(form, node, specs, ids) {
  const unknown = (node.fields ?? []).filter(({ name }) => !specs.some((spec) => spec.name === name));
  return [specs.map((spec) => input(form, child(node, spec.name), spec, within(ids, spec.name))), unknown.map((field) => stray(form, node, field))];
}

function input(form, node, spec, ids) {
  if (spec.type === "list") return list(form, node, spec, ids);
  if (spec.type !== "record") return scalar(form, node, spec, ids);
  const content = h("details", { open: !spec.optional || Boolean(filled(node)) },
    h("summary", {}, heading(spec)), h("p", { class: "help" }, spec.help), record(form, node, spec.fields ?? [], ids));
  return form.register(node, h("div", { class: "group" }, content, h("div", { class: "remarks" })), ids);
}

const heading = (spec) => h("h3", {}, label(spec.name), spec.optional && h("span", { class: "muted" }, " optional"));

// stray shows what the case holds and the rules do not know.
export function stray(form, parent, node) {
  if (!filled(node)) return null;
  const remove = () => form.bench.undoable(`Removed ${node.name}.`, () => {
    parent.fields.splice(parent.fields.indexOf(node), 1);
    element.remove();
  });
  const element = h("div", { class: "field" }, h("div", { class: "about" }, h("code", {}, node.name), " ", node.text), button("Remove", remove), h("div", { class: "remarks" }));
  return form.register(node, element);
}

function list(form, node, spec, ids) {
  // In HCL one block may stand for a list of one.
  if (node.fields?.length && !find(node, "from")) become(node, { items: [{ fields: node.fields }] });
  const [body, opened] = [h("div"), new Set(node.items?.length <= 2 ? node.items : [])];
  const element = h("div", { class: "group list", role: "group", "aria-label": label(spec.name) },
    heading(spec), h("p", { class: "help" }, spec.help?.replace(/; \[\] if .*/, ".")), h("div", { class: "remarks" }), body);
  const change = (message, content, prepare) => {
    const apply = () => { prepare?.(); become(node, content); draw(); };
    if (message) form.bench.undoable(message, apply);
    else { apply(); form.changed(); }
    body.querySelector(":scope > .actions button")?.focus();
  };
  const add = () => {
    const item = spec.item.type === "record" ? { fields: [] } : {};
    opened.add(item);
    change("", { items: [...node.items ?? [], item] });
    form.boxes.get(item).element.querySelector("input, select")?.focus();
  };
  // A list that is emptied is not given: only the user may say that there are none.
  const remove = (item, name) => change(`Removed ${name}.`, node.items.length > 1 ? { items: node.items.filter((other) => other !== item) } : {});
  const none = () => h("label", { class: "tick" }, h("input", { type: "checkbox", checked: Boolean(node.items), onchange: ({ target }) => {
    become(node, target.checked ? { items: [] } : {});
    form.changed();
  } }), "There are none");
  function draw() {
    if (find(node, "from")) return fill(body, tableSource(form, node, ids, change));
    const items = node.items ?? [];
    fill(body, items.map((item, i) => listItem(form, item, i, spec, ids, opened, remove)),
      h("div", { class: "actions" }, button("Add an item", add, { "aria-label": `Add an item to ${label(spec.name)}` }),
        tableChooser(form, node, "Use a table…", items.length > 0 && `A table took the place of ${count(items.length, "item")}.`, change), !items.length && none()));
  }
  draw();
  return form.register(node, element, ids);
}

function listItem(form, item, i, spec, listIds, opened, remove) {
  const id = () => textOf(item, "id").trim();
  const ids = () => listIds().flatMap((list) => [`#${i + 1}`, id()].filter(Boolean).map((key) => `${list}[${key}]`));
  const name = () => id() || `item ${i + 1}`;
  const removal = button("Remove", () => remove(item, name()), { class: "link", "aria-label": `Remove item ${i + 1} of ${label(spec.name)}` });
  if (spec.item.type !== "record") return h("div", { class: "single" }, input(form, item, { ...spec.item, name: name() }, ids), removal);
  const title = h("span", {}, name());
  const fold = h("details", { open: opened.has(item), oninput: () => fill(title, name()), ontoggle: () => (fold.open ? opened.add(item) : opened.delete(item)) },
    h("summary", {}, title), record(form, item, spec.item.fields ?? [], ids));
  return form.register(item, h("div", { class: "item" }, fold, removal, h("div", { class: "remarks" })), ids);
}
