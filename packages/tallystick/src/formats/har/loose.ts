/** Marks a value that is an example only, to be matched by type. */
export class Loose {
  readonly example: string | number
  /** Its key made it so, and so does the same key in every other item of an array. */
  readonly isByKey: boolean

  constructor(example: string | number, isByKey = false) {
    this.example = example
    this.isByKey = isByKey
  }
}
