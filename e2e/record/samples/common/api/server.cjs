const server = require('node:http').createServer((_, response) => {
  response.writeHead(200, { 'content-type': 'application/json' }).end('{"id":"real"}')
})
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => server.close())
