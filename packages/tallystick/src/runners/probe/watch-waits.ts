import { createHook, executionAsyncResource } from 'node:async_hooks'
import { setInterval } from 'node:timers'

/** What Node's timers have held since its first versions. Where they do not, no wait is ever found futile. */
interface Timer {
  _onTimeout?: (() => void) | null
  _idleStart: number
  _idleTimeout: number
  _repeat: number | null
  _destroyed: boolean
}

interface Watcher {
  /** Whether the runner has work in hand for the test that Node knows nothing of, such as an import. */
  isBusy(): boolean
  /** Changes when the tests' modules are loaded anew. A time-out from before, and any that it sets, is then nobody's. */
  era?(): number
  /** `timeOut` ends the wait at once, as its deadline would. */
  onFutile(timeOut: () => void): void
}

// The callbacks of the two timers that Testing Library's `waitFor` sets, and so each `findBy`.
const DEADLINE = 'handleTimeout'
const POLL = 'checkRealTimersCallback'

const GLANCE_MS = 20
/** More than a glance costs, and less than any thread at work would use. */
const MOST_CPU_MS = 2
const QUIET_GLANCES = 3

/**
 * Finds a wait of Testing Library's that nothing is left to end: no other timer is due before its deadline, no socket, file
 * or process is open, no thread is at work, and it has polled in vain meanwhile. Returns what stops the watch.
 */
export function watchWaits({ isBusy, era = () => 0, onFutile }: Watcher): () => void {
  const timers = new Set<Timer>()
  const eras = new WeakMap<object, number>()
  const isLeftOver = (timer: Timer): boolean => !timer._repeat && (eras.get(timer) ?? era()) !== era()
  // The pipes to the runner are no work. Node opens the standard ones when they are first asked for.
  void [process.stdin, process.stdout, process.stderr]
  const channels = handles().filter((type) => type === 'PipeWrap').length
  let lull: { deadline: Timer; glances: number; polls: number } | undefined
  let cpu = process.cpuUsage()
  let isStirred = false

  // Made before the hook, so that it is not among the timers.
  const glancing = setInterval(glance, GLANCE_MS).unref()
  // A hook also sees the timers that no global makes, such as that of `AbortSignal.timeout`.
  const hook = createHook({
    trackPromises: false,
    init(_id, type, _trigger, resource) {
      if (type === 'Timeout') {
        const parent = executionAsyncResource() as Timer
        eras.set(resource, isLeftOver(parent) ? -1 : era())
        timers.add(resource as Timer)
        if (isLeftOver(resource as Timer)) return
      }
      isStirred ||= !['PROMISE', 'TickObject', 'Microtask'].includes(type)
    },
  }).enable()

  function glance(): void {
    const { user, system } = process.cpuUsage(cpu)
    for (const timer of timers) if (timer._destroyed) timers.delete(timer)
    const wait = nextWait([...timers].filter((timer) => !isLeftOver(timer)))
    const isStill = wait && !isStirred && handles().length <= channels + countMockSockets() && !isBusy()
    // An interval's start moves on only after its callback, so this one's is that of the last glance.
    const hasPolled = wait && wait.poll._idleStart >= (glancing as unknown as Timer)._idleStart

    if (!isStill) lull = undefined
    else if (lull?.deadline !== wait.deadline) lull = { deadline: wait.deadline, glances: 0, polls: 0 }
    // A poll uses the processor too, so it says nothing of other threads.
    else if (hasPolled) lull.polls++
    else if (user + system < MOST_CPU_MS * 1000) lull.glances++
    else lull = undefined

    if (lull && lull.glances >= QUIET_GLANCES && lull.polls > 0) {
      const { deadline } = lull
      onFutile(() => deadline._onTimeout?.())
    }
    isStirred = false
    cpu = process.cpuUsage()
  }

  return () => {
    hook.disable()
    glancing.close()
  }
}

/** The wait whose deadline is the next thing to happen, its polls aside. */
function nextWait(timers: readonly Timer[]): { deadline: Timer; poll: Timer } | undefined {
  const dueAt = ({ _idleStart, _idleTimeout }: Timer): number => _idleStart + _idleTimeout
  const [deadline] = timers
    .filter((timer) => !calls(timer, POLL) && !tendsConnections(timer))
    .sort((a, b) => dueAt(a) - dueAt(b))
  if (deadline === undefined || !calls(deadline, DEADLINE)) return undefined
  const poll = timers[timers.indexOf(deadline) + 1]
  return poll && calls(poll, POLL) ? { deadline, poll } : undefined
}

/** Node's `fetch` keeps these to close idle connections, also mocked ones. A request in flight shows as a socket. */
function tendsConnections(timer: Timer): boolean {
  return calls(timer, 'onParserTimeout') || (calls(timer, 'onTick') && timer._idleTimeout === 499)
}

function calls({ _onTimeout }: Timer, name: string): boolean {
  return _onTimeout?.name === name
}

/** All that keeps the process alive, other than timers. */
function handles(): string[] {
  return process.getActiveResourcesInfo().filter((type) => type !== 'Timeout')
}

/** A mock's sockets stay listed for good, but have no descriptor, so nothing can reach them. On Windows none has one. */
function countMockSockets(): number {
  const { _getActiveHandles } = process as { _getActiveHandles?: () => { _handle?: { fd?: number } }[] }
  if (process.platform === 'win32' || _getActiveHandles === undefined) return 0
  return _getActiveHandles().filter(({ _handle }) => _handle?.constructor.name === 'TCP' && _handle.fd === -1)
    .length
}
