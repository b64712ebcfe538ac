import { assertEquals } from "@std/assert";
import type { AnnealState } from "../../../../lib/algorithms/anneal/core/state.ts";
import { FULL_PARAMETERS } from "../../../../lib/algorithms/anneal/full/parameters.ts";
import type { SwapAnnealer } from "../../../../lib/algorithms/anneal/full/swap_annealer.ts";
import { orderAnnealerWinsTrial } from "../../../../lib/algorithms/anneal/full/trial.ts";

/** Whether an order annealer that would win is tried, if its fewest sweeps take `share` of the cooling. */
function isTried(share: number, acceptance: number, handicap = 1) {
  const state = {
    clock: { now: 0, durationOf: (work: number) => work },
    kernel: { vertexCount: 1, neighbours: [] },
    best: { cost: 100 },
    search: { team: { any: (vote: boolean) => vote } },
  } as unknown as AnnealState;
  const swaps = { anneal: () => acceptance } as unknown as SwapAnnealer;
  const orders = {
    anneal: () => Promise.resolve({ cost: 50, missed: 0, targets: new Int32Array() }),
    handicapOfSwaps: () => handicap,
  };
  const { trial } = FULL_PARAMETERS;
  return orderAnnealerWinsTrial(state, swaps, orders, trial.fewestSweeps / share, trial);
}

Deno.test("the more swaps succeed, the less an order annealer's trial may cost, with no jump", async () => {
  const acceptances = [0.09, 0.11, 0.2, 0.4];
  const tried = (share: number) => Promise.all(acceptances.map((one) => isTried(share, one)));
  assertEquals(await tried(0.004), [true, true, true, true]);
  assertEquals(await tried(0.008), [true, true, true, false]);
  assertEquals(await tried(0.03), [true, true, false, false]);
  assertEquals(await tried(0.05), [false, false, false, false]);
  assertEquals(await isTried(0.03, 0.4, 1.05), true);
});
