export const email = 'ada@example.com'
export const csrf = 'csrf_example'
export const orders = {
  print: { title: 'Emma', format: 'print', note: 'Large type' },
  ebook: { title: 'Emma', format: 'ebook' },
  audio: { title: 'Emma', format: 'audio', note: 'Unabridged' },
}
