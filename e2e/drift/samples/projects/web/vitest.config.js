export default {
  test: { projects: [{ test: { name: 'lenient', include: ['*.test.js'] } }, './vitest.strict.config.js'] },
}
