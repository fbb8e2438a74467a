openapi: 3.1.0
info: {title: Bodies, version: "1"}
servers: [{url: "https://example.com"}]
paths:
  /patch:
    post:
      operationId: patch
      requestBody:
        content:
          application/json-patch+json: {schema: {type: object}}
          application/merge-patch+json: {schema: {type: object}}
          application/strategic-merge-patch+json: {schema: {type: object}}
      responses: {"204": {description: Done.}}
  /patchOnce:
    post:
      operationId: patchOnce
      requestBody:
        content:
          application/json-patch+json: {schema: {type: object}}
          application/merge-patch+json: {schema: {type: object}}
      responses: {"204": {description: Done.}}
  /scan:
    post:
      operationId: scan
      requestBody:
        content:
          multipart/form-data: {schema: {type: object, properties: {file: {type: string, format: binary}, note: {type: string}}}}
      responses: {"204": {description: Done.}}
  /seal:
    post:
      operationId: seal
      requestBody:
        content:
          multipart/form-data:
            schema: {type: object, properties: {file: {type: string, format: binary}, note: {type: string}}}
            encoding: {file: {contentType: "application/vnd.seal, image/jpeg"}}
      responses: {"204": {description: Done.}}
  /picture:
    post:
      operationId: picture
      requestBody:
        content:
          "image/*": {schema: {type: string, format: binary}}
      responses: {"204": {description: Done.}}
  /photo:
    post:
      operationId: photo
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {file: {type: string, format: binary}, note: {type: string}}}}
      responses: {"204": {description: Done.}}
  /notice:
    post:
      operationId: notice
      requestBody:
        content:
          application/json: {schema: {type: string}}
      responses: {"204": {description: Done.}}
  /blob:
    post:
      operationId: blob
      requestBody:
        content:
          application/json: {schema: {type: string, format: byte}}
      responses: {"204": {description: Done.}}
  /files:
    post:
      operationId: addFile
      parameters:
        - {name: X-Target, in: header, content: {application/json: {schema: {type: object}}}}
        - {name: If-Unmodified-Since, in: header, schema: {type: string, format: date-time}}
      responses:
        "204":
          description: Done.
          headers:
            Set-Cookie: {content: {text/plain: {schema: {type: string}}}}
            Last-Modified: {schema: {type: string, format: date-time}}
