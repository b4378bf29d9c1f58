// How a runner's module loader reaches the preloaded recorder, which is in another bundle.

export type Exports = Record<string, unknown>

/** Takes a module that has just been evaluated, and returns the exports that are to be replaced. It never throws. */
export type ModuleHook = (exports: Exports, file: string) => Exports

export const MODULE_HOOK = 'tallystick.api.module'
export const NEXT_ROUTE = /^(?!.*[\\/]node_modules[\\/]).*[\\/]app[\\/](.*[\\/])?route\.[cm]?[jt]sx?$/
export const NEXT_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']
