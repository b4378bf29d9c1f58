import type { Hole } from './drift-result.ts'

export interface HoleWording {
  meaning: string
  advice: string
}

const WORDING: Record<Hole, HoleWording> = {
  'api-ignores': {
    meaning: 'the API ignores this field',
    advice: 'Have the API validate the field, or show its effect in `res`. If nothing needs it, remove it.',
  },
  'api-unchecked': {
    meaning: 'no API test checks it',
    advice: 'Hold the fixture, or this error of it, against the API with `verify` or `toMatchFixture`.',
  },
  'client-unused': {
    meaning: 'no client relies on it',
    advice:
      'Assert on what the client does with the field. If no client needs it, remove it from the fixture.',
  },
  'client-echo': {
    meaning: "the client reads it, but the test's expectation follows the fixture into `undefined`",
    advice:
      'Assert something that a missing value cannot pass: spell the expected value out, or look for it on the page.',
  },
  'client-passthrough': {
    meaning: 'the client test passes `req` straight through',
    advice: 'Have the client build the request: pass it each value by name, or fill in its form.',
  },
  'client-untested': {
    meaning: 'no client test checks this request',
    advice: 'Add a client test that makes the request against a mock built from the fixture.',
  },
}

/** What a hole means, as a phrase, and how to mend it, in whole sentences. */
export function describeHole(hole: Hole): HoleWording {
  return WORDING[hole]
}

export const UNSTATED_WORDING: HoleWording = {
  meaning: 'a client reads it and the API sends it, but the fixture lacks it',
  advice: 'Add the key to `res` or `generated`. Until then the API can drop it with every test green.',
}
