swagger: "2.0"
info: {title: Archive, version: "1"}
host: 127.0.0.1
paths:
  /scan:
    get:
      operationId: getScan
      produces: [application/pdf]
      responses:
        "200": {description: The file., schema: {type: file}}
        "404": {description: No such file., schema: {$ref: "#/definitions/Fault"}}
definitions:
  Fault:
    type: object
    required: [reason]
    properties: {reason: {type: string}}
