// Calls to the server. A file is {name, bytes}; a packet is a case's file with its tables.
import { faultText } from "./words.js";

export class Refusal extends Error {
  constructor(status, faults) {
    super(faults.slice(0, 3).map((fault) => faultText(fault)).join(" "));
    Object.assign(this, { status, faults });
  }
}

// call takes the query and the parts of the body as lists of pairs.
export async function call(method, path, query = [], parts = [], signal = null) {
  const body = parts.length ? new FormData() : null;
  for (const [role, file] of parts) body.append(role, new Blob([file.bytes]), file.name);
  let response;
  try {
    response = await fetch(`${location.origin}${path}?${new URLSearchParams(query)}`, { method, body, signal });
  } catch {
    throw new Refusal(0, [{ message: "Plimsoll does not answer", remedy: "check that it is still running. What you typed is kept" }]);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ faults: [{ message: `the server answered ${response.status}` }] }));
  throw new Refusal(response.status, answer.faults);
}

export const partsOf = (packet, caseRole = "case", tableRole = "table") => [[caseRole, packet.file], ...packet.tables.map((table) => [tableRole, table])];

export const get = async (path, query) => (await call("GET", path, query)).json();

export const post = (path, packet, query = {}, signal = null) => call("POST", path, Object.entries(query), partsOf(packet), signal);

export const pathOf = (name) => name.split("/").map(encodeURIComponent).join("/");

export const rulesPath = (ref) => `/v1/rules/${encodeURIComponent(ref)}`;
