import { plural } from '../contract/wording/plural.ts'

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${plural(amount, noun)}`
}
