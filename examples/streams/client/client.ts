import { EventSourceParserStream } from 'eventsource-parser/stream'

const API = 'http://localhost'

function eventsOf(response: Response) {
  if (!response.ok || !response.body) throw new Error(`The API answered ${response.status}.`)
  return response.body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream())
}

/** Yields a line for each price, until its caller stops asking. */
export async function* watchPrices() {
  for await (const { event, data } of eventsOf(await fetch(`${API}/prices`))) {
    if (event === 'ping') continue
    if (event !== 'price') throw new Error(`The API sent an unknown event, ${event}.`)
    const { symbol, cents } = JSON.parse(data)
    yield `${symbol} $${(cents / 100).toFixed(2)}`
  }
}

export async function ask(prompt: string): Promise<string> {
  const headers = { 'content-type': 'application/json' }
  return readAnswer(await fetch(`${API}/chat`, { method: 'POST', headers, body: JSON.stringify({ prompt }) }))
}

export async function readAnswer(response: Response): Promise<string> {
  let answer = ''
  for await (const { data } of eventsOf(response)) {
    if (data === '[DONE]') return answer
    answer += JSON.parse(data).delta
  }
  throw new Error('The answer was cut off.')
}
