// Answers every request with one file's JSON, over TLS, in HTTP/2 or HTTP/1.1 as the client chooses. Prints its port.
// Usage: node server.js KEY_STORE PASSWORD FILE
const fs = require('node:fs');
const http2 = require('node:http2');

const [keyStore, passphrase, file] = process.argv.slice(2);
const body = fs.readFileSync(file);
const headers = {'content-type': 'application/json', 'content-length': body.length};
const server = http2.createSecureServer({pfx: fs.readFileSync(keyStore), passphrase, allowHTTP1: true}, (_, response) => {
  response.writeHead(200, headers);
  response.end(body);
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
