import { faker } from '@faker-js/faker/locale/en'

export type Account = { name: string; email: string; password: string }

export function buildAccount(values: Partial<Account> = {}): Account {
  return {
    name: faker.person.fullName(),
    email: faker.internet.exampleEmail().toLowerCase(),
    password: faker.internet.password(),
    ...values,
  }
}
