import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { attempt, messageOf, TallystickError } from '../contract/errors.ts'
import { label } from '../contract/identity.ts'
import { displayPath } from '../files/paths.ts'
import { type Catalog, createRouter } from '../mock/router.ts'
import { toStub } from '../mock/stub.ts'
import { findFixtureFiles } from '../workspace/fixtures/find-fixture-files.ts'
import { acceptFixtures, loadFixtures } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'

interface Listeners {
  onReload(catalog: Catalog): void
  onError(message: string): void
}

const POLL_MS = 200
const RETRY_MS = 1000

/**
 * Keeps the last set of fixtures that loaded. Rejects if the first does not.
 * It polls, since file events miss folders that are replaced and those mounted into a container.
 */
export async function watchCatalog(
  workspace: Workspace,
  { onReload, onError }: Listeners,
): Promise<{ current(): Catalog; stop(): void }> {
  const imports = new Set<string>()
  // Always taken before a load, so that a save during the load leads to another.
  let stamp = await stampFiles(workspace.fixtureSource, imports)
  let catalog = await loadCatalog(workspace, imports)
  let failure: { message: string; retryAt: number } | undefined
  let isWatching = true

  async function reload(): Promise<void> {
    const start = performance.now()
    try {
      const next = await loadCatalog(workspace, imports)
      const hasChanged = failure !== undefined || contentOf(next) !== contentOf(catalog)
      catalog = next
      failure = undefined
      if (hasChanged) onReload(next)
    } catch (error) {
      const message = messageOf(error)
      if (message !== failure?.message) onError(message)
      // The fix may be in a file that has never loaded, and so is not watched. A slow load is retried less often.
      const now = performance.now()
      failure = { message, retryAt: now + RETRY_MS + 2 * (now - start) }
    }
  }

  async function poll(): Promise<void> {
    while (isWatching) {
      await sleep(POLL_MS, undefined, { ref: false })
      const before = stamp
      stamp = await stampFiles(workspace.fixtureSource, imports)
      const isDue = failure !== undefined && performance.now() >= failure.retryAt
      if (isWatching && (stamp !== before || isDue)) await reload()
    }
  }

  void poll()
  return {
    current: () => catalog,
    stop() {
      isWatching = false
    },
  }
}

function contentOf({ stubs }: Catalog): string {
  return JSON.stringify(stubs.map(({ label, fixture }) => [label, fixture]))
}

/** A text that changes when a fixture file, or one of `imports`, is made, saved, replaced or deleted. */
async function stampFiles(source: string, imports: Iterable<string>): Promise<string> {
  // Loading explains a source that is gone.
  const files = await findFixtureFiles(source).catch(() => [])
  return [...new Set([...files, ...imports])].sort().map(stamp).join('\n')
}

function stamp(file: string): string {
  const stats = attempt(() => statSync(file))
  return stats ? `${file} ${stats.ino} ${stats.size} ${stats.ctimeMs}` : file
}

async function loadCatalog({ fixtureSource, root }: Workspace, imports: Set<string>): Promise<Catalog> {
  const fixtures = await loadFixtures(fixtureSource, root, (file) => imports.add(file))
  const stubs = acceptFixtures(fixtures)
    .filter(({ value }) => value.route !== undefined)
    .map(({ fixture, value }) => toStub(value, label(value, fixture)))
  if (stubs.length > 0) return { stubs, router: createRouter(stubs) }
  throw new TallystickError(
    `No fixture in ${displayPath(fixtureSource)} has a \`route\`, so there is nothing to serve. Add one, such as 'GET /health'.`,
  )
}
