import { showRoute } from '../../contract/identity.ts'
import { count } from '../../diagnostics/diagnostic.ts'
import type { Entry } from '../gather-entries.ts'
import type { Mark } from '../results.ts'

/** Text that is safe to put in a page as it is. */
export class Markup {
  readonly source: string

  constructor(source: string) {
    this.source = source
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[]

/** A template that escapes all that it is given, except other templates. The source's indentation is dropped. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((string, i) => string.replace(/\n +/g, '\n') + render(values[i])).join(''))
}

function render(content: Content): string {
  if (content === undefined || content === false) return ''
  if (content instanceof Markup) return content.source
  if (typeof content === 'object') return content.map(render).join('')
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

const MOST_IN_VIEW = 8

/** Shows the first few, so that a long list does not bury the rest of the page. */
export function folded(items: readonly Markup[], noun: string): Markup {
  const rest = items.slice(MOST_IN_VIEW)
  return html`
    ${items.slice(0, MOST_IN_VIEW)}
    ${rest.length > 0 && html`<details class="more"><summary>${count(rest.length, `more ${noun}`)}</summary>${rest}</details>`}`
}

export function routeLabel({ route, operation }: Pick<Entry, 'route' | 'operation'>): Markup | undefined {
  if (route === undefined) return undefined
  const [method, ...path] = showRoute({ route, operation }).split(' ')
  return html`<code class="route"><b>${method}</b> ${path.join(' ')}</code>`
}

/** Each mark has a shape and a name as well as a colour. */
export const MARKS: Record<Mark, { name: string; meaning: string }> = {
  both: { name: 'both', meaning: 'an API test and a client test fail' },
  api: { name: 'API only', meaning: 'enough for a type or a status' },
  client: { name: 'client only', meaning: 'enough for a value' },
  caught: { name: 'caught', meaning: 'a side’s test fails' },
  nobody: { name: 'nobody', meaning: 'every test still passes' },
  ignored: { name: 'ignored', meaning: 'the config has an entry for it' },
  known: { name: 'known', meaning: 'a hole that the baseline has' },
  unmeasured: { name: 'not measured', meaning: 'no mutant reaches a side that must catch it' },
}

export function badge(tone: Mark | 'warning', text: string): Markup {
  return html`<span class="badge ${tone}">${text}</span>`
}
