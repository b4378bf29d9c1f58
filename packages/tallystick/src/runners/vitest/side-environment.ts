/** Inherited from a Vitest that runs us, `VITEST…` would have a side's Vitest take itself for a worker. */
export function sideEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')))
}
