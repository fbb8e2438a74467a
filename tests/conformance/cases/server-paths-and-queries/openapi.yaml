openapi: 3.1.0
info: {title: Routes, version: "1"}
servers: [{url: "https://example.com"}]
paths:
  /books:
    get:
      operationId: listBooks
      parameters:
        - name: pageable
          in: query
          schema: {type: object, properties: {page: {type: integer}, sort: {type: array, items: {type: string}}}}
      responses: {"204": {description: Done.}}
  /shelves/{*path}:
    delete:
      operationId: clearShelf
      parameters: [{name: path, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Done.}}
  /buckets/{Key+}:
    get:
      operationId: getObject
      parameters: [{name: Key+, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Done.}}
  /silos?view=levels&raw:
    get:
      operationId: siloLevels
      parameters:
        - {name: top, in: query, schema: {type: integer}}
        - {name: view, in: query, schema: {type: string}}
      responses: {"204": {description: Done.}}
  /trees:
    get:
      operationId: listTrees
      servers:
        - url: "{origin}/{season}"
          variables: {origin: {default: ""}, season: {default: "", enum: [summer, autumn]}}
      responses: {"204": {description: Done.}}
