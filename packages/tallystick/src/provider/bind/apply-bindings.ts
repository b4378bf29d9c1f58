import type { Fields, Fixture } from '../../contract/fixture.ts'
import { isArray, own } from '../../contract/json.ts'
import { find } from '../../contract/paths/find.ts'
import { isHeaderRoot, type Path } from '../../contract/paths/path.ts'
import type { Binding } from './resolve-binds.ts'

/** A copy of a fixture with real values in place of its examples. */
export function applyBindings(fixture: Fixture, bindings: readonly Binding[]): Fixture {
  return bindings.reduce(applyBinding, fixture)
}

function applyBinding(fixture: Fixture, { path, value }: Binding): Fixture {
  const [root, name] = path as [string, string]
  // A header is the one thing that may be bound with no example.
  if (isHeaderRoot(root)) {
    const headers = Object.entries((own(fixture, root) ?? {}) as Fields)
    const others = headers.filter(([written]) => written.toLowerCase() !== name)
    return { ...fixture, [root]: Object.fromEntries([...others, [name, value]]) }
  }
  const paths: Path[] = root === 'res' ? [path, ['generated', ...path.slice(1)]] : [path]
  return paths
    .flatMap((each) => find(fixture, each))
    .reduce((copy, found) => withValue(copy, found.path, value) as Fixture, fixture)
}

function withValue(tree: unknown, [step, ...rest]: readonly (string | number)[], value: unknown): unknown {
  if (step === undefined) return value
  const child = withValue(own(tree, step), rest, value)
  return isArray(tree) ? tree.with(step as number, child) : { ...(tree as object), [step]: child }
}
