import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launch } from '../support/launch.ts'
import { ROOT } from '../support/root.ts'

const folder = (name = '') => join(ROOT, 'examples', name)
const workspaces = readdirSync(folder()).filter((name) =>
  existsSync(join(folder(name), 'tallystick.config.ts')),
)

test.for(workspaces)('examples/%s is clean under `strict`', async (name) => {
  const bin = join(ROOT, 'packages/tallystick/bin/tallystick.js')
  for (const [command, verdict] of Object.entries({
    check: 'The contract holds.',
    drift: 'Drift is caught.',
  })) {
    const { code, output } = await launch(process.execPath, [bin, command, '--strict'], { cwd: folder(name) })
      .ended
    expect(output).toContain(verdict)
    expect(code, output).toBe(0)
  }
})
