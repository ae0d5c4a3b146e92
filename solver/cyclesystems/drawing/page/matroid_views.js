// The views that need no system: the elements, the pieces and the obstruction. See views.js.

import {
  byId,
  counted,
  data,
  elementName,
  elementSet,
  fact,
  listed,
  node,
  noun,
  rowName,
  rowNames,
  size,
  vertexName,
  vertexSet,
} from "./document.js";
import { range } from "./mathematics.js";
import { cell, describeElement, endsOf, holding, isGraph, layer, lit, rows } from "./views.js";

/** A list of which one item at a time is chosen. */
class Choice {
  chosen = null;
  isChosen = (k) => k === this.chosen;
  click = (e) => this.choose(this.at(e).at(-1) ?? null);

  constructor(page) {
    this.page = page;
  }

  choose(k) {
    this.chosen = k === this.chosen ? null : k;
    this.page.update();
  }
}

export class ElementsView extends Choice {
  listName = `${noun}s`;
  hint = `Point at an ${noun} to see what meets it. Click it, or press Space, to keep it marked.`;
  length = size;
  describe = describeElement;
  at = (e) => [e];
  words = elementName;
  cells = (e) => [cell("key", elementName(e)), cell("rest", rowNames(holding[e], 9))];

  scene() {
    const e = this.chosen;
    if (e === null) return { layers: [], facts: [] };
    const through = [...holding[e]];
    const layers = [
      layer("medium", [...new Set(through.flatMap((i) => rows[i]))], "the rows that hold it"),
      layer("bold", [e], `the chosen ${noun}`),
    ];
    const facts = through.map((i) => fact(rowName(i), elementSet(rows[i])));
    facts.unshift(fact("Chosen", elementName(e)));
    return { layers, facts, rows: through, vertices: endsOf([e]), focus: layers };
  }
}

export class PiecesView extends Choice {
  listName = "Parts and pieces";
  hint = "2-cuts split it into parts, and 3-cuts split a part into pieces. Choose one to go to it.";
  length = data.pieces.length;
  at = (e) => range(this.length).filter((k) => data.pieces[k].elements.includes(e));
  words = (k) => `${data.pieces[k].name} ${data.pieces[k].kind} ${this.members(data.pieces[k])}`;
  members = ({ vertices, elements }, most) =>
    vertices ? vertexSet(vertices, most) : elementSet(elements, most);

  cells(k) {
    const piece = data.pieces[k];
    const name = cell(piece.isPiece ? "key indented" : "key", piece.name);
    return [name, cell(`tag ${piece.kind}`, piece.kind), cell("rest", this.members(piece, 9))];
  }

  describe(k) {
    const piece = data.pieces[k];
    const words = `${piece.name}: ${piece.kind}, on ${this.members(piece, 20)}.`;
    const shown = lit(piece.elements, words, [], piece.vertices ?? endsOf(piece.elements));
    shown.layers.unshift({ style: "dashed", pairs: piece.pairs });
    return { ...shown, meeting: this.cutsOf(k).flatMap((cut) => cut.sides) };
  }

  cutsOf(k) {
    return data.cuts.filter((cut) => cut.sides.includes(k));
  }

  choose(k) {
    super.choose(k);
    this.page.goToMarked();
  }

  /** A cut, with a button for each of its other sides. */
  across(cut) {
    const line = fact(cut.kind, cut.vertices ? `at ${this.members(cut)}, to` : "to");
    for (const k of cut.sides.filter((side) => side !== this.chosen)) {
      const button = node("button", { class: "link" }, data.pieces[k].name);
      button.onclick = () => {
        this.choose(k);
        this.page.list.reveal(k);
        byId("facts").focus();
      };
      line.append(" ", button);
    }
    return line;
  }

  scene() {
    if (this.chosen === null) {
      const pieces = data.pieces.filter((entry) => entry.isPiece).length;
      const totals = [counted(this.length - pieces, "part"), counted(pieces, "piece")];
      const facts = [fact("In all", listed([...totals, counted(data.cuts.length, "cut")]))];
      const inCuts = data.cuts.flatMap((cut) => cut.elements);
      const added = { style: "dashed", pairs: data.cuts.flatMap((cut) => cut.pairs) };
      const layers = [
        layer("medium", inCuts, "in a 3-cut"),
        { ...added, meaning: "added by a cut" },
      ];
      return { layers, facts };
    }
    const piece = data.pieces[this.chosen];
    const layers = [
      layer("bold", piece.elements, piece.name),
      { style: "dashed", pairs: piece.pairs, meaning: "added by a cut" },
    ];
    const facts = [
      fact(piece.name, piece.kind === "neither" ? "neither: it has no system" : piece.kind),
      ...(piece.vertices ? [fact("Vertices", vertexSet(piece.vertices))] : []),
      ...this.cutsOf(this.chosen).map((cut) => this.across(cut)),
      fact(isGraph ? "Edges" : "Elements", elementSet(piece.elements)),
    ];
    return { layers, facts, vertices: piece.vertices ?? [], focus: layers };
  }
}

export class ObstructionView extends Choice {
  listName = "Sets that are contracted";
  sets = data.obstruction.sets;
  length = this.sets.length;
  hint = data.obstruction.note;
  setOf = new Map(this.sets.flatMap((set, k) => set.vertices.map((v) => [v, k])));
  at = (e) => data.figure.ends[e].map((v) => this.setOf.get(v)).filter((k) => k !== undefined);
  words = (k) => `${this.sets[k].name} ${vertexSet(this.sets[k].vertices)}`;
  hue = (k) => `hue-${k % 8}`;
  inside = (k) => data.obstruction.contracted.filter((e) => this.at(e)[0] === k);

  constructor(page) {
    super(page);
    const slider = byId("merge");
    byId("contraction").hidden = !this.length;
    slider.oninput = () => page.update();
    byId("contract").onclick = () => {
      const [from, start] = [slider.valueAsNumber, performance.now()];
      const lasting = matchMedia("(prefers-reduced-motion)").matches ? 0 : 900;
      const move = () => {
        const done = lasting ? Math.min(1, (performance.now() - start) / lasting) : 1;
        slider.value = from + done * ((from < 100 ? 100 : 0) - from);
        page.update();
        if (done < 1) requestAnimationFrame(move);
      };
      page.figure.fit();
      move();
    };
  }

  cells(k) {
    const { name, vertices } = this.sets[k];
    return [cell(`tag ${this.hue(k)}`, name), cell("rest", vertexSet(vertices, 14))];
  }

  describe(k) {
    const { name, vertices } = this.sets[k];
    return lit(this.inside(k), `${name} = ${vertexSet(vertices, 30)}.`, [], vertices);
  }

  scene() {
    const { name, contracted, kept } = data.obstruction;
    const layers = [layer("medium", contracted, "contracted"), layer("bold", kept, "kept")];
    const facts = [
      fact("Obstruction", name),
      fact("Kept", elementSet(kept)),
      fact("Contracted", elementSet(contracted)),
    ];
    if (!this.length) return { layers, facts };
    layers.splice(1, 0, ...this.sets.map((_, k) => layer(`medium ${this.hue(k)}`, this.inside(k))));
    const set = this.sets[this.chosen];
    if (set) facts.unshift(fact(set.name, vertexSet(set.vertices)));
    const vertices = set?.vertices ?? [...this.sets.map((one) => one.vertices[0]), ...endsOf(kept)];
    return { layers, facts, vertices, ...this.merging(byId("merge").value / 100) };
  }

  /** Each vertex has gone the share `t` of the way to the place of its set. */
  merging(t) {
    byId("contract").textContent = t < 1 ? "Contract" : "Undo";
    const set = (v) => this.sets[this.setOf.get(v)];
    const { points } = data.figure;
    const moved = (at, v) => at.map((x, k) => x + t * ((set(v) ?? this.sets[0]).point[k] - x));
    const isHidden = (v) => (set(v) ? t === 1 && set(v).vertices[0] !== v : t > 0.5);
    const name = (v) => (t === 1 ? set(v).name : `${set(v).name}: ${vertexName(v)}`);
    return {
      points: points.map(moved),
      bending: 1 - t,
      hidden: new Set(range(points.length).filter(isHidden)),
      hue: (v) => (set(v) ? this.hue(this.setOf.get(v)) : ""),
      name: (v) => (set(v) ? name(v) : vertexName(v)),
    };
  }
}
