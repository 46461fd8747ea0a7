openapi: 3.0.0
info: { title: Other, version: 2.0.0 }
components:
  schemas:
    Question:
      type: array
      items: { type: boolean }
      minItems: 1
    Unreached:
      $ref: 'Absent.yaml#/components/schemas/Nothing'
      $ref: repeated
