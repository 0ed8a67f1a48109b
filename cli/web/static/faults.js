import { h } from "./dom.js";
import { faultText, placeOf } from "./words.js";

// faultList shows what went wrong. Where way gives a button to a fault's field, it stands for the place in the file.
export function faultList(error, way = () => null) {
  const faults = error.faults ?? [{ message: error.message }];
  return h("ul", { class: "faults" }, faults.map((fault) => h("li", {}, faultText(fault), " ",
    way(fault) ?? [fault.line && h("span", { class: "muted" }, placeOf(fault)), fault.snippet && h("pre", {}, fault.snippet)])));
}
