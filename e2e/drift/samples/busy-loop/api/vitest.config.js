export default { test: { testTimeout: 500 } }
