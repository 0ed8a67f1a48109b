// A list that is read from a table.
import { post } from "./api.js";
import { attempt, button, chooseFiles, download, h } from "./dom.js";
import { scalar } from "./form_scalar.js";
import { child, tableName, textOf } from "./outline.js";
import { baseName, plain } from "./words.js";

const mostRowsToEdit = 200;

// tableChooser keeps a list's sheet and encoding if the file is the one that it names.
export function tableChooser(form, node, text, message, change) {
  return chooseFiles(text, ([{ name, bytes }]) => {
    const from = tableName(textOf(node, "from"));
    const isSame = baseName(from) === name && !/^\/|\.\.\//.test(from);
    change(message, { fields: isSame ? node.fields : [{ name: "from", text: name }] }, () => form.bench.draft.addTable({ name: isSame ? from : name, bytes }));
  });
}

export function tableSource(form, node, ids, change) {
  const name = tableName(textOf(node, "from"));
  const table = () => form.bench.draft.tables.find((candidate) => candidate.name === name);
  const copy = attempt(async () => change(`The rows of ${name} are now in the case.`, { items: await rowsOf(form.bench.draft, ids()) }));
  return [
    h("p", { "data-table": name }, "From the table ",
      table() ? button(name, () => download(baseName(name), table().bytes), { class: "link", title: "Download it" }) : `${name}, which did not come with the case.`),
    /\.xls[xm]$/i.test(name) && scalar(form, child(node, "sheet"), { name: "sheet", help: "Needed if the workbook has several." }),
    h("div", { class: "actions" }, table() && button("Edit the rows here", copy), tableChooser(form, node, table() ? "Replace…" : "Choose the file…", table() && `Replaced ${name}.`, change),
      button("Remove", () => change(`Removed ${name}.`, {}), { class: "link" })),
  ];
}

// rowsOf returns a table's rows as the engine read them.
async function rowsOf(draft, lists) {
  const report = await (await post("/v1/check", await draft.packet())).json();
  const items = new Map();
  for (const input of report.inputs) {
    const list = lists.find((id) => input.id.startsWith(`${id}[`));
    if (!list || input.default || input.value === undefined) continue;
    const [, key, path] = input.id.slice(list.length).match(/^\[([^\]]*)\]\.?(.*)$/);
    if (!items.has(key)) items.set(key, {});
    (path ? path.split(".") : []).reduce(child, items.get(key)).text = spell(draft, input.value, input.unit);
  }
  const length = report.inputs.find((input) => lists.includes(input.id))?.items ?? items.size;
  if (length > mostRowsToEdit || length !== items.size) throw new Error(`The form takes up to ${mostRowsToEdit} rows. Edit this table in a spreadsheet, and choose the file again.`);
  return [...items.values()];
}

// spell writes a value so that it has one reading, whatever the case's decimal sign.
function spell(draft, value, unit) {
  if (typeof value !== "number") return String(value);
  const digits = plain(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
  return `${textOf(draft.outline, "decimal") === "comma" ? digits.replace(".", ",") : digits} ${unit ?? ""}`.trim();
}
