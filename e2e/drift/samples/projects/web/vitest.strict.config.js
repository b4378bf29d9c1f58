export default { test: { name: 'strict', pool: 'threads', env: { STRICT: 'yes' } } }
