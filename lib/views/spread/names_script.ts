/**
 * The page's `placeNames(names, width, height)`, in pixels. A name has its dot's `x`, `y` and `radius`,
 * its own `width` and `height`, and `isTarget`. In the order given, each takes the first free place
 * around its dot that hides hardly any other dot. Where hundreds of dots are in view, only some targets
 * that lie far apart are named. It gives the names that are placed, with their
 * `left` and `top`.
 */
export const NAMES_SCRIPT = `
function placeNames(names, width, height) {
  const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [.7, -1], [-.7, -1], [.7, 1], [-.7, 1]], GAP = 2;
  const CELL = 4, MOST_HIDDEN = 1, CROWDED_DISTANCE = 110, MOST_NAMES = 80;
  const meet = (a, b) => a.left < b.left + b.width + GAP && b.left < a.left + a.width + GAP &&
    a.top < b.top + b.height && b.top < a.top + a.height;
  const visible = names.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
  // The dots in each cell of a grid. A target counts as too many to hide.
  const cellOf = (place) => Math.floor(place / CELL), columns = cellOf(width) + 1;
  const dotCounts = new Uint32Array(columns * (cellOf(height) + 1));
  for (const { x, y, isTarget } of visible) dotCounts[cellOf(y) * columns + cellOf(x)] += isTarget ? MOST_HIDDEN + 1 : 1;
  function hiddenBy({ left, top, width, height }) {
    let count = 0;
    for (let row = cellOf(top); row < cellOf(top + height); row++) {
      for (let column = cellOf(left); column < cellOf(left + width); column++) count += dotCounts[row * columns + column];
    }
    return count;
  }
  const isCrowded = visible.length > 4 * MOST_NAMES, placed = [];
  for (const name of visible) {
    const isApart = placed.every(({ x, y }) => Math.hypot(x - name.x, y - name.y) >= CROWDED_DISTANCE);
    if (placed.length === MOST_NAMES || (isCrowded && !isApart)) continue;
    const boxes = SIDES.map(([across, down]) => ({
      width: name.width,
      height: name.height,
      left: name.x - name.width / 2 + across * (name.radius + 2 * GAP + name.width / 2),
      top: name.y - name.height / 2 + down * (name.radius + 1 + name.height / 2),
    })).filter((box) => box.left >= 0 && box.left + box.width <= width && box.top >= 0 &&
      box.top + box.height <= height && !placed.some((other) => meet(box, other)));
    const clear = isCrowded && !name.isTarget ? undefined : boxes.find((box) => hiddenBy(box) <= MOST_HIDDEN);
    const box = clear ?? (name.isTarget ? boxes[0] : undefined);
    if (box) placed.push({ ...name, ...box });
  }
  return placed;
}
`;
