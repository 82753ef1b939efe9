/** A list of numbers that grows faster than an array does, and that no garbage collection has to go through. */
export class GrowingList {
  length = 0;
  #room = new Float64Array(8);

  push(number: number): void {
    if (this.length === this.#room.length) {
      const larger = new Float64Array(this.length * (this.length < 1 << 20 ? 4 : 2));
      larger.set(this.#room);
      this.#room = larger;
    }
    this.#room[this.length++] = number;
  }

  /** Valid until the next `push`. */
  get all(): Float64Array {
    return this.#room.subarray(0, this.length);
  }
}
