export default {
  fixtures: '.',
  provider: { dir: '.', name: 'api', command: 'playwright test api.spec.ts' },
  consumers: [{ dir: '.', name: 'pages', command: 'playwright test pages.spec.ts' }],
}
