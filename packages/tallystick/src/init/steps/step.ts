export interface Step {
  text: string
  /** To be run at the root. */
  command?: string
}
