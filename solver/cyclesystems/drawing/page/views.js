// What the views share. Each tab has one view.
// A view has a list of `length` items, and says:
//   cells, words   how an item is written, and the text in which it is sought;
//   describe       what is shown while an item is pointed at;
//   at             the items that go with an element of the figure;
//   choose, click  what happens when an item is chosen, or an element is clicked;
//   scene          what the figure marks, with the `facts` that are written under the list.
// It gets the `page`, and calls `page.update` when it has changed.

import {
  counted,
  data,
  elementName,
  elementSet,
  node,
  noun,
  rowName,
  rowNames,
  size,
  vertexName,
} from "./document.js";
import { holders, range } from "./mathematics.js";

export const rows = data.rows ?? [];
export const holding = holders(rows, size);
export const isGraph = Boolean(data.figure.vertices);
export const ascending = (numbers) => [...numbers].sort((a, b) => a - b);
export const endsOf = (elements) => [...new Set(elements.flatMap((e) => data.figure.ends[e]))];
export const cell = (style, words) => node("span", { class: style }, words);
export const layer = (style, elements, meaning) => ({ style, elements, meaning });

/** What is pointed at has a halo, and the rows that meet it a paler and narrower one. */
export function lit(elements, words, meeting = [], vertices = endsOf(elements)) {
  const around = [...new Set(meeting.flatMap((i) => rows[i]))];
  const layers = [layer("halo", elements), layer("core", elements)];
  if (isGraph) layers.unshift(layer("meeting", around, "rows that meet it"));
  return { layers, vertices, words };
}

export function describeRow(i) {
  const meeting = new Set(rows[i].flatMap((e) => [...holding[e]]));
  meeting.delete(i);
  const others = ascending(meeting);
  const own = rows[i].filter((e) => holding[e].size === 1);
  const words =
    `${rowName(i)} = ${elementSet(rows[i], 12)} meets ${rowNames(others, 12) || "no other row"}.` +
    (own.length ? ` It alone holds ${elementSet(own, 6)}.` : "");
  return { ...lit(rows[i], words, others), rows: [i], meeting: others };
}

export function describeElement(e) {
  const meeting = [...holding[e]];
  const ends = isGraph ? endsOf([e]).map(vertexName) : [];
  const sayings = [
    isGraph && (ends.length === 1 ? `is a loop at ${ends[0]}` : `joins ${ends[0]} to ${ends[1]}`),
    data.rows && `lies in ${rowNames(meeting, 20) || "no row"}`,
  ];
  const words = `The ${noun} ${elementName(e)} ${sayings.filter(Boolean).join(", and ")}`;
  return { ...lit([e], `${words.trim()}.`, meeting), rows: meeting };
}

export function describeVertex(v) {
  const edges = range(size).filter((e) => data.figure.ends[e].includes(v));
  const words = `The vertex ${vertexName(v)} has ${counted(edges.length, "edge")}`;
  return lit(edges, `${words}: ${elementSet(edges, 12)}.`, [], [v]);
}
