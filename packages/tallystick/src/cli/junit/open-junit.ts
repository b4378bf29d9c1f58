import { existsSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import type { Fields } from '../../contract/fixture.ts'
import { isArray, isObject, own } from '../../contract/json.ts'
import { isHeaderRoot, parsePath } from '../../contract/paths/path.ts'
import { assertWritable, writeText } from '../../files/write/write-text.ts'
import { hideSecretsIn, secretsIn } from '../../provider/hide-secrets.ts'
import type { TestCase } from './test-case.ts'
import { toJunit } from './to-junit.ts'

/** The credentials to hide are the secret headers of `fixtures`, valid or not, and of `headers`. */
type WriteJunit = (
  cases: readonly TestCase[],
  fixtures: readonly { value: unknown }[],
  headers?: Fields,
) => void

const UNFINISHED: TestCase = {
  name: 'the run finishes',
  failures: [{ type: 'unfinished', message: 'The run ended before it had a result. Its log says why.' }],
}

/**
 * Claims the file of `--junit` with a failure, so that a run which breaks off leaves neither no verdict nor an earlier
 * run's. `others` are the files that the command's other flags name.
 */
export function openJunit(
  suite: string,
  given: string | undefined,
  cwd: string,
  others: readonly (string | undefined)[] = [],
): WriteJunit | undefined {
  if (given === undefined) return undefined
  const identify = (name: string): string => {
    const path = resolve(cwd, name)
    return existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path
  }
  const file = identify(given)
  if (others.some((other) => other !== undefined && identify(other) === file))
    throw new TallystickError(
      `--junit would overwrite ${given}, which another flag names. Name another file, such as junit.xml.`,
    )
  assertWritable(file)

  const write: WriteJunit = (cases, fixtures, headers = {}) => {
    const secrets = [...secretsIn(headers), ...fixtures.flatMap(({ value }) => secretsOf(value))]
    writeText(file, toJunit(suite, cases, hideSecretsIn(secrets)))
  }
  // A pipe would get both documents.
  if (!existsSync(file) || statSync(file).isFile()) write([UNFINISHED], [])
  return write
}

function secretsOf(fixture: unknown): string[] {
  const entriesOf = (holder: unknown, key: string): [string, unknown][] => {
    const value = own(holder, key)
    return isObject(value) ? Object.entries(value) : []
  }
  const messages = [fixture, ...entriesOf(fixture, 'errors').map(([, error]) => error)]
  const headers = messages.flatMap((message) => [
    ...entriesOf(message, 'headers'),
    ...entriesOf(message, 'resHeaders'),
    ...entriesOf(message, 'rules').flatMap(([path, rule]): [string, unknown][] => {
      const [root, name] = parsePath(path) ?? []
      return isHeaderRoot(root) ? [[String(name), own(rule, 'oneOf')]] : []
    }),
  ])
  return headers.flatMap(([name, value]) =>
    secretsIn({
      [name]: (isArray(value) ? value.flat() : [value]).filter((each) => typeof each === 'string'),
    }),
  )
}
