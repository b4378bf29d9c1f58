import { makeFolder, onExit } from '../../../../packages/tallystick/test/support/make-folder.ts'

/** Where the consumer tests write the pact that the verifier reads. */
export const pactDir: string = makeFolder({}, onExit)
