// The views of a system: its unique unions, and the burning test. See views.js.

import {
  byId,
  counted,
  data,
  elementSet,
  fact,
  node,
  noun,
  rowName,
  rowNames,
  size,
} from "./document.js";
import {
  burn,
  circuitIn,
  Fire,
  holders,
  randomMaximal,
  range,
  toBasis,
  uniqueUnion,
} from "./mathematics.js";
import { ascending, cell, describeRow, endsOf, holding, layer, rows } from "./views.js";

class RowList {
  listName = "Rows";
  length = rows.length;
  describe = describeRow;
  at = (e) => [...holding[e]];
  words = (i) => `${rowName(i)} ${elementSet(rows[i])}`;

  constructor(page) {
    this.page = page;
  }
}

export class RowsView extends RowList {
  hint = "Click rows, or press Space on them, to see their unique union.";
  picksSeveral = true;
  picked = new Set();
  isChosen = (i) => this.picked.has(i);
  cells = (i) => [cell("tick", ""), cell("key", rowName(i)), cell("rest", elementSet(rows[i], 9))];

  constructor(page) {
    super(page);
    byId("pick-all").onclick = () => this.pick(range(rows.length));
    byId("pick-none").onclick = () => this.pick([]);
  }

  pick(chosen) {
    this.picked = new Set(chosen);
    this.page.update();
  }

  choose(i) {
    if (!this.picked.delete(i)) this.picked.add(i);
    this.page.update();
  }

  click(e) {
    const adding = this.at(e).some((i) => !this.picked.has(i));
    for (const i of this.at(e)) this.picked[adding ? "add" : "delete"](i);
    this.page.update();
  }

  scene() {
    if (!this.picked.size) {
      const exposed = uniqueUnion(rows, size, rows.keys());
      const facts = [
        fact("Picked", "no row"),
        fact("In just one row", counted(exposed.length, noun)),
      ];
      return { layers: [layer("medium", exposed, "in just one row")], facts };
    }
    const picked = ascending(this.picked);
    const holdingPicked = holders(rows, size, picked);
    const shared = range(size).filter((e) => holdingPicked[e].size > 1);
    const union = uniqueUnion(rows, size, picked);
    const circuit = circuitIn(data.columns, union);
    const layers = [
      layer("dashed", shared, "in several picked rows"),
      layer("medium", union, `unique union (${union.length})`),
      layer("bold", circuit, `a circuit in it (${circuit.length})`),
    ];
    const facts = [
      fact("Picked", rowNames(picked, 20)),
      fact("Circuit", elementSet(circuit)),
      fact("Unique union", elementSet(union)),
    ];
    return { layers, facts, rows: picked, vertices: endsOf([...circuit, ...union]), focus: layers };
  }
}

export class BurningView extends RowList {
  hint = `A row burns when more of its ${noun}s are exposed, in no other unburnt row, than its entry. Set entries with − and +, or ← and →.`;
  isChosen = (i) => i === this.next;
  choose = (i) => this.goTo(this.stepOf.get(i) ?? this.order.length);
  click = () => {};

  constructor(page) {
    super(page);
    this.take(rows.map(() => 0));
    byId("vector").oninput = () => this.read(byId("vector").value);
    byId("zero").onclick = () => this.set(rows.map(() => 0));
    byId("random").onclick = () => this.set(randomMaximal(rows, size));
    byId("step").oninput = () => this.goTo(byId("step").valueAsNumber);
    byId("back").onclick = () => this.goTo(this.step - 1);
    byId("forward").onclick = () => this.goTo(this.step + 1);
    byId("finish").onclick = () => this.goTo(this.order.length);
  }

  /** A new vector. A reader who was at the end of the test stays there. */
  take(vector, typed = vector.join(" ")) {
    const wasAtEnd = this.step > 0 && this.step === this.order.length;
    Object.assign(this, { vector, fault: "" }, burn(rows, size, vector));
    this.stepOf = new Map(this.order.map((i, step) => [i, step]));
    this.step = wasAtEnd ? this.order.length : 0;
    byId("vector").value = typed;
  }

  set(vector, typed) {
    this.take(vector, typed);
    this.page.update();
  }

  change(i, amount) {
    this.set(this.vector.with(i, Math.max(0, this.vector[i] + amount)));
  }

  read(typed) {
    const entries = typed.split(/[\s,()[\]]+/).filter(Boolean);
    const bad = entries.findIndex((entry) => !/^\d+$/.test(entry));
    if (bad < 0 && entries.length === rows.length) return this.set(entries.map(Number), typed);
    this.fault =
      bad < 0
        ? `it needs ${counted(rows.length, "entry", "entries")}, and has ${entries.length}`
        : `entry ${bad + 1} must be a whole number from 0, not ${entries[bad]}`;
    this.page.update();
  }

  goTo(step) {
    this.step = Math.max(0, Math.min(step, this.order.length));
    this.page.update();
    if (this.next !== undefined) this.page.list.reveal(this.next);
  }

  cells(i) {
    const button = (sign, change) =>
      node("span", { class: "nudge", "data-change": change, "aria-hidden": true }, sign);
    const isBurnt = this.stepOf.get(i) < this.step;
    const fate = i === this.next ? ", burns next" : this.next === undefined ? ", blocks" : "";
    const state = isBurnt
      ? cell("rest", `burnt in step ${this.stepOf.get(i) + 1}`)
      : cell("rest unburnt", `${this.fire.heat[i]} exposed${fate}`);
    const entry = cell("entry", this.vector[i]);
    return [cell("key", rowName(i)), button("−", -1), entry, button("+", 1), state];
  }

  scene() {
    const burnt = this.order.slice(0, this.step);
    this.fire = new Fire(rows, size);
    for (const i of burnt) this.fire.remove(i);
    this.next = this.order[this.step];
    Object.assign(byId("step"), { max: this.order.length, value: this.step });
    byId("step").setAttribute("aria-valuetext", `${counted(this.step, "row")} burnt`);
    byId("vector").setAttribute("aria-invalid", Boolean(this.fault));
    if (this.fault) return { layers: [], facts: [fact("Not a vector:", `${this.fault}.`)] };
    const scene = this.step === rows.length ? this.basisScene() : this.fireScene();
    scene.facts.push(fact("Burnt", rowNames(burnt) || "no row yet"));
    return scene;
  }

  basisScene() {
    const basis = toBasis(rows, size, this.vector);
    const degree = this.vector.reduce((sum, entry) => sum + entry, 0);
    const verdict = fact("A coparking function", `of degree ${degree}: every row has burnt.`);
    const layers = [layer("bold", basis, `its basis (${basis.length})`)];
    return { layers, facts: [verdict, fact("Basis", elementSet(basis))] };
  }

  fireScene() {
    const { fire, next, blocking } = this;
    const gone = range(size).filter((e) => holding[e].size && !fire.holding[e].size);
    const exposed = range(size).filter((e) => fire.isExposed(e));
    const layers = [layer("dotted", gone, "burnt"), layer("medium", exposed, "exposed")];
    if (next === undefined) {
      const why = `no row that is left has more exposed ${noun}s than its entry.`;
      const facts = [fact("Not a coparking function:", why), fact("Blocking", rowNames(blocking))];
      return { layers, facts, rows: blocking };
    }
    const [hot, cold] = [true, false].map((is) =>
      rows[next].filter((e) => fire.isExposed(e) === is),
    );
    layers.push(
      layer("bold", hot, `exposed in ${rowName(next)}`),
      layer("dashed", cold, `the rest of ${rowName(next)}`),
    );
    const why = `${counted(hot.length, `exposed ${noun}`)} and the entry ${this.vector[next]}`;
    const facts = [fact(`Step ${this.step + 1}:`, `${rowName(next)} burns, with ${why}.`)];
    return { layers, facts, rows: [next], vertices: endsOf(rows[next]), focus: layers.slice(2) };
  }
}
