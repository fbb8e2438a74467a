openapi: 3.1.0
info: {title: Depot, version: '1'}
paths:
  /parcels/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      operationId: getParcel
      responses:
        '200': {$ref: '#/components/responses/Parcel'}
    post:
      operationId: shipParcel
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Parcel'}
      responses:
        '200': {$ref: '#/components/responses/Parcel'}
  /events/{id}:
    get:
      operationId: watchParcels
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Parcels, from this one on.
          content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Parcel'}
  /files/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      operationId: download
      responses:
        '200':
          description: The file.
          content:
            application/octet-stream: {}
    put:
      operationId: upload
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        '200': {$ref: '#/components/responses/Receipt'}
    post:
      operationId: uploadForm
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file, caption]
              properties:
                file: {type: string, format: binary}
                caption: {type: string}
      responses:
        '200': {$ref: '#/components/responses/Receipt'}
components:
  parameters:
    id: {name: id, in: path, required: true, schema: {type: integer}}
  responses:
    Parcel:
      description: The parcel.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Parcel'}
    Receipt:
      description: What arrived.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Receipt'}
  schemas:
    Parcel:
      type: object
      required: [id, label]
      properties:
        id: {type: integer}
        label: {type: string}
    Receipt:
      type: object
      required: [bytes, checksum]
      properties:
        bytes: {type: integer}
        checksum: {type: integer}
