import type { TestFile } from '../test-file.ts'

export function tapMsw(_file: TestFile): void | Promise<void> {}
