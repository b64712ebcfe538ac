/** A set of targets that can be listed and drawn from, and whose latest changes can be taken back. */
export class TargetList {
  size = 0;
  readonly #targets: Int32Array;
  /** The place of each target in that list, and -1 for the other vertices. */
  readonly #places: Int32Array;
  readonly #tentative: number[] = [];

  /** @param storage For the list: an entry for each vertex. */
  constructor(storage: Int32Array) {
    this.#targets = storage;
    this.#places = new Int32Array(storage.length).fill(-1);
  }

  has(vertex: number): boolean {
    return this.#places[vertex] >= 0;
  }

  at(place: number): number {
    return this.#targets[place];
  }

  toArray(): Int32Array {
    return this.#targets.slice(0, this.size);
  }

  reset(targets: Int32Array): void {
    while (this.size > 0) this.toggle(this.#targets[0]);
    for (const target of targets) this.toggle(target);
  }

  /** Like `toggle`, until `commit` or `rollBack`. */
  toggleTentatively(vertex: number): void {
    this.#tentative.push(vertex);
    this.toggle(vertex);
  }

  commit(): void {
    // Popping is faster than setting the length.
    while (this.#tentative.length > 0) this.#tentative.pop();
  }

  rollBack(): void {
    while (this.#tentative.length > 0) this.toggle(this.#tentative.pop()!);
  }

  /** Adds a vertex, or removes it if it is a target. The last target then takes its place. */
  toggle(vertex: number): void {
    const targets = this.#targets;
    const places = this.#places;
    const place = places[vertex];
    if (place < 0) {
      targets[this.size] = vertex;
      places[vertex] = this.size++;
      return;
    }
    const last = targets[--this.size];
    targets[place] = last;
    places[last] = place;
    places[vertex] = -1;
  }
}
