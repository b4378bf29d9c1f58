import type { Mutant } from './run-drift.ts'

/** Makes a mutant's change, in place, to a fixture or to a message in a fixture's shape. It must use nothing outside itself. */
export function edit(subject: object, { kind, path }: Pick<Mutant, 'kind' | 'path'>) {
  const steps = path.split('.')
  const last = steps.pop() as string
  // biome-ignore lint/suspicious/noExplicitAny: a sample's JSON
  const parent = steps.reduce((value: any, step) => value[step], subject)
  const key = Object.keys(parent).find((each) => each.toLowerCase() === last.toLowerCase()) ?? last
  const value = kind === 'status' ? (parent.status ?? 200) : parent[key]
  if (value === undefined) throw new Error(`There is nothing at ${path}.`)
  delete parent[key]

  if (kind === 'rename') parent[`${key}Renamed`] = value
  else if (kind === 'retype') parent[key] = typeof value === 'string' ? 1 : String(value)
  else if (kind === 'revalue') parent[key] = `not ${value}`
  else if (kind === 'route') parent[key] = value.replace('/', '/moved/')
  else if (kind === 'status') parent[key] = value > 200 && value < 300 ? 200 : value + 1
  else throw new Error(`Brute force cannot make a ${kind}.`)
}
