import { literalPattern } from '../../contract/match/literal-pattern.ts'
import { readText } from '../../files/read/read-text.ts'

/** The line that declares an export, or a JSON file's key. It reads text, and gives up quietly: a line is a courtesy. */
export function findExport(file: string, name: string): number | undefined {
  let lines: string[]
  try {
    lines = readText(file).split('\n')
  } catch {
    return undefined
  }
  const word = `${literalPattern(name)}(?![\\w$])`
  const declares = new RegExp(
    /\.json$/i.test(file)
      ? `^[\\s{,]*${literalPattern(JSON.stringify(name))}\\s*:`
      : `^\\s*(?:(?:export )?(?:const|let|var) |export |(?:module\\.)?exports\\.)${word}`,
  )
  // A nested key or a local may have the same name.
  const [outermost] = lines
    .flatMap((text, i) => (declares.test(text) ? { line: i + 1, indent: text.search(/\S/) } : []))
    .sort((a, b) => a.indent - b.indent)
  return outermost?.line
}
