import './search-form.css'
import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react'
import { useNavigate } from 'react-router'
import { Button } from '../ui/button.tsx'
import { useListAddress } from './use-list-address.ts'

export function SearchForm(): ReactNode {
  const navigate = useNavigate()
  const { query, addressOf } = useListAddress()
  const [text, setText] = useState(query.search)

  // Back and Forward change the search too. A `key` would follow them, but drop the focus on each submit.
  useEffect(() => setText(query.search), [query.search])

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    navigate(addressOf(1, text.trim()))
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: jsdom does not know <search>, which makes React log an error
    <form role="search" className="field search-form" onSubmit={submit}>
      <input
        type="search"
        aria-label="Search documents"
        placeholder="Title or text"
        maxLength={200}
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      <Button type="submit" variant="secondary">
        Search
      </Button>
    </form>
  )
}
