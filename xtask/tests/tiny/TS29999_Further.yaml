# A made-up further API.
openapi: 3.0.0
info: { title: Further, version: 1.0.0 }
servers: [{ url: '{apiRoot}/further/v1' }]
paths:
  /things/{id}:
    put:
      operationId: StoreThing
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: wanted, in: query, schema: { type: boolean } }
        - { name: unwanted, in: query, schema: { $ref: 'Absent.yaml#/components/schemas/Nothing' } }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Thing' } } } }
      responses: { 201: { content: { application/json: { schema: { $ref: '#/components/schemas/Thing' } } } }, 204: {} }
    options:
      operationId: Unwanted
      responses: { 204: {} }
components:
  schemas:
    Thing:
      type: object
      required: [question]
      properties:
        question: { $ref: 'TS29515_Ngmlc_Location.yaml#/components/schemas/Question' }
        wanted: { type: integer }
        unwanted: { $ref: 'Absent.yaml#/components/schemas/Nothing' }
