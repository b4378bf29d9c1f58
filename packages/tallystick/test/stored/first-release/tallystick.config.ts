export default {
  fixtures: 'fixtures',
  provider: 'api',
  consumers: ['web'],
}
