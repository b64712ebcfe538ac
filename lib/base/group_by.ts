/**
 * Sorts vertices by their `groups` in `0..count-1`, leaving out those with a negative one. It
 * returns the lookup of a group's vertices, in rising order.
 */
export function groupBy(groups: Int32Array, count: number): (group: number) => Int32Array {
  const starts = new Int32Array(count + 2);
  for (const group of groups) if (group >= 0) starts[group + 2]++;
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const vertices = new Int32Array(starts[count + 1]);
  groups.forEach((group, vertex) => {
    if (group >= 0) vertices[starts[group + 1]++] = vertex;
  });
  return (group) => vertices.subarray(starts[group], starts[group + 1]);
}
