// The opening example as the command line solves it, and what follows from that without the page's help.

import { readFileSync } from "node:fs";
import { inProject, solve } from "./app.js";

export const TABLE = readFileSync(inProject("www/data/examples/sixths-16.csv"), "utf8");
export const RESULT = solve(TABLE);
export const VERTICES = [...RESULT.labels.keys()];

const PLACES = TABLE.trim().split("\n").slice(1).map((row) => row.split(",").map(Number));

export const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

export const costOf = (edges) => total(edges.map(([u, v]) => Math.hypot(PLACES[u][0] - PLACES[v][0], PLACES[u][1] - PLACES[v][1])));

export const hops = (path) => path.slice(1).map((vertex, index) => [path[index], vertex]);

export const leaving = (edges, set) => edges.filter(([u, v]) => set.includes(u) !== set.includes(v));

export const capacity = (set) => total(leaving(RESULT.lp.edges, set).map(([, , share]) => share));

export const degree = (tree, vertex) => leaving(tree.edges, [vertex]).length;

export const wrongParity = (tree) => VERTICES.filter((vertex) => degree(tree, vertex) % 2 !== Number(vertex === RESULT.s || vertex === RESULT.t));

/** The side of s in a narrow cut, counted from 0. */
export const narrowSide = (cut) => RESULT.narrow_cuts.layers.slice(0, cut + 1).flat();

/** As the page writes a share. Those of this example are all sixths. */
export function fraction(value) {
  const denominator = [1, 2, 3, 6].find((own) => Math.abs(own * value - Math.round(own * value)) < 1e-6);
  return denominator === 1 ? `${Math.round(value)}` : `${Math.round(denominator * value)}/${denominator}`;
}

/** As the page writes a cost of 100 or more. */
export const amount = (value) => `${Number(value.toFixed(1))}`;
