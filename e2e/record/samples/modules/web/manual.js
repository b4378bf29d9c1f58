import { get } from './api.js'

export const getManual = () => get('manual')
