openapi: 3.1.0
info: {title: Tasks, version: '1'}
paths:
  /tasks:
    get: {operationId: listTasks}
components:
  schemas:
    # The other package has a Note too.
    Note: {type: object, properties: {title: {type: string}}}
