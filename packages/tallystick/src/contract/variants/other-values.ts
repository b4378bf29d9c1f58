import { boundHeaders } from '../compile/bound-headers.ts'
import { compileRequest } from '../compile/compile-message.ts'
import { isSurelySecret } from '../credentials/is-credential.ts'
import type { Fixture } from '../fixture.ts'
import {
  AUTHORIZATION_HEADERS,
  headerText,
  type RequestMessage,
  schemeOf,
  toHeaderLines,
} from '../http/message.ts'
import type { Fault } from '../match/fault.ts'
import { compareRequest } from '../match/match-message.ts'
import { formatPath, type Path, parsePath, pathCovers } from '../paths.ts'

/** What a browser, a proxy or the transport adds by itself, so that no client has to know of it. */
const AMBIENT_HEADER =
  /^(:.+|accept-(encoding|language)|connection|content-(encoding|length|type)|cookie|forwarded|host|origin|referer|sec-.+|transfer-encoding|user-agent|x-forwarded-.+|x-real-ip)$/
/** Any other `accept` may choose a version or a format. */
const PLAIN_ACCEPT = /\*\/\*|application\/(graphql-response\+)?json/i

/** The paths at which a request is not the fixture's very example, or has what the fixture does not state. */
export function otherValues(fixture: Fixture, request: RequestMessage): string[] {
  const contract = compileRequest({ ...fixture, rules: undefined })
  for (const [name, expectation] of boundHeaders(fixture)) contract.headers.keys?.set(name, expectation)
  // The mock checks the shape and the fixed text of a value that is each user's own.
  const counts = ({ kind, at }: Fault): boolean =>
    !isUsersOwn(fixture, at) ||
    kind === 'pattern' ||
    (at[0] === 'req' && ['type', 'missing', 'extra'].includes(kind))
  const differing = compareRequest(contract, request).faults.filter(counts)

  const examples = toHeaderLines(fixture.headers)
  const headers = [...request.headers.keys()].filter((name) => {
    const sent = headerText(request.headers, name) as string
    if (!contract.headers.keys?.has(name))
      return name === 'accept' ? !PLAIN_ACCEPT.test(sent) : !AMBIENT_HEADER.test(name)
    const shown = schemeOf(headerText(examples, name))
    return AUTHORIZATION_HEADERS.includes(name) && shown !== undefined && shown !== schemeOf(sent)
  })
  const paths = [
    ...differing.map(({ at }) => at),
    ...headers.map((name) => ['headers', name]),
    ...(fixture.req === undefined && request.body.length > 0 ? [['req']] : []),
  ]
  return [...new Set(paths.map(formatPath))]
}

/** Whether the example at a path is a placeholder for a credential or a bound value, and so never reaches the API. */
export function isUsersOwn({ bind = {} }: Fixture, at: Path): boolean {
  return isSurelySecret(at) || Object.keys(bind).some((text) => pathCovers(parsePath(text) as Path, at))
}
