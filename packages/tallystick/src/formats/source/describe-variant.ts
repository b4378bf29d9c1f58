import type { Fixture } from '../../contract/fixture.ts'
import { isSentence } from './is-sentence.ts'
import { singular, wordsOf } from './words-of.ts'

const MOST_WORDS = 5
const FILLER = new Set(
  'a an and are be for has is of request retrieve that the there to where which with'.split(' '),
)
const FAILURES: Record<number, string> = {
  400: 'bad request',
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not found',
  409: 'conflict',
  422: 'invalid',
  500: 'server error',
}

/** Words for what sets a named fixture apart from the others on its route. None of them repeats `stem`. */
export function describeVariant(
  { name, status = 200, given = {} }: Fixture,
  stem: readonly string[],
): string[] {
  if (name === undefined) return []
  const failure = FAILURES[status]
  // A sentence tells of the request, which is often the same for the success.
  if (failure && isSentence(name)) return wordsOf(failure)
  const known = new Set(stem.map(singular))
  const fresh = (text: string): string[] =>
    wordsOf(text).filter((word) => !FILLER.has(word) && !known.has(singular(word)))
  const states = Object.values(given).filter((state) => typeof state === 'string')
  const [words = []] = [name, ...states].map(fresh).filter(({ length }) => length > 0)
  return words.slice(0, MOST_WORDS)
}
