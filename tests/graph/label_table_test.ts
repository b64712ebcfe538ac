import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { directNumber, LabelBatch } from "../../lib/graph/label_batch.ts";
import { LabelTable } from "../../lib/graph/label_table.ts";
import { numberedLabels } from "../../lib/graph/numbered_labels.ts";

function randomLabel(random: Random) {
  return ["", "0", "é", "3355", "\ufeff"][random.below(5)] + random.below(5000);
}

Deno.test("the label table agrees with a map, also after it is compacted", () => {
  const random = new Random(1), table = new LabelTable(), naive = new Map<string, number>();
  // A large number makes the index large enough to be freed.
  naive.set("2000000", table.intern("2000000"));
  for (let round = 1; round <= 20_000; round++) {
    const label = randomLabel(random);
    assertEquals(table.find(label), naive.get(label) ?? -1);
    if (!naive.has(label)) naive.set(label, naive.size);
    assertEquals(table.intern(label), naive.get(label));
    if (round % 7000 === 0) table.compact();
  }
  assertEquals(Array.from(naive.values(), (vertex) => table.get(vertex)), [...naive.keys()]);
});

Deno.test("a batch finds what single look-ups find", () => {
  const random = new Random(2), table = new LabelTable(), batch = new LabelBatch();
  for (let i = 0; i < 9000; i++) table.intern(randomLabel(random));
  const labels = Array.from(batch.starts, () => randomLabel(random));
  const encoder = new TextEncoder(), bytes = encoder.encode(labels.join(""));
  let start = 0;
  for (const label of labels) {
    const end = start + encoder.encode(label).length;
    batch.push(start, end, directNumber(bytes, start, end), 1);
    start = end;
  }
  table.findBatch(bytes, batch);
  assertEquals([...batch.vertices], labels.map((label) => table.find(label)));

  // Then the new numbers are added together, and each other new label on its own.
  for (let i = 0; (i = table.internNumbers(bytes, batch, i)) < batch.count; i++) {
    batch.vertices[i] = table.intern(labels[i]);
  }
  assertEquals([...batch.vertices].map((vertex) => table.get(vertex)), labels);
  assertEquals([...batch.vertices], labels.map((label) => table.find(label)));
});

Deno.test("labels with the same hash stay apart", () => {
  const table = new LabelTable();
  assertEquals(["costarring", "liquid", "liquid"].map((label) => table.intern(label)), [0, 1, 1]);
});

Deno.test("numbered labels have one spelling", () => {
  assertEquals(["1", "3", "0", "4", "01", "1.0", ""].map(numberedLabels(3).find), [
    0,
    2,
    -1,
    -1,
    -1,
    -1,
    -1,
  ]);
});
