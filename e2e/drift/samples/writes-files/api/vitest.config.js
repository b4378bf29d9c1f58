export default {
  test: {
    update: true,
    reporters: ['json', 'junit'],
    outputFile: { json: 'reports/results.json', junit: 'reports/junit.xml' },
    coverage: { enabled: true, reportsDirectory: 'reports' },
  },
}
