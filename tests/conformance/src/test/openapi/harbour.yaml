openapi: 3.1.0
info: {title: Harbour, version: "1", description: An API whose server does not keep to this description.}
servers: [{url: "https://harbour.example"}]
paths:
  /boats:
    get:
      operationId: listBoats
      responses:
        "200": {description: All., content: {"*/*": {schema: {type: array, items: {$ref: "#/components/schemas/Boat"}}}}}
    post:
      operationId: addBoat
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/Boat"}}}
      responses:
        "200": {description: Added., content: {application/json: {schema: {$ref: "#/components/schemas/Boat"}}}}
        "409": {description: Taken., content: {application/json: {schema: {$ref: "#/components/schemas/Berth"}}}}
        "410": {description: Closed.}
  /log:
    get:
      operationId: getLog
      parameters:
        - {name: If-Modified-Since, in: header, schema: {type: string, format: date-time}}
        - {name: If-Unmodified-Since, in: header, schema: {type: string}}
        - {name: X-Since, in: header, schema: {type: string, format: date-time-rfc1123}}
        - {name: since, in: query, schema: {type: integer, format: unixtime}}
        - {name: lasting, in: query, schema: {type: string, format: duration}}
        - {name: at, in: query, schema: {type: string, format: time}}
      responses:
        "200": {description: The log., content: {application/json: {schema: {$ref: "#/components/schemas/Log"}}}}
  /chart:
    get:
      operationId: getChart
      responses:
        "200": {description: The chart., content: {application/octet-stream: {schema: {type: string, format: binary}}}}
        "202": {description: Not drawn yet.}
        "404": {description: None., content: {application/octet-stream: {schema: {$ref: "#/components/schemas/Problem"}}}}
  /papers:
    post:
      operationId: addPapers
      requestBody:
        required: true
        content:
          multipart/form-data: {schema: {$ref: "#/components/schemas/Papers"}}
          application/json: {schema: {$ref: "#/components/schemas/Papers"}}
      responses:
        "204": {description: Filed.}
  /arrivals:
    get:
      operationId: watchArrivals
      responses:
        "200": {description: Events., content: {text/event-stream: {schema: {$ref: "#/components/schemas/Berth"}}}}
components:
  schemas:
    Boat:
      type: object
      required: [name]
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string}
        berth: {$ref: "#/components/schemas/Berth"}
        formerBerths: {type: array, items: {$ref: "#/components/schemas/Berth"}}
    Berth:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        quay: {type: string}
      unevaluatedProperties: {$ref: "#/components/schemas/Berth"}
    Berths:
      type: object
      unevaluatedProperties: {$ref: "#/components/schemas/Berth"}
    Log:
      type: object
      required: [written, crew, notes]
      properties:
        written: {type: string, format: date-time}
        checked: {type: string, format: date-time}
        crew: {type: array, items: {type: string}}
        guests: {type: array, items: {type: string}}
        notes: {type: object, additionalProperties: {type: string}}
        depth: {type: number, format: double}
        wind: {type: integer, enum: [1, 2, 3]}
        berth: {$ref: "#/components/schemas/Berth"}
        tide: {oneOf: [{type: integer}, {$ref: "#/components/schemas/Berth"}]}
        moored: {oneOf: [{type: string}, {$ref: "#/components/schemas/Berth"}, {$ref: "#/components/schemas/Problem"}]}
    Papers:
      type: object
      properties:
        scan: {}
    Problem:
      type: object
      properties:
        detail: {type: string}
    Login:
      type: object
      properties:
        user: {type: string}
        details: {type: object, additionalProperties: {type: string}}
