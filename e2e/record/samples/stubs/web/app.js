export const load = async (url, init) => (await fetch(url, init)).json()
