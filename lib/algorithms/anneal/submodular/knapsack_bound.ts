/** The halvings of the search for the ratio at which a knapsack is full. */
const BISECTIONS = 20;

/**
 * A bound on the value of a fractional knapsack, and the least value for the cost among the items that
 * it takes. By duality the bound holds for any such ratio, so an inexact one does no harm.
 *
 * @param guess A ratio near that one. It saves time if it is a little too low.
 */
export function knapsackBound(
  values: Float64Array,
  costs: Float64Array,
  mostCost: number,
  guess: number,
): { bound: number; ratio: number } {
  // The items above `low`, of which the first `openCount` are not above `high`.
  const items = new Int32Array(values.length + 1);
  let count = 0;
  let low = guess;
  for (let tries = 0;; tries++) {
    let cost = 0;
    count = 0;
    for (let i = 0; i < values.length; i++) {
      if (values[i] <= low * costs[i]) continue;
      items[count++] = i;
      cost += costs[i];
    }
    if (cost >= mostCost || low === 0) break;
    low = tries < 2 ? low / 2 : 0;
  }

  let high = low;
  for (let i = 0; i < count; i++) high = Math.max(high, values[items[i]] / costs[items[i]]);
  let costAbove = 0;
  for (let step = 0, openCount = count; step < BISECTIONS; step++) {
    const middle = low > 0 ? Math.sqrt(low * high) : high / 8;
    let cost = costAbove;
    for (let i = 0; i < openCount; i++) {
      if (values[items[i]] > middle * costs[items[i]]) cost += costs[items[i]];
    }
    const isTooMuch = cost > mostCost;
    if (isTooMuch) low = middle;
    else [high, costAbove] = [middle, cost];
    let kept = 0;
    for (let i = 0; i < openCount; i++) {
      const item = items[i];
      if (values[item] > middle * costs[item] !== isTooMuch) continue;
      items[i] = items[kept];
      items[kept++] = item;
    }
    openCount = kept;
  }
  let bound = low * mostCost;
  for (let i = 0; i < count; i++) bound += Math.max(0, values[items[i]] - low * costs[items[i]]);
  return { bound, ratio: low };
}
