import { unescape as unescapeUri } from 'node:querystring'
import { TallystickError } from '../contract/errors.ts'
import { isObject } from '../contract/json.ts'
import { displayPath } from '../workspace/display-path.ts'
import { readDocument } from '../workspace/read-document.ts'
import { type RealRoute, toFixtureSyntax } from './real-route.ts'

type Node = Record<string, unknown>

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'])

/** The operations of an OpenAPI 3 or Swagger 2 file. */
export async function openApiRoutes(file: string): Promise<RealRoute[]> {
  const document = await readDocument(file)
  if (!isObject(document) || !isObject(document.paths)) {
    throw new TallystickError(`${displayPath(file)} is not an OpenAPI document: it has no "paths".`)
  }
  return Object.entries(document.paths)
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, stated]) => {
      const item = followRefs(stated, document)
      if (!item || !path.startsWith('/')) {
        throw new TallystickError(
          `${displayPath(file)}: cannot read the path "${path}". It must begin with a slash and be an object, and its $ref must lead to one in the same file. Bundle a split document first.`,
        )
      }
      return Object.entries(item)
        .filter(([method]) => METHODS.has(method.toLowerCase()))
        .map(([method, operation]) => {
          // A fixture may state the server's base path, or leave it to the base URL.
          const bases = [...basePaths([operation, item, document]), '']
          const spellings = bases.map((base) => toFixtureSyntax(`${method.toUpperCase()} ${base}${path}`))
          return { route: spellings[0] ?? path, spellings }
        })
    })
}

function followRefs(node: unknown, document: Node, seen: readonly string[] = []): Node | undefined {
  if (!isObject(node)) return undefined
  const { $ref: ref, ...own } = node
  if (typeof ref !== 'string') return own
  if (!ref.startsWith('#/') || seen.includes(ref)) return undefined
  let target: unknown = document
  for (const token of unescapeUri(ref).split('/').slice(1)) {
    target = isObject(target) ? target[token.replaceAll('~1', '/').replaceAll('~0', '~')] : undefined
  }
  const inherited = followRefs(target, document, [...seen, ref])
  return inherited && { ...inherited, ...own }
}

/** From the innermost level that names any server. */
function basePaths(levels: readonly unknown[]): string[] {
  const urls = levels
    .filter(isObject)
    .map(({ servers, basePath }) => (Array.isArray(servers) ? servers : basePath ? [{ url: basePath }] : []))
    .find((servers) => servers.length > 0)
  return (urls ?? []).filter(isObject).map(({ url, variables }) => {
    const filled = String(url ?? '').replace(/\{([^{}]+)\}/g, (placeholder, name: string) => {
      const variable = isObject(variables) ? variables[name] : undefined
      return isObject(variable) ? String(variable.default) : placeholder
    })
    const segments = filled.replace(/^([^/]*:)?\/\/[^/]*/, '').split('/')
    return segments.map((segment) => (segment === '' || segment === '.' ? '' : `/${segment}`)).join('')
  })
}
