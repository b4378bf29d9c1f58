import { BODY_LIMIT } from '../../traffic/exchange.ts'
import type { Gap } from '../compare-sides.ts'

/** For each reason that a route was not compared: a label for the table, and what it means. */
export const GAPS: Record<Gap, { label: string; meaning: string }> = {
  'no-mock': { label: 'no mock', meaning: 'No MSW handler answered it.' },
  'no-route': {
    label: 'no real reply',
    meaning: "The API's tests never called it, or it is another service's.",
  },
  'no-success': { label: 'no real success', meaning: "The API's tests never got a success from it." },
  'no-errors': {
    label: 'no real error',
    meaning: "It is mocked with an error, and the API's tests got none to hold that to.",
  },
  'no-body': {
    label: 'no real body',
    meaning: 'Its real replies were empty, `null`, `[]` or text, which any mock fits.',
  },
  'no-data': { label: 'no mocked body', meaning: 'Its mock is a redirect, or an error with no JSON.' },
  'other-fields': {
    label: 'other fields',
    meaning: "Its client selects GraphQL fields that the API's tests never did. Select them in one.",
  },
  'other-view': {
    label: 'other query',
    meaning:
      "It is mocked for a query or operation that may change the reply's shape, and that the API's tests never sent.",
  },
  'too-large': { label: 'too large', meaning: `A body is over ${BODY_LIMIT / 2 ** 20} MiB.` },
  unreadable: { label: 'unreadable', meaning: 'A body is not what its content type says, or never ended.' },
  'many-shapes': { label: 'many shapes', meaning: 'A handler answered in more shapes than are kept.' },
  refused: {
    label: 'not reached',
    meaning: "No test reached its handler, which refused the API's own requests.",
  },
  ambiguous: { label: 'ambiguous', meaning: 'More than one real route could be meant.' },
  'other-host': { label: 'other host', meaning: "Its host seems to be another service's." },
  'catch-all': {
    label: 'catch-all',
    meaning: 'Its handler ends in a wildcard, and stands for no one real route.',
  },
}
