openapi: 3.1.0
info: {title: Administration, version: '1'}
paths:
  /admin/reset:
    post: {operationId: reset}
