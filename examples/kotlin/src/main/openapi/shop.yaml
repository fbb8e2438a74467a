openapi: 3.1.0
info: {title: Shop, version: '1'}
paths:
  /orders/{id}:
    get:
      operationId: getOrder
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
components:
  schemas:
    Order:
      type: object
      required: [item, payment]
      properties:
        item: {type: string}
        note: {type: string}
        payment: {$ref: '#/components/schemas/Payment'}
    Payment:
      oneOf:
        - $ref: '#/components/schemas/Card'
        - $ref: '#/components/schemas/Transfer'
      discriminator: {propertyName: kind}
    Card:
      type: object
      required: [kind, lastDigits]
      properties:
        kind: {type: string}
        lastDigits: {type: string}
    Transfer:
      type: object
      required: [kind, bank]
      properties:
        kind: {type: string}
        bank: {type: string}
