import { TallystickError } from '../contract/errors.ts'

/** An `--origin` as a browser would send it. */
export function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  // Not `url.origin`, which is "null" for an app's own scheme, such as capacitor://localhost.
  const origin = `${url?.protocol}//${url?.host}`
  if (url?.host && url.href.replace(/\/$/, '') === origin && !origin.includes('*')) return origin
  throw new TallystickError(
    `--origin must be a scheme and a host, with no path or wildcard, such as https://app.example.test:8443, but is ${JSON.stringify(text)}.`,
  )
}
