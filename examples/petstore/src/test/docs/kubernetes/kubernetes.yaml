# Two operations in the shape, and with the names, that Kubernetes gives them.
openapi: 3.0.3
info: {title: A small cluster, version: '1'}
security:
  - BearerToken: []
paths:
  /api/v1/namespaces/{namespace}/pods:
    get:
      operationId: listCoreV1NamespacedPod
      tags: [core_v1]
      parameters:
        - {name: namespace, in: path, required: true, schema: {type: string}}
        - {name: continue, in: query, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer}}
        - {name: watch, in: query, schema: {type: boolean}}
      responses:
        '200':
          description: A page of pods.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/io.k8s.api.core.v1.PodList'}
  /api/v1/watch/pods:
    get:
      operationId: watchCoreV1PodListForAllNamespaces
      tags: [core_v1]
      responses:
        '200':
          description: A change.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/io.k8s.apimachinery.pkg.apis.meta.v1.WatchEvent'}
components:
  securitySchemes:
    BearerToken: {type: apiKey, in: header, name: authorization}
  schemas:
    io.k8s.api.core.v1.Pod:
      properties:
        kind: {type: string}
    io.k8s.api.core.v1.PodList:
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/io.k8s.api.core.v1.Pod'}}
        metadata: {$ref: '#/components/schemas/io.k8s.apimachinery.pkg.apis.meta.v1.ListMeta'}
    io.k8s.apimachinery.pkg.apis.meta.v1.ListMeta:
      properties:
        continue: {type: string}
    io.k8s.apimachinery.pkg.apis.meta.v1.WatchEvent:
      required: [type, object]
      properties:
        type: {type: string}
        object: {type: object}
