import { send } from './http.js'

export const get = async (path) => (await send(path)).data
export const getTag = (slug) => get(`tags/${slug}`)
export const getWrapped = () => send('wrapped')
export const getMapped = async () => {
  const note = await get('mapped')
  return { ...note, day: Date.parse(note.day) }
}
export const request = (path) => fetch(`/api/${path}`)
export const getCached = async () => ({ id: 1 })
export const useNote = () => ({ note: get('auto') })
export const api = { notes: { get: () => get('nested'), list: async () => (await get('listed')).items } }
export default () => get('default')
