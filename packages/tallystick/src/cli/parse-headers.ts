import { TallystickError } from '../contract/errors.ts'
import type { Fields } from '../contract/fixture.ts'

const HEADER = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([!-~](?:[\t -~]*[!-~])?)[ \t]*$/

/** Reads `--header 'name: value'` flags. Names come back in lower case, and a repeated one as an array. */
export function parseHeaders(lines: readonly string[]): Fields {
  const headers = new Map<string, string[]>()
  for (const [i, line] of lines.entries()) {
    const [, name, value] = HEADER.exec(line) ?? []
    if (name === undefined || value === undefined) {
      throw new TallystickError(
        `--header number ${i + 1} must be 'name: value', in quotes, on one line, and with a value in ASCII. It is not shown, as it may hold a secret.`,
      )
    }
    headers.set(name.toLowerCase(), [...(headers.get(name.toLowerCase()) ?? []), value])
  }
  return Object.fromEntries([...headers].map(([name, all]) => [name, all.length > 1 ? all : all.join()]))
}
