/** A seeded source of choices. Links hold only the seed, so the sequence must never change. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = (seed % (MODULUS - 1)) + 1;
    // Small seeds start out alike.
    for (let turn = 0; turn < 4; turn++) this.between(0, 1);
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    this.#state = (this.#state * MULTIPLIER) % MODULUS;
    return least + (this.#state % (most - least + 1));
  }

  pick<Item>(items: readonly [Item, ...Item[]]): Item {
    return items[this.between(0, items.length - 1)] ?? items[0];
  }

  shuffled<Items extends readonly unknown[]>(
    items: Items,
  ): { [Key in keyof Items]: Items[number] } {
    const rest = [...items];
    const drawn = items.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0]);
    return drawn as { [Key in keyof Items]: Items[number] };
  }
}

// Park and Miller's generator.
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;
