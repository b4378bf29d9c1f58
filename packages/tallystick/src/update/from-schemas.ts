import { replyNames } from '../contract/example.ts'
import type { Fixture, Rule } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { hasData, isArray, isObject, type JsonPath, jsonEqual } from '../contract/json.ts'
import { isRespelling } from '../contract/match/find-renames.ts'
import { preview } from '../contract/match/preview.ts'
import { find, type Path, parsePath, pathCovers, toAnyItem } from '../contract/paths.ts'
import { validateFixture } from '../contract/validate/validate-fixture.ts'
import { variantsOf } from '../contract/variants/variants.ts'
import { matchesIgnore } from '../diagnostics/ignore.ts'
import { shapeSchema } from '../formats/openapi/schema/shape-schema.ts'
import {
  anyItem,
  describeMismatch,
  findMismatches,
  findWider,
  siblingsAmong,
  type Wider,
} from '../schemas/compare-fixture.ts'
import { loadSchemas } from '../schemas/load-schemas.ts'
import type { RouteSchemas, SchemaFault } from '../schemas/route-schemas.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { Draft } from './draft.ts'
import { applyEdits, type Edit, valueAt } from './edit.ts'
import type { Planned } from './plan-changes.ts'
import { type Move, moveStep, ruleIn, type Step, stepAt, withoutEmptied } from './steps.ts'

/** The work on one fixture. */
interface Job {
  /** As the changes so far have made it. */
  readonly fixture: Fixture
  schemas: RouteSchemas
  take(step: Step, error?: string): void
  leave(reason: string, error?: string): void
  isIgnored(code: 'schema-mismatch' | 'schema-wider', path: string, error?: string): boolean
}

/** Tried in turn for a new key, after a sample of its JSON Schema if it has one. */
const SAMPLES = [
  'string',
  1,
  true,
  '3fa85f64-5717-4562-b3fc-2c963f66afa6',
  'user@example.com',
  'https://example.com/',
  '2019-08-24T14:15:22Z',
  '2019-08-24',
  ['string'],
  [1],
  {},
]

/** What makes the fixtures' requests fit the config's `schemas`, and their responses' rules as wide. The API decides the rest. */
export async function changesFromSchemas(
  workspace: Workspace,
  loaded: readonly LoadedFixture[],
): Promise<Pick<Planned, 'changes' | 'left'>> {
  const all = await loadSchemas(workspace, loaded)
  const targets = (all ? loaded : []).flatMap((each) =>
    validateFixture(each.value).length === 0
      ? { loaded: each, base: [], written: each.value as Fixture }
      : [],
  )
  const { ignore = [] } = workspace.config
  const draft = new Draft(targets)
  const left: Planned['left'] = []
  const siblingsOf = siblingsAmong(targets.map(({ written }) => written))
  for (const target of targets) {
    const { exportName: fixture, file } = target.loaded
    const { route } = target.written
    const schemas = all?.get(route)
    if (!schemas) continue
    const job: Job = {
      get fixture() {
        return draft.read(target)
      },
      schemas,
      take: (step, error) => draft.take(target, step, error),
      leave: (reason, error) => left.push({ fixture, file, error, reason }),
      isIgnored: (code, path, error) =>
        ignore.some((entry) => matchesIgnore(entry, { code, fixture, route, error, path })),
    }
    await fitRequest(job)
    for (const error of replyNames(target.written)) {
      for (const wider of findWider(schemas, job.fixture, siblingsOf(target.written), error))
        if (!job.isIgnored('schema-wider', wider.path, error)) await widen(job, wider, error)
      const mismatches = await findMismatches(schemas, job.fixture, 'res', error)
      for (const [path, [first]] of groupBy(mismatches, (each) => anyItem(each.path)))
        if (!first.doubt && !job.isIgnored('schema-mismatch', path, error))
          job.leave(`Change the response or its schema: ${describeMismatch(first)(`\`${path}\``)}.`, error)
    }
  }
  return { changes: draft.changes, left }
}

async function widen(job: Job, { path, gains, spelling }: Wider, error?: string): Promise<void> {
  const at = ruleIn(job.fixture, spelling, error)
  const faultsIn = async (each: Fixture): Promise<number> =>
    (await findMismatches(job.schemas, each, 'res', error)).length
  const casesIn = (each: Fixture): number => variantsOf(each, 'res', error).length
  for (const { words, rule } of gains) {
    const listed = valueAt(job.fixture, [...at, 'oneOf'])
    // Another key may share the list, and have added the value.
    if (isArray(listed) && listed.includes(rule.oneOf?.at(-1))) continue
    const edits: Edit[] =
      rule.oneOf && isArray(listed)
        ? [{ op: 'set', path: [...at, 'oneOf', listed.length], value: rule.oneOf.at(-1) }]
        : Object.entries(rule).map(([name, value]) => ({ op: 'set', path: [...at, name], value }))
    const step = stepAt(parsePath(path) as Path, `can now be ${words}`, edits)
    const widened = after(job, step)
    const isWider = widened && casesIn(widened) > casesIn(job.fixture)
    if (isWider && (await faultsIn(widened)) <= (await faultsIn(job.fixture))) job.take(step, error)
    else job.leave(`The schema says that ${step.description}, but no such rule fits the fixture.`, error)
  }
}

/** One key at a time, since a new one may have keys of its own. Unknown keys go first: each may be a missing one's old name. */
async function fitRequest(job: Job): Promise<void> {
  const handled = new Set<string>()
  const keyOf = ({ path, variant }: SchemaFault): string => (variant ? `rule ${variant.path}` : anyItem(path))
  for (;;) {
    const open = (await findMismatches(job.schemas, job.fixture, 'req')).filter(
      (each) => !handled.has(keyOf(each)) && !job.isIgnored('schema-mismatch', anyItem(each.path)),
    )
    const next = open.find(({ kind }) => kind === 'unknown') ?? open[0]
    if (!next) return
    const same = open.filter((each) => keyOf(each) === keyOf(next))
    const proposals = next.variant
      ? [tighten(job.fixture, same)]
      : next.kind === 'unknown'
        ? await renameOrDrop(job, next, open)
        : await add(job, same)
    const [proposal, rival] = proposals.filter((each) => after(job, each))
    handled.add(keyOf(next))
    if (rival) {
      const choices = proposals.map(({ description }) => description).join(', or ')
      job.leave(`Either ${choices}. The schema does not tell which.`)
      for (const edit of proposals.flatMap(({ edits }) => edits))
        if (edit.op === 'move') handled.add(anyItem(edit.from)).add(anyItem(edit.to))
    } else if (proposal) job.take(proposal)
    else job.leave(`Write a request that fits: ${describeMismatch(next)(`\`${anyItem(next.path)}\``)}.`)
  }
}

/** More than one proposal means that they are equally likely. */
async function renameOrDrop(job: Job, { path, newName }: SchemaFault, open: SchemaFault[]): Promise<Step[]> {
  const [parent, key] = [path.slice(0, -1), String(path.at(-1))]
  const siblings = open.filter((each) => !each.variant && jsonEqual(each.path.slice(0, -1), parent))
  const unpaired = (kind: SchemaFault['kind']): string[] =>
    siblings
      .filter((each) => each.kind === kind && !each.newName)
      .map((each) => String(each.path.at(-1)))
      .filter((name) => !siblings.some((each) => each.newName === name))

  function move(name: string, to?: string): Step {
    const from = toAnyItem([...parent, name])
    const renamed = (at: Path): Path | undefined => (to === undefined ? undefined : at.with(-1, to))
    const paths = open.map((each) => each.path).filter((each) => anyItem(each) === anyItem(from))
    // Other items of the list may be members of a union that has the key.
    const isEverywhere = paths.length >= find(job.fixture, from).length
    const moves = (isEverywhere ? [from] : paths).map((at): Move => [at, renamed(at)])
    return moveStep(job.fixture, from, renamed(from), moves)
  }

  // If the names are not similar, the new name must be a required key that takes the old one's value.
  const proposals: Step[] = []
  for (const to of newName ? [newName] : unpaired('missing')) {
    for (const from of newName ? [key] : new Set([key, ...unpaired('unknown')])) {
      if (await isAccepted(job, move(from, to), [...parent, to])) proposals.push(move(from, to))
      else if (from === key) break
    }
  }
  // An optional key with a similar name may be another field, as `ownerId` is beside `id`.
  const isSure =
    !newName || isRespelling(key, newName) || siblings.some((each) => each.path.at(-1) === newName)
  return proposals.length > 0 && isSure ? proposals : [...proposals, move(key)]
}

async function add(job: Job, same: SchemaFault[]): Promise<Step[]> {
  const [{ kind, path, schemas }] = same as [SchemaFault]
  if (kind !== 'missing') return []
  const schema = { allOf: schemas }
  const sample = shapeSchema({ schema, example: undefined, path, side: 'request', as: 'json' }, () => {})
  for (const value of [sample?.value, ...SAMPLES]) {
    const edits = same.map((each): Edit => ({ op: 'set', path: each.path, value }))
    const proposal = stepAt(toAnyItem(path), `is now required, such as ${preview(value, 40)}`, edits)
    if (value !== undefined && (await isAccepted(job, proposal, path))) return [proposal]
  }
  return []
}

/** Takes out of a rule the variants that the schema rejects. */
function tighten(fixture: Fixture, same: SchemaFault[]): Step {
  const variants = same.flatMap(({ variant }) => variant ?? [])
  const at = ruleIn(fixture, variants[0]?.path ?? '')
  const { oneOf, ...rule }: { -readonly [Name in keyof Rule]: Rule[Name] } = valueAt(fixture, at) as Rule
  for (const { kind } of variants) {
    if (kind === 'missing') delete rule.optional
    if (kind === 'null') delete rule.nullable
    if (kind === 'empty') rule.min = 1
  }
  const options = oneOf?.filter((each) => !variants.some(({ value }) => jsonEqual(value, each)))
  const value = { ...rule, ...(options && { oneOf: options }) }
  const edit: Edit = hasData(value) ? { op: 'set', path: at, value } : { op: 'remove', path: at }
  const cases = variants.map((each) => (each.kind === 'option' ? preview(each.value) : each.kind))
  const text = `can no longer be ${cases.join(' or ')}`
  return stepAt(variants[0]?.steps ?? [], text, withoutEmptied(fixture, [edit]))
}

/** Whether the schema takes what a proposal puts at a path. An object may still lack keys, which are added later. */
async function isAccepted(job: Job, proposal: Step, at: JsonPath): Promise<boolean> {
  const fixture = after(job, proposal)
  if (!fixture) return false
  const isNew = isObject(valueAt(fixture, at))
  return (await findMismatches(job.schemas, fixture, 'req')).every(
    ({ kind, path, variant }) =>
      variant || !pathCovers(at, path) || (isNew && kind !== 'refused' && path.length > at.length),
  )
}

/** The fixture that a step would make, if that is valid. */
function after({ fixture }: Job, { edits }: Step): Fixture | undefined {
  const changed = applyEdits(fixture, edits) as Fixture
  return validateFixture(changed).length === 0 ? changed : undefined
}
