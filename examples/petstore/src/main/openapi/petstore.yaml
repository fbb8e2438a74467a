openapi: 3.1.0
info:
  title: Pet store
  version: 1.0.0
  description: Pets, their photos and their owners.
servers:
  - url: https://pets.example.com/v1
security:
  - apiKey: []
  - oauth: [pets]
tags:
  - name: pets
    description: The animals in the store.
  - name: owners
    description: The people who look after them.
paths:
  /pets:
    get:
      operationId: listPets
      tags: [pets]
      summary: Lists pets, oldest first.
      parameters:
        - name: limit
          in: query
          description: The most pets on one page.
          schema: {type: integer, format: int32, minimum: 1, maximum: 100}
        - name: after
          in: query
          description: The id of the last pet on the page before.
          schema: {type: integer, format: int64}
        - name: tags
          in: query
          description: Only pets with one of these tags.
          schema: {type: array, items: {type: string}}
      responses:
        '200':
          description: A page of pets. A `Link` header leads to the next.
          headers:
            X-Total-Count:
              description: The number of pets on all pages.
              schema: {type: integer}
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Pet'}}
        default: {$ref: '#/components/responses/Failure'}
    post:
      operationId: createPet
      tags: [pets]
      summary: Adds a pet.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Pet'}
      responses:
        '201':
          description: The pet, with its id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pet'}
        default: {$ref: '#/components/responses/Failure'}
  /pets/{petId}:
    parameters:
      - $ref: '#/components/parameters/petId'
    get:
      operationId: showPetById
      tags: [pets]
      summary: Gives one pet.
      responses:
        '200':
          description: The pet.
          headers:
            ETag:
              description: Changes whenever the pet does.
              schema: {type: string}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pet'}
              examples:
                dog:
                  value: {id: 7, name: Rex, tag: dog, status: available, ownerId: 1}
                cat:
                  value: {id: 8, name: Tom, tag: cat, status: sold}
          links:
            owner:
              description: Asks for the pet's owner.
              operationId: showOwner
              parameters: {ownerId: '$response.body#/ownerId'}
        '404':
          description: There is no such pet.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        default: {$ref: '#/components/responses/Failure'}
    delete:
      operationId: deletePet
      tags: [pets]
      summary: Removes a pet.
      responses:
        '204': {description: The pet is gone.}
        default: {$ref: '#/components/responses/Failure'}
  /pets/{petId}/photo:
    parameters:
      - $ref: '#/components/parameters/petId'
    get:
      operationId: downloadPhoto
      tags: [pets]
      summary: Gives a pet's photo.
      responses:
        '200':
          description: The photo.
          content:
            image/*: {}
    put:
      operationId: uploadPhoto
      tags: [pets]
      summary: Replaces a pet's photo.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties:
                caption: {type: string}
                photo: {type: string, format: binary}
      responses:
        '204': {description: The photo is stored.}
  /events:
    get:
      operationId: watchPets
      tags: [pets]
      summary: Tells what happens to the pets, as it happens.
      responses:
        '200':
          description: The events.
          content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/PetEvent'}
  /owners/{ownerId}:
    get:
      operationId: showOwner
      tags: [owners]
      summary: Gives one owner.
      parameters:
        - {name: ownerId, in: path, required: true, schema: {type: integer, format: int64}}
      responses:
        '200':
          description: The owner.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Owner'}
webhooks:
  petSold:
    post:
      summary: A pet has found a home.
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Pet'}
      responses:
        '204': {description: Received.}
components:
  securitySchemes:
    apiKey: {type: apiKey, in: header, name: X-Api-Key}
    oauth:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: https://pets.example.com/token
          scopes: {pets: Read and change pets.}
  parameters:
    petId:
      name: petId
      in: path
      required: true
      description: The pet's id.
      schema: {type: integer, format: int64}
  responses:
    Failure:
      description: The request failed.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  schemas:
    Pet:
      type: object
      description: An animal in the store.
      required: [id, name]
      properties:
        id: {type: integer, format: int64, readOnly: true, description: Given by the store.}
        name: {type: string, minLength: 1}
        tag: {type: string, description: 'A word to find it by, such as `dog`.'}
        status: {type: string, enum: [available, pending, sold]}
        born: {type: [string, 'null'], format: date, description: Not known for every pet.}
        ownerId: {type: integer, format: int64}
        nickname: {type: string, deprecated: true, description: Use the name.}
    Owner:
      type: object
      required: [id, name]
      properties:
        id: {type: integer, format: int64}
        name: {type: string}
        contact:
          description: An e-mail address, or where to write to.
          oneOf:
            - {type: string}
            - {$ref: '#/components/schemas/Address'}
    Address:
      type: object
      required: [street, city]
      properties:
        street: {type: string}
        city: {type: string}
    PetEvent:
      description: Something that happened to a pet.
      oneOf:
        - $ref: '#/components/schemas/PetArrived'
        - $ref: '#/components/schemas/PetSold'
      discriminator:
        propertyName: type
        mapping:
          arrived: '#/components/schemas/PetArrived'
          sold: '#/components/schemas/PetSold'
    PetArrived:
      type: object
      required: [type, petId]
      properties:
        type: {type: string}
        petId: {type: integer, format: int64}
    PetSold:
      type: object
      required: [type, petId, price]
      properties:
        type: {type: string}
        petId: {type: integer, format: int64}
        price: {type: number}
    Problem:
      type: object
      description: Why a request failed.
      required: [status, detail]
      properties:
        status: {type: integer, format: int32}
        detail: {type: string}
