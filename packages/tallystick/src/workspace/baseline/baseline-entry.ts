/** In the order in which they are written and sorted, which keeps a fixture's entries together. */
export const ENTRY_FIELDS = [
  'file',
  'fixture',
  'route',
  'operation',
  'name',
  'error',
  'code',
  'kind',
  'path',
  'variant',
  'side',
  'at',
] as const

/** One known fault. Unlike an `ignore` entry it is no pattern: a field that it leaves out is one that the fault lacks. */
export type BaselineEntry = { code: string } & {
  [Field in (typeof ENTRY_FIELDS)[number]]?: string | undefined
}

/** What equal entries share. File systems differ in how they spell an accent. */
export function keyOfEntry(entry: BaselineEntry): string {
  return JSON.stringify(entry, [...ENTRY_FIELDS]).normalize()
}
