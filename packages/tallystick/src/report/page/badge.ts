import type { Guard } from '../guard.ts'
import { html, type Markup } from './html.ts'

/** Each guard has a shape and a name as well as a colour. */
export const GUARDS: Record<Guard, { name: string; meaning: string }> = {
  both: { name: 'both', meaning: 'an API test and a client test fail' },
  api: { name: 'API only', meaning: 'enough for a type or a status' },
  client: { name: 'client only', meaning: 'enough for a value' },
  caught: { name: 'caught', meaning: 'a side’s test fails' },
  nobody: { name: 'nobody', meaning: 'every test still passes' },
  ignored: { name: 'ignored', meaning: 'excused in the config' },
  known: { name: 'known', meaning: 'a hole that the baseline has' },
  unmeasured: { name: 'not measured', meaning: 'no mutant reaches a side that must catch it' },
}

export function badge(tone: Guard | 'warning', text: string): Markup {
  return html`<span class="badge ${tone}">${text}</span>`
}
