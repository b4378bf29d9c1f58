import { randomInt, randomUUID } from 'node:crypto'
import type { Fixture } from '../contract/fixture.ts'
import { mapJson } from '../contract/json.ts'
import { FORMATS, literalPattern } from '../contract/match/formats.ts'

export interface Freshen {
  <T>(value: T): T
  /** Each example, and what stands in its place. */
  variants?: ReadonlyMap<string, string>
}

/** Replaces each of `examples` with one fresh variant, wherever it appears as a whole word in a string. */
export function freshener(examples: readonly string[]): Freshen {
  if (examples.length === 0) return (value) => value
  const variants = new Map(examples.map((example) => [example, variantOf(example)]))
  const anyExample = examples
    .toSorted((a, b) => b.length - a.length)
    .map(literalPattern)
    .join('|')
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${anyExample})(?![\\p{L}\\p{N}])`, 'gu')

  const replace = (text: string): string =>
    text.replace(pattern, (example) => variants.get(example) as string)
  const freshen = <T>(data: T): T =>
    mapJson(data, (value, _, descend) => (typeof value === 'string' ? replace(value) : descend())) as T
  return Object.assign(freshen, { variants })
}

/** A fixture with fresh values. What names things, such as its route and its `given`s, stays as it is. */
export function freshFixture(fixture: Fixture, freshen: Freshen): Fixture {
  const { route, name, given, ...data } = fixture
  return { ...fixture, ...freshen(data) }
}

function variantOf(example: string): string {
  if (FORMATS.uuid(example)) return randomUUID()
  if (/^\+?\d+$/.test(example)) return example.replace(/(?<=\d)\d(?=\d{0,8}$)/g, () => String(randomInt(10)))
  const token = randomInt(36 ** 7, 36 ** 8).toString(36)
  return example.includes('@') ? example.replace(/@(?=[^@]*$)/, `${token}@`) : example + token
}
