import { showRoute } from '../../contract/wording/show-route.ts'
import type { Entry } from '../gather-entries.ts'
import { html, type Markup } from './html.ts'

export function routeLabel({ route, operation }: Pick<Entry, 'route' | 'operation'>): Markup | undefined {
  if (route === undefined) return undefined
  const [method, ...path] = showRoute({ route, operation }).split(' ')
  return html`<code class="route"><b>${method}</b> ${path.join(' ')}</code>`
}
