export default { test: { isolate: false, maxWorkers: 1 } }
