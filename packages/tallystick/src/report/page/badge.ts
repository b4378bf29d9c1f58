import type { Guard } from '../guard.ts'
import { html, type Markup } from './html.ts'

/** Each guard has a shape and a name as well as a colour. */
export const GUARDS: Record<Guard, { name: string; meaning: string }> = {
  both: { name: 'both', meaning: 'an API test and a client test fail' },
  api: { name: 'API only', meaning: 'enough for a type or a status' },
  client: { name: 'client only', meaning: 'no API test fails' },
  caught: { name: 'caught', meaning: 'a side’s test fails' },
  nobody: { name: 'nobody', meaning: 'every test still passes' },
  ignored: { name: 'ignored', meaning: 'excused in the config' },
}

export function badge(guard: Guard, text: string = GUARDS[guard].name): Markup {
  return html`<span class="badge ${guard}">${text}</span>`
}
