// What the page computes. Nothing here touches the document.
// Rows and elements are numbers from 0, and a row is the list of its elements.

export const range = (length) => Array.from({ length }, (_, i) => i);

/** For each element, the rows among `chosen` that hold it. */
export function holders(rows, size, chosen = rows.keys()) {
  const holding = range(size).map(() => new Set());
  for (const i of chosen) for (const e of rows[i]) holding[e].add(i);
  return holding;
}

/** The elements that lie in exactly one of the chosen rows. */
export function uniqueUnion(rows, size, chosen) {
  const holding = holders(rows, size, chosen);
  return range(size).filter((e) => holding[e].size === 1);
}

/**
 * A circuit among some elements of a binary matroid, or null if they are independent.
 * `columns[e]` lists the places of the ones in the column of e. The first element that
 * elimination reduces to zero closes a circuit with the elements that reduced it.
 */
export function circuitIn(columns, elements) {
  const pivots = new Map();
  const leadingPlace = (column) => column.toString(2).length;
  for (const [k, e] of elements.entries()) {
    let column = columns[e].reduce((sum, place) => sum ^ (1n << BigInt(place)), 0n);
    let summands = 1n << BigInt(k);
    while (column) {
      const pivot = pivots.get(leadingPlace(column));
      if (!pivot) break;
      column ^= pivot.column;
      summands ^= pivot.summands;
    }
    if (!column) return elements.filter((_, j) => (summands >> BigInt(j)) & 1n);
    pivots.set(leadingPlace(column), { column, summands });
  }
  return null;
}

/** Rows that are taken away one by one. An element is exposed if just one that is left holds it. */
export class Fire {
  constructor(rows, size) {
    this.rows = rows;
    this.holding = holders(rows, size);
    /** The number of exposed elements of each row that is left, and 0 for the others. */
    this.heat = rows.map((row) => row.filter((e) => this.isExposed(e)).length);
  }

  isExposed(e) {
    return this.holding[e].size === 1;
  }

  remove(i) {
    this.heat[i] = 0;
    for (const e of this.rows[i]) {
      this.holding[e].delete(i);
      if (this.isExposed(e)) for (const j of this.holding[e]) this.heat[j] += 1;
    }
  }
}

/** The burning test: the first row with more exposed elements than its entry burns, and so on. */
export function burn(rows, size, vector) {
  const fire = new Fire(rows, size);
  const order = new Set();
  const next = () => fire.heat.findIndex((heat, i) => heat > vector[i]);
  for (let i = next(); i >= 0; i = next()) {
    order.add(i);
    fire.remove(i);
  }
  return { order: [...order], blocking: range(rows.length).filter((i) => !order.has(i)) };
}

/**
 * The basis of a coparking function. Take the last exposed element, again and again. While the
 * entry of its row lasts, contract it; after that, delete it with its row.
 */
export function toBasis(rows, size, vector) {
  const fire = new Fire(rows, size);
  const left = [...vector];
  const contracted = new Set();
  const deleted = new Set();
  const next = () => fire.holding.findLastIndex((by, e) => by.size === 1 && !contracted.has(e));
  for (let e = next(); e >= 0; e = next()) {
    const [i] = fire.holding[e];
    left[i] -= 1;
    (left[i] < 0 ? deleted : contracted).add(e);
    if (left[i] < 0) fire.remove(i);
  }
  return range(size).filter((e) => !deleted.has(e));
}

/** A maximal coparking function: rows burn in a random order, each with no heat to spare. */
export function randomMaximal(rows, size) {
  const fire = new Fire(rows, size);
  const all = range(rows.length);
  const vector = [];
  for (const _ of all) {
    const warm = all.filter((i) => fire.heat[i] > 0);
    const i = warm[Math.floor(Math.random() * warm.length)];
    vector[i] = fire.heat[i] - 1;
    fire.remove(i);
  }
  return vector;
}
