import { readScripts } from '../../files/read-manifest.ts'
import { roleByName } from './packages.ts'
import type { Role } from './side.ts'

/** By how many values they take. These choose a config, a project or the environment, and write nothing. */
const FLAGS: Record<string, [values: number, flags: string[]][]> = {
  vitest: [
    [0, ['--dom', '--globals', '--no-file-parallelism']],
    [1, ['--config', '-c', '--configLoader', '--root', '-r', '--dir', '--workspace', '--project']],
    [1, ['--environment', '--mode', '--pool']],
  ],
  jest: [
    [0, ['--runInBand', '-i']],
    [1, ['--config', '-c', '--rootDir', '--env', '--testEnvironment']],
    [Infinity, ['--projects', '--selectProjects', '--ignoreProjects']],
  ],
}

const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'&|;])+|[&|;]+/g
const MANAGER = /^(npm|pnpm|yarn|bun)$/

/** The flags that a package's `test` script gives its runner, as far as we follow them. One run cannot replace two. */
export function scriptFlags(dir: string, runner: string): string[] {
  const [only = [], another] = runsOf(dir, runner)
  return another ? [] : only
}

/** Where the script has one run for the API and one for its client, the flags of a role's. They must name one of the two. */
export function flagsOfRole(dir: string, runner: string, role: Role): string[] | undefined {
  const runs = runsOf(dir, runner)
  const [first, second] = runs.map((flags) =>
    flags
      .flatMap((flag) => flag.split(/[./]/))
      .map(roleByName)
      .find(Boolean),
  )
  if (runs.length !== 2 || first === second) return undefined
  return (first ? first === role : second !== role) ? runs[0] : runs[1]
}

/** The flags of each run in the `test` script. None if it changes folder. */
function runsOf(dir: string, runner: string): string[][] {
  const program = new RegExp(`(^|/)${runner}(\\.m?js)?$`)
  const commands = commandsOf(readScripts(dir), 'test')
  if (commands.some(([name]) => name === 'cd')) return []
  return commands.flatMap((words) => {
    const start = words.findIndex((word) => program.test(word))
    return start === -1 ? [] : [flagsIn(words.slice(start + 1), runner)]
  })
}

function flagsIn(words: readonly string[], runner: string): string[] {
  const flags: string[] = []
  let [wanted, hasFilter] = [0, false]
  for (const word of words) {
    if (word.startsWith('-')) {
      const [name = '', ...value] = word.split(/=(.*)/s, 2)
      const count = FLAGS[runner]?.find(([, names]) => names.includes(name))?.[0]
      if (count === 0) flags.push(word)
      else if (count) flags.push(name === '-c' ? '--config' : name, ...value)
      wanted = (count ?? 0) - value.length
    } else if (wanted-- > 0) flags.push(word)
    else hasFilter ||= !/^(run|watch|dev)$/.test(word)
  }
  // Without its filter, a config from above would bring in other packages' tests.
  const isTooWide = hasFilter && flags.some((flag) => flag.startsWith('..'))
  const needsShell = flags.some((flag) => /[$`]/.test(flag))
  return isTooWide || needsShell ? [] : flags
}

/** The words of each command in a script, and in the scripts that it runs. */
function commandsOf({ ...scripts }: Record<string, string>, name: string): string[][] {
  const commands: string[][] = [[]]
  for (const word of scripts[name]?.match(WORD) ?? []) {
    if (/^[&|;]/.test(word)) commands.push([])
    else commands.at(-1)?.push(word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'))
  }
  // A script may run itself.
  delete scripts[name]
  return commands.flatMap((words) => {
    const [manager = '', next = '', ...rest] = words.filter((word) => word !== 'run' && word !== '--')
    if (!MANAGER.test(manager) || !Object.hasOwn(scripts, next)) return [words]
    return commandsOf(scripts, next).map((each) => [...each, ...rest])
  })
}
