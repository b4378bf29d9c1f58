import { defineFixture } from 'tallystick/resources'
import { createRecordingLogger } from '../support/create-recording-logger.ts'

export const logger = defineFixture([], () => ({ value: createRecordingLogger() }))
