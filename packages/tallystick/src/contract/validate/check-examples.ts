import { compileRequest, compileResponse } from '../compile/compile-message.ts'
import { type Expectation, type OnRules, placeRules } from '../compile/expectation.ts'
import { exampleBody, exampleRequest, exampleResponse, replyNames, replyOf } from '../example.ts'
import { type Fixture, isFixtureLike, type Reply } from '../fixture.ts'
import { TRANSPORT_HEADERS } from '../http/message.ts'
import { isArray, isObject, own } from '../json.ts'
import { compareRequest, compareResponse } from '../match/match-message.ts'
import { find, formatPath, isHeaderRoot, type Path, parsePath } from '../paths.ts'
import { rulesOfKind, splitRule } from '../rules.ts'
import { nearest } from '../wording.ts'
import { checkGraphql } from './check-graphql.ts'
import { type Report, within } from './report.ts'

const ARRAY_RULES = rulesOfKind('length', 'order')
const TEXT_RULES = rulesOfKind('text')

/** Whether the rules of a well-formed fixture suit its examples, and the examples pass them. */
export function checkExamples(fixture: Fixture, report: Report): void {
  if (fixture.protocol === 'graphql') checkGraphql(fixture, report)
  for (const error of replyNames(fixture))
    checkRequestAndResponse(
      replyOf(fixture, error),
      error === undefined ? report : within(['errors', error], report),
    )
  for (const [alias, given] of Object.entries(fixture.given ?? {})) {
    if (isFixtureLike(given)) checkExamples(given, within(['given', alias], report))
  }
}

function checkRequestAndResponse(fixture: Fixture, report: Report): void {
  const reached = new Set<string>()
  const misfits = new Map<string, [Path, string]>()
  const onRules: OnRules = (rules, expectation) => {
    for (const { spelling } of rules) reached.add(spelling)
    const misfit = misfitOf(expectation)
    if (misfit !== undefined && rules[0]) misfits.set(rules[0].spelling, [rules[0].path, misfit])
  }
  const [request, response] = [compileRequest(fixture, onRules), compileResponse(fixture, onRules)]

  for (const { path, spelling, rule } of placeRules(fixture.rules)) {
    if (!rule.absent && !reached.has(spelling)) report(path, `has a rule, but ${whyUnreached(fixture, path)}`)
  }
  for (const [path, text] of misfits.values()) report(path, text)
  if (misfits.size > 0) return
  checkLengths(response.body, fixture, ['res'], report)

  // Through the real encoders and the real matcher, so that a valid fixture always matches itself.
  const verdicts = [
    compareRequest(request, exampleRequest(fixture)),
    compareResponse(response, exampleResponse(fixture)),
  ]
  for (const { path, message } of verdicts.flatMap((verdict) => verdict.mismatches())) {
    // Whether a server takes the document is for the tests to show. `checkGraphql` sees that it can be read.
    if (fixture.protocol === 'graphql' && path === 'req.query') continue
    report(parsePath(path) as Path, `fails the fixture's own rules: it${message.slice(path.length + 2)}`)
  }
}

function misfitOf({ example, rule, textual, items }: Expectation): string | undefined {
  if (example === null && rule.nullable)
    return 'is `nullable`, so its example must be a value: null gives no type'
  const [onLists] = Object.keys(splitRule(rule, ARRAY_RULES)[0])
  if (onLists !== undefined && !items) return `has the rule \`${onLists}\`, but its example is not an array`
  const [onText] = Object.keys(splitRule(rule, TEXT_RULES)[0])
  if (onText !== undefined && typeof example === 'object' && !(textual && items)) {
    return `has the rule \`${onText}\`, but its example is not a string or a number${items ? '; put the rule on `[*]`' : ''}`
  }
  return undefined
}

function whyUnreached(fixture: Fixture, path: Path): string {
  if (isHeaderRoot(path[0]) && TRANSPORT_HEADERS.has(path[1] as string))
    return 'encoding and length headers are never compared'
  const whole = { ...fixture, res: exampleBody(fixture) }
  if (find(whole, path).length > 0)
    return 'the first example, which all items are compared with, has no such value'
  const parent = find(whole, path.slice(0, -1))[0]?.value
  const near = isObject(parent) ? nearest(String(path.at(-1)), Object.keys(parent)) : undefined
  const hint = near === undefined ? '' : `; did you mean \`${formatPath([...path.slice(0, -1), near])}\`?`
  return `the example has no such value${hint}`
}

/** An array in both `res` and `generated` has the length that `res` gives it, unless a rule frees it. */
function checkLengths(
  expectation: Expectation | undefined,
  { res, generated }: Reply,
  at: Path,
  report: Report,
): void {
  if (expectation === undefined || expectation.like || res === undefined || generated === undefined) return
  if (isArray(res) && isArray(generated) && generated.length > res.length && !expectation.anyItem) {
    report(
      at,
      `has ${generated.length} items in \`generated\` but ${res.length} in \`res\`, which sets its length`,
    )
  }
  for (const [key, child] of expectation.keys ?? expectation.items?.entries() ?? []) {
    checkLengths(child, { res: own(res, key), generated: own(generated, key) }, [...at, key], report)
  }
}
