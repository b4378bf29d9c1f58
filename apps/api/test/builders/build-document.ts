import { faker } from '@faker-js/faker/locale/en'

export function buildDocument(values: { title?: string; body?: string } = {}) {
  return { title: faker.lorem.sentence(3), body: faker.lorem.paragraph(), ...values }
}
