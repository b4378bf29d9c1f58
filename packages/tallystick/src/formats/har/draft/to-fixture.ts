import type { Fixture, Reply, Rule } from '../../../contract/fixture.ts'
import { isObject } from '../../../contract/json.ts'
import type { Call } from '../mark/mark-call.ts'
import { loosenByRules } from './loosen-by-rules.ts'
import { shortenStream } from './shorten-stream.ts'
import { splitGenerated } from './split-generated.ts'

/** `rules` are those that the caller knows of, and gain one for each loose value that `generated` cannot hold. */
export function toFixture(call: Call, rules: Record<string, Rule> = {}): Fixture {
  const request = (['params', 'query', 'headers', 'req'] as const).map((part) => [
    part,
    loosenByRules(call[part], [part], rules),
  ])
  return tidy({
    route: call.route,
    protocol: call.operation && 'graphql',
    ...Object.fromEntries(request),
    ...toReply(call, rules),
  })
}

export function toReply(call: Call, rules: Record<string, Rule> = {}): Reply {
  const { status, resHeaders } = call
  const body = splitGenerated(shortenStream(call, rules), ['res'], rules)
  return tidy({
    status: status === 200 ? undefined : status,
    resHeaders: loosenByRules(resHeaders, ['resHeaders'], rules),
    res: body.res,
    generated: body.generated,
    rules,
  })
}

/** Leaves out what says nothing. An empty body does say something. */
function tidy(fields: Record<string, unknown>): Fixture {
  const isSilent = (key: string, value: unknown): boolean =>
    value === undefined ||
    (key !== 'req' && key !== 'res' && isObject(value) && Object.keys(value).length === 0)
  return Object.fromEntries(Object.entries(fields).filter(([key, value]) => !isSilent(key, value)))
}
