/**
 * The page's `placeNames(names, width, height)`, in pixels. A name has its dot's `x`, `y` and `radius`,
 * its own `width` and `height`, and `isTarget`. In the order given, each takes the first free place
 * around its dot. It gives those that found one, with their `left` and `top`.
 */
export const NAMES_SCRIPT = `
function placeNames(names, width, height) {
  const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [.7, -1], [-.7, -1], [.7, 1], [-.7, 1]], GAP = 2;
  const meet = (a, b) => a.left < b.left + b.width + GAP && b.left < a.left + a.width + GAP &&
    a.top < b.top + b.height && b.top < a.top + a.height;
  const visible = names.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
  // The dot of a target may be covered by no other name than a target's.
  const targetDots = visible.filter((name) => name.isTarget).map(({ x, y, radius }) =>
    ({ left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius }));
  const placed = [];
  for (const name of visible) {
    const boxes = SIDES.map(([across, down]) => ({
      width: name.width,
      height: name.height,
      left: name.x - name.width / 2 + across * (name.radius + 2 * GAP + name.width / 2),
      top: name.y - name.height / 2 + down * (name.radius + 1 + name.height / 2),
    })).filter((box) => box.left >= 0 && box.left + box.width <= width && box.top >= 0 &&
      box.top + box.height <= height && !placed.some((other) => meet(box, other)));
    const clear = boxes.find((box) => !targetDots.some((dot) => meet(box, dot)));
    const box = clear ?? (name.isTarget ? boxes[0] : undefined);
    if (box) placed.push({ ...name, ...box });
  }
  return placed;
}
`;
