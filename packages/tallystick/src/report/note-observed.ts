/** Traffic proves less than a test that names the fixture, and a table's ticks look the same for both. */
export function noteObserved(sides: readonly { name: string; observed?: unknown }[] = []): string[] {
  const names = sides.filter(({ observed }) => observed).map(({ name }) => name)
  if (names.length === 0) return []
  const [are, their] = names.length === 1 ? ['is', 'its'] : ['are', 'their']
  return [
    `${new Intl.ListFormat('en-GB').format(names)} ${are} observed: ${their} replies are held to the fixtures by type.`,
  ]
}
