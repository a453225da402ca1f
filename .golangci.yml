version: "2"

run:
  tests: true
  build-tags:
    - drill

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bodyclose
    - depguard
    - errorlint
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - usetesting
  settings:
    depguard:
      rules:
        core:
          files:
            - "**/internal/{base,marc,format,compare,cataloging,edition}/**"
          deny:
            - { pkg: github.com/labstack/echo, desc: the core knows no HTTP }
            - { pkg: github.com/danielgtaylor/huma, desc: the core knows no HTTP }
            - { pkg: github.com/jackc/pgx, desc: the core knows no database }
            - { pkg: github.com/riverqueue/river, desc: the core knows no job queue }
            - { pkg: github.com/marcgrid/marcgrid/fetchers, desc: imports point inward }
            - { pkg: github.com/marcgrid/marcgrid/internal/storage/store, desc: imports point inward }
            - { pkg: github.com/marcgrid/marcgrid/internal/app/workbench, desc: imports point inward }
            - { pkg: github.com/marcgrid/marcgrid/internal/server/api, desc: imports point inward }
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
          arguments:
            - allowTypesBefore: "*testing.T,testing.TB"
        - name: error-naming
        - name: error-return
        - name: exported
        - name: indent-error-flow
        - name: package-comments
        - name: receiver-naming
        - name: superfluous-else
        - name: var-naming
  exclusions:
    presets:
      - std-error-handling # Close, Flush, printing
    paths:
      - frontend/node_modules

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes:
        - github.com/marcgrid/marcgrid
  exclusions:
    paths:
      - frontend/node_modules

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
