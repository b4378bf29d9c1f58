import { spawnSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'

// What a package manager tells its scripts describes this checkout. Only where the registry is may carry over.
const NOT_INHERITED = /^(VITEST|npm_(?!config_(registry|userconfig|cache)$)|(NODE_ENV|NODE_PATH|INIT_CWD)$)/

export type Place = { cwd: string; node?: string; env?: NodeJS.ProcessEnv }

/** Runs a command as a user would, who has that `node` and none of this checkout's tools. */
export function run({ cwd, node = process.execPath, env }: Place, command: string, ...args: string[]) {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'))
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      PATH: [dirname(node), ...path].join(delimiter),
      NO_COLOR: '1',
      ...env,
    },
    encoding: 'utf8',
    timeout: 600_000,
  })
  if (error) throw error
  return { status, stdout, output: stdout + stderr }
}

/** Gives what the command printed, and throws if it failed. */
export function mustRun(place: Place, command: string, ...args: string[]) {
  const { status, stdout, output } = run(place, command, ...args)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${output}`)
  return stdout
}
