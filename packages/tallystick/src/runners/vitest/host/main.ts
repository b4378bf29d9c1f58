import { serveCalls } from '../../../process/service.ts'
import { VitestHost } from './vitest-host.ts'

const host = new VitestHost()
serveCalls(host, () => host.close())
