const shared = { injectGlobals: false, transform: {} }
const withSetup = { ...shared, testMatch: ['**/hooks.test.js'], setupFilesAfterEnv: ['<rootDir>/setup.js'] }

module.exports = {
  projects: [
    withSetup,
    { ...withSetup, testEnvironment: 'jest-fixed-jsdom' },
    { ...shared, testMatch: ['**/{concurrent,imports-msw,jsdom}.test.js'] },
    { ...shared, testMatch: ['**/imports-msw-first.test.js'], setupFilesAfterEnv: ['tallystick/jest'] },
  ],
}
