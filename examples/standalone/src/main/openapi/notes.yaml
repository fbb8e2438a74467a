openapi: 3.1.0
info:
  title: Notes
  version: '1'
  description: Keeps *short* texts &amp; their labels.
paths:
  /notes:
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: note.yaml}
      responses:
        '201':
          description: The note as it was stored.
          content:
            application/json:
              schema: {$ref: note.yaml}
components:
  schemas:
    Note: {$ref: note.yaml}
    Label: {type: object, properties: {name: {type: string}}}
