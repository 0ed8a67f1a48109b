// A case as it was typed. A node is {name, text}, {name, fields} or {name, items}.

export const find = (node, name) => node?.fields?.find((field) => field.name === name);

export const textOf = (node, name) => find(node, name)?.text ?? "";

export function child(node, name) {
  if (!find(node, name)) (node.fields ??= []).push({ name });
  return find(node, name);
}

// become gives a node other content under the same name.
export function become(node, content) {
  for (const key of ["text", "fields", "items"]) delete node[key];
  return Object.assign(node, content);
}

// filled returns what a node holds apart from empty boxes, or null. An item
// counts even if it is empty, and so does half a row of claims or assumptions.
export function filled(node, depth = 0) {
  const { name, text } = node;
  if (node.items) return { name, items: node.items.map((item) => filled(item, depth + 2) ?? (item.fields ? { fields: [] } : {})) };
  const isRows = depth === 1 && (name === "claims" || name === "assumed");
  const fields = (node.fields ?? []).map((field) => filled(field, depth + 1) ?? (isRows && field.name ? { name: field.name } : null)).filter(Boolean);
  if (fields.length) return { name, fields };
  return text?.trim() ? { name, text } : null;
}

// tablesOf returns the names of the files that a case's lists are from.
export function tablesOf(node, found = new Set()) {
  if (/\.[a-z]{3,4}$/i.test(textOf(node, "from"))) found.add(tableName(textOf(node, "from")));
  for (const part of node?.fields ?? node?.items ?? []) tablesOf(part, found);
  return found;
}

export const tableName = (from) => from.replaceAll("\\", "/").split("/").filter((part) => part !== ".").join("/");

// locate maps each place in a file to the node that was written there, and those around it.
export function locate(node, written, places = new Map(), around = []) {
  if (!node) return places;
  const nodes = [node, ...around];
  for (const place of written.places ?? []) places.set(place, nodes);
  for (const field of written.fields ?? []) locate(find(node, field.name), field, places, nodes);
  written.items?.forEach((item, i) => locate(node.items?.[i], item, places, nodes));
  return places;
}

// regular gives the waivers, which a file may write in several ways, the one shape that the form edits.
export function regular(root) {
  const waivers = find(root, "waivers");
  if (find(waivers, "check")) {
    become(waivers, { items: [{ fields: waivers.fields }] });
  } else if (waivers?.fields) {
    const withCheck = ({ name, fields = [] }) => ({ fields: [{ name: "check", text: name }, ...fields] });
    become(waivers, { items: waivers.fields.map(withCheck) });
  }
  for (const waiver of waivers?.items ?? []) {
    if (find(waiver, "granted_by") && !find(waiver, "by")) find(waiver, "granted_by").name = "by";
  }
  return root;
}
