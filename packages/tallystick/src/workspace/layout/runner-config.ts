import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { readManifest } from '../../files/read-manifest.ts'
import { readText } from '../../files/read-text.ts'
import type { Side } from '../sides/side.ts'

/** The settings of a side's runner, as text. */
export interface RunnerConfig {
  /** What its paths start from. */
  dir: string
  text: string
}

const FILES = {
  vitest: ['vitest.config.*', 'vite.config.*'],
  jest: ['jest.config.*'],
  command: ['.mocharc.*'],
}
const LITERAL = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|/(?:\\.|\[[^\]]*\]|[^/\\\n])+/`
const STRING_OR_COMMENT =
  /('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|\/\/[^\n]*|\/\*.*?\*\//gs

/** The config that a side's `args` name, or else its own, or else the root's. */
export function readRunnerConfig({ dir, runner, args }: Side, root: string): RunnerConfig {
  const words = args.flatMap((arg) => arg.split('='))
  const named = words.find((_, index) => /^(--config|-c)$/.test(words[index - 1] ?? ''))
  const file = named && resolve(dir, named)
  if (file && existsSync(file)) return { dir: runner === 'jest' ? dirname(file) : dir, text: readCode(file) }

  for (const folder of runner === 'command' ? [dir] : [dir, root]) {
    const [own] = FILES[runner].flatMap((glob) => globSync(glob, { cwd: folder, dot: true }))
    if (own) return { dir: folder, text: readCode(join(folder, own)) }
    const inline = readManifest(folder)[runner === 'command' ? 'mocha' : runner]
    if (inline) return { dir: folder, text: JSON.stringify(inline) }
  }
  return { dir, text: '' }
}

/** The strings and patterns that follow a key, alone or in a list. What is computed is missed. */
export function valuesOf({ text }: RunnerConfig, key: string): string[] {
  const setting = new RegExp(String.raw`\b${key}["']?:\s*(${LITERAL}|\[(?:${LITERAL}|[^\]'"/])*\])`, 'g')
  return [...text.matchAll(setting)]
    .flatMap(([, value = '']) => value.match(new RegExp(LITERAL, 'g')) ?? [])
    .map((literal) => literal.slice(1, -1).replace(/\\(.)/g, literal.startsWith('/') ? '$&' : '$1'))
}

/** A source file without its comments. Users' code is only read: running it could start a server. */
export function readCode(file: string): string {
  return readText(file).replace(STRING_OR_COMMENT, (_, text?: string) => text ?? '')
}
