import { parseTemplate } from '../../../contract/bind-template.ts'
import { exampleBody } from '../../../contract/example.ts'
import { type Fixture, isFixtureLike } from '../../../contract/fixture.ts'
import { own, setOwn } from '../../../contract/json.ts'
import { find, formatPath, isHeaderRoot, type Path, parsePath } from '../../../contract/paths.ts'
import { fillPath, type Route } from '../../../contract/routes/route.ts'
import { encodeSegment } from '../../../contract/routes/segment.ts'
import { type Warn, warnAt } from '../../notes.ts'
import { formatPactPath, type PactMessage } from '../pact-document.ts'

type BySide = Record<'request' | 'response', NonNullable<PactMessage['generators']>>

/** Each `bind` as a generator that takes its value from what the provider's state handlers return. */
export function writeGenerators(fixture: Fixture, route: Route, warnOuter: Warn): BySide {
  const written: BySide = { request: {}, response: {} }
  const params = new Map<unknown, string>()
  const owners = new Map<string, string>()
  for (const [text, template] of Object.entries(fixture.bind ?? {})) {
    const path = parsePath(text) as Path
    const [root, ...steps] = path
    const warn = warnAt(path, warnOuter)
    const expression = toExpression(template, fixture, owners, warn)
    const isBody = root === 'req' || root === 'res'
    const key = isBody ? formatPactPath(steps) : steps.length === 1 ? steps[0] : undefined
    if (typeof key !== 'string')
      warn("is bound at a path that Pact's generators cannot name, so the example is used")
    else if (root === 'params') params.set(key, expression)
    else {
      const side = written[root === 'res' || root === 'resHeaders' ? 'response' : 'request']
      const section = isBody ? 'body' : isHeaderRoot(root) ? 'header' : 'query'
      const example = find({ req: fixture.req, res: exampleBody(fixture) }, path)[0]?.value
      side[section] ??= {}
      setOwn(side[section], key, { type: 'ProviderState', expression, dataType: dataType(example ?? '') })
    }
  }
  if (params.size > 0) {
    const parts = route.segments.map((segment) => {
      const expression = params.get(segment.param)
      if (expression) return `/${expression}${encodeSegment(segment.text)}`
      return fillPath({ ...route, segments: [segment] }, fixture.params ?? {})
    })
    written.request.path = { type: 'ProviderState', expression: parts.join(''), dataType: 'STRING' }
  }
  return written
}

/** Pact pools the values of all states under flat keys. `owners` has the alias that first used each key. */
function toExpression(template: string, fixture: Fixture, owners: Map<string, string>, warn: Warn): string {
  const parts = parseTemplate(template)
  if (parts.every((part) => typeof part === 'string'))
    warn('is bound to plain text, which Pact would take for a key')
  return parts
    .map((part) => {
      if (typeof part === 'string') return part
      const { alias, steps = [] } = part
      const [first] = steps
      const isPlain =
        steps.length === 1 &&
        typeof first === 'string' &&
        !isFixtureLike(own(fixture.given, alias)) &&
        (owners.get(first) ?? alias) === alias
      const key = isPlain ? first : formatPath([alias, ...steps])
      if (!isPlain)
        warn(`is bound to \`${part.text}\`, so a state handler must return a value under the key \`${key}\``)
      owners.set(key, alias)
      return `\${${key}}`
    })
    .join('')
}

function dataType(example: unknown): string {
  if (typeof example === 'number') return Number.isInteger(example) ? 'INTEGER' : 'DECIMAL'
  return typeof example === 'object' ? 'RAW' : (typeof example).toUpperCase()
}
