/**
 * Where a line of an earlier text is now.
 *
 * @param {number} line counted from 1
 * @param {string} earlier
 * @param {string} present
 * @returns {number | null} null if it is gone, or if there is no telling
 */
export function lineNow(line, earlier, present) {
  const [old, now] = [linesOf(earlier), linesOf(present)];
  const index = Math.min(line, old.length) - 1;
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (index < head) return index + 1;
  if (index >= old.length - tail) return index + 1 + now.length - old.length;

  /** @param {string[]} lines */
  const twinsIn = (lines) =>
    [...lines.keys()].filter((at) => at >= head && at < lines.length - tail && lines[at] === old[index]);
  const [oldTwins, twins] = [twinsIn(old), twinsIn(now)];
  const moved = twins.length === oldTwins.length ? twins[oldTwins.indexOf(index)] : undefined;
  if (moved !== undefined) return moved + 1;
  const isEditedInPlace = old.length === now.length && old.length - tail - head === 1;
  return isEditedInPlace ? index + 1 : null;
}

/**
 * Without their indentation, which changes when code is wrapped in a block.
 *
 * @param {string} text
 */
function linesOf(text) {
  return text.split(/\r\n?|\n/).map((line) => line.trim());
}
