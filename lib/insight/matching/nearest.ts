/** Items sorted by a number, to find those near a value without looking at the rest. */
export class NumberLine<T> {
  private readonly items: T[];
  private readonly values: number[];

  constructor(items: readonly T[], valueOf: (item: T) => number) {
    const points = items.map((item) => ({ item, value: valueOf(item) }));
    points.sort((a, b) => a.value - b.value);
    this.items = points.map(({ item }) => item);
    this.values = points.map(({ value }) => value);
  }

  /** Up to `count` items within `reach` of the value, the nearest first. */
  nearest(value: number, count: number, reach = Infinity): T[] {
    const found: T[] = [];
    let above = this.countBelow(value);
    let below = above - 1;
    while (found.length < count) {
      const down = value - (this.values[below] ?? -Infinity);
      const up = (this.values[above] ?? Infinity) - value;
      const item = this.items[down < up ? below-- : above++];
      if (item === undefined || Math.min(down, up) > reach) break;
      found.push(item);
    }
    return found;
  }

  countWithin(value: number, reach: number): number {
    return this.countBelow(value + reach) - this.countBelow(value - reach);
  }

  private countBelow(value: number): number {
    let low = 0;
    let high = this.values.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.values[middle] ?? Infinity) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
