/** A regular noun as it stands after this number. */
export function plural(amount: number, noun: string): string {
  return amount === 1 ? noun : `${noun}s`
}
