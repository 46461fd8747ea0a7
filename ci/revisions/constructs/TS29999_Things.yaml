# A made-up further API, with what the NRF's do not have.
openapi: 3.0.0
info: { title: Things, version: 1.0.0 }
servers: [{ url: '{apiRoot}/things/v1' }]
paths:
  /things/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get:
      operationId: ListThings
      parameters: [{ name: tag, in: query, schema: { type: array, items: { type: string } } }]
      responses:
        200: { content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Thing' } } } } }
    patch:
      operationId: ChangeThing
      requestBody: { content: { application/merge-patch+json: { schema: { $ref: '#/components/schemas/Thing' } } } }
      responses: { 204: {} }
components:
  schemas:
    Thing:
      type: object
      required: [owner, serial]
      properties:
        owner: { type: string, nullable: true }
        serial: { type: integer, readOnly: true }
        bytes: { $ref: '#/components/schemas/BytesRm' }
        next: { allOf: [{ $ref: '#/components/schemas/Thing' }], nullable: true }
        labels: { type: object, additionalProperties: { type: string, nullable: true } }
        set: { type: array, items: { type: integer }, uniqueItems: true }
    BytesRm:
      anyOf:
        - $ref: 'TS29515_Ngmlc_Location.yaml#/components/schemas/Bytes'
        - $ref: 'TS29515_Ngmlc_Location.yaml#/components/schemas/NullValue'
    Choice:
      type: object
      properties:
        a: { type: string, format: date }
        b: { type: integer }
        c: { type: integer }
        d: { type: integer }
        e: { type: integer }
      oneOf:
        - allOf: [{ required: [a] }, { anyOf: [{ required: [b] }, { required: [c] }] }]
        - oneOf: [{ required: [d] }, { required: [e] }]
      not: { anyOf: [{ required: [b, c] }, { required: [c], not: { required: [a] } }] }
