import { expect } from 'vitest'
import { test } from './test.ts'

// Each manager meets another kind of API, so that two installs try more than two things.
const workspaces = [
  {
    manager: 'pnpm',
    tool: 'npx -y pnpm@12.30.1',
    add: 'pnpm add -D -w',
    needs: 'vitest msw',
    exec: 'pnpm exec',
    files: {
      'package.json': { private: true },
      'pnpm-workspace.yaml': 'packages: [apps/*, libs/*]\n',
      'apps/shop/package.json': { name: '@acme/shop', type: 'module', dependencies: { fastify: '^5' } },
      'apps/shop/src/app.ts': `import fastify from 'fastify'
export async function buildApp(options = {}) {
  return fastify(options).get('/api/health', async () => ({ status: 'ok' }))
}`,
      'apps/web/package.json': { name: '@acme/web', type: 'module', devDependencies: { jsdom: '^31' } },
      'apps/web/vitest.config.ts': `export default { test: { environment: 'jsdom', include: ['src/**/*.spec.{ts,tsx}'] } }`,
    },
  },
  {
    manager: 'Yarn, with CommonJS packages',
    tool: 'npx -y yarn@1.22.22',
    add: 'yarn add -D -W',
    needs: 'vite vitest msw',
    exec: 'yarn',
    files: {
      'package.json': { private: true, workspaces: { packages: ['services/*'] } },
      'services/backend/package.json': { name: 'backend', version: '1.0.0', dependencies: { koa: '^3' } },
      'services/backend/app.js': `const Koa = require('koa')
const app = new Koa()
app.use((context) => {
  if (context.path === '/api/health') context.body = { status: 'ok' }
})
module.exports = app`,
      'services/client/package.json': { name: 'client', version: '1.0.0' },
    },
  },
]

test.for(workspaces)('under $manager, the steps that init prints end in exit 0', (workspace, { folder }) => {
  const { tool, add, needs, exec, files } = workspace
  const run = (command: string) => {
    const { status, output } = folder.run(command.replace(/^(pnpm|yarn)/, tool))
    expect(status, `${command}\n${output}`).toBe(0)
    return output
  }
  for (const [path, content] of Object.entries(files)) folder.write(path, content)
  // Yarn 1 has a registry of its own, whatever npm is set to.
  folder.write(
    '.yarnrc',
    `registry "${run('npm config get registry').trim()}"\ndisable-self-update-check true\n`,
  )
  run(`${add} ${folder.tarball}`)

  const commands = run(`${exec} tallystick init`).match(/(?<=^ {7})\S.*/gm) ?? []

  expect(commands).toEqual([`${add} ${needs}`, `${exec} tallystick check`, `${exec} tallystick drift`])
  for (const command of commands) run(command)
})
