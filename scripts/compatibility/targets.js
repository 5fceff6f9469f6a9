// The oldest browsers that the page is made for, and what MDN's compatibility tables say of them.
// `www/scripts/preflight.js` names the same versions to the reader, and `scripts/finish-page` lowers the styles for them.

import { createRequire } from "node:module";

/** @import { CompatData, Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data" */

export const TARGETS = { safari: "15.4", safari_ios: "15.4", firefox: "115", chrome: "109" };

/** @typedef {keyof typeof TARGETS} Browser */

export const BROWSERS = /** @type {Browser[]} */ (Object.keys(TARGETS));

/** @returns {CompatData} */
export const tables = () => createRequire(import.meta.url)("@mdn/browser-compat-data");

/** A version as one number; NaN for "preview". @param {string} version */
function rank(version) {
  const [major, minor = 0] = version.replace("≤", "").split(".").map(Number);
  return major * 0x10000 + minor * 0x100;
}

/**
 * @param {Browser} browser
 * @param {Identifier} feature
 * @param {string[]} prefixes The vendor prefixes with which the page also writes the feature.
 */
export function supports(browser, feature, prefixes = []) {
  const target = rank(TARGETS[browser]);
  /** @param {SimpleSupportStatement} entry */
  const applies = ({ version_added: added, version_removed: removed, prefix, flags, alternative_name: otherName }) =>
    added && rank(added) <= target && !(removed && rank(removed) <= target) && !flags && !otherName && (!prefix || prefixes.includes(prefix));
  return !feature.__compat || [feature.__compat.support[browser] ?? []].flat().some(applies);
}

/**
 * A finding for each target that has none of these features. A name that the tables do not know gives none.
 * @param {string} name
 * @param {(Identifier | undefined)[]} meanings Each feature that the name can stand for.
 * @param {string[]} [prefixes]
 */
export function missing(name, meanings, prefixes) {
  const known = meanings.filter((feature) => feature !== undefined);
  const lacking = BROWSERS.filter((browser) => known.length > 0 && !known.some((feature) => supports(browser, feature, prefixes)));
  return lacking.length > 0 ? [`${name} is not in ${lacking.map((browser) => `${browser} ${TARGETS[browser]}`).join(", ")}`] : [];
}

/** The entry of a table, if it has one. @param {Identifier | undefined} table @param {string} name */
export const entry = (table, name) => (table && Object.hasOwn(table, name) ? table[name] : undefined);
