import { mix } from "../base/random.ts";
import type { LabelTable } from "./label_table.ts";

const A = 0x41, Z = 0x5a, LOWER_CASE = 0x20;

/** Whether a byte may belong to a capital letter. */
function mayBeCapital(byte: number): boolean {
  return (byte >= A && byte <= Z) || byte >= 0x80;
}

/** A hash that is the same in any letter case. Other scripts than ASCII are folded as text. */
function foldedHash(labels: LabelTable, vertex: number): number {
  const { text, offsets } = labels.storage;
  let hash = 0, bits = 0;
  for (let i = offsets[vertex], end = offsets[vertex + 1]; i < end; i++) {
    bits |= text[i];
    hash = Math.imul(hash ^ (text[i] | LOWER_CASE), 0x01000193);
  }
  if (bits < 0x80) return mix(hash);
  const folded = labels.get(vertex).toLowerCase();
  hash = 0;
  for (let i = 0; i < folded.length; i++) {
    hash = Math.imul(hash ^ (folded.charCodeAt(i) | LOWER_CASE), 0x01000193);
  }
  return mix(hash);
}

/** The first two labels that differ only in letter case, if there are any. */
export function findCaseTwins(labels: LabelTable): [string, string] | undefined {
  if (labels.hasOnlyNumbers) return undefined;
  const { count, storage: { text, offsets } } = labels;
  let first = 0;
  while (first < offsets[count] && !mayBeCapital(text[first])) first++;
  if (first === offsets[count]) return undefined;
  // Open addressing over pairs of a hash and a vertex plus 1.
  const slots = new Int32Array(2 ** (33 - Math.clz32(1.25 * count))), mask = slots.length - 2;
  const hashes = new Int32Array(count).map((_, vertex) => foldedHash(labels, vertex));
  for (let vertex = 0; vertex < count; vertex++) {
    let slot = hashes[vertex] & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hashes[vertex]) continue;
      const [other, label] = [labels.get(slots[slot + 1] - 1), labels.get(vertex)];
      if (other.toLowerCase() === label.toLowerCase()) return [other, label];
    }
    slots[slot] = hashes[vertex];
    slots[slot + 1] = vertex + 1;
  }
}
