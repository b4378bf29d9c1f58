export { createFixtures } from './resources/create-fixtures.ts'
export { defineFixture } from './resources/define-fixture.ts'
