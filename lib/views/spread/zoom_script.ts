/**
 * The page's `makeZoomable(svg, { onMove, onPoint })`, for a mouse and for fingers. `onMove` gets the
 * magnification, and `onPoint` a place in the drawing. It gives `zoom(factor)` and `show(x, y)`.
 */
export const ZOOM_SCRIPT = `
function makeZoomable(svg, { onMove, onPoint }) {
  const CLOSEST = 60, view = svg.viewBox.baseVal, whole = { width: view.width, height: view.height };
  const pointAt = (x, y) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM().inverse());
  const within = (value, least, most) => Math.min(Math.max(value, least), most);
  let frame;
  function moveTo(x, y, magnification = whole.width / view.width) {
    const width = whole.width / magnification, height = whole.height / magnification;
    Object.assign(view, { x: within(x, 0, whole.width - width), y: within(y, 0, whole.height - height), width, height });
    svg.classList.toggle("zoomed", magnification > 1.001);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => onMove(magnification));
  }
  function zoom(factor, { x, y } = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) {
    const before = whole.width / view.width, after = within(before * factor, 1, CLOSEST);
    moveTo(x + (view.x - x) * before / after, y + (view.y - y) * before / after, after);
  }

  const fingers = new Map();
  /** The middle of the fingers on the screen, and how far they are apart. */
  function grip() {
    const [a, b = a] = fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, span: Math.hypot(a.x - b.x, a.y - b.y) || 1 };
  }
  svg.onpointerdown = ({ pointerId, clientX: x, clientY: y }) => {
    svg.setPointerCapture(pointerId);
    fingers.set(pointerId, { x, y });
    if (fingers.size === 1) onPoint(pointAt(x, y));
  };
  svg.onpointerup = svg.onpointercancel = ({ pointerId }) => void fingers.delete(pointerId);
  svg.onpointermove = ({ pointerId, clientX: x, clientY: y }) => {
    if (!fingers.has(pointerId)) return onPoint(pointAt(x, y));
    const before = grip();
    fingers.set(pointerId, { x, y });
    const after = grip(), held = pointAt(before.x, before.y);
    zoom(after.span / before.span, held);
    const now = pointAt(after.x, after.y);
    moveTo(view.x + held.x - now.x, view.y + held.y - now.y);
  };
  svg.onwheel = (event) => {
    // Zooming out of the whole drawing scrolls the page instead.
    if (event.deltaY > 0 && !svg.classList.contains("zoomed")) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.25 : 0.8, pointAt(event.clientX, event.clientY));
  };
  new ResizeObserver(() => zoom(1)).observe(svg);
  return { zoom, show: (x, y) => moveTo(x - view.width / 2, y - view.height / 2) };
}
`;
