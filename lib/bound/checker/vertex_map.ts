const PAGE_BITS = 20;

/** Values for some vertices. Unlike one `Map`, it holds more than 2^24 of them. */
export class VertexMap<T> {
  readonly #pages: Map<number, T>[] = [];

  get(vertex: number): T | undefined {
    return this.#pages[vertex >> PAGE_BITS]?.get(vertex);
  }

  /** `undefined` removes the value. */
  set(vertex: number, value: T | undefined): void {
    const page = this.#pages[vertex >> PAGE_BITS] ??= new Map();
    if (value === undefined) page.delete(vertex);
    else page.set(vertex, value);
  }
}
