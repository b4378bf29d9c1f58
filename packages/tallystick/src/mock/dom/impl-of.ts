/** What jsdom, before 30.1, keeps behind one of its objects. */
export function implOf<Impl>(wrapper: object = {}): Impl | undefined {
  const key = Object.getOwnPropertySymbols(wrapper).find(({ description }) => description === 'impl')
  return key && Reflect.get(wrapper, key)
}
