/** A route that the API has. */
export interface RealRoute {
  route: string
  /** The ways in which a fixture may write it, with parameters as `:name`. A last `*` stands for any rest. */
  spellings: string[]
}

/** Rewrites OpenAPI's `{id}`, and Express's `:id(\d+)` and `*rest`, as a fixture has them. */
export function toFixtureSyntax(route: string): string {
  return route
    .replace(
      /\/\{([^{}/]+)\}/g,
      (_match, name: string) => `/:${name.replace(/\W/g, '_').replace(/^\d/, '_$&')}`,
    )
    .replace(/(\/:\w+)\(.*?\)(?=[/?]|$)/g, '$1')
    .replace(/\/\*\w*$/, '/*')
}
