openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /simple/{word}:
    get:
      operationId: simple
      parameters:
        - {name: word, in: path, required: true, schema: {type: string, pattern: '^a b$'}}
      responses: &accepted
        '204': {description: Accepted.}
  /label/{ids}:
    get:
      operationId: label
      parameters:
        - {name: ids, in: path, required: true, style: label, explode: true, schema: &ids {$ref: '#/components/schemas/Ids'}}
      responses: *accepted
  /matrix/{ids}/{colour}:
    get:
      operationId: matrix
      parameters:
        - {name: ids, in: path, required: true, style: matrix, explode: true, schema: *ids}
        - name: colour
          in: path
          required: true
          style: matrix
          explode: true
          schema: &colour {$ref: '#/components/schemas/Colour'}
      responses: *accepted
  /query:
    get:
      operationId: query
      parameters:
        - {name: text, in: query, schema: {$ref: '#/components/schemas/Text'}}
        # Exploding is the default for this style, but Prism does it only when told.
        - {name: exploded, in: query, explode: true, schema: &words {$ref: '#/components/schemas/Words'}}
        - {name: joined, in: query, explode: false, schema: *words}
        - {name: spaced, in: query, style: spaceDelimited, explode: false, schema: *words}
        - {name: piped, in: query, style: pipeDelimited, explode: false, schema: *words}
        - {name: deep, in: query, style: deepObject, explode: true, schema: *colour}
        - {name: flat, in: query, explode: false, schema: *colour}
        - {name: json, in: query, content: {application/json: {schema: *colour}}}
        - {name: at, in: query, schema: {type: string, format: date-time}}
      responses: *accepted
  /headers:
    get:
      operationId: headers
      parameters:
        - {name: X-Colour, in: header, required: true, explode: true, schema: *colour}
        - {name: X-Ids, in: header, required: true, schema: *ids}
        - {name: crumb, in: cookie, required: true, schema: {type: string, pattern: '^chip$'}}
      responses: *accepted
  /json:
    post:
      operationId: json
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Order'}
      responses: *accepted
  /form:
    post:
      operationId: form
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/Order'}
            # Prism looks for reserved characters after it has decoded a field, so it needs this to take the comma.
            encoding:
              words: {style: form, explode: false, allowReserved: true}
      responses: *accepted
  /multipart:
    post:
      operationId: multipart
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/Parcel'}
      responses: *accepted
  /guarded:
    get:
      operationId: guarded
      security: [{basic: []}, {bearer: []}, {oauth: []}, {headerKey: []}, {queryKey: []}, {cookieKey: []}]
      responses: *accepted
components:
  securitySchemes:
    basic: {type: http, scheme: basic}
    bearer: {type: http, scheme: bearer}
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {}}}}
    headerKey: {type: apiKey, in: header, name: X-Key}
    queryKey: {type: apiKey, in: query, name: key}
    cookieKey: {type: apiKey, in: cookie, name: key}
  schemas:
    Ids: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 3, maximum: 4}}
    Words: {type: array, minItems: 2, maxItems: 2, items: {type: string, pattern: '^(a&b|c=d)$'}}
    Text: {type: string, pattern: '^a b\+c/é$'}
    Colour:
      type: object
      required: [red, green]
      properties:
        red: {type: integer, minimum: 1, maximum: 1}
        green: {type: integer, minimum: 2, maximum: 2}
    Order:
      type: object
      required: [text, count, words]
      properties:
        text: {$ref: '#/components/schemas/Text'}
        count: {type: integer, minimum: 2, maximum: 2}
        words: {type: array, minItems: 2, items: {type: string, pattern: '^(one|two)$'}}
    Parcel:
      type: object
      required: [text, count, file]
      properties:
        text: {type: string, pattern: '^a b$'}
        count: {type: integer, minimum: 2, maximum: 2}
        file: {type: string, format: binary}
