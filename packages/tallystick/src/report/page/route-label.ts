import { html, type Markup } from './html.ts'

export function routeLabel(route: string | undefined): Markup | undefined {
  if (route === undefined) return undefined
  const [method, ...path] = route.split(' ')
  return html`<code class="route"><b>${method}</b> ${path.join(' ')}</code>`
}
