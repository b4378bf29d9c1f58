import { TallystickError } from '../contract/errors.ts'

/** Reads `2/4`. */
export function parseShard(text: string): { index: number; count: number } {
  const [index, count] = /^([1-9]\d{0,8})\/([1-9]\d{0,8})$/.exec(text)?.slice(1).map(Number) ?? []
  if (index !== undefined && count !== undefined && index <= count) return { index, count }
  throw new TallystickError(
    `--shard must be i/n with i from 1 to n, such as 2/4, but is ${JSON.stringify(text)}.`,
  )
}
