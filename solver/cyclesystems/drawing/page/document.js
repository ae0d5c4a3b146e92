// The page's data, and the ways to write it. Labels reach the document only as text nodes.

export const byId = (id) => document.getElementById(id);
export const data = JSON.parse(byId("data").textContent);
export const size = data.elements.length;
export const noun = data.figure.vertices ? "edge" : "element";

/** A node of HTML, or of SVG if the tag begins with "svg:". */
export function node(tag, attributes = {}, ...children) {
  const made = tag.startsWith("svg:")
    ? document.createElementNS(byId("ground").namespaceURI, tag.slice(4))
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const counted = (number, one, many = `${one}s`) =>
  `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

/** Names with commas between, cut short after `most`. */
export function listed(names, most = Infinity) {
  if (names.length <= most + 1) return names.join(", ");
  return `${names.slice(0, most).join(", ")}, and ${names.length - most} more`;
}

export const rowName = (i) => `C${i + 1}`;
export const rowNames = (rows, most) => listed([...rows].map(rowName), most);
export const elementName = (e) => data.elements[e];
export const elementSet = (set, most) => `{${listed(set.map(elementName), most)}}`;
export const vertexName = (v) => data.figure.vertices[v];
export const vertexSet = (set, most) => `{${listed(set.map(vertexName), most)}}`;

/** One line of the findings under a list. Unless there are too many, names are kept unbroken. */
export function fact(term, text) {
  const unbroken = (word) => (word.includes("-") ? node("span", { class: "whole" }, word) : word);
  const words = text.length < 2000 ? text.split(/( )/).map(unbroken) : [text];
  return node("p", {}, node("b", {}, `${term} `), node("span", { "data-fact": term }, ...words));
}
