import type { Vitest } from 'vitest/node'

type Spec = { 0: object; moduleId: string }

interface Vitest2 {
  projects: { server: unknown }[]
  state: {
    clearFiles(project: Spec[0], paths: string[]): void
    filesMap: Map<string, { id: string }[]>
  }
  listFiles(filters: string[]): Promise<Spec[]>
  runFiles(specs: Spec[], isAll: boolean): Promise<void>
}

/** Gives Vitest 2 the few members of later versions that the host uses. */
export function bridgeVitest2(vitest: Vitest): void {
  const old = vitest as unknown as Vitest2

  // A file's id is known only from its task, which `clearFiles` makes ahead of a run.
  function withTaskId(spec: Spec): Spec {
    const { 0: project, moduleId } = spec
    old.state.clearFiles(project, [moduleId])
    const file = old.state.filesMap.get(moduleId)?.at(-1)
    return Object.assign(spec, { taskId: file?.id })
  }

  for (const project of old.projects) Object.assign(project, { vite: project.server })
  Object.assign(vitest, {
    getRelevantTestSpecifications: async (filters: string[]) =>
      (await old.listFiles(filters)).map(withTaskId),
    runTestSpecifications: old.runFiles,
  })
}
