import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { ROOT } from '../../support/root.ts'
import { makeFolder } from '../../support/workspace.ts'
import { install } from './install.ts'
import { mustRun } from './run.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, which lasts for the run. */
    scratch: string
    /** The oldest Node that the toolkit supports. */
    oldestNode: string
    tarball: string
  }
}

/** Packs the toolkit as it was last built, once for all the tests that install it. */
export default function setup(project: TestProject) {
  const scratch = makeFolder({}, (remove) => project.vitest.onClose(remove))
  const toolkit = { cwd: join(ROOT, 'packages/tallystick') }
  const tarball = mustRun(toolkit, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim()
  install({ cwd: join(scratch, 'node') }, 'node@20.19.0')
  project.provide('scratch', scratch)
  project.provide('oldestNode', join(scratch, 'node/node_modules/node/bin/node'))
  project.provide('tarball', join(scratch, tarball))
}
