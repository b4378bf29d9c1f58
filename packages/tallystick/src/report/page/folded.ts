import { count } from '../count.ts'
import { html, type Markup } from './html.ts'

const MOST_IN_VIEW = 8

/** Shows the first few, so that a long list does not bury the rest of the page. */
export function folded(items: readonly Markup[], noun: string): Markup {
  const rest = items.slice(MOST_IN_VIEW)
  return html`
    ${items.slice(0, MOST_IN_VIEW)}
    ${rest.length > 0 && html`<details class="more"><summary>${count(rest.length, `more ${noun}`)}</summary>${rest}</details>`}`
}
