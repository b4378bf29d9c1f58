export default { fixtures: 'fixtures', provider: 'apps/api', consumers: ['apps/web'] }
