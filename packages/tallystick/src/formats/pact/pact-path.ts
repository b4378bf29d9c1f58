import { ANY_ITEM, ANY_KEY, type Path, type Segment } from '../../contract/paths/path.ts'

const STEP = /\.?\[(?:(\*|\d{1,9})|'([^']*)'|"([^"]*)")\]|\.([^.[]+)/y

/** Reads a path such as `$.items[*]['a.b']`. Writers differ on whether the `$` is there. */
export function parsePactPath(written: string): Segment[] | undefined {
  const text = /^\$($|[.[])/.test(written) ? written.slice(1) : written.replace(/^(?=[^.[])/, '.')
  const steps: Segment[] = []
  STEP.lastIndex = 0
  while (text !== '.' && STEP.lastIndex < text.length) {
    const found = STEP.exec(text)
    if (found === null) return undefined
    const [, index, single, double, key] = found
    if (index !== undefined) steps.push(index === '*' ? ANY_ITEM : Number(index))
    else steps.push(key === '*' ? ANY_KEY : ((key ?? single ?? double) as string))
  }
  return steps
}

/** Nothing for a path with a key that Pact's syntax, which has no escapes, cannot spell. */
export function formatPactPath(steps: Path): string | undefined {
  const parts = steps.map((step) => {
    if (typeof step === 'symbol') return step === ANY_ITEM ? '[*]' : '.*'
    if (typeof step === 'number') return `[${step}]`
    if (/^[A-Za-z_]\w*$/.test(step)) return `.${step}`
    return /^\*?$|['\\]/.test(step) ? undefined : `['${step}']`
  })
  return parts.includes(undefined) ? undefined : `$${parts.join('')}`
}
