version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - misspell
    - nolintlint
    - unconvert
  exclusions:
    # The *.resolvers.go files carry gqlgen's notice but are written by us, so only "DO NOT EDIT" exempts a file.
    generated: strict
    paths:
      - node_modules
formatters:
  enable:
    - gofmt
  exclusions:
    generated: strict
    paths:
      - node_modules
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
