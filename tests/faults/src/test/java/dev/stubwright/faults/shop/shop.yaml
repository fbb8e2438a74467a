openapi: 3.1.0
info: {title: Shop, version: '1'}
security:
  - queryKey: []
  - headerKey: []
  - cookieKey: []
  - login: []
  - machine: [read]
  - person: []
  - openId: [profile]
paths:
  /orders:
    get:
      operationId: listOrders
      parameters:
        - {name: limit, in: query, schema: {type: integer}}
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Page'}
    post:
      operationId: placeOrder
      security:
        - machine: [read, write]
      parameters:
        - {name: Idempotency-Key, in: header, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Order'}
      responses:
        '200': {$ref: '#/components/responses/Order'}
  /orders/{id}:
    get:
      operationId: getOrder
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        '200': {$ref: '#/components/responses/Order'}
        '404':
          description: There is no such order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refusal'}
  /feed:
    get:
      operationId: watchOrders
      responses:
        '200':
          description: Orders as they are placed.
          content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Order'}
  /export:
    get:
      operationId: exportOrders
      responses:
        '200':
          description: An order on each line.
          content:
            application/jsonl:
              schema: {$ref: '#/components/schemas/Order'}
  /archive:
    get:
      operationId: replayOrders
      responses:
        '200':
          description: An order in each record.
          content:
            application/json-seq:
              schema: {$ref: '#/components/schemas/Order'}
  /catalog:
    get:
      operationId: downloadCatalog
      responses:
        '200':
          description: The file.
          content:
            application/octet-stream: {}
    put:
      operationId: uploadCatalog
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        '204': {description: Stored.}
components:
  securitySchemes:
    queryKey: {type: apiKey, in: query, name: code}
    headerKey: {type: apiKey, in: header, name: X-Shop}
    cookieKey: {type: apiKey, in: cookie, name: visit}
    login: {type: http, scheme: basic}
    machine:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: /machine/token
          scopes: {read: Read., write: Write.}
    person:
      type: oauth2
      flows:
        authorizationCode:
          authorizationUrl: /person/authorize
          tokenUrl: /person/token
          scopes: {}
    openId: {type: openIdConnect, openIdConnectUrl: /.well-known/openid-configuration}
  responses:
    Order:
      description: The order.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Order'}
        application/xml:
          schema: {$ref: '#/components/schemas/Order'}
  schemas:
    Order:
      type: object
      required: [id]
      properties:
        id: {type: integer}
        note: {type: string}
        total: {type: number}
        state: {type: string, enum: [open, paid]}
    Page:
      type: object
      required: [orders]
      properties:
        orders: {type: array, items: {$ref: '#/components/schemas/Order'}}
        next: {type: string}
    Refusal:
      type: object
      required: [detail]
      properties:
        detail: {type: string}
