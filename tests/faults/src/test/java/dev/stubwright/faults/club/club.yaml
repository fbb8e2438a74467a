openapi: 3.2.0
info: {title: Club, version: '1', description: Each flow has URLs of its own.}
security:
  - member: [read]
paths:
  /me:
    get:
      operationId: whoAmI
      responses:
        '200':
          description: The Authorization header.
          content:
            text/plain:
              schema: {type: string}
components:
  securitySchemes:
    member:
      type: oauth2
      flows:
        clientCredentials: {tokenUrl: /machine/token, scopes: {}}
        password: {tokenUrl: /password/token, refreshUrl: /password/refresh, scopes: {read: Read.}}
        authorizationCode: {authorizationUrl: '/authorize?tenant=1', tokenUrl: /code/token, scopes: {}}
        deviceAuthorization: {deviceAuthorizationUrl: /device, tokenUrl: /device/token, scopes: {}}
