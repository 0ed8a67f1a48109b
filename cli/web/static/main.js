// Shows the page that the address names: the list of cases, or one case.
import { Bench } from "./bench.js";
import { fill, h, toast } from "./dom.js";
import { Draft } from "./draft.js";
import { faultList } from "./faults.js";
import { home } from "./home.js";

const page = document.getElementById("page");
const tools = document.getElementById("tools");
let bench = null;
let visit = 0;

async function show() {
  const mine = ++visit;
  bench?.close();
  bench = null;
  fill(tools);
  fill(page, h("p", { class: "home muted" }, "Opening…"));
  toast("");
  document.title = "Plimsoll";
  try {
    const id = decodeURIComponent(location.hash.slice(1));
    const opened = id ? await Bench.open(await Draft.open(id), show) : { element: await home(show) };
    if (mine !== visit) return;
    fill(page, opened.element);
    fill(tools, opened.toolbar?.element);
    if (id) (bench = opened).start();
  } catch (error) {
    if (mine !== visit) return;
    fill(page, h("div", { class: "home" }, h("h1", {}, "This cannot be opened"), faultList(error), h("p", {}, h("a", { href: "#" }, "Back to the cases"))));
  }
}

addEventListener("hashchange", show);
addEventListener("beforeunload", (event) => (bench?.draft.pending || bench?.draft.failed) && event.preventDefault());
// A file that is dropped beside its target must not replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
show();
