swagger: "2.0"
info: {title: Kilns, version: "1"}
schemes: [https]
basePath: /v2
x-ms-parameterized-host:
  hostTemplate: "{studio}.{zone}"
  parameters:
    - {name: studio, in: path, required: true, type: string}
    - $ref: "#/parameters/Zone"
parameters:
  Zone: {name: zone, in: path, required: true, type: string, default: kilns.example}
paths:
  /{scope}/notes/{title}:
    get:
      operationId: showNote
      parameters:
        - {name: scope, in: path, required: true, type: string, x-ms-skip-url-encoding: true}
        - {name: title, in: path, required: true, type: string}
        - {name: after, in: query, type: string, x-ms-skip-url-encoding: true}
      responses: {"204": {description: Done.}}
  /chart:
    get:
      operationId: getChart
      produces: [application/json, image/png]
      responses: {"200": {description: The chart., schema: {type: file}}}
x-ms-paths:
  /chart?state=idle:
    get:
      operationId: listIdle
      responses: {"204": {description: Done.}}
