export interface Verdict {
  /** The first gate that the change turned from green to red, and what it said. */
  caught?: { gate: string; why: string }
  /** Gates that were red before the change, and so could not catch it. */
  alreadyRed: { gate: string; why: string }[]
}

/** By the change's title. A change that cannot arise in the set-up has none. */
export type Verdicts = Record<string, Verdict>
