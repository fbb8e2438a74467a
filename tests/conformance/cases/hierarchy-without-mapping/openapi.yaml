openapi: 3.0.3
info: {title: Fares, version: "1"}
servers: [{url: "http://127.0.0.1"}]
paths:
  /ticket:
    post:
      operationId: ticket
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Ticket"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Ticket"}}}}}
  /choice:
    post:
      operationId: choice
      requestBody: {content: {application/json: {schema: {oneOf: [{$ref: "#/components/schemas/SingleTicket"}, {$ref: "#/components/schemas/SeasonTicket"}]}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {oneOf: [{$ref: "#/components/schemas/SingleTicket"}, {$ref: "#/components/schemas/SeasonTicket"}]}}}}}
  /mapped:
    post:
      operationId: mapped
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Mapped"}}}}
      responses: {"200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Mapped"}}}}}
components:
  schemas:
    Ticket:
      required: [type]
      properties: {type: {type: string}}
      discriminator: {propertyName: type}
    SingleTicket:
      allOf: [{$ref: "#/components/schemas/Ticket"}, {properties: {stop: {type: string}}}]
    SeasonTicket:
      allOf: [{$ref: "#/components/schemas/Ticket"}, {properties: {months: {type: integer}}}]
    DayReturnTicket:
      allOf: [{$ref: "#/components/schemas/Ticket"}, {properties: {back: {type: string}}}]
    DayRoverTicket:
      allOf: [{$ref: "#/components/schemas/Ticket"}, {properties: {zones: {type: integer}}}]
    Mapped:
      oneOf: [{$ref: "#/components/schemas/SingleTicket"}, {$ref: "#/components/schemas/SeasonTicket"}]
      discriminator: {propertyName: class, mapping: {SingleTicket: SingleTicket, SeasonTicket: SeasonTicket}}
