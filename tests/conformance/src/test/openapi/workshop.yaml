openapi: 3.2.0
info: {title: Workshop, version: '1'}
servers:
  - url: 'https://{region}.example.com/{stage}'
    variables:
      region: {default: eu, enum: [eu, us]}
      stage: {default: v1}
  - url: https://backup.example.com
security: [{token: []}]
paths:
  /echo/{segment}:
    post:
      operationId: echo
      parameters:
        - {name: segment, in: path, required: true, schema: {type: string}}
        - {name: word, in: query, schema: {type: string}}
        - {name: X-Word, in: header, schema: {type: string}}
        - {name: crumb, in: cookie, schema: {type: string}}
      requestBody:
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/Note'}
      responses:
        '204': {description: Heard.}
  /tools/{ids}:
    get:
      operationId: findTools
      parameters:
        - {name: ids, in: path, required: true, style: matrix, explode: true, schema: {type: array, items: {type: integer}}}
        - name: filter
          in: query
          style: deepObject
          schema: {type: object, properties: {grade: {$ref: '#/components/schemas/Grade'}, since: {type: string, format: date}}}
        - {name: grades, in: query, style: pipeDelimited, schema: {type: array, items: {$ref: '#/components/schemas/Grade'}}}
        - {name: at, in: query, schema: {type: string, format: date-time}}
        - {name: page, in: query, schema: {type: integer, format: int32, minimum: 1, default: 1}}
      responses:
        '200':
          description: The tools.
          headers:
            X-Left: {schema: {type: integer, format: int32}}
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Tool'}}
            application/jsonl:
              itemSchema: {$ref: '#/components/schemas/Tool'}
        '204': {description: None.}
  /tools:
    post:
      operationId: addTool
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Tool'}
          application/xml:
            schema: {$ref: '#/components/schemas/Note'}
          application/jsonl:
            itemSchema: {$ref: '#/components/schemas/Tool'}
          application/octet-stream: {}
      responses:
        '201':
          description: Added.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Tool'}
            application/xml:
              schema: {$ref: '#/components/schemas/Note'}
          links:
            echo:
              operationRef: '#/paths/~1echo~1{segment}/post'
              parameters:
                segment: '{$method}-{$statusCode}-{$response.body#/name}'
                word: $url
                X-Word: $response.header.X-Trace
                crumb: $request.body#/absent
      callbacks:
        sharpened:
          '{$request.body#/hook}/tools/{$response.body#/name}':
            post:
              requestBody:
                content:
                  application/x-www-form-urlencoded:
                    schema: {$ref: '#/components/schemas/Note'}
              responses:
                '204': {description: Heard.}
  /events:
    get:
      operationId: listen
      responses:
        '200':
          description: Events.
          content:
            text/event-stream:
              itemSchema:
                type: object
                properties: {data: {type: string}, event: {type: string}, id: {type: string}, retry: {type: integer}}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  schemas:
    Grade: {type: string, enum: [fine, coarse]}
    Note:
      type: object
      properties:
        text: {type: string}
        count: {type: integer}
    Tool:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 10}
        grade: {$ref: '#/components/schemas/Grade'}
        grades: {type: array, items: {$ref: '#/components/schemas/Grade'}}
        teeth: {type: integer, format: int32, default: 24}
        price: {type: number}
        bought: {type: string, format: date-time}
        owner: {type: [string, 'null']}
        pin: {type: string, format: password}
        hook: {type: string}
        part: {$ref: '#/components/schemas/Part'}
        command:
          items: {type: string}
          oneOf: [{type: array}, {type: string}]
        notes: {type: array, items: {properties: {text: {type: string}}}}
    Part:
      oneOf:
        - $ref: '#/components/schemas/Blade'
        - $ref: '#/components/schemas/Handle'
        - {type: string}
    Blade:
      type: object
      properties: {inner: {$ref: '#/components/schemas/Part'}, edge: {type: integer}}
    Handle:
      type: object
      properties:
        inner: {$ref: '#/components/schemas/Part'}
        edge: {type: string}
        grip: {type: object, required: [size], properties: {size: {type: integer}}}
