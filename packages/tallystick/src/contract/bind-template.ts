import { literalPattern } from './match/formats.ts'
import { type Path, parsePath, parseSteps } from './paths.ts'

export interface Placeholder {
  /** With its braces. */
  text: string
  alias: string
  /** Undefined when what follows the alias is not a path. */
  steps: Path | undefined
}

const PLACEHOLDER = /(\{[^{}"\s](?:"(?:[^"\\]|\\.)*"|[^{}"])*\})/

/** Splits a bind's template, such as `Bearer {user.token}`, into its text and its placeholders. */
export function parseTemplate(template: string): (string | Placeholder)[] {
  return template
    .split(PLACEHOLDER)
    .map((text, i) => (i % 2 === 0 ? text : parsePlaceholder(text)))
    .filter((part) => part !== '')
}

function parsePlaceholder(text: string): Placeholder {
  const [, alias = '', rest = ''] = /^\{([^.[]*)(.*)\}$/s.exec(text) ?? []
  const steps = /^\.(resH|h)eaders\b/.test(rest) ? parsePath(rest.slice(1)) : parseSteps(rest)
  return { text, alias, steps: steps?.some((step) => typeof step === 'symbol') ? undefined : steps }
}

/** Whether some values of its placeholders would make a template into this text. */
export function fitsTemplate(template: string, text: string): boolean {
  const source = parseTemplate(template).map((part) =>
    typeof part === 'string' ? literalPattern(part) : '.*',
  )
  return new RegExp(`^${source.join('')}$`, 's').test(text)
}
