import { isArray, isObject, own, tryParseJson } from './json.ts'

/** `[*]` */
export const ANY_ITEM: unique symbol = Symbol('[*]')
/** `.*` */
export const ANY_KEY: unique symbol = Symbol('.*')

export type Segment = string | number | typeof ANY_ITEM | typeof ANY_KEY
export type Path = readonly Segment[]

const ROOT = /^[A-Za-z]+/
const STEP = /\.([^.[\]]+)|\[(\*|\d{1,9}|"(?:[^"\\]|\\.)*")\]/y
const PLAIN_KEY = /^[\p{L}\p{N}_$-]+$/u

/** Reads a path such as `res.items[*].id`. A header's name comes back in lower case. */
export function parsePath(text: string): Path | undefined {
  const root = ROOT.exec(text)?.[0]
  const steps = root === undefined ? undefined : parseSteps(text.slice(root.length))
  if (root === undefined || steps === undefined) return undefined
  const [first, ...rest] = steps
  return isHeaderRoot(root) && typeof first === 'string'
    ? [root, first.toLowerCase(), ...rest]
    : [root, ...steps]
}

/** Reads what follows a path's root, such as `.items[0]`. */
export function parseSteps(text: string): Segment[] | undefined {
  const steps: Segment[] = []
  STEP.lastIndex = 0
  while (STEP.lastIndex < text.length) {
    const [, key, bracketed = ''] = STEP.exec(text) ?? []
    const step = key ?? tryParseJson(bracketed)
    if (key === '*') steps.push(ANY_KEY)
    else if (bracketed === '*') steps.push(ANY_ITEM)
    else if (step === undefined) return undefined
    else steps.push(step as Segment)
  }
  return steps
}

export function formatPath(path: Path): string {
  return path.map(formatSegment).join('').replace(/^\./, '')
}

function formatSegment(segment: Segment): string {
  if (segment === ANY_ITEM) return '[*]'
  if (segment === ANY_KEY) return '.*'
  return typeof segment === 'string' && PLAIN_KEY.test(segment)
    ? `.${segment}`
    : `[${JSON.stringify(segment)}]`
}

/** The same path, for any item of its lists. */
export function toAnyItem(path: Path): Path {
  return path.map((step) => (typeof step === 'number' ? ANY_ITEM : step))
}

export function isHeaderRoot(root: Segment | undefined): boolean {
  return root === 'headers' || root === 'resHeaders'
}

export function segmentCovers(pattern: Segment | undefined, segment: Segment): boolean {
  if (pattern === segment) return true
  return typeof segment === 'number'
    ? pattern === ANY_ITEM
    : typeof segment === 'string' && pattern === ANY_KEY
}

/** Whether `inner` is `outer` or lies below it. */
export function pathCovers(outer: Path, inner: Path): boolean {
  return outer.length <= inner.length && outer.every((step, i) => segmentCovers(step, inner[i] as Segment))
}

/** `pathCovers` for paths as users write them. */
export function covers(outer: string, inner: string): boolean {
  const [a, b] = [parsePath(outer), parsePath(inner)]
  return a !== undefined && b !== undefined && pathCovers(a, b)
}

export interface Found {
  /** With real keys and indexes in place of wildcards. */
  path: (string | number)[]
  value: unknown
}

/** Every value that a path reaches. */
export function find(root: unknown, path: Path): Found[] {
  let found: Found[] = root === undefined ? [] : [{ path: [], value: root }]
  for (const segment of path) {
    found = found.flatMap((parent) =>
      keysFor(parent.value, segment)
        .map((key) => ({ path: [...parent.path, key], value: own(parent.value, key) }))
        .filter(({ value }) => value !== undefined),
    )
  }
  return found
}

function keysFor(value: unknown, segment: Segment): (string | number)[] {
  if (segment === ANY_ITEM) return isArray(value) ? [...value.keys()] : []
  if (segment === ANY_KEY) return isObject(value) ? Object.keys(value) : []
  return [segment]
}
