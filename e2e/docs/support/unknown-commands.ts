import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import manifest from '../../../package.json' with { type: 'json' }
import { ROOT } from '../../support/root.ts'
import type { Page } from './pages.ts'

const CALL = /(?<![\w/.-])tallystick +([^\n|>#;&]+)/g
const SCRIPT = /\bnpm run (?:--silent )?([\w:-]+)/g

// The root's scripts that pass their arguments on to a command.
const ALIAS = /\bnpm run (?:--silent )?(contract|drift|tallystick) -- /g
const ALIASED: Record<string, string> = { contract: 'check ', drift: 'drift ', tallystick: '' }

const helps = new Map<string, string[]>()

/** The commands and flags that the built program's help lists. */
function offeredBy(...command: string[]): string[] {
  const known = helps.get(command.join())
  if (known) return known
  const help = execFileSync(process.execPath, [join(ROOT, manifest.bin.tallystick), ...command, '--help'])
  const offered = [...String(help).matchAll(/^ {2}(?:(-\w), )?([\w-]+)/gm)].flatMap(([, ...names]) => names)
  helps.set(command.join(), offered)
  return offered
}

function unknownIn(call: string): string[] {
  const [command = '', ...args] = call.replace(/"[^"]*"|'[^']*'/g, 'text').split(/ +/)
  if (!offeredBy().includes(command)) return [`tallystick ${command}`]
  return args
    .map((arg) => arg.replace(/=.*/, ''))
    .filter((arg) => arg.startsWith('-') && !offeredBy(command).includes(arg))
    .map((flag) => `tallystick ${command} ${flag}`)
}

/** The commands, flags and root scripts that the page's shell blocks, YAML blocks and code spans name in vain. */
export function unknownCommands({ blocks, prose }: Page): string[] {
  const text = [
    ...blocks.filter(({ language }) => /^(sh|bash|shell|ya?ml)$/.test(language)).map(({ code }) => code),
    ...blocks.flatMap(({ language, code }) => (language === 'console' && code.match(/^\$ .*/gm)) || []),
    ...[...prose.matchAll(/`([^`\n]*)`/g)].map(([, span]) => span),
  ]
    .join('\n')
    .replaceAll('\\\n', ' ')
    .replace(ALIAS, (_, script: string) => `tallystick ${ALIASED[script]}`)

  return [
    ...[...text.matchAll(CALL)].flatMap(([, call = '']) => (call.trim() ? unknownIn(call) : [])),
    ...[...text.matchAll(SCRIPT)]
      .filter(([, name = '']) => !(name in manifest.scripts))
      .map(([call]) => call),
  ]
}
