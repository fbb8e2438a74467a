openapi: 3.1.0
info: {title: Lobby, version: '1', description: It declares no security scheme.}
servers:
  - url: http://127.0.0.1:{port}
    variables:
      port: {default: '0'}
paths:
  /door:
    get:
      operationId: enter
      responses:
        '204': {description: Inside.}
  /sign:
    get:
      operationId: readSign
      security: []
      responses:
        '204': {description: Read.}
  /annex:
    get:
      operationId: visitAnnex
      servers:
        - url: http://127.0.0.1:{annex}
          variables:
            annex: {default: '0'}
      responses:
        '204': {description: Visited.}
