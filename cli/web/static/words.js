// How names, numbers and faults are put to the reader.

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// A name of one or two letters is a symbol, and keeps its case.
export const label = (name) => (name.length <= 2 ? name.replace(/^id$/, "Name") : capital(name.replaceAll("_", " ")));

export const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

export const prettyUnit = (unit = "") => unit.replace(/(?<=[a-zA-Z])\^?([234])(?!\d)/g, (_, power) => "²³⁴"[power - 2]);

// Twelve digits drop only the noise of converting a unit.
export const plain = (value) => String(typeof value === "number" ? Number(value.toPrecision(12)) : value);

export function quantity(value, unit) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return `${plain(value)}\u00a0${prettyUnit(unit)}`.trim();
}

export const caseName = ({ title, revision, name }) => (title || name) + (revision ? `, revision ${revision}` : "");

export const refOf = (ruleset) => `${ruleset.id}@${ruleset.edition}`;

export const editionName = ({ edition, title }) => `${edition} · ${title}`;

// inputName turns "legs[port].safe_load" into "Legs › port › Safe load".
export const inputName = (id) => [...id.matchAll(/\[([^\]]*)\]|[^.[]+/g)].map(([name, item]) => (item === "*" ? "every item" : item ?? label(name))).join(" › ");

export const baseName = (path) => path.split(/[/\\]/).pop();

export const stem = (name) => name.replace(/\.[^.]*$/, "");

// faultText leaves out the input's path where the fault stands beside the input.
export function faultText(fault, beside = false) {
  const message = fault.input ? fault.message.replace(`${fault.input}: `, () => (beside ? "" : `${inputName(fault.input)}: `)) : fault.message;
  const remedy = fault.remedy?.replace(/,? or give --[\w-]+.*/, "");
  return `${message.replace(/^[a-z]+ /, capital)}${remedy ? `. ${capital(remedy)}` : ""}`.replace(/(?<![.?])$/, ".");
}

export const placeOf = (fault) => [fault.file, fault.line, fault.column].filter(Boolean).join(":");
