import { TallystickError } from '../../contract/errors.ts'
import type { Reach } from '../network/close-network.ts'

/** Some versions of Vitest mix a page's classes with Node's, so that MSW would fail or garble a sound request. */
export function assertGlobalsFit({ sockets }: Reach): void {
  const request = (init: RequestInit): Request => new Request('http://localhost', init)
  if (!request({ headers: new Headers({ probe: '1' }) }).headers.has('probe')) {
    throw new TallystickError(
      "The mock cannot run here: `Request` drops a `Headers`, as happy-dom's does under the first releases of Vitest 4.0. Install Vitest 4.0.4 or later.",
    )
  }
  try {
    // MSW 3 gives each request a signal.
    if (sockets) request({ signal: new AbortController().signal })
  } catch {
    throw new TallystickError(
      `MSW 3 cannot run here: Node ${process.versions.node} refuses the \`AbortSignal\` that jsdom has under Vitest 2 and 3. Install Vitest 4 or later, or MSW 2.`,
    )
  }
}
