import { type Content, html } from './html.ts'

/** Wording made for the terminal, where backticks mark code. */
export function prose(text: string): Content {
  return text.split('`').map((part, i) => (i % 2 === 0 ? part : html`<code>${part}</code>`))
}
