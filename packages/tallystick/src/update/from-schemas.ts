import type { Fixture, Rule } from '../contract/fixture.ts'
import { isObject, type JsonPath, jsonEqual } from '../contract/json.ts'
import { findRenames, hasSimilarName } from '../contract/match/find-renames.ts'
import { preview } from '../contract/match/preview.ts'
import { find, formatPath, type Path, parsePath, pathCovers } from '../contract/paths.ts'
import { validateFixture } from '../contract/validate/validate-fixture.ts'
import { excuses } from '../diagnostics/ignore.ts'
import { shapeSchema } from '../formats/openapi/schema/shape-schema.ts'
import {
  anyItem,
  describeMismatch,
  findMismatches,
  findWider,
  type Mismatch,
  siblingsAmong,
  toAnyItem,
  type Wider,
} from '../schemas/compare-fixture.ts'
import { loadSchemas } from '../schemas/load-schemas.ts'
import type { RouteSchemas } from '../schemas/route-schemas.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { applyEdits, type Change, type Edit, valueAt } from './edit.ts'
import { type Move, moveStep, type Step } from './steps.ts'

interface SchemaChanges {
  changes: Change[]
  left: { fixture: string; file: string; reason: string }[]
}

type Proposal = Pick<Change, 'description' | 'edits'>

/** A fixture as the changes so far have made it. */
interface Draft {
  fixture: Fixture
  schemas: RouteSchemas
  make(proposal: Proposal): void
  leave(reason: string): void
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

/** What makes the fixtures' requests fit the config's `schemas`, and their replies' rules as wide. The API decides the rest. */
export async function changesFromSchemas(
  workspace: Workspace,
  loaded: readonly LoadedFixture[],
): Promise<SchemaChanges> {
  const result: SchemaChanges = { changes: [], left: [] }
  const all = await loadSchemas(workspace, loaded)
  const valid = all ? loaded.filter(({ value }) => isValid(value)) : []
  const siblingsOf = siblingsAmong(valid.map(({ value }) => value as Fixture))
  for (const { exportName: name, file, value } of valid) {
    const { route, errors = {} } = value as Fixture
    const schemas = all?.get(route)
    if (!schemas) continue
    const draft: Draft = {
      fixture: value as Fixture,
      schemas,
      make({ description, edits }) {
        result.changes.push({ fixture: name, file, description, edits })
        draft.fixture = after(draft, { edits })
      },
      leave: (reason) => result.left.push({ fixture: name, file, reason }),
      isIgnored: (code, path, error) =>
        (workspace.config.ignore ?? []).some((entry) =>
          excuses(entry, { code, fixture: name, route, error, path }),
        ),
    }
    await fitRequest(draft)
    for (const error of [undefined, ...Object.keys(errors)]) {
      for (const wider of findWider(schemas, draft.fixture, siblingsOf(value as Fixture), error))
        if (!draft.isIgnored('schema-wider', wider.path, error)) await widen(draft, wider, error)
    }
  }
  return result
}

async function widen(draft: Draft, { path, cases, rule, spelling }: Wider, error?: string): Promise<void> {
  const { fixture, schemas } = draft
  const at = ruleIn(fixture, spelling, error)
  const description = `\`${path}\` may be ${cases.join(' or ')}`
  const edits = Object.entries(rule).map(([name, value]): Edit => ({ op: 'set', path: [...at, name], value }))
  const widened = after(draft, { edits })
  const countIn = async (each: Fixture): Promise<number> =>
    (await findMismatches(schemas, each, 'res', error)).length
  if (isValid(widened) && (await countIn(widened)) <= (await countIn(fixture)))
    draft.make({ description, edits })
  else draft.leave(`The schema says that ${description}, but that rule does not suit every example under it.`)
}

/** One key at a time, since a new one may have keys of its own. Unknown keys go first: each may be a missing one's old name. */
async function fitRequest(draft: Draft): Promise<void> {
  const handled = new Set<string>()
  for (;;) {
    const open = (await findMismatches(draft.schemas, draft.fixture, 'req')).filter(
      ({ path }) => !handled.has(anyItem(path)) && !draft.isIgnored('schema-mismatch', anyItem(path)),
    )
    const next = open.find(({ kind }) => kind === 'unknown') ?? open[0]
    if (!next) return
    const path = anyItem(next.path)
    const same = open.filter((each) => anyItem(each.path) === path)
    const proposals = next.variant
      ? [tighten(draft.fixture, same)]
      : next.kind === 'unknown'
        ? await renameOrDrop(draft, next, open)
        : await add(draft, same)
    const [proposal, rival] = proposals.filter((each) => isValid(after(draft, each)))
    handled.add(path)
    if (rival) {
      draft.leave(
        `Either ${proposals.map(({ description }) => description).join(', or ')}. The schema does not tell which.`,
      )
      for (const edit of proposals.flatMap(({ edits }) => edits))
        if (edit.op === 'move') handled.add(anyItem(edit.from)).add(anyItem(edit.to))
    } else if (proposal) draft.make(proposal)
    else draft.leave(`Write a request that fits: ${describeMismatch(next)(`\`${path}\``)}.`)
  }
}

/** More than one proposal means that they are equally likely. */
async function renameOrDrop(
  draft: Draft,
  { path, lacking = [] }: Mismatch,
  open: Mismatch[],
): Promise<Proposal[]> {
  const [parent, key] = [path.slice(0, -1), String(path.at(-1))]
  const keysThatAre = (kind: Mismatch['kind']): string[] =>
    open
      .filter((each) => each.kind === kind && !each.variant && jsonEqual(each.path.slice(0, -1), parent))
      .map((each) => String(each.path.at(-1)))

  function move(name: string, to?: string): Step {
    const from = toAnyItem([...parent, name])
    const renamed = (at: Path): Path | undefined => (to === undefined ? undefined : at.with(-1, to))
    const paths = open.map((each) => each.path).filter((each) => anyItem(each) === anyItem(from))
    // Other items of the list may be members of a union that has the key.
    const isEverywhere = paths.length >= find(draft.fixture, from).length
    const moves = (isEverywhere ? [from] : paths).map((at): Move => [at, renamed(at)])
    return moveStep(draft.fixture, from, renamed(from), moves)
  }

  const object = valueAt(draft.fixture, parent) as Record<string, unknown>
  const examples = new Map(lacking.map((name) => [name, null]))
  const similar = findRenames(object, keysThatAre('unknown'), examples).filter(hasSimilarName)
  const unpaired = (kind: Mismatch['kind']): string[] =>
    keysThatAre(kind).filter((name) => !similar.some((each) => [each.key, each.expectedKey].includes(name)))
  const named = similar.find((each) => each.key === key)
  // With no likeness of names, the new name must be a required key that takes the old one's value.
  const proposals: Proposal[] = []
  for (const to of named ? [named.expectedKey] : unpaired('missing')) {
    for (const from of named ? [key] : new Set([key, ...unpaired('unknown')])) {
      if (await isAccepted(draft, move(from, to), [...parent, to])) proposals.push(move(from, to))
      else if (from === key) break
    }
  }
  return proposals.length > 0 ? proposals : [move(key)]
}

async function add(draft: Draft, same: Mismatch[]): Promise<Proposal[]> {
  const [{ kind, path, schemas }] = same as [Mismatch]
  if (kind !== 'missing') return []
  const source = {
    schema: { allOf: schemas },
    example: undefined,
    path,
    side: 'request',
    as: 'json',
  } as const
  for (const value of [shapeSchema(source, () => {})?.value, ...SAMPLES]) {
    const edits = same.map((each): Edit => ({ op: 'set', path: each.path, value }))
    const proposal = {
      description: `\`${anyItem(path)}\` is now required, such as ${preview(value, 40)}`,
      edits,
    }
    if (value !== undefined && (await isAccepted(draft, proposal, path))) return [proposal]
  }
  return []
}

/** Takes out of a rule the variants that the schema refuses. */
function tighten(fixture: Fixture, same: Mismatch[]): Proposal {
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
  const isLast = Object.keys(fixture.rules ?? {}).length === 1
  return {
    description: `${variants.map(({ name }) => `\`${name}\``).join(' and ')} is no longer accepted`,
    edits: [
      Object.keys(value).length > 0
        ? { op: 'set', path: at, value }
        : { op: 'remove', path: isLast ? ['rules'] : at },
    ],
  }
}

/** Whether the schema takes what a proposal puts at a path. An object may still lack keys, which get their turn. */
async function isAccepted(draft: Draft, proposal: Proposal, at: JsonPath): Promise<boolean> {
  const fixture = after(draft, proposal)
  if (!isValid(fixture)) return false
  const isNew = isObject(valueAt(fixture, at))
  return (await findMismatches(draft.schemas, fixture, 'req')).every(
    ({ kind, path, variant }) =>
      variant || !pathCovers(at, path) || (isNew && kind !== 'refused' && path.length > at.length),
  )
}

/** Where the rule for a path stands, in the spelling that the fixture has for it. */
function ruleIn(fixture: Fixture, spelling: string, error?: string): JsonPath {
  const rules = error === undefined ? ['rules'] : ['errors', error, 'rules']
  const texts = Object.keys(valueAt(fixture, rules) ?? {})
  return [...rules, texts.find((text) => formatPath(parsePath(text) as Path) === spelling) ?? spelling]
}

function after({ fixture }: Draft, { edits }: Pick<Proposal, 'edits'>): Fixture {
  return applyEdits(fixture, edits) as Fixture
}

function isValid(fixture: unknown): boolean {
  return validateFixture(fixture).length === 0
}
