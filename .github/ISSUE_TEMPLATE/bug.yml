name: Bug
description: A type or a value is wrong, or the compiler stalls.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: >-
        The known limits of the types are in `docs/limits.md`. Paste no real secret here, and report a vulnerability in
        private, as `SECURITY.md` describes.
  - type: input
    id: typetwin
    attributes:
      label: typetwin version
      description: What `npm ls typetwin` prints.
    validations:
      required: true
  - type: input
    id: typescript
    attributes:
      label: TypeScript version
      description: What `npx tsc --version` prints. An editor may use another version than your build does.
    validations:
      required: true
  - type: textarea
    id: input
    attributes:
      label: Input
      description: The smallest code that shows it, with the input's type and the call.
      render: typescript
    validations:
      required: true
  - type: textarea
    id: expected
    attributes:
      label: Expected type or value
      render: typescript
    validations:
      required: true
  - type: textarea
    id: actual
    attributes:
      label: Actual type, value or error
      render: text
    validations:
      required: true
  - type: textarea
    id: setup
    attributes:
      label: Setup
      description: Your `compilerOptions`, above all `strict`. For a fault at run time, the runtime and the system.
