import { isDeepStrictEqual } from 'node:util'
import { compileResponse, type ResponseContract } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { TallystickError } from '../../contract/errors.ts'
import { replyNames, replyOf } from '../../contract/example.ts'
import { identityOf } from '../../contract/identity.ts'
import { own } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, parsePath } from '../../contract/paths.ts'
import { type CarriedMessage, messageKey, type Plan } from '../../runners/probe/plan.ts'
import type { FileRun, Outcome } from '../../runners/session.ts'
import type { Role } from '../../workspace/sides/side.ts'
import type { DriftResult, Unstated } from '../drift-result.ts'
import { type DryRun, listFailures, timeLimitOf } from './dry-run.ts'

/** A key that the API sent in one of a fixture's responses, and that the fixture lacks. */
interface Candidate extends Pick<CarriedMessage, 'identity' | 'message'> {
  /** Within the response. */
  key: string
  subject: Omit<Unstated, 'sides'>
}

type Fixtures = DriftResult['fixtures']
export type KeysRead = Pick<DriftResult, 'unstated' | 'partlyWatched'>

/** The keys to watch for in a client's tests, as far as these sides have sent any. */
export function keysToWatch(fixtures: Fixtures, dryRuns: readonly DryRun[]): Plan['unstated'] {
  let keys: Plan['unstated']
  for (const { identity, message, key } of candidatesIn(fixtures, dryRuns)) {
    keys ??= {}
    keys[identity] ??= {}
    keys[identity][message] = [...(keys[identity][message] ?? []), key]
  }
  return keys
}

/** Which of those keys the clients read. Unless its dry run watched for them all, a client's tests run again. */
export async function findUnstated(fixtures: Fixtures, dryRuns: readonly DryRun[]): Promise<KeysRead> {
  const candidates = candidatesIn(fixtures, dryRuns)
  const unstated = keysToWatch(fixtures, dryRuns) ?? {}

  const partlyWatched: KeysRead['partlyWatched'] = []
  const reads: [side: string, carried: CarriedMessage[]][] = []
  for (const dryRun of dryRuns.filter(({ side }) => side.consumes)) {
    const { side, unmutated, files, plan, watched } = dryRun
    const served = files.filter((file) =>
      carriedIn([file], 'consumer').some(({ identity, message }) => unstated[identity]?.[message]),
    )
    if (served.length === 0) continue
    const ids = served.map(({ id }) => id)
    const outcome: Outcome = isDeepStrictEqual(watched, unstated)
      ? { files, failures: [] }
      : await unmutated.runAfresh({ ...plan, unstated }, ids, timeLimitOf(dryRun))
    // A test may fail because a key is watched, and its reads until then still count. A file that did not run shows none.
    if (!ids.every((id) => outcome.files.some((file) => file.id === id))) {
      throw new TallystickError(
        `The tests of ${side.name} did not finish while drift looked for unstated keys. Run it again, or without \`strict\`.\n${listFailures(outcome.failures)}`,
      )
    }
    for (const { name } of outcome.failures) partlyWatched.push({ side: side.name, test: name })
    reads.push([side.name, carriedIn(outcome.files, 'consumer')])
  }

  const found = candidates.flatMap((candidate) => {
    const sides = reads
      .filter(([, carried]) => keysIn(carried, candidate).includes(candidate.key))
      .map(([name]) => name)
    return sides.length > 0 ? [{ ...candidate.subject, sides }] : []
  })
  return { unstated: found, ...(partlyWatched.length > 0 && { partlyWatched }) }
}

function candidatesIn(fixtures: Fixtures, dryRuns: readonly DryRun[]): Candidate[] {
  const files = dryRuns.filter(({ side }) => side.provides).flatMap((each) => each.files)
  const sent = carriedIn(files, 'provider')
  return fixtures.flatMap((fixture) => candidatesOf(fixture, sent))
}

function candidatesOf(
  { fixture, file, value }: Fixtures[number],
  sent: readonly CarriedMessage[],
): Candidate[] {
  const identity = identityOf(value)
  return replyNames(value).flatMap((error) => {
    const message = messageKey('reply', error)
    const body = withoutText(compileResponse(replyOf(value, error)))
    const lacked = keysIn(sent, { identity, message }).map(
      (text) => body && firstLacked(body, parsePath(text) as Path, 1),
    )
    const prefix = error === undefined ? '' : `${formatPath(['errors', error])}.`
    const keys = new Set(lacked.flatMap((path) => (path ? formatPath(path) : [])))
    return [...keys].map((key) => ({
      identity,
      message,
      key,
      subject: { fixture, file, path: prefix + key },
    }))
  })
}

/** An event that is text, such as `[DONE]`, is ignored when finding the keys that a stream's other events lack. */
function withoutText({ body, stream }: ResponseContract): Expectation | undefined {
  if (body === undefined || stream !== 'sse') return body
  return { ...body, items: body.items?.filter(({ example }) => typeof own(example, 'data') !== 'string') }
}

/** The start of a path, up to its first key that the fixture could list and does not. */
function firstLacked(
  { keys, anyKey, items = [], anyItem }: Expectation,
  path: Path,
  depth: number,
): Path | undefined {
  const step = path[depth]
  if (step === ANY_ITEM) {
    const known = [...(anyItem?.anyOf ?? [anyItem]), ...items]
    const ofItems = known.flatMap((item) => (item ? [firstLacked(item, path, depth + 1)] : []))
    return ofItems.every(Boolean) ? ofItems[0] : undefined
  }
  if (typeof step !== 'string' || keys === undefined) return undefined
  const stated = keys.get(step)
  if (stated) return firstLacked(stated, path, depth + 1)
  return anyKey ? firstLacked(anyKey, path.with(depth, ANY_KEY), depth + 1) : path.slice(0, depth + 1)
}

function carriedIn(files: readonly FileRun[], role: Role): CarriedMessage[] {
  return files.flatMap(({ carried }) => Object.values(carried).flat()).filter((entry) => entry.role === role)
}

function keysIn(
  carried: readonly CarriedMessage[],
  { identity, message }: Pick<CarriedMessage, 'identity' | 'message'>,
): string[] {
  return carried.flatMap(
    (entry) => (entry.identity === identity && entry.message === message && entry.keys) || [],
  )
}
