import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect } from 'vitest'
import {
  type Files,
  linkTo,
  makeFolder,
  writeFiles,
} from '../../packages/tallystick/test/support/make-folder.ts'
import { launch } from './launch.ts'
import { ROOT } from './root.ts'

export * from '../../packages/tallystick/test/support/make-folder.ts'

export type Workspace = ReturnType<typeof makeWorkspace>

/** A user's project with these files, which lasts for one test, and the ways to run things in it. */
export function makeWorkspace(files: Files, env?: NodeJS.ProcessEnv) {
  const home = makeFolder()
  const [root, temp] = [join(home, 'my project'), join(home, 'temp files')]
  for (const folder of [root, temp]) mkdirSync(folder)
  writeFiles(root, files)

  const read = (file: string) => readFileSync(join(root, file), 'utf8')
  const write = (file: string, content: unknown) => writeFiles(root, { [file]: content })
  const node = (folder: string, ...args: string[]) =>
    launch(process.execPath, args, { cwd: join(root, folder), env: { TMPDIR: temp, NO_COLOR: '1', ...env } })
  const start = (...args: string[]) => node('.', join(ROOT, 'packages/tallystick/bin/tallystick.js'), ...args)

  return {
    root,
    /** The system's temporary folder, to all that runs here. */
    temp,
    has: (file: string) => existsSync(join(root, file)),
    read,
    write,
    edit(file: string, from: string, to: string) {
      expect(read(file), `${file} no longer has the text that this test edits`).toContain(from)
      write(file, read(file).replace(from, to))
    },
    /** Starts Node in one of the project's folders. */
    node,
    /** Starts the built command line. */
    start,
    /** Runs the built command line to its end. */
    async run(...args: string[]) {
      const { ended, stdout } = start(...args)
      const { code, output } = await ended
      function json() {
        expect(stdout(), output).not.toBe('')
        return JSON.parse(stdout())
      }
      return { code, output, json }
    },
  }
}

/** Files that link packages into `node_modules`. Each is given with the folder of this repository that has it. */
export function installed(packages: Record<string, string>): Files {
  return Object.fromEntries(
    Object.entries(packages).map(([name, from]) => [
      `node_modules/${name}`,
      linkTo(resolve(ROOT, from, 'node_modules', name)),
    ]),
  )
}
