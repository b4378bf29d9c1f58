import { shared } from '../fixtures/shared.fixture.js'

export const copy = { ...shared }
