# A made-up API with the constructs that the generator knows and that no published revision reaches yet.
openapi: 3.0.0
info: { title: Constructs, version: 1.0.0 }
servers: [{ url: '{apiRoot}/constructs/v1' }]
paths:
  /all:
    post:
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/All' } } } }
      responses:
        204: {}
        default: { content: { application/problem+json: { schema: { $ref: '#/components/schemas/ProblemDetails' } } } }
components:
  schemas:
    All:
      type: object
      not: { required: [flag, text] }
      properties:
        flag: { type: boolean, enum: [true] }
        text: { type: string, default: none }
        map: { type: object, additionalProperties: { type: integer, maximum: 9 }, minProperties: 1 }
        grid: { type: array, items: { type: array, items: { type: number, minimum: 0, exclusiveMinimum: true }, maxItems: 2 } }
        any: {}
        empty: { type: object }
        inline: { type: object, required: [sure], properties: { sure: { type: boolean, enum: [true] } } }
        removable: { anyOf: [{ $ref: '#/components/schemas/Bytes' }, { $ref: '#/components/schemas/NullValue' }] }
        alias: { $ref: '#/components/schemas/Alias' }
        count: { type: integer, format: int32, default: -1 }
        unsigned: { type: integer, minimum: 0, maximum: 18446744073709551615 }
        closed: { type: string, enum: [A, 1st, a], default: a }
        either: { $ref: '#/components/schemas/Either' }
        self: { $ref: '#/components/schemas/All' }
        value: { type: array, items: { $ref: '#/components/schemas/All' } }
    Either:
      type: object
      properties: { left: { type: integer }, right: { type: integer }, up: { type: integer } }
      oneOf: [{ required: [left] }, { required: [right, up] }]
    Alias: { $ref: '#/components/schemas/Bytes' }
    Bytes: { type: string, format: byte }
    ProblemDetails: { type: object, properties: { status: { type: integer }, detail: { type: string } } }
    NullValue: { enum: [null] }
