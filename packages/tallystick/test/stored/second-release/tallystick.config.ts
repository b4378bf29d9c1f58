export default {
  fixtures: 'fixtures',
  provider: ['api', { dir: 'jobs', command: 'node --test' }],
  consumers: ['web'],
}
