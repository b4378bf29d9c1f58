import { attempt, TallystickError } from '../../contract/errors.ts'
import { isArray, isObject, isPlain, own, setOwn } from '../../contract/json.ts'
import { assertDepth } from '../assert-depth.ts'
import { LINK, type Link, linkOf, type Node } from './document.ts'

/** The files around a document. Both methods throw a `TallystickError` with the reason to reject one. */
export interface Folder {
  /** The document's own URL. */
  entry: string
  /** The one URL of a file, however it was named. */
  locate(url: string): string
  read(url: string): Promise<unknown>
}

interface Reference {
  node: Node
  /** What the `$ref` may be relative to: the nearest `$id` or `$self`, and last the file. */
  bases: string[]
  replace(value: unknown): void
  fault?: string
}

const NEVER_READ = 'and other files and URLs are never read; bundle the document first'

/** A copy of a document in which each `$ref` is linked to its target. Only `folder` ever reads a file. */
export async function linkRefs(document: Node, folder?: Folder): Promise<Node> {
  const resources = new Map<string, unknown>()
  const references = new Map<unknown, Reference>()
  const add = (url: string, content: unknown): void => {
    assertDepth(content)
    resources.set(url, copy(content, url, resources, references))
  }
  const entry = folder?.entry ?? 'document:/root'
  add(entry, document)

  // A map visits what is added to it, so the files' own `$ref`s get their turn.
  for (const reference of references.values()) {
    const urls = urlsOf(reference)
    if (urls.some((url) => resources.has(url))) continue
    if (!folder) reference.fault = NEVER_READ
    else if (/^\s*([a-z][\w+.-]*:|[/\\]{2})/i.test(String(reference.node.$ref)))
      reference.fault = 'and a URL is never read'
    else {
      for (const url of urls.filter((each) => each.startsWith('file:'))) {
        try {
          const real = folder.locate(url)
          if (!resources.has(real)) add(real, await folder.read(real))
          resources.set(url, resources.get(real))
          delete reference.fault
          break
        } catch (error) {
          if (!(error instanceof TallystickError)) throw error
          reference.fault = `which cannot be followed: ${error.message.replace(/\.$/, '')}`
        }
      }
    }
  }

  const link = (node: unknown, depth = 0): Link => {
    const reference = references.get(node)
    if (reference === undefined || depth > 100) return linkOf(node)
    references.delete(node)
    const fragment = decode(/#(.*)/s.exec(String(reference.node.$ref))?.[1] ?? '')
    const step = (parent: unknown, token: string): unknown => {
      const key = token.replaceAll('~1', '/').replaceAll('~0', '~')
      const child = (owner: unknown): unknown => own(owner, isArray(owner) ? Number(key) : key)
      return child(parent) ?? child(link(parent, depth + 1).target)
    }
    const [anchor, ...tokens] = fragment.split('/')
    const target = urlsOf(reference)
      .map((url) => tokens.reduce(step, resources.get(anchor ? `${url}#${anchor}` : url)))
      .find((each) => each !== undefined)
    Object.assign(reference.node, { [LINK]: { target, fault: reference.fault } })
    // Split documents also keep lists, such as an `enum`, in files of their own.
    if (target != null && !isObject(target)) reference.replace(target)
    return linkOf(node)
  }
  for (const node of references.keys()) link(node)
  return resources.get(entry) as Node
}

/** Copies a file's content, and lists what it names and what it refers to. What YAML aliases share stays shared. */
function copy(
  content: unknown,
  file: string,
  resources: Map<string, unknown>,
  references: Map<unknown, Reference>,
): unknown {
  const copies = new Map<unknown, unknown>()
  const visit = (value: unknown, outer: string, replace: Reference['replace']): unknown => {
    if (!isArray(value) && !(isObject(value) && isPlain(value))) return value
    if (copies.has(value)) return copies.get(value)
    const node = (isArray(value) ? [] : {}) as Node
    copies.set(value, node)
    const base = resolve(own(value, '$id') ?? own(value, '$self'), outer) ?? outer
    if (base !== outer && !resources.has(base)) resources.set(base, node)
    const anchor = own(value, '$anchor') ?? own(value, '$dynamicAnchor')
    if (typeof anchor === 'string') resources.set(`${base}#${anchor}`, node)
    if (typeof own(value, '$ref') === 'string') references.set(node, { node, bases: [base, file], replace })
    for (const [key, child] of Object.entries(value)) {
      const set = (each: unknown): void => setOwn(node, key, each)
      const hasBareRefs = key === 'discriminator' && isObject(child) && child.propertyName
      set(visit(hasBareRefs ? withRefs(child) : child, base, set))
    }
    return node
  }
  return visit(content, file, () => {})
}

/** A discriminator has bare text for a `$ref`. A schema's name stays as it is. */
function withRefs(discriminator: Node): Node {
  const toRef = (text: unknown): unknown =>
    typeof text === 'string' && /[#/]|\.(json|ya?ml)$/.test(text) ? { $ref: text } : text
  const { mapping, defaultMapping } = discriminator
  const refs = isObject(mapping) && Object.entries(mapping).map(([tag, text]) => [tag, toRef(text)])
  return {
    ...discriminator,
    ...(refs && { mapping: Object.fromEntries(refs) }),
    ...(defaultMapping !== undefined && { defaultMapping: toRef(defaultMapping) }),
  }
}

function urlsOf({ node, bases }: Reference): string[] {
  return [...new Set(bases.flatMap((base) => resolve(node.$ref, base) ?? []))]
}

/** Without its fragment. */
function resolve(ref: unknown, base: string): string | undefined {
  if (typeof ref !== 'string') return undefined
  const [address = ''] = ref.split('#')
  if (address === '') return base
  return URL.canParse(address, base) ? new URL(address, base).href : undefined
}

/** Undoes percent-encoding, where it is valid. */
export function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => attempt(() => decodeURIComponent(escapes)) ?? escapes)
}
