// The figure, which zooms and pans. Every element is a curve: an edge, a column of a table, or a
// bar. It is drawn anew in pixels for each position, with one path for each style of line.

import { byId, data, elementName, node, rowName, vertexName } from "./document.js";
import { range } from "./mathematics.js";

const { ends, bends, vertices, isTable } = data.figure;
const MARGIN = 44;
const REACH = 9; // of the pointer, in pixels
const CELL = 8; // of the grid on which labels claim room
const CROWD = 160; // With more in sight, only what is marked gets a label.

const between = (a, b, t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const written = (point) => `${point[0].toFixed(1)} ${point[1].toFixed(1)}`;
const short = (name) => ([...name].length > 20 ? `${[...name].slice(0, 19).join("")}…` : name);
const text = ([x, y], words, style) => node("svg:text", { x, y, class: style }, words);
const dots = (points, style) =>
  node("svg:path", { class: style, d: points.map((at) => `M${written(at)}h0`).join("") });

/** A point of a Bézier curve. */
function along(curve, t) {
  if (curve.length === 1) return curve[0];
  const shorter = curve.slice(1).map((point, k) => between(curve[k], point, t));
  return along(shorter, t);
}

function distanceToCurve(point, curve) {
  if (curve.length > 2) {
    const chord = (k) => [along(curve, k / 8), along(curve, (k + 1) / 8)];
    return Math.min(...range(8).map((k) => distanceToCurve(point, chord(k))));
  }
  const [a, b] = curve;
  const dot = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
  const t = dot / (distance(a, b) ** 2 || 1);
  return distance(point, between(a, b, Math.max(0, Math.min(1, t))));
}

/** The place of the least of some distances, if it is within reach. */
function nearest(distances) {
  const best = distances.reduce((k, gap, j) => (gap < distances[k] ? j : k), 0);
  return distances[best] <= REACH ? best : null;
}

export class Figure {
  /** `point` and `click` get {vertex}, {element}, {row} or null. */
  constructor(point, click) {
    this.box = byId("figure");
    this.scene = { layers: [] };
    this.pointed = null;
    this.listen(point, click);
    this.fit();
    new ResizeObserver(() => this.fit()).observe(this.box);
  }

  listen(point, click) {
    const at = (event) => [event.offsetX, event.offsetY];
    let drag = null;
    this.box.onpointerdown = (event) => {
      this.box.setPointerCapture(event.pointerId);
      drag = { last: at(event), length: 0 };
    };
    this.box.onpointermove = (event) => {
      if (!drag) return point(this.thingAt(at(event)));
      this.pan(event.offsetX - drag.last[0], event.offsetY - drag.last[1]);
      drag = { last: at(event), length: drag.length + distance(drag.last, at(event)) };
    };
    this.box.onpointerup = (event) => drag?.length < 5 && click(this.thingAt(at(event)));
    this.box.onlostpointercapture = () => {
      drag = null;
    };
    this.box.onpointerleave = () => point(null);
    this.box.onwheel = (event) => {
      // In a notebook, the wheel scrolls the notebook until the reader has come into the page.
      if (window !== window.top && !document.hasFocus() && !event.ctrlKey) return;
      event.preventDefault();
      this.zoom(2 ** (-event.deltaY / (event.deltaMode ? 10 : 300)), at(event));
    };
    this.box.onkeydown = (event) => {
      const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
      const button = { "+": "zoom-in", "=": "zoom-in", "-": "zoom-out", 0: "fit" }[event.key];
      if (event.ctrlKey || event.altKey || event.metaKey) return;
      if (event.key in way) this.pan(...way[event.key].map((sign) => 60 * sign));
      else if (button) byId(button).click();
      else return;
      event.preventDefault();
    };
    byId("zoom-in").onclick = () => this.zoom(1.5);
    byId("zoom-out").onclick = () => this.zoom(1 / 1.5);
    byId("fit").onclick = () => this.fit();
  }

  /** Fill the box with some `elements` and `vertices`, or by default with everything. */
  fit(part) {
    const { points } = data.figure;
    const curves = (part?.elements ?? range(ends.length)).map((e) => this.curve(e, points, 1));
    const samples = curves.flatMap((curve) => [0, 0.3, 0.5, 0.7, 1].map((t) => along(curve, t)));
    const all = samples.concat(part?.vertices.map((v) => points[v]) ?? points);
    if (part && !all.length) return;
    const extreme = (pick, k) => all.reduce((x, at) => pick(x, at[k]), all[0]?.[k] ?? 0);
    const [low, high] = [Math.min, Math.max].map((pick) => [extreme(pick, 0), extreme(pick, 1)]);
    this.sides = [this.box.clientWidth, this.box.clientHeight];
    const margin = isTable || part ? 1.5 * MARGIN : MARGIN;
    const room = this.sides.map((side) => Math.max(side - 2 * margin, side / 2, 1));
    const scales = room.map((side, k) => side / (high[k] - low[k]));
    this.scale = Math.min(...scales, isTable ? 48 : vertices ? Infinity : 110);
    if (this.scale === Infinity) this.scale = 200;
    if (!part) this.whole = this.scale;
    // A part of a small figure is in sight anyway, and is better seen in its place.
    else if (this.scale < 2 * this.whole || (vertices && points.length <= 20)) return this.fit();
    this.shift = between(low, high, 0.5).map((x, k) => this.sides[k] / 2 - this.scale * x);
    this.redraw();
  }

  pan(right, down) {
    this.shift = [this.shift[0] + right, this.shift[1] + down];
    this.redraw();
  }

  zoom(factor, centre = this.sides.map((side) => side / 2)) {
    const scale = Math.max(this.whole / 2, Math.min(this.scale * factor, 1000 * this.whole));
    this.shift = between(centre, this.shift, scale / this.scale);
    this.scale = scale;
    this.redraw();
  }

  /** A scene has `layers` of marked elements, and may move, mark, colour and rename vertices. */
  show(scene) {
    this.scene = scene;
    this.redraw();
  }

  showPointed(pointed) {
    this.pointed = pointed;
    if (!this.frame) this.drawTop();
  }

  redraw() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.pixels = (this.scene.points ?? data.figure.points).map((at) => this.inPixels(at));
      this.curves = ends.map((_, e) => this.curve(e, this.pixels, this.scale));
      this.drawGround();
      this.drawTop();
    });
  }

  inPixels(point) {
    return point.map((x, k) => this.shift[k] + this.scale * x);
  }

  curve(e, points, scale) {
    const [a, b] = ends[e].map((v) => points[v]);
    if (!bends[e]) return [a, b];
    const [ax, ay, bx, by] = bends[e].map((x) => x * scale * (this.scene.bending ?? 1));
    return [a, [a[0] + ax, a[1] + ay], [b[0] + bx, b[1] + by], b];
  }

  mayBeSeen(curve) {
    const beyond = (side, k) =>
      curve.every((p) => p[k] < -20) || curve.every((p) => p[k] > side + 20);
    return !this.sides.some(beyond);
  }

  thingAt(at) {
    if (!this.curves) return null;
    const vertex = vertices && nearest(this.pixels.map((point) => distance(at, point)));
    if (vertex !== null) return { vertex };
    const element = nearest(this.curves.map((curve) => distanceToCurve(at, curve)));
    if (element !== null) return { element };
    const row = Math.round((at[1] - this.shift[1]) / this.scale);
    return isTable && row in data.rows ? { row } : null;
  }

  path({ style, elements = [], pairs = [] }) {
    const curves = elements.map((e) => this.curves[e]);
    const seen = curves.concat(pairs.map((pair) => pair.map((v) => this.pixels[v])));
    const part = ([a, ...rest]) => `M${written(a)}${rest[1] ? "C" : "L"}${rest.map(written)}`;
    const d = seen.filter((curve) => this.mayBeSeen(curve)).map(part);
    const weight = d.length > 2 * CROWD ? " light" : "";
    return node("svg:path", { class: style + weight, d: d.join("") });
  }

  drawGround() {
    const { layers, rows = [] } = this.scene;
    const marked = new Set(layers.flatMap((layer) => layer.elements ?? []));
    const rest = range(ends.length).filter((e) => !marked.has(e));
    this.isCrowded = this.pixels.filter((at) => this.mayBeSeen([at])).length > CROWD;
    this.box.classList.toggle("crowded", this.isCrowded);
    const plain = { style: marked.size || isTable ? "plain receding" : "plain", elements: rest };
    const paths = [plain, ...layers].map((layer) => this.path(layer));
    byId("ground").replaceChildren(...this.bands(rows, "band"), ...paths);
  }

  drawTop() {
    const { layers = [], rows = [] } = this.pointed ?? {};
    const paths = layers.map((layer) => this.path(layer));
    const marks = isTable ? this.tableMarks() : this.graphMarks();
    byId("top").replaceChildren(...this.bands(rows, "band pointed"), ...paths, ...marks);
  }

  bands(rows, style) {
    return (isTable ? rows : []).map((i) => {
      const [x, y] = this.inPixels([-0.5, i - 0.4]);
      const [width, height] = [ends.length * this.scale, 0.8 * this.scale];
      return node("svg:rect", { class: style, x, y, width, height });
    });
  }

  /** A dot where a row holds an element. The headings stay in sight, as many as have room. */
  tableMarks() {
    const ones = data.rows.flatMap((row, i) => row.map((e) => this.inPixels([e, i])));
    const marks = [
      dots(
        ones.filter((at) => this.mayBeSeen([at])),
        "dot",
      ),
    ];
    marks[0].style.strokeWidth = Math.max(2.5, Math.min(0.6 * this.scale, 13));
    const [left, top] = this.inPixels([-0.7, -0.8]);
    const stride = Math.ceil(12 / this.scale);
    for (let i = 0; i < data.rows.length; i += stride) {
      marks.push(text([Math.max(left, 44), this.inPixels([0, i])[1]], rowName(i), "name ending"));
    }
    for (let e = 0; e < ends.length; e += stride) {
      const at = [this.inPixels([e, 0])[0], Math.max(top, MARGIN)];
      marks.push(text(at, short(elementName(e)), "name starting"));
      marks.at(-1).setAttribute("transform", `rotate(-90 ${written(at)})`);
    }
    return marks;
  }

  /** Dots, and then labels where they have room: first for what is pointed at or marked. */
  graphMarks() {
    const { hue = () => "", name = vertexName, hidden = new Set() } = this.scene;
    const isSeen = (v) => !hidden.has(v) && this.mayBeSeen([this.pixels[v]]);
    const seen = vertices ? range(vertices.length).filter(isSeen) : [];
    const marks = [...new Set(seen.map(hue))].map((style) => {
      const alike = seen.filter((v) => hue(v) === style).map((v) => this.pixels[v]);
      return dots(alike, `dot ${style}`);
    });
    const taken = new Set();
    const claim = (at, width) => {
      const [x, y] = [at[0] - this.shift[0] - width / 2, at[1] - this.shift[1] - 10];
      const cell = (i, j) => `${Math.floor(x / CELL) + i} ${Math.floor(y / CELL) + j}`;
      const cells = range(Math.ceil(width / CELL)).flatMap((i) => range(3).map((j) => cell(i, j)));
      return !cells.some((key) => taken.has(key)) && cells.every((key) => taken.add(key));
    };
    const few = (set = []) => (set.length > CROWD / 4 && this.isCrowded ? [] : set);
    const marked = [...few(this.pointed?.vertices), ...few(this.scene.vertices)];
    // Among many vertices, the labels of the others would hide what is marked, or pass for it.
    const isBusy = this.isCrowded || (this.scene.vertices?.length && seen.length > CROWD / 4);
    for (const v of vertices ? new Set([...marked, ...(isBusy ? [] : seen)]) : []) {
      const [at, words] = [this.pixels[v], short(name(v))];
      const width = Math.max(22, 7.2 * words.length + 9);
      if (!isSeen(v) || !claim(at, width)) continue;
      const box = { x: at[0] - width / 2, y: at[1] - 11, width, height: 22, rx: 11 };
      marks.push(node("svg:rect", { class: `pill ${hue(v)}`, ...box }), text(at, words, ""));
    }
    const isMoving = this.scene.bending < 1;
    const inSight = range(ends.length).filter((e) => this.mayBeSeen(this.curves[e]));
    for (const e of this.isCrowded || isMoving || inSight.length > 4 * CROWD ? [] : inSight) {
      if (vertices && this.isNamedByEnds(e)) continue;
      const words = short(elementName(e));
      const spots = [0.5, 0.3, 0.7].map((t) => along(this.curves[e], t));
      const at = spots.find((spot) => this.mayBeSeen([spot]) && claim(spot, 7 * words.length));
      if (at) marks.push(text([at[0], at[1] - (vertices ? 0 : 14)], words, "name"));
    }
    return marks;
  }

  isNamedByEnds(e) {
    const [u, v] = ends[e].map(vertexName);
    return [`${u}-${v}`, `${v}-${u}`].includes(elementName(e));
  }
}
