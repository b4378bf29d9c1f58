export const load = async () => ({ theme: 'dark' })
