import { isObject, own } from '../../contract/json.ts'

/** The paths of the servers at the innermost level that names any: the operation, its path or the document. */
export function basePaths(levels: readonly unknown[]): string[] {
  const urls = levels
    .filter(isObject)
    .map(({ servers, basePath }) => (Array.isArray(servers) ? servers : basePath ? [{ url: basePath }] : []))
    .find((servers) => servers.length > 0)
  return (urls ?? []).filter(isObject).map(({ url, variables }) => {
    const filled = String(url ?? '').replace(/\{([^{}]+)\}/g, (placeholder, name: string) =>
      String(own(own(variables, name), 'default') ?? placeholder),
    )
    // Many documents leave out the scheme, or have a placeholder for the whole origin.
    const segments = filled
      .replace(/^(([^/]*:)?\/\/[^/]*|\{[^/]*|[\w.-]+(\.[a-z]{2,}|:\d+)(?=\/|$))/, '')
      .split('/')
    return segments.map((segment) => (segment === '' || segment === '.' ? '' : `/${segment}`)).join('')
  })
}
