import axios from 'axios'

vi.mock('axios')

test('an automock', async () => {
  axios.get.mockResolvedValue({ data: { title: 1 } }) // automock
  await axios.get('/api/automock', { params: { page: 1 } })

  expect(axios.get).toHaveBeenCalledWith('/api/automock', { params: { page: 1 } })
})

test('an instance', async () => {
  const get = runner.fn(async () => ({ status: 200, data: { title: 1 } })) // instance
  axios.create.mockReturnValue({ get })
  await axios.create().get('/instance')

  expect(get).toHaveBeenCalledTimes(1)
})

test('an error reply', async () => {
  const error = { response: { data: { title: 1 } } }
  axios.put.mockRejectedValue(error) // refused

  await expect(axios.put('/api/refused', { title: '' })).rejects.toBe(error)
})
