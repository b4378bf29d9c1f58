export default {
  fixtures: 'packages/fixtures/src',
  provider: 'apps/api',
  consumers: ['apps/web'],
}
