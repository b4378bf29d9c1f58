import { createHash } from 'node:crypto'
import { boundHeaders } from '../contract/compile/bound-headers.ts'
import { compileResponse } from '../contract/compile/compile-message.ts'
import { exampleRequest, exampleResponse, replyNames, replyOf } from '../contract/example.ts'
import type { Fixture, Reply } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { compareResponse } from '../contract/match/match-message.ts'
import { preview } from '../contract/match/preview.ts'
import { covers, find, formatPath, type Path, parsePath } from '../contract/paths.ts'
import { isUsersOwn } from '../contract/variants/other-values.ts'
import type { Variant } from '../contract/variants/variant.ts'
import { variantsOf } from '../contract/variants/variants.ts'
import { type Cause, causeAt, causeOf } from '../diagnostics/cause.ts'
import { type Diagnostic, nameOfResponse, type Subject } from '../diagnostics/diagnostic.ts'
import { printScalar } from '../formats/source/print-scalar.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { SideEvidence, Usage } from './usage-by-tests.ts'

/** What the rules allow and no test tried. With no `variant`, it is the example's own value. */
interface Gap {
  code: 'unsent' | 'unseen' | 'unserved'
  path: string
  variant?: string
  /**
   * Where the fixture itself may be wrong: the API was always sent something that it does not list, or a credential
   * or a bound value in another form, or it serves a key that no response is compared with.
   */
  flaw?: 'unstated' | 'reshaped' | 'uncompared' | undefined
  /** The side whose tests can close it. */
  side: Side
}

/** `unsent`, `unseen` and `unserved`. Nothing is asked of a side that has yet to test the response at all. */
export function findUntestedVariants(subject: Subject, fixture: Fixture, usage: Usage): Diagnostic[] {
  const options = optionsOf(fixture, subject.error)
  return listGaps(fixture, subject.error, usage).map((gap) => {
    const { code, path, variant, flaw, side } = gap
    const option =
      code === 'unseen' && !flaw && options.find((each) => each.path === path && each.variant === variant)
    // Any provider can close the other two, and the one that they name depends on the order of the reports.
    const whose = code === 'unserved' ? { side: side.name } : { kind: flaw }
    return {
      code,
      ...subject,
      path,
      message: describeGap({ ...subject, ...gap }),
      side: side.name,
      details: { variant },
      identity: { variant: variant && withoutValue(variant), ...whose },
      cause: option ? option.cause : causeOfGap(gap, fixture, subject.error),
    }
  })
}

function causeOfGap(gap: Gap, fixture: Fixture, error: string | undefined): Cause {
  const { code, path, variant, flaw, side } = gap
  const describe = (field: string): string => {
    const value = variant === undefined ? `the example's own ${field}` : variant.replace(path, () => field)
    if (flaw === 'unstated') return `The API's tests always send ${field}, which the fixture does not list`
    if (flaw === 'reshaped') return `The API's tests send another form of ${field} than the mock asks for`
    if (flaw === 'uncompared') return `No API test compares ${field}`
    if (code === 'unserved') return `${side.name} was never served ${value}`
    return code === 'unsent' ? `The API never accepted ${value}` : `No API test got ${value}`
  }
  // Every fixture of a provider lacks what its tests always send, whatever else the fixture has.
  return flaw === 'unstated' && !path.startsWith('req')
    ? causeOf(describe(`\`${path}\``))
    : causeAt(fixture, { error, path }, describe)
}

/** Each `oneOf` value in a response's body, the example's own too. Its cause is the same wherever that list of values appears. */
function optionsOf(fixture: Fixture, error?: string): { path: string; variant?: string; cause: Cause }[] {
  const options = variantsOf(fixture, 'res', error).filter(
    ({ kind, steps }) => kind === 'option' && steps[0] === 'res',
  )
  return [...groupBy(options, ({ path }) => path)].flatMap(([path, others]) => {
    const all = [{ name: undefined, value: others[0].example }, ...others]
    const list = all
      .map(({ value }) => value)
      .sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1))
    // Unrelated fields have the same list of booleans or numbers, so one says nothing of another.
    if (!list.some((value) => typeof value === 'string')) return []
    return all.map(({ name, value }) => ({
      path,
      variant: name,
      cause: causeOf(`No API test got ${preview(value)} of ${preview(list)}`, value, list),
    }))
  })
}

/** The keys of the causes that a fixture's verifications settle: `unseen` asks for a value once for each list of values. */
export function optionsSeen(
  fixture: Fixture,
  usageOf: (fixture: Fixture, error?: string) => Usage,
): string[] {
  return replyNames(fixture).flatMap((error) => {
    const options = optionsOf(fixture, error)
    const replies = options.length > 0 ? usageOf(fixture, error).onWire.filter(isVerified) : []
    return options
      .filter(({ path, variant }) =>
        replies.some((each) =>
          variant ? each.variants?.includes(variant) : !each.otherOptions?.includes(path),
        ),
      )
      .map(({ cause }) => cause.key)
  })
}

function isVerified({ kind }: SideEvidence): boolean {
  return kind === 'verified'
}

function listGaps(fixture: Fixture, error: string | undefined, usage: Usage): Gap[] {
  const replies = variantsOf(fixture, 'res', error)
  const gaps = [...usage.servedTo].flatMap((side) => {
    const served = usage.onWire.filter((each) => each.kind === 'served' && each.side === side)
    return [...untriedExamples('unserved', served, side), ...untried('unserved', replies, served, side)]
  })
  const [side] = usage.verifiedBy
  if (side === undefined) return gaps

  const verified = usage.onWire.filter(isVerified)
  const options = replies.filter(({ kind }) => kind === 'option')
  if (error === undefined) {
    for (const path of unsentValues(usage.exact.filter(isVerified)))
      gaps.push({ code: 'unsent', path, side, flaw: flawOf(fixture, path) })
    gaps.push(...untried('unsent', variantsOf(fixture, 'req'), verified, side))
  }
  for (const path of uncomparedKeys(replyOf(fixture, error)))
    gaps.push({ code: 'unseen', path, side, flaw: 'uncompared' })
  return [
    ...gaps,
    ...untriedExamples('unseen', verified, side),
    ...untried('unseen', options, verified, side),
  ]
}

function untried(
  code: Gap['code'],
  variants: readonly Variant[],
  evidence: readonly SideEvidence[],
  side: Side,
): Gap[] {
  const tried = new Set(evidence.flatMap((each) => each.variants ?? []))
  return variants
    .filter(({ name }) => !tried.has(name))
    .map(({ name, path }) => ({ code, path, variant: name, side }))
}

/** The paths at which every accepted request had something other than the example. */
function unsentValues(verified: readonly SideEvidence[]): string[] {
  const lists = verified.map(({ otherValues = [] }) => otherValues)
  return [...new Set(lists.flat())].filter((path) =>
    lists.every((others) => others.some((other) => covers(other, path))),
  )
}

function flawOf(fixture: Fixture, text: string): Gap['flaw'] {
  const path = parsePath(text) as Path
  const headers = Object.fromEntries(exampleRequest(fixture).headers)
  const isStated = find({ ...fixture, headers }, path).length > 0
  if (!isStated && !boundHeaders(fixture).some(([name]) => text === formatPath(['headers', name])))
    return 'unstated'
  return isUsersOwn(fixture, path) ? 'reshaped' : undefined
}

/** The example's own value is an option too, though it is no variant. */
function untriedExamples(code: Gap['code'], evidence: readonly SideEvidence[], side: Side): Gap[] {
  return (evidence[0]?.otherOptions ?? [])
    .filter((path) => evidence.every(({ otherOptions }) => otherOptions?.includes(path)))
    .map((path) => ({ code, path, side }))
}

/** Under `like` the first example is compared with every item, so a key that only a later one has is served, and never compared. */
function uncomparedKeys(reply: Reply): string[] {
  return compareResponse(compileResponse(reply), exampleResponse(reply), { allowsExtraKeys: false })
    .faults.filter(({ kind }) => kind === 'extra')
    .map(({ at }) => formatPath(at))
}

/** An option's name spells out its value, which may be a credential. */
function withoutValue(variant: string): string {
  return variant.replace(
    /^((?:[^" ]|"(?:[^"\\]|\\.)*")* = )(.*)$/s,
    (_, start: string, value: string) =>
      `${start}#${createHash('sha256').update(value).digest('hex').slice(0, 12)}`,
  )
}

function describeGap(gap: Gap & Subject): string {
  const { code, path, variant = `the example's own ${path}`, flaw, side } = gap
  const subject = nameOfResponse(gap)
  if (flaw === 'unstated')
    return `The API accepted ${subject} only with ${path}, which the fixture does not list. So the mock would answer a client that leaves it out.\nAdd it to the fixture, or show that the API does not need it:\n${suggestedTest(gap)}`
  if (flaw === 'reshaped')
    return `The API accepted ${subject} only with another form of ${path} than the mock asks of clients.\nGive its example and its bind the type, scheme and fixed text that the API's tests send.`
  if (flaw === 'uncompared')
    return `No API test of ${subject} compares ${path}, since every item is compared with the first example, which lacks it.\nAdd it to the first example, as optional if only some items have it.`
  const headline = {
    unsent: `The API never accepted ${subject} with ${variant}.`,
    unseen: `No API test of ${subject} got ${variant}.`,
    unserved: `${side.name} was never served ${subject} with ${variant}.`,
  }[code]
  return `${headline}\n${suggestedTest(gap)}`
}

const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/

/** The line of test that closes a gap, as its side's runner would have it. */
function suggestedTest({ code, fixture = '', error, path, variant, flaw, side }: Gap & Subject): string {
  const name = referTo(fixture)
  const withError = error === undefined ? [] : [`error: ${printScalar(error)}`]
  const args = (first: string, options: readonly string[]): string =>
    options.length > 0 ? `${first}, { ${options.join(', ')} }` : first

  if (code === 'unserved' && variant === undefined) {
    const title = printScalar(`shows the example's ${path}`)
    const use = `api.use(${args(name, withError)})`
    return `test(${title}, async (${contextOf(side)}) => { ${use}; /* run the client, and assert on it */ })`
  }
  if (code === 'unserved') {
    const list = `variants(${args(`${name}, 'res'`, withError)})`
    const use = `api.use(${args(name, [...withError, 'variant'])})`
    return testEach(side, list, 'survives', `{ ${use}; /* run the client, and assert on it */ }`, true)
  }
  if (code === 'unseen') {
    const title = printScalar(`responds with ${variant ?? `the example's ${path}`}`)
    const options = variant === undefined ? withError : [...withError, `variant: ${printScalar(variant)}`]
    return `test(${title}, async () => { /* set up the data, then */ await api.verify(${args(name, options)}) })`
  }
  const [root, header] = parsePath(path) ?? []
  if (flaw === 'unstated' && root === 'headers') {
    const without = `headers: { ${printScalar(String(header))}: undefined }`
    return `test(${printScalar(`needs no ${String(header)}`)}, () => api.verify(${args(name, [without])}))`
  }
  if (variant === undefined) return `test('accepts the example', () => api.verify(${name}))`
  return testEach(side, `variants(${name}, 'req')`, 'accepts', `api.verify(${name}, { variant })`, false)
}

function testEach(side: Side, list: string, verb: string, body: string, isMocked: boolean): string {
  const context = isMocked ? contextOf(side) : ''
  const test = (...params: string[]): string =>
    `${isMocked ? 'async ' : ''}(${params.filter(Boolean).join(', ')}) => ${body}`
  if (side.runner === 'jest') return `test.each(${list})('${verb} %s', ${test('variant')})`
  if (side.runner === 'vitest') return `test.for(${list})('${verb} %s', ${test('variant', context)})`
  return `for (const variant of ${list}) test(\`${verb} \${variant}\`, ${test(context)})`
}

/** The parameter through which a client's test gets the mock, where it does. */
function contextOf({ runner, command = '' }: Side): string {
  if (runner === 'vitest') return '{ api }'
  return command.includes('playwright') ? '{ api, page }' : ''
}

/** A JSON file's keys, and `default`, need not be names that code can use. */
function referTo(fixture: string): string {
  const isName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(fixture) && !RESERVED.test(fixture)
  return isName ? fixture : `fixtures[${printScalar(fixture)}]`
}
