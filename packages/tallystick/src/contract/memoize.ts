/** Keeps a function's result for each text. It starts again once they add up to `mostCharacters`, since `serve` runs for days. */
export function memoize<Value extends object | string>(
  make: (text: string) => Value,
  mostCharacters: number,
): (text: string) => Value {
  const results = new Map<string, Value>()
  let characters = 0
  return (text) => {
    const known = results.get(text)
    if (known !== undefined) return known
    const result = make(text)
    characters += text.length
    if (characters > mostCharacters) {
      results.clear()
      characters = text.length
    }
    results.set(text, result)
    return result
  }
}
