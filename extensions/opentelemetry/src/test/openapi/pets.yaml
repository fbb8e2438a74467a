openapi: 3.1.0
info: {title: Pets, version: '1'}
security: [{inQuery: [], inHeader: []}]
paths:
  /pets/{id}:
    delete:
      operationId: release
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: why, in: query, schema: {type: string}}
      responses: {'204': {description: Gone.}}
  /invitations/{token}:
    delete:
      operationId: decline
      parameters:
        - {name: token, in: path, required: true, schema: {type: string}}
      responses: {'204': {description: Gone.}}
components:
  securitySchemes:
    inQuery: {type: apiKey, in: query, name: k}
    inHeader: {type: apiKey, in: header, name: X-Pass}
