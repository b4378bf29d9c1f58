import type { Vitest } from 'vitest/node'

/** Which of a config's test files are one side's. Folders end in a slash. */
export interface Scope {
  within: string
  nested: readonly string[]
  /** The tests' working folder, where that is not the config's. */
  workIn?: string
}

/**
 * Hides other sides' files from Vitest. Its filters match any part of a path, and its `--exclude` does not
 * reach every project. `check`'s reporter holds the text of this function, so it can use nothing outside itself.
 */
export function narrow(vitest: Vitest, { within, nested, workIn }: Scope): void {
  if (workIn) process.chdir(workIn)
  const isOwn = (file: string): boolean =>
    file.startsWith(within) && !nested.some((folder) => file.startsWith(folder))
  for (const project of vitest.projects) {
    const glob = project.globTestFiles.bind(project)
    project.globTestFiles = async (filters) => {
      const { testFiles, typecheckTestFiles } = await glob(filters)
      return { testFiles: testFiles.filter(isOwn), typecheckTestFiles: typecheckTestFiles.filter(isOwn) }
    }
  }
}
