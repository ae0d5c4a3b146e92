// The list beside the figure. Only the lines in sight exist, so that thousands cost nothing.

import { byId, node } from "./document.js";
import { range } from "./mathematics.js";

const LINE_HEIGHT = 28; // as in page.css

export class List {
  /** `point` gets the item under the pointer or the cursor, or null. */
  constructor(point) {
    this.box = byId("list");
    this.point = point;
    this.related = new Set();
    const itemAt = (event) => event.target.closest("[role=option]")?.item ?? null;
    this.box.onscroll = () => this.draw();
    this.box.onpointermove = (event) => point(itemAt(event));
    this.box.onpointerleave = () => point(null);
    this.box.onblur = () => point(null);
    this.box.onfocus = () => this.box.matches(":focus-visible") && this.moveTo(this.cursor);
    this.box.onkeydown = (event) => this.press(event);
    // Not a click, which is lost if the line is drawn anew while the button is down.
    this.box.onmousedown = (event) => {
      const item = itemAt(event);
      if (item === null || event.button) return;
      const change = Number(event.target.dataset.change);
      this.moveTo(this.items.indexOf(item));
      if (change) this.view.change(item, change);
      else this.view.choose(item);
    };
    byId("find").oninput = () => this.filter(byId("find").value);
    new ResizeObserver(() => this.draw()).observe(this.box);
  }

  show(view) {
    this.view = view;
    this.box.setAttribute("aria-label", view.listName);
    this.box.setAttribute("aria-multiselectable", Boolean(view.picksSeveral));
    this.filter("");
  }

  filter(text) {
    byId("find").value = text;
    const wanted = text.trim().toLowerCase();
    const matches = (item) => this.view.words(item).toLowerCase().includes(wanted);
    this.items = wanted ? range(this.view.length).filter(matches) : range(this.view.length);
    this.cursor = 0;
    byId("lines").style.height = `${this.items.length * LINE_HEIGHT}px`;
    this.box.scrollTop = 0;
    this.draw();
  }

  press(event) {
    if (event.ctrlKey || event.altKey || event.metaKey || !this.items.length) return;
    const page = Math.floor(this.box.clientHeight / LINE_HEIGHT);
    const all = this.items.length;
    const moves = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: all,
      Home: -all,
    };
    const change = { ArrowRight: 1, "+": 1, ArrowLeft: -1, "-": -1 }[event.key];
    const item = this.items[this.cursor];
    if (event.key in moves) this.moveTo(this.cursor + moves[event.key]);
    else if (event.key === " " || event.key === "Enter") this.view.choose(item);
    else if (change && this.view.change) this.view.change(item, change);
    else return;
    event.preventDefault();
  }

  moveTo(place) {
    this.scrollTo(place);
    this.point(this.items[this.cursor] ?? null);
  }

  reveal(item) {
    if (!this.items.includes(item)) this.filter("");
    this.scrollTo(this.items.indexOf(item));
  }

  scrollTo(place) {
    this.cursor = Math.max(0, Math.min(place, this.items.length - 1));
    const top = this.cursor * LINE_HEIGHT;
    const least = top + LINE_HEIGHT - this.box.clientHeight;
    this.box.scrollTop = Math.max(least, Math.min(this.box.scrollTop, top));
    this.draw();
  }

  /** Mark the items that meet what is pointed at. */
  relate(items) {
    this.related = new Set(items);
    for (const line of byId("lines").children) {
      line.classList.toggle("related", this.related.has(line.item));
    }
  }

  draw() {
    const first = Math.floor(this.box.scrollTop / LINE_HEIGHT);
    const inSight = range(Math.ceil(this.box.clientHeight / LINE_HEIGHT) + 1).map((k) => first + k);
    const places = [...new Set([...inSight, this.cursor])].filter((k) => k < this.items.length);
    byId("lines").replaceChildren(...places.sort((a, b) => a - b).map((k) => this.line(k)));
    this.box.setAttribute("aria-activedescendant", places.length ? `line-${this.cursor}` : "");
  }

  line(place) {
    const item = this.items[place];
    const line = node("div", {
      id: `line-${place}`,
      role: "option",
      "aria-selected": this.view.isChosen(item),
      "aria-posinset": place + 1,
      "aria-setsize": this.items.length,
    });
    line.append(...this.view.cells(item));
    line.item = item;
    line.classList.toggle("cursor", place === this.cursor);
    line.classList.toggle("related", this.related.has(item));
    line.style.top = `${place * LINE_HEIGHT}px`;
    return line;
  }
}
