/** A name that stands a second time in one object. */
export interface Repeat {
  name: string
  /** As an editor shows it: `line 3, column 14`. */
  place: string
}

/** What `JSON.parse` passes over in valid JSON, as it keeps only the last value of a name. */
export function* findRepeats(json: string): Generator<Repeat> {
  const open: Set<string>[] = []
  let [line, lineStart, start, end] = [1, 0, 0, 0]
  for (let i = 0; i < json.length; i++) {
    const char = json[i]
    if (char === '"') {
      for (start = i++; json[i] !== '"'; i++) if (json[i] === '\\') i++
      end = i + 1
    } else if (char === '{') open.push(new Set())
    else if (char === '}') open.pop()
    else if (char === '\n') [line, lineStart] = [line + 1, i + 1]
    else if (char === ':') {
      const written = json.slice(start, end)
      const name: string = written.includes('\\') ? JSON.parse(written) : written.slice(1, -1)
      const names = open.at(-1) as Set<string>
      if (names.has(name)) yield { name, place: `line ${line}, column ${Math.max(start - lineStart, 0) + 1}` }
      names.add(name)
    }
  }
}
