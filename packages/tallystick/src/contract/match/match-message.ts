import type { MessageContract, RequestContract, ResponseContract } from '../compile/compile-message.ts'
import type { Mismatch } from '../fixture.ts'
import { asPost } from '../graphql/as-post.ts'
import { hasErrors } from '../graphql/has-errors.ts'
import { readBody } from '../http/body.ts'
import { decodeFields } from '../http/fields.ts'
import type { Message, RequestMessage, ResponseMessage } from '../http/message.ts'
import { own } from '../json.ts'
import { find } from '../paths/find.ts'
import { formatPath } from '../paths/path.ts'
import { matchPath, type Route, splitPath } from '../routes/route.ts'
import { describeFault } from './describe-fault.ts'
import { type Comparison, type Fault, type Strictness, trial } from './fault.ts'
import { matchBody } from './match-body.ts'
import { matchHeaders } from './match-headers.ts'
import { matchValue } from './match-value.ts'

/** A finished comparison. Wording costs more than matching, so `mismatches` is made on demand. */
export interface Verdict {
  ok: boolean
  faults: readonly Fault[]
  filled: string[]
  mismatches(): Mismatch[]
}

export function compareRequest(
  contract: RequestContract,
  sent: RequestMessage,
  strictness: Strictness = 'exact',
): Verdict {
  const request = contract.graphql ? asPost(sent) : sent
  const comparison = trial({ strictness, allowsExtraKeys: false })
  const params = contract.route && matchRoute(contract.route, request, comparison)
  if (params) matchValue(contract.params, params, ['params'], comparison)
  const query = decodeFields(request.search.slice(1))
  if (contract.query) matchValue(contract.query, query, ['query'], comparison)
  return finish(contract, request, comparison, { query })
}

export function compareResponse(
  contract: ResponseContract,
  response: ResponseMessage,
  { strictness = 'exact', allowsExtraKeys = true }: Partial<Comparison> = {},
): Verdict {
  const comparison = trial({ strictness, allowsExtraKeys })
  if (contract.status) matchValue(contract.status, response.status, ['status'], comparison)
  return finish(contract, response, comparison, {})
}

/** For the reply to a request with other values. Its status and its rules still hold, but no value or length. */
export function compareByType(contract: ResponseContract, response: ResponseMessage): Verdict {
  const comparison = trial({ strictness: 'any-value', allowsExtraKeys: true })
  if (contract.status)
    matchValue(contract.status, response.status, ['status'], { ...comparison, strictness: 'exact' })
  return finish(contract, response, comparison, {}, ({ kind }) => kind !== 'length')
}

function matchRoute(
  route: Route,
  request: RequestMessage,
  comparison: Comparison,
): Record<string, string> | undefined {
  // `fetch` sends `patch` as it is written, and servers refuse it, so the method's case counts.
  const { method, path } = request
  const params = matchPath(route, splitPath(path))
  if (params === undefined || method !== route.method) {
    const [expected, actual] = [`${route.method} ${route.path}`, `${method} ${path}`]
    comparison.faults.push({ kind: 'route', route, method, path, at: ['route'], expected, actual })
  }
  return params
}

function finish(
  contract: MessageContract,
  message: Message,
  comparison: Comparison,
  parts: object,
  counts?: (fault: Fault) => boolean,
): Verdict {
  const { side, absent } = contract
  const [headersRoot, bodyRoot] = side === 'request' ? ['headers', 'req'] : ['resHeaders', 'res']
  matchHeaders(contract.headers, message.headers, headersRoot, comparison)
  const body = matchBody(contract, message, comparison)
  const reply = contract.forbidsErrors ? (body ?? readBody(message)) : undefined
  if (hasErrors(reply)) {
    const actual = own(reply, 'errors')
    comparison.faults.unshift({ kind: 'errors', at: ['res', 'errors'], expected: undefined, actual })
  }
  for (const path of absent) {
    const whole = { ...parts, [headersRoot]: Object.fromEntries(message.headers), [bodyRoot]: body }
    for (const found of find(whole, path)) {
      comparison.faults.push({ kind: 'forbidden', at: found.path, expected: undefined, actual: found.value })
    }
  }
  const faults = counts ? comparison.faults.filter(counts) : comparison.faults
  return {
    ok: faults.length === 0,
    faults,
    filled: [...comparison.filled],
    mismatches: () =>
      oneForEachPath(faults).map((fault) =>
        describeFault(fault, { side, body, example: contract.body?.example }),
      ),
  }
}

/** Where two checks fault one path, the later one knows more. */
function oneForEachPath(faults: readonly Fault[]): Fault[] {
  return [...new Map(faults.map((fault) => [formatPath(fault.at), fault])).values()]
}
