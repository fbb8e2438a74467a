openapi: 3.0.3
info: {title: Shapes, version: '1'}
paths:
  /points/{id}:
    get:
      operationId: getPoint
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
      responses:
        '200':
          description: A small body.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Point'}
components:
  schemas:
    Point:
      type: object
      required: [x, y]
      properties: {x: {type: integer}, y: {type: integer}}
    Drawing:
      type: object
      required: [shapes]
      properties:
        shapes: {type: array, items: {$ref: '#/components/schemas/Shape'}}
    # The kinds let the peer, which refuses a value that fits two variants, read this at all.
    Shape:
      oneOf:
        - $ref: '#/components/schemas/Circle'
        - $ref: '#/components/schemas/Box'
        - $ref: '#/components/schemas/Line'
        - $ref: '#/components/schemas/Label'
    Circle:
      type: object
      required: [kind, centre, radius]
      properties:
        kind: {type: string, enum: [circle]}
        centre: {$ref: '#/components/schemas/Point'}
        radius: {type: integer}
    Box:
      type: object
      required: [kind, corner, width, height]
      properties:
        kind: {type: string, enum: [box]}
        corner: {$ref: '#/components/schemas/Point'}
        width: {type: integer}
        height: {type: integer}
    Line:
      type: object
      required: [kind, points]
      properties:
        kind: {type: string, enum: [line]}
        points: {type: array, items: {$ref: '#/components/schemas/Point'}}
    Label:
      type: object
      required: [kind, at, text]
      properties:
        kind: {type: string, enum: [label]}
        at: {$ref: '#/components/schemas/Point'}
        text: {type: string}
