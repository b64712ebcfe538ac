interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: SharedArrayBuffer): T;
}

/** A zeroed typed array that workers can share: `sharedArray(Int32Array, 10)`. */
export function sharedArray<T>(type: ArrayType<T>, length: number): T {
  return new type(new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT));
}

/** A copy in shared memory. */
export function sharedCopy(array: Int32Array): Int32Array {
  const copy = sharedArray(Int32Array, array.length);
  copy.set(array);
  return copy;
}
