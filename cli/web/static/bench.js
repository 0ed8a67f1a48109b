// One case: its form on the left, and on the right the results that follow each edit.
import { get, post, rulesPath } from "./api.js";
import { button, h, toast } from "./dom.js";
import { Form } from "./form.js";
import { textOf } from "./outline.js";
import { Results } from "./results.js";
import { Toolbar } from "./toolbar.js";
import { refOf } from "./words.js";

const typingPause = 350;

export class Bench {
  // edits counts the changes, so that no answer is shown for a case that has moved on.
  edits = 0;
  running = false;

  static async open(draft, reload) {
    const bench = Object.assign(new Bench(), { draft, reload, editions: await get("/v1/rules") });
    bench.edition = await get(rulesPath(textOf(draft.outline, "ruleset"))).catch(() => null); // the report says why
    Object.assign(bench, { form: new Form(bench), results: new Results(bench), toolbar: new Toolbar(bench) });
    bench.element = h("div", { class: "bench" }, button("Skip to the results", () => bench.results.focus(), { class: "skip" }), bench.form.element, bench.results.element);
    return bench;
  }

  start() {
    this.form.build();
    this.toolbar.update();
    this.evaluate();
  }

  close() {
    clearTimeout(this.timer);
    this.closed = true;
  }

  // changed follows each edit of the outline.
  changed() {
    this.edits++;
    this.draft.edited = true;
    this.draft.keep().then(() => this.closed || this.toolbar.update());
    this.results.working();
    toast("");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.evaluate(), typingPause);
  }

  // undoable makes a change that loses something, and offers to take it back.
  undoable(message, change) {
    const [outline, { tables }] = [structuredClone(this.draft.outline), this.draft];
    change();
    this.changed();
    toast(message, button("Undo", () => {
      Object.assign(this.draft, { outline, tables });
      this.form.build();
      this.changed();
    }));
  }

  async evaluate() {
    if (this.running) return;
    this.running = true;
    let packet, outcome, error, edits;
    while (edits !== this.edits && !this.closed) {
      [edits, packet, outcome, error] = [this.edits];
      try {
        packet = await this.draft.packet();
        outcome = await (await post("/workbench/report", packet, { audit: this.draft.hasClaims })).json();
      } catch (cause) {
        error = cause;
      }
      await this.follow(outcome ? refOf(outcome.ruleset) : textOf(this.draft.outline, "ruleset"));
    }
    this.running = false;
    if (this.closed) return;
    Object.assign(this, { packet, outcome });
    this.form.annotate(error?.faults ?? [], packet?.places, outcome);
    this.results.show(outcome, error);
  }

  // follow gives the form the inputs of the edition that applies.
  async follow(ref) {
    if (this.edition && [refOf(this.edition), this.edition.id].includes(ref)) return;
    const edition = await get(rulesPath(ref)).catch(() => null);
    if (!edition) return;
    this.edition = edition;
    this.form.build();
  }
}
