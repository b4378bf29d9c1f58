import type { Vitest } from 'vitest/node'

/**
 * Runs a file before each project's own set-up files, which the flag would replace. `check`'s reporter holds the text
 * of this function, so it can use nothing outside itself.
 */
export function addSetupFile(vitest: Vitest, file: string): void {
  for (const { config } of [vitest, ...vitest.projects]) config.sequence.setupFiles = 'list'
  for (const project of vitest.projects) {
    if (project.config.browser?.enabled) continue
    project.config.setupFiles = [file, ...project.config.setupFiles]
    const vite = project.vite ?? Reflect.get(project, 'server')
    vite.config.server.fs.allow.push(file)
  }
}
