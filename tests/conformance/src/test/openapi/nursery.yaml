openapi: 3.1.0
info: {title: Nursery, version: "1"}
servers: [{url: "https://nursery.example.com"}]
paths:
  /plants:
    post:
      operationId: addPlant
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/Plant"}}}
      responses:
        "200":
          description: Added.
          content: {application/json: {schema: {$ref: "#/components/schemas/Plant"}}}
  /plots:
    patch:
      operationId: changePlot
      requestBody:
        required: true
        content:
          application/merge-patch+json: {schema: {$ref: "#/components/schemas/Plot"}}
          application/json: {schema: {$ref: "#/components/schemas/Plot"}}
      responses: {"204": {description: Changed.}}
  /water:
    post:
      operationId: water
      requestBody:
        required: true
        content: {application/json: {schema: {type: object}}}
      responses: {"204": {description: Watered.}}
  /visits/{tag}:
    post:
      operationId: bookVisit
      parameters:
        - {name: tag, in: path, required: true, schema: {type: string, format: base64url}}
        - {name: lasts, in: query, schema: {type: string, format: duration}}
        - {name: since, in: query, schema: {type: integer, format: unix-time}}
        - {name: tongues, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Tongue"}}}
        - {name: code, in: query, schema: {$ref: "#/components/schemas/Code"}}
        - {name: soil, in: query, schema: {$ref: "#/components/schemas/Soil"}}
        - {name: X-Sown, in: header, schema: {type: string, format: date-time-rfc1123}}
      requestBody:
        content:
          application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Visit"}}
          application/xml: {schema: {$ref: "#/components/schemas/Visit"}}
      responses:
        "200":
          description: The price.
          headers:
            X-Tongue: {schema: {$ref: "#/components/schemas/Tongue"}}
            X-Lasts: {schema: {type: string, format: duration}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Money"}}}
  /code:
    put:
      operationId: swapCode
      requestBody:
        required: true
        content: {text/plain: {schema: {$ref: "#/components/schemas/Code"}}}
      responses:
        "200":
          description: The old one.
          content: {text/plain: {schema: {$ref: "#/components/schemas/Code"}}}
  /lots:
    get:
      operationId: lastLot
      responses:
        "200":
          description: As springdoc spells a base.
          content: {application/json: {schema: {oneOf: [{$ref: "#/components/schemas/Bulbs"}, {$ref: "#/components/schemas/Seeds"}, {$ref: "#/components/schemas/Mixed"}]}}}
components:
  schemas:
    Plant:
      type: object
      required: [name, friend]
      properties:
        name: {type: string}
        friend: {$ref: "#/components/schemas/Visitor"}
        habit: {type: string}
        height: {type: integer}
    Tree:
      allOf:
        - {$ref: "#/components/schemas/Plant"}
        - properties:
            rings: {type: integer}
            habit: {enum: [upright, weeping]}
    Oak:
      allOf:
        - properties: {acorns: {type: boolean}, friend: {$ref: "#/components/schemas/Bee"}}
          required: [height]
        - {$ref: "#/components/schemas/Tree"}
    Visitor:
      type: object
      properties: {legs: {type: integer}}
    Bee:
      allOf: [{$ref: "#/components/schemas/Visitor"}, {properties: {hive: {type: string}}}]
    Stock:
      type: object
      properties: {shelf: {type: string}}
    Lot:
      allOf: [{$ref: "#/components/schemas/Stock"}]
      required: [kind]
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, mapping: {bulbs: Bulbs, seeds: Seeds, mixed: Mixed}}
    Bulbs:
      allOf: [{$ref: "#/components/schemas/Lot"}, {properties: {count: {type: integer}}}]
    Seeds:
      allOf: [{$ref: "#/components/schemas/Lot"}, {properties: {pack: {type: string}}}]
      discriminator: {propertyName: pack, mapping: {mixed: Mixed}}
    Mixed:
      allOf: [{$ref: "#/components/schemas/Seeds"}, {properties: {sorts: {type: integer}}}]
    Bed:
      type: object
      required: [id]
      properties: {id: {type: string}, form: {type: string}}
      oneOf:
        - {title: Round, required: [radius], properties: {form: {enum: [disc, ring]}, radius: {type: integer}}}
        - {title: Square, required: [side], properties: {side: {type: integer}}}
    Plot:
      type: object
      properties:
        crop: {type: string}
        note: {type: string}
        fence: {$ref: "#/components/schemas/Fence"}
        gates: {type: array, items: {$ref: "#/components/schemas/Fence"}}
        photo: {type: string, format: binary}
        size: {$ref: "#/components/schemas/Size"}
    Fence:
      type: object
      properties: {paint: {type: string}}
    Size:
      oneOf: [{type: integer}, {$ref: "#/components/schemas/Day"}, {$ref: "#/components/schemas/Word"}]
    Day: {type: string, format: date}
    Word: {type: string}
    Soil:
      anyOf: [{type: string}, {enum: [clay, loam]}]
    Tongue: {type: string}
    Code: {type: string}
    Money:
      type: object
      required: [cents]
      properties: {cents: {type: integer}}
    Coin: {type: string, enum: [EUR, GBP]}
    Visit:
      type: object
      properties:
        lasts: {type: string, format: duration}
        opens: {type: string, format: time}
        closes: {type: string, format: time-local}
        starts: {type: string, format: date-time-local}
        booked: {type: string, format: date-time}
        sown: {type: string, format: http-date}
        paid: {type: integer, format: unix-time}
        id: {type: string, format: int64}
        views: {type: integer, format: uint64}
        rate: {type: string, format: decimal}
        seats: {type: [integer, string], format: int32}
        seal: {type: string, format: base64url}
        tongue: {allOf: [{$ref: "#/components/schemas/Tongue"}], description: The guide's.}
        signs: {type: object, additionalProperties: {$ref: "#/components/schemas/Tongue"}}
        code: {$ref: "#/components/schemas/Code"}
        price: {$ref: "#/components/schemas/Money"}
        coin: {$ref: "#/components/schemas/Coin"}
        soil: {$ref: "#/components/schemas/Soil"}
        fence: {anyOf: [{$ref: "#/components/schemas/Fence"}, {enum: [""]}]}
