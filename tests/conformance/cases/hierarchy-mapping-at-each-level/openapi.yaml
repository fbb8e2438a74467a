openapi: 3.0.3
info: {title: Workshop, version: "1"}
servers: [{url: "http://127.0.0.1"}]
paths:
  /tool:
    post:
      operationId: tool
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Tool"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Tool"}}}}}
  /saw:
    post:
      operationId: saw
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Saw"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Saw"}}}}}
  /jigsaw:
    post:
      operationId: jigsaw
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Jigsaw"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Jigsaw"}}}}}
  /fretsaw:
    post:
      operationId: fretsaw
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Fretsaw"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Fretsaw"}}}}}
  /kit:
    post:
      operationId: kit
      requestBody: {content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Any"}}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Any"}}}}}}
components:
  schemas:
    Tool:
      required: [kind]
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, mapping: {saw: Saw, fret: Fretsaw}}
    Saw:
      allOf: [{$ref: "#/components/schemas/Tool"}, {properties: {teeth: {type: integer}}}]
      discriminator: {propertyName: kind, mapping: {jig: Jigsaw}}
    Jigsaw:
      allOf: [{$ref: "#/components/schemas/Saw"}, {properties: {watts: {type: integer}}}]
    Fretsaw:
      allOf: [{$ref: "#/components/schemas/Saw"}]
    Any:
      oneOf: [{$ref: "#/components/schemas/Fixing"}, {$ref: "#/components/schemas/Jigsaw"}]
      discriminator: {propertyName: kind}
    Fixing:
      oneOf: [{$ref: "#/components/schemas/Nail"}, {$ref: "#/components/schemas/Screw"}]
      discriminator: {propertyName: kind, mapping: {n: Nail, s: Screw}}
    Nail:
      properties: {kind: {type: string}}
    Screw:
      properties: {kind: {type: string}}
