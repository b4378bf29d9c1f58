import type { Problem } from '../fixture.ts'
import { formatPath, type Path } from '../paths.ts'
import { suggest } from '../wording.ts'

/** Notes a problem. The text continues a sentence that starts with the path. */
export type Report = (path: Path, text: string) => void

export function reportInto(problems: Problem[]): Report {
  return (at, text) => {
    const path = formatPath(at)
    problems.push({ path, message: `${path === '' ? 'it' : `\`${path}\``} ${text}` })
  }
}

export function within(prefix: Path, report: Report): Report {
  return (path, text) => report([...prefix, ...path], text)
}

export function checkKeys(value: object, known: readonly string[], what: string, report: Report): void {
  for (const key of Object.keys(value)) {
    if (!known.includes(key)) report([key], `is not a field of ${what}; ${suggest(key, known)}`)
  }
}
