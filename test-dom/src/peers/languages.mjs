// Prints the audit's languages.txt from IANA's registry. Run `npm install --no-save language-subtag-registry` first.
import { readFileSync } from "node:fs";

const read = (name) => JSON.parse(readFileSync(`node_modules/language-subtag-registry/data/json/${name}.json`, "utf8"));
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const known = new Set(Object.keys(read("language")));
const isKnown = (subtag) => known.has(subtag) || (subtag.length === 3 && subtag >= "qaa" && subtag <= "qtz");

console.log(`# The languages in IANA's Language Subtag Registry of ${read("meta")["File-Date"]}, from src/peers/languages.mjs.`);
console.log("# Two letters, then a dot if they are a subtag alone, and each letter that may follow them.");
for (const start of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
  const endings = (isKnown(start) ? "." : "") + LETTERS.filter((last) => isKnown(start + last)).join("");
  if (endings) console.log(start, endings);
}
