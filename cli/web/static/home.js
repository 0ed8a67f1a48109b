// The first page: where a case is picked.
import { get, rulesPath } from "./api.js";
import { ask, attempt, button, chooseFiles, fill, h, readFiles, select } from "./dom.js";
import { addressOf, Draft, library } from "./draft.js";
import { faultList } from "./faults.js";
import { drafts } from "./store.js";
import { caseName, editionName, refOf } from "./words.js";

export async function home(reload) {
  const [shelves, editions, unsaved] = await Promise.all([library(), get("/v1/rules"), drafts()]);
  const rulesTitle = (ref) => editions.findLast((edition) => edition.id === ref.split("@")[0])?.title ?? ref;
  return h("div", { class: "home" },
    h("h1", {}, "Check a design against its rules"),
    h("div", { class: "starts" }, uploader(), starter(editions)),
    unsaved.length > 0 && h("section", { id: "unsaved" }, h("h2", {}, "Not yet saved"), h("ul", { class: "cases" }, unsaved.map((draft) => unsavedRow(draft, reload)))),
    h("section", { id: "folder" }, h("h2", {}, "Your cases ", h("span", { class: "muted" }, `in ${shelves.folder}`)),
      shelves.cases.length ? shelf("folder", shelves.cases, rulesTitle) : h("p", { class: "muted" }, "There are none yet. A case that you save appears here."),
      shelves.partial && h("p", { class: "notice" }, "The folder is too large to list in full. Start Plimsoll on a smaller one.")),
    h("section", { id: "examples" }, h("h2", {}, "Examples"), shelf("example", shelves.examples, rulesTitle)));
}

function uploader() {
  const problems = h("div", { role: "alert" });
  const receive = (files) => Draft.fromFiles(files).then((draft) => draft.start(), (error) => fill(problems, faultList(error)));
  return h("section", { class: "card", id: "upload", ondrop: attempt(async (event) => receive(await readFiles(event.dataTransfer.files))) },
    h("h2", {}, "Open a submission"),
    h("p", { class: "muted" }, "Choose an Excel form, or a case file together with its tables. You can also drop them here."),
    chooseFiles("Choose files…", receive, { multiple: true, class: "primary" }), problems);
}

function starter(editions) {
  const newestFirst = [...Map.groupBy(editions, (edition) => edition.id).values()].flatMap((alike) => alike.toReversed());
  const options = newestFirst.map((edition) => [refOf(edition), editionName(edition)]);
  const [book, excel] = [h("a", { target: "_blank" }, "Rule book"), h("a", {}, "Blank Excel form")];
  const follow = () => {
    book.href = `${rulesPath(rules.value)}?format=html`;
    Object.assign(excel, { href: `${rulesPath(rules.value)}?format=xlsx`, download: `${rules.value.split("@")[0]}.xlsx` });
  };
  const rules = select(options, options[0][0], { "aria-label": "Rules", onchange: follow });
  follow();
  return h("section", { class: "card", id: "blank" }, h("h2", {}, "Start a blank case"), rules,
    h("div", { class: "actions" }, button("Start", attempt(async () => (await Draft.blank(rules.value)).start()), { class: "primary" }), excel, book));
}

function shelf(origin, cases, rulesTitle) {
  const groups = Map.groupBy(cases.toSorted((a, b) => a.path.localeCompare(b.path, "en", { numeric: true })), (entry) => rulesTitle(entry.ruleset) || "Other");
  return [...groups].map(([title, entries]) => [
    h("h3", {}, title),
    h("ul", { class: "cases" }, entries.map((entry) => h("li", {},
      h("a", { href: addressOf(`${origin}/${entry.path}`) }, caseName({ ...entry, name: entry.path })), h("span", { class: "muted" }, entry.path)))),
  ]);
}

function unsavedRow({ id, title, changed }, reload) {
  const discard = async () => {
    if (!await ask("Discard this work?", h("p", {}, `What is not saved of “${title}” will be lost.`), "Discard", { risky: true })) return;
    await Draft.forget(id);
    reload();
  };
  const when = new Date(changed).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return h("li", {}, h("a", { href: addressOf(id) }, title),
    h("span", { class: "muted" }, when, " ", button("Discard", discard, { class: "link", "aria-label": `Discard ${title}` })));
}
