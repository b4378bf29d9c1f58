import { copied } from '../fixtures/copied.fixture.js'

export const copy = structuredClone(copied)
