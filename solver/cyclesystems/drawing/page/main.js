// The tabs, and the traffic between the figure, the list and the view of the open tab.

import { byId, data, node, noun } from "./document.js";
import { Figure } from "./figure.js";
import { List } from "./list.js";
import { ElementsView, ObstructionView, PiecesView } from "./matroid_views.js";
import { BurningView, RowsView } from "./system_views.js";
import { describeElement, describeRow, describeVertex } from "./views.js";

const IDLE = "Point at the figure or at a line of the list. Drag to pan, and scroll to zoom.";
const SHORT_LIST = 12;
const SPOKEN = 200; // characters of the facts, which may list thousands of elements

class Page {
  constructor() {
    this.figure = new Figure(
      (thing) => this.pointInFigure(thing),
      (thing) => this.clickInFigure(thing),
    );
    this.list = new List((item) => this.pointInList(item));
    const tabs = [
      data.rows?.length && ["rows", "Rows", RowsView],
      data.rows?.length && ["burning", "Burning", BurningView],
      data.obstruction && ["obstruction", "Obstruction", ObstructionView],
      data.pieces.length && ["pieces", "Pieces", PiecesView],
      ["elements", noun === "edge" ? "Edges" : "Elements", ElementsView],
    ];
    this.tabs = tabs.filter(Boolean).map((tab) => this.addTab(...tab));
    this.open(this.tabs.find((tab) => tab.key === data.firstTab) ?? this.tabs[0]);
    byId("go").onclick = () => this.goToMarked();
  }

  addTab(key, name, View) {
    const attributes = { role: "tab", id: `tab-${key}`, "aria-controls": "panel" };
    const tab = { key, view: new View(this), button: node("button", attributes, name) };
    tab.button.onclick = () => this.open(tab);
    tab.button.onkeydown = (event) => {
      const place = this.tabs.indexOf(tab);
      const next = { ArrowRight: place + 1, ArrowLeft: place - 1, Home: 0, End: -1 }[event.key];
      if (next === undefined || event.altKey) return;
      event.preventDefault();
      this.open(this.tabs.at(next % this.tabs.length));
      byId("tabs").querySelector("[aria-selected=true]").focus();
    };
    byId("tabs").append(tab.button);
    return tab;
  }

  open(tab) {
    for (const other of this.tabs) {
      other.button.setAttribute("aria-selected", other === tab);
      other.button.tabIndex = other === tab ? 0 : -1;
    }
    for (const part of document.querySelectorAll("[data-tab]")) {
      part.hidden = part.dataset.tab !== tab.key;
    }
    this.view = tab.view;
    byId("panel").setAttribute("aria-labelledby", tab.button.id);
    byId("hint").textContent = this.view.hint;
    byId("list").hidden = !this.view.length;
    byId("find").hidden = this.view.length <= SHORT_LIST;
    this.showScene();
    this.list.show(this.view);
    this.point("", null);
  }

  update() {
    // The halo of the line that was just chosen would hide what came of it.
    this.figure.showPointed(null);
    this.showScene();
    this.list.draw();
  }

  showScene() {
    this.scene = this.view.scene();
    this.figure.show(this.scene);
    this.showLegend(this.scene.layers);
    byId("facts").replaceChildren(...this.scene.facts);
    const words = this.scene.facts
      .map((line) => line.textContent)
      .join("; ")
      .slice(0, SPOKEN);
    if (words !== byId("spoken").textContent) byId("spoken").textContent = words;
  }

  showLegend(layers) {
    const entry = ({ style, meaning }) => {
      const sample = node("svg:path", { class: style, d: "M4 6H30" });
      return node("li", {}, node("svg:svg", { "aria-hidden": true }, sample), meaning);
    };
    const used = layers.filter((layer) => layer.meaning && (layer.elements ?? layer.pairs).length);
    byId("legend").replaceChildren(...used.map(entry));
  }

  goToMarked() {
    const { focus, vertices = [] } = this.scene;
    const elements = focus?.flatMap((layer) => layer.elements ?? []);
    this.figure.fit(focus && { elements, vertices });
  }

  /** `key` tells whether it is still the same thing, and `describe` is called only if not. */
  point(key, describe) {
    if (key && key === this.pointedKey) return;
    this.pointedKey = key;
    const pointed = describe?.();
    byId("pointed").textContent = pointed?.words ?? IDLE;
    byId("pointed").classList.toggle("idle", !pointed);
    this.figure.showPointed(pointed);
    this.showLegend([...this.scene.layers, ...(pointed?.layers ?? [])]);
    this.list.relate(pointed?.meeting ?? []);
  }

  pointInList(item) {
    if (item === null) this.point("", null);
    else this.point(`item ${item}`, () => this.view.describe(item));
  }

  pointInFigure(thing) {
    if (!thing) return this.point("", null);
    this.point(JSON.stringify(thing), () => {
      if ("vertex" in thing) return describeVertex(thing.vertex);
      if ("row" in thing) return { ...describeRow(thing.row), meeting: [] };
      return { ...describeElement(thing.element), meeting: this.view.at(thing.element) };
    });
  }

  clickInFigure(thing) {
    this.pointInFigure(thing);
    if (thing?.row !== undefined && this.view instanceof RowsView) this.view.choose(thing.row);
    if (thing?.element === undefined) return;
    this.view.click(thing.element);
    const item = this.view.at(thing.element).at(-1);
    if (item !== undefined) this.list.reveal(item);
  }
}

new Page();
