import * as fixtures from '@repo/fixtures'
import { setupWorker } from 'msw/browser'
import { mockApi } from 'tallystick/msw'

/** Answers the app's calls from the fixtures, whatever is typed. Nothing is stored. */
export async function startMock(): Promise<void> {
  await setupWorker(...mockApi(fixtures, { match: 'shape' }).handlers).start()
}
