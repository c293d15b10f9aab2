// A growable list of 32-bit integers.

/** Uses a typed array, so the garbage collector never has to scan the elements. */
export class IntList {
  length = 0;
  /** The first `length` elements are the list. A push may replace the array. */
  array = new Int32Array(16);

  push(value: number): void {
    if (this.length === this.array.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.array);
      this.array = grown;
    }
    this.array[this.length++] = value;
  }
}
