import { shellQuote } from '../../files/shell-quote.ts'
import type { Departure } from '../../runners/reports/observed.ts'
import { BODY_LIMIT } from '../../traffic/exchange.ts'
import type { Finding, Unobserved, Witnessed } from '../finding.ts'

export const PASSED_OVER = {
  unread: `a body that was unfinished, unreadable or over ${BODY_LIMIT / 2 ** 20} MiB`,
  'empty-list': 'an empty list, which shows nothing of its items',
  'few-events': 'streams that lacked an event which the fixture lists',
  replayed: 'a handler that no test reached',
  unlike: 'replies that do not fit, and seem to be of another kind or broken on purpose',
  sibling: 'replies that fit another of its responses better',
  'other-view': 'replies to a request for another view, such as ?format=csv or other GraphQL fields',
  errors: 'replies with GraphQL errors',
}

export function describeDeparture(finding: Extract<Finding, Departure>, subject: string): string {
  const { code, side, path, expected, actual, replies, handler } = finding
  const [who, whose] = code === 'drifted' ? [side.name, 'API'] : [`A mock in ${side.name}`, 'mock']
  return [
    `${who} departs from ${subject} at ${path}, in ${replies} ${replies === 1 ? 'reply' : 'replies'}.`,
    `fixture: ${expected}`,
    `${`${whose}:`.padEnd(8)} ${actual}`,
    ...(handler ? [`handler: ${handler.file}:${handler.line}`] : []),
  ].join('\n')
}

/** Why each observed side's traffic is no evidence of a response, a line each. */
export function describeTraffic(traffic: readonly Witnessed[] = []): string {
  return traffic.map((each) => `\n${each.side.name} is observed, ${whyNot(each)}.`).join('')
}

function whyNot({ fits, departures, instead }: Witnessed): string {
  if (fits) return 'and a reply fitted, but its traffic counts only when none of its tests fails'
  if (departures.length > 0) return 'and no reply fitted'
  if (instead.length === 0) return 'and no reply on this route was recorded'
  const seen = instead.map((each) => (typeof each === 'number' ? `status ${each}` : PASSED_OVER[each]))
  return `and this route had only ${seen.join('; ')}`
}

export function describeUnobserved({ unobserved: { name }, cause }: Unobserved): string {
  const save = `tallystick check --side ${shellQuote(name)} --save report.json`
  switch (cause) {
    case 'unrecorded':
      return `${name}: it is observed, and its report has no traffic, as a runner's own never does.\nPass --from a report that has. This makes one: ${save}`
    case 'outdated':
      return `${name}: its saved traffic was held to other fixtures than these.\nSave it again: ${save}`
    case 'provider':
      return `${name}: it is observed, but no reply of the API was recorded.\nIts tests must call the API over a socket, as supertest does, or through Fastify's inject. A script that sets NODE_OPTIONS must keep what is in it.`
    case 'consumer':
      return `${name}: it is observed, but no reply of a mock was recorded.\nIts tests must run on Vitest or Jest, and reach MSW handlers. A stubbed fetch cannot be seen.`
  }
}
