/** Marks a value that is an example only, to be matched by type. */
export class Loose {
  readonly example: string | number

  constructor(example: string | number) {
    this.example = example
  }
}
