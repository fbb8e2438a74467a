type: object
required: [id, text]
properties:
  id: {type: integer, readOnly: true}
  text: {type: string}
  colour: {type: string, enum: [yellow, pink]}
  weight: {type: number}
