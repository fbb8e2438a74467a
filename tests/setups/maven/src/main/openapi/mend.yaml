overlay: 1.0.0
info: {title: Mend, version: '1'}
actions:
  - target: $.components.schemas.Note
    update: {x-mended: true}
