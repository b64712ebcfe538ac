import { assert, assertEquals, assertGreaterOrEqual } from "@std/assert";
import { BucketQueue } from "../../lib/algorithms/bucket_queue.ts";
import { Random } from "../../lib/base/random.ts";

Deno.test("a bucket queue gives each vertex once, at nearly the highest priority", () => {
  const random = new Random(1), queue = new BucketQueue(50);
  const priorities = new Map<number, number>();
  for (let step = 0; step < 20_000; step++) {
    assertEquals(queue.isEmpty, priorities.size === 0);
    if (queue.isEmpty || random.below(5) < 3) {
      const vertex = random.below(50), scale = [0, 1e-12, 1e-3, 1, 4][random.below(5)];
      priorities.set(vertex, scale * random.fraction());
      queue.set(vertex, priorities.get(vertex)!);
    } else {
      const vertex = queue.pop();
      assertGreaterOrEqual(
        priorities.get(vertex)! * (1 + 1 / 32),
        Math.max(...priorities.values()),
      );
      assert(priorities.delete(vertex));
    }
  }
});
