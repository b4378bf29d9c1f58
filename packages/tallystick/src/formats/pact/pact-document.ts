/** One of Pact's matchers, such as `{ match: 'regex', regex: '\\d+' }`. */
export type Matcher = Record<string, unknown> & { match: string }

export interface MatcherList {
  combine: 'AND' | 'OR'
  matchers: Matcher[]
}

export interface PactMessage {
  headers?: Record<string, string[]>
  body?: { content: unknown; contentType?: string; encoded?: false | 'base64' }
  matchingRules?: Record<string, MatcherList | Record<string, MatcherList>>
  generators?: Record<string, Record<string, unknown>>
}

export interface PactInteraction {
  type: 'Synchronous/HTTP'
  description: string
  providerStates?: { name: string; params?: Readonly<Record<string, unknown>> }[]
  request: PactMessage & { method: string; path: string; query?: Record<string, string[]> }
  response: PactMessage & { status: number }
}

/** A Pact file, in version 4 of the specification. */
export interface PactDocument {
  consumer: { name: string }
  provider: { name: string }
  interactions: PactInteraction[]
  metadata: { pactSpecification: { version: '4.0' } }
}
