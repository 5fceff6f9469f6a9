// Writes www/data/world.bin from Natural Earth's 1:50m countries, as npm's world-atlas has them: node scripts/pack-world.js
//
// The file is a zlib stream of little-endian 16-bit integers, which `World::unpack` reads. Each line is its kind,
// its number of corners, and for each corner the steps in latitude and longitude from the last one and its size.

import { readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { feature, mesh } from "topojson-client";
import { presimplify, sphericalTriangleArea } from "topojson-simplify";

const COAST = 0;
const BORDER = 1;

const UNITS_PER_DEGREE = 100;

/** A corner of size k matters at 2^(k/2) units. The ends of a line have this size, and always matter. */
const LARGEST_SIZE = 30;

/** @param {number} area The triangle that a corner makes with its neighbours, in steradians. */
function sizeOf(area) {
  const units = Math.sqrt(area) * (180 / Math.PI) * UNITS_PER_DEGREE;
  return Math.min(Math.round(2 * Math.log2(units)), LARGEST_SIZE);
}

/** @param {number} kind @param {number[][]} line Longitude, latitude and area of each corner. */
function pack(kind, line) {
  const corners = line.filter(([, , area]) => sizeOf(area) >= 0);
  const numbers = [kind, corners.length];
  const turn = 360 * UNITS_PER_DEGREE;
  let north = 0;
  let east = 0;
  for (const [longitude, latitude, area] of corners) {
    const northward = Math.round(latitude * UNITS_PER_DEGREE) - north;
    let eastward = Math.round(longitude * UNITS_PER_DEGREE) - east;
    // The short way round, so that a line runs on across the date line.
    eastward -= turn * Math.round(eastward / turn);
    numbers.push(northward, eastward, sizeOf(area));
    north += northward;
    east += eastward;
  }
  return numbers;
}

const source = new URL(import.meta.resolve("world-atlas/countries-50m.json"));
const topology = presimplify(JSON.parse(readFileSync(source, "utf8")), sphericalTriangleArea);
const { land, countries } = /** @type {Record<string, import("topojson-specification").GeometryCollection>} */ (topology.objects);

const polygons = /** @type {import("geojson").MultiPolygon} */ (feature(topology, land).features[0].geometry).coordinates;
// Antarctica comes with a ring around the pole itself, which is no coast.
const coasts = polygons.flat().filter((ring) => ring.some(([, latitude]) => latitude > -89));
const borders = mesh(topology, countries, (one, other) => one !== other).coordinates;

const numbers = [...coasts.flatMap((ring) => pack(COAST, ring)), ...borders.flatMap((line) => pack(BORDER, line))];
const bytes = Buffer.alloc(2 * numbers.length);
numbers.forEach((number, index) => bytes.writeInt16LE(number, 2 * index));
writeFileSync(new URL("../www/data/world.bin", import.meta.url), deflateSync(bytes, { level: 9 }));
