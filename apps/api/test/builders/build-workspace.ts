import { faker } from '@faker-js/faker/locale/en'

export function buildWorkspace(values: { name?: string } = {}) {
  return { name: faker.company.name(), ...values }
}
