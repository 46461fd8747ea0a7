# A made-up API in the layout of 3GPP's files.
openapi: 3.0.0
info: { title: Tiny, version: 1.0.0 }
externalDocs: { description: Made up as TS 29.515 V1.2.3. }
servers: [{ url: '{apiRoot}/tiny/v1' }]
paths:
  /ask:
    post:
      summary: SOME PROSE
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Question' }
      responses:
        204: { description: SOME PROSE }
components:
  schemas:
    Question:
      description: SOME PROSE
      type: object
      required: [title]
      properties:
        title: { type: string, maxLength: 9 }
        description: { $ref: 'TS29571_Other.yaml#/components/schemas/Question' }
        size: { type: integer, minimum: 1, maximum: 5, default: 2 }
        mood: { anyOf: [{ type: string, enum: [CALM] }, { type: string }] }
        next: { $ref: '#/components/schemas/Question' }
