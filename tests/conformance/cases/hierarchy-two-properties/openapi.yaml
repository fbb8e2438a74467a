openapi: 3.0.3
info: {title: Harbour, version: "1"}
servers: [{url: "http://127.0.0.1"}]
paths:
  /vessel:
    post:
      operationId: vessel
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Vessel"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Vessel"}}}}}
  /sloop:
    post:
      operationId: sloop
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Sloop"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Sloop"}}}}}
  /cutter:
    post:
      operationId: cutter
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Cutter"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Cutter"}}}}}
  /pug:
    post:
      operationId: pug
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Pug"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Pug"}}}}}
  /pet:
    post:
      operationId: pet
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}}
components:
  schemas:
    Vessel:
      required: [kind]
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, mapping: {sail: Sailboat}}
    Sailboat:
      allOf: [{$ref: "#/components/schemas/Vessel"}, {properties: {rig: {type: string}}}]
      discriminator: {propertyName: rig, mapping: {sloop: Sloop, gaff: Gaffer}}
    Sloop:
      allOf: [{$ref: "#/components/schemas/Sailboat"}, {properties: {jib: {type: integer}}}]
    Gaffer:
      allOf: [{$ref: "#/components/schemas/Sailboat"}, {properties: {hull: {type: string}}}]
      discriminator: {propertyName: hull}
    Cutter:
      x-ms-discriminator-value: deep
      allOf: [{$ref: "#/components/schemas/Gaffer"}]
    Pet:
      oneOf: [{$ref: "#/components/schemas/Dog"}, {$ref: "#/components/schemas/Cat"}]
      discriminator: {propertyName: kind, mapping: {dog: Dog, cat: Cat}}
    Dog:
      oneOf: [{$ref: "#/components/schemas/Pug"}, {$ref: "#/components/schemas/Collie"}]
      discriminator: {propertyName: breed, mapping: {pug: Pug, collie: Collie}}
    Pug:
      required: [kind, breed]
      properties: {kind: {type: string}, breed: {type: string}}
    Collie:
      properties: {breed: {type: string}}
    Cat:
      properties: {kind: {type: string}}
