openapi: 3.0.3
info:
  title: Tenon
  version: "1"
  license:
    name: MIT
  description: |
    Checks the types of LuaNext, Lua, TypeScript and Rask, and says why they do not fit.

    A type error is an answer, with status 200. A request that cannot be answered gets an RFC 9457 problem whose `detail`
    names the field and the cause. Bodies are JSON in UTF-8 or UTF-16, and may be gzipped. A field set to `null` counts as
    missing. Lines and columns start at 1, columns count UTF-16 code units, and a range's `end` is exclusive.

    The same request gets the same answer from any replica, `stats` aside, unless it runs out of time on one of them.
servers:
  - url: /
tags:
  - name: Checking
  - name: Reference
  - name: Operations
paths:
  /v1/check:
    post:
      tags: [Checking]
      operationId: check
      summary: Check a bundle of files
      description: |
        Each file is checked in the language of its extension: `.luax` `.d.luax` `.lnx` `.lua`, `.ts` `.d.ts` `.mts` `.cts`,
        or `.rk`. Other files, such as a `package.json`, are data for module resolution or are skipped.
      security: [{}, { bearer: [] }]
      parameters:
        - name: format
          in: query
          description: The form of the answer. Each form counts columns as its consumer does.
          schema: { type: string, default: json, enum: [json, text, sarif, rdjson, github, gitlab, markdown] }
        - $ref: "#/components/parameters/Color"
        - $ref: "#/components/parameters/Root"
        - $ref: "#/components/parameters/Strip"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CheckRequest" }
            examples:
              luanext:
                summary: A LuaNext error, and the type at a position
                value:
                  files:
                    - path: main.luax
                      content: "interface User { id: number }\nconst ada: User = { id = \"7\" }\n"
                  queries: [{ path: main.luax, line: 2, column: 7 }]
              typescript:
                summary: Two TypeScript modules
                value:
                  files:
                    - path: user.ts
                      content: "export interface User { id: number; name: string }\n"
                    - path: main.ts
                      content: "import type { User } from \"./user\";\nexport const greet = (user: User) => user.nmae;\n"
          application/octet-stream:
            schema: { $ref: "#/components/schemas/Archive" }
          multipart/form-data:
            schema:
              type: object
              additionalProperties: false
              properties:
                archive: { $ref: "#/components/schemas/Archive" }
                patch: { type: string, format: binary, description: "As the field `patch`, in any encoding." }
                request: { type: string, description: "A `CheckRequest` as JSON. With an archive it has no `files`." }
      responses:
        "200":
          description: The diagnostics.
          headers:
            Tenon-Ok: { $ref: "#/components/headers/Tenon-Ok" }
            Tenon-Complete: { $ref: "#/components/headers/Tenon-Complete" }
            X-Request-Id: { $ref: "#/components/headers/X-Request-Id" }
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/CheckAnswer"
                  - $ref: "#/components/schemas/Rdjson"
                  - $ref: "#/components/schemas/GitlabReport"
            application/sarif+json:
              schema: { $ref: "#/components/schemas/Sarif" }
            text/plain:
              schema: { type: string }
            text/markdown:
              schema: { type: string }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "408": { $ref: "#/components/responses/TooSlow" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMedia" }
        "429": { $ref: "#/components/responses/RateLimited" }
        "500": { $ref: "#/components/responses/Fault" }
        "503": { $ref: "#/components/responses/Busy" }
  /v1/query:
    post:
      tags: [Checking]
      operationId: query
      summary: Ask what an editor asks
      description: |
        Hover, completions, signatures and definitions. The text may be broken at the cursor, and only what the answers need
        is checked. A position outside its file is a 400.
      security: [{}, { bearer: [] }]
      parameters:
        - $ref: "#/components/parameters/Strip"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/QueryRequest" }
            examples:
              members:
                summary: The members after a dot
                value:
                  files:
                    - { path: main.ts, content: "const user = { id: 1, name: \"Ada\" };\nuser." }
                  queries:
                    - { kind: completions, path: main.ts, line: 2, column: 6 }
                    - { kind: hover, path: main.ts, line: 2, column: 1 }
          multipart/form-data:
            schema:
              type: object
              additionalProperties: false
              required: [request]
              properties:
                archive: { $ref: "#/components/schemas/Archive" }
                request: { type: string, description: "A `QueryRequest` as JSON. With an archive it has no `files`." }
      responses:
        "200":
          description: One result for each query, in order.
          headers:
            Tenon-Ok: { $ref: "#/components/headers/Tenon-Ok" }
            Tenon-Complete: { $ref: "#/components/headers/Tenon-Complete" }
            X-Request-Id: { $ref: "#/components/headers/X-Request-Id" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QueryAnswer" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "408": { $ref: "#/components/responses/TooSlow" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMedia" }
        "429": { $ref: "#/components/responses/RateLimited" }
        "500": { $ref: "#/components/responses/Fault" }
        "503": { $ref: "#/components/responses/Busy" }
  /v1/assignability:
    post:
      tags: [Checking]
      operationId: assignability
      summary: Ask whether types fit other types
      description: |
        A pair asks whether a variable declared with the source type may be assigned to one declared with the target type.
        For Rask it asks whether the two unify, coercions included. A bad pair is `invalid` and spoils no other.
      security: [{}, { bearer: [] }]
      parameters:
        - name: format
          in: query
          description: The form of the answer.
          schema: { type: string, default: json, enum: [json, text] }
        - $ref: "#/components/parameters/Color"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/AssignabilityRequest" }
            examples:
              typescript:
                summary: One pair that fits and one that does not
                value:
                  language: typescript
                  declarations: "interface User { id: number; tags: string[] }"
                  pairs:
                    - { source: "{ id: 1; tags: []; admin: true }", target: User }
                    - { source: "{ id: number; tags: (string | null)[] }", target: User }
              generic:
                summary: Abstract type parameters
                value:
                  language: typescript
                  typeParameters: "T extends { id: number }, K extends keyof T"
                  pairs:
                    - { source: "T[K]", target: "T[keyof T]" }
      responses:
        "200":
          description: One result for each pair, in order.
          headers:
            Tenon-Ok: { $ref: "#/components/headers/Tenon-Ok" }
            Tenon-Complete: { $ref: "#/components/headers/Tenon-Complete" }
            X-Request-Id: { $ref: "#/components/headers/X-Request-Id" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AssignabilityAnswer" }
            text/plain:
              schema: { type: string }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "408": { $ref: "#/components/responses/TooSlow" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMedia" }
        "429": { $ref: "#/components/responses/RateLimited" }
        "500": { $ref: "#/components/responses/Fault" }
        "503": { $ref: "#/components/responses/Busy" }
  /v1/compatibility:
    post:
      tags: [Checking]
      operationId: compatibility
      summary: Find the breaking changes between two versions of a library
      security: [{}, { bearer: [] }]
      parameters:
        - name: format
          in: query
          description: The form of the answer. `markdown` is ready for a changelog or a pull request.
          schema: { type: string, default: json, enum: [json, text, sarif, rdjson, github, gitlab, markdown] }
        - $ref: "#/components/parameters/Color"
        - $ref: "#/components/parameters/Root"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CompatibilityRequest" }
            examples:
              typescript:
                summary: An option becomes required
                value:
                  before:
                    files:
                      - path: index.d.ts
                        content: "export interface Options { depth?: number }\nexport function walk(options: Options): void;\n"
                  after:
                    files:
                      - path: index.d.ts
                        content: "export interface Options { depth: number }\nexport function walk(options: Options): void;\n"
          multipart/form-data:
            schema:
              type: object
              additionalProperties: false
              properties:
                before: { $ref: "#/components/schemas/Archive" }
                after: { $ref: "#/components/schemas/Archive" }
                request: { type: string, description: "A `CompatibilityRequest` as JSON. It may leave out a version that is an archive." }
      responses:
        "200":
          description: The changes, and the version bump that follows.
          headers:
            Tenon-Ok: { $ref: "#/components/headers/Tenon-Ok" }
            Tenon-Complete: { $ref: "#/components/headers/Tenon-Complete" }
            X-Request-Id: { $ref: "#/components/headers/X-Request-Id" }
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/CompatibilityAnswer"
                  - $ref: "#/components/schemas/Rdjson"
                  - $ref: "#/components/schemas/GitlabReport"
            application/sarif+json:
              schema: { $ref: "#/components/schemas/Sarif" }
            text/plain:
              schema: { type: string }
            text/markdown:
              schema: { type: string }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "408": { $ref: "#/components/responses/TooSlow" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "415": { $ref: "#/components/responses/UnsupportedMedia" }
        "429": { $ref: "#/components/responses/RateLimited" }
        "500": { $ref: "#/components/responses/Fault" }
        "503": { $ref: "#/components/responses/Busy" }
  /v1/info:
    get:
      tags: [Reference]
      operationId: info
      summary: The version, the languages with their options, and the limits in force
      responses:
        "200":
          description: What this service offers.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Info" }
  /v1/diagnostics:
    get:
      tags: [Reference]
      operationId: listCodes
      summary: Every diagnostic code
      responses:
        "200":
          description: The codes, in alphabetical order.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [codes]
                properties:
                  codes: { type: array, items: { $ref: "#/components/schemas/CodeEntry" } }
  /v1/diagnostics/{code}:
    get:
      tags: [Reference]
      operationId: explainCode
      summary: What a diagnostic code means, with an example
      parameters:
        - { name: code, in: path, required: true, schema: { type: string }, example: not-assignable }
      responses:
        "200":
          description: The code's entry.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CodeEntry" }
        "404": { $ref: "#/components/responses/NotFound" }
  /openapi.yaml:
    get:
      tags: [Reference]
      operationId: openapi
      summary: This document
      responses:
        "200":
          description: The API, as OpenAPI 3.0.
          content:
            application/yaml:
              schema: { type: string }
  /health/live:
    get:
      tags: [Operations]
      operationId: live
      summary: Whether the process answers, and its workers are not stuck
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        "503": { $ref: "#/components/responses/Busy" }
  /health/ready:
    get:
      tags: [Operations]
      operationId: ready
      summary: Whether to send requests here
      responses:
        "200":
          description: The standard libraries are loaded, and the service is not stopping.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        "503": { $ref: "#/components/responses/Busy" }
  /metrics:
    get:
      tags: [Operations]
      operationId: metrics
      summary: Requests, queues, caches and the JVM
      responses:
        "200":
          description: Prometheus text.
          content:
            text/plain:
              schema: { type: string }
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: Needed only when the service was started with tokens.
  parameters:
    Color:
      name: color
      in: query
      description: Whether the `text` form has a terminal's colour codes.
      schema: { type: boolean, default: false }
    Root:
      name: root
      in: query
      description: A folder to put before each path in the answer, for a bundle that was taken from inside a repository.
      schema: { type: string, maxLength: 1024 }
    Strip:
      name: strip
      in: query
      description: |
        Whether to drop an archive's top folder. By default it is dropped if it is the only one and holds a project's own
        files, such as a `package.json` or a README.
      schema: { type: integer, enum: [0, 1] }
  headers:
    Tenon-Ok:
      description: Whether the bundle is clean, every pair fits, or the versions pass what `failOn` asks.
      required: true
      schema: { type: boolean }
    Tenon-Complete:
      description: Whether everything was checked.
      required: true
      schema: { type: boolean }
    X-Request-Id:
      description: The request's own, if that is up to 64 letters, digits and `.`, `_`, `:` or `-`; otherwise a new one.
      required: true
      schema: { type: string }
    Retry-After:
      description: The seconds to wait before sending the request again.
      required: true
      schema: { type: integer, minimum: 1 }
  responses:
    Invalid:
      description: The request is malformed or invalid.
      content: &problem
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Unauthorized:
      description: The service has tokens, and the request has none of them.
      content: *problem
    NotFound:
      description: There is no such thing.
      content: *problem
    TooSlow:
      description: The body did not arrive in time.
      content: *problem
    TooLarge:
      description: The request is over a size limit, which `limit` names.
      content: *problem
    UnsupportedMedia:
      description: The body is compressed in another way than gzip.
      content: *problem
    RateLimited:
      description: This client has sent too many requests.
      headers:
        Retry-After: { $ref: "#/components/headers/Retry-After" }
      content: *problem
    Fault:
      description: A fault in Tenon ended this request. The log names it by the request's id.
      content: *problem
    Busy:
      description: The service has no room now, or is starting or stopping.
      headers:
        Retry-After: { $ref: "#/components/headers/Retry-After" }
      content: *problem
  schemas:
    Language:
      type: string
      description: "`luanext`, `typescript` or `rask`, in any letter case. `lua`, `ts` and `rk` are aliases."
    Options:
      type: object
      description: |
        `GET /v1/info` lists each language's. In a mixed bundle, those under a language's name are for it alone:
        `{"luanext": {"target": "5.1"}}`.
      additionalProperties: true
    File:
      type: object
      additionalProperties: false
      required: [path]
      description: A file has `content`, and a symbolic link has `link`.
      properties:
        link:
          type: string
          minLength: 1
          maxLength: 1024
          description: |
            Where the link leads from its own folder, or from the bundle's root if it starts with `${root}`. One that loops or
            leaves the bundle leads to nothing.
        path:
          type: string
          minLength: 1
          maxLength: 1024
          description: A name inside the bundle. `\` and `/` are the same, as are `./a` and `a`.
        content: { type: string }
        encoding:
          type: string
          enum: [utf-8, base64]
          description: With `base64` the content is the file's bytes, in UTF-8, UTF-16 with a byte-order mark, or Windows-1252.
    Files:
      type: array
      items: { $ref: "#/components/schemas/File" }
    Archive:
      type: string
      format: binary
      description: A tar, a gzipped tar or a zip, told by its first bytes.
    PackageList:
      type: array
      description: Packages of the registry. An answer lists those that were read, if the service has a registry.
      items:
        type: object
        additionalProperties: false
        required: [name, version]
        properties:
          name: { type: string }
          version: { type: string }
    Packages:
      description: |
        Ranges or versions by name, for packages that no `package.json` declares, or the list that an answer gave. A version
        also pins every range that allows it. Needs `--npm-registry`.
      oneOf:
        - { type: object, additionalProperties: { type: string }, example: { react: 19.3.1 } }
        - $ref: "#/components/schemas/PackageList"
    CheckRequest:
      type: object
      additionalProperties: false
      required: [files]
      properties:
        files: { $ref: "#/components/schemas/Files" }
        language: { $ref: "#/components/schemas/Language" }
        options: { $ref: "#/components/schemas/Options" }
        queries:
          type: array
          description: Positions whose type is wanted.
          items:
            type: object
            additionalProperties: false
            required: [path, line, column]
            properties:
              path: { type: string }
              line: { type: integer, minimum: 1 }
              column: { type: integer, minimum: 1 }
        project:
          description: The TypeScript configurations to check, or their folders, in place of those that are found.
          oneOf:
            - type: string
            - { type: array, items: { type: string } }
        only:
          description: Files and folders. The other files of a TypeScript project are then checked only where these import them.
          oneOf:
            - type: string
            - { type: array, items: { type: string } }
        packages: { $ref: "#/components/schemas/Packages" }
        patch:
          type: string
          description: |
            A unified diff that leads to the files. Both versions are checked, and only the diagnostics that are new are
            given, wherever they are. `ok` then means complete, and no new error.
        changedLines:
          type: object
          description: |
            For each path, the lines of a pull request: single lines, or `[first, last]`. Diagnostics elsewhere are counted in
            `omitted` and still make `ok` false. `limit` and `unsupported` diagnostics are always kept.
          example: { src/main.ts: [3, [10, 14]] }
          additionalProperties:
            type: array
            items:
              oneOf:
                - { type: integer, minimum: 1 }
                - { type: array, minItems: 2, maxItems: 2, items: { type: integer, minimum: 1 } }
        emitDeclarations:
          type: boolean
          default: false
          description: Asks for each LuaNext module's exports as a `.d.luax` file, to send next time in place of its source.
    CheckAnswer:
      type: object
      additionalProperties: false
      required: [ok, complete, diagnostics, omitted, types, stats]
      properties:
        ok: { type: boolean, description: "The check is complete, and found no error." }
        complete: { type: boolean, description: "Nothing was left unchecked: no diagnostic is a `limit` or `unsupported`." }
        diagnostics: { $ref: "#/components/schemas/Diagnostics" }
        omitted: { $ref: "#/components/schemas/Omitted" }
        types:
          type: array
          description: One for each query; null where there is no type.
          items:
            type: object
            nullable: true
            additionalProperties: false
            required: [path, range, type]
            properties:
              path: { type: string }
              range: { $ref: "#/components/schemas/Range" }
              type: { type: string }
        declarations: { $ref: "#/components/schemas/Files" }
        skipped:
          type: array
          items: { type: string }
          description: The files, other than `.json` and `.md`, that are in none of the request's languages.
        before:
          type: object
          description: With a patch, the old version's diagnostics that stay, and that went.
          additionalProperties: false
          required: [unchanged, mended]
          properties:
            unchanged: { type: integer }
            mended: { type: integer }
        packages: { $ref: "#/components/schemas/PackageList" }
        stats: { $ref: "#/components/schemas/Stats" }
    QueryRequest:
      type: object
      additionalProperties: false
      required: [files, queries]
      properties:
        files: { $ref: "#/components/schemas/Files" }
        language: { $ref: "#/components/schemas/Language" }
        options: { $ref: "#/components/schemas/Options" }
        packages: { $ref: "#/components/schemas/Packages" }
        project:
          description: The TypeScript configurations to use, or their folders, in place of those that are found.
          oneOf:
            - type: string
            - { type: array, items: { type: string } }
        queries:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [kind, path, line, column]
            properties:
              kind: { type: string, enum: [hover, completions, signatures, definition] }
              path: { type: string }
              line: { type: integer, minimum: 1 }
              column: { type: integer, minimum: 1 }
    QueryAnswer:
      type: object
      additionalProperties: false
      required: [results, complete, diagnostics, stats]
      properties:
        results:
          type: array
          description: One for each query, with the fields of its kind; null where there is nothing.
          items:
            type: object
            nullable: true
            additionalProperties: false
            properties:
              range: { $ref: "#/components/schemas/Range" }
              type: { type: string, description: "`hover`: the type of what `range` holds." }
              documentation: { type: string, description: "`hover`: the declaration's comment, or empty. It is the user's text." }
              deprecated: { type: boolean, description: "`hover`: whether that comment has `@deprecated`." }
              items:
                type: array
                description: "`completions`: what may replace `range`, best first."
                items: { $ref: "#/components/schemas/Completion" }
              more: { type: boolean, description: "`completions`: there are more than these 1,000. Ask again as the name grows." }
              signatures:
                type: array
                description: "`signatures`: the overloads of the call around the position."
                items: { $ref: "#/components/schemas/Signature" }
              active: { type: integer, description: "`signatures`: the overload in use, counted from 0." }
              parameter: { type: integer, description: "`signatures`: its parameter at the position, counted from 0." }
              places:
                type: array
                description: "`definition`: the names in the declarations. One in TypeScript's own library has a path that is not in the bundle."
                items:
                  type: object
                  additionalProperties: false
                  required: [path, range]
                  properties:
                    path: { type: string }
                    range: { $ref: "#/components/schemas/Range" }
        complete: { type: boolean, description: "Nothing, such as a limit, kept a query from its answer." }
        packages: { $ref: "#/components/schemas/PackageList" }
        diagnostics: { $ref: "#/components/schemas/Diagnostics" }
        stats: { $ref: "#/components/schemas/Stats" }
    Completion:
      type: object
      additionalProperties: false
      required: [label, kind]
      properties:
        label: { type: string, description: The text to put in. }
        kind:
          type: string
          enum: [variable, constant, function, method, property, class, interface, enum, enum-member, type, type-parameter, module, literal, keyword]
        type: { type: string, description: "For the first 100 items only. Empty where there is none." }
        documentation: { type: string, description: "For the first 100 items only. Empty where there is none." }
        deprecated: { type: boolean, description: Present if it is. }
    Signature:
      type: object
      additionalProperties: false
      required: [label, parameters, documentation]
      properties:
        label: { type: string, description: "Holds the labels of the parameters, in order." }
        parameters:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [label, documentation]
            properties:
              label: { type: string }
              documentation: { type: string }
        documentation: { type: string }
    AssignabilityRequest:
      type: object
      additionalProperties: false
      required: [language, pairs]
      properties:
        language: { $ref: "#/components/schemas/Language" }
        declarations:
          type: string
          description: A module at the bundle's root, whose top-level names the pairs may use. They shadow the library's.
        files: { $ref: "#/components/schemas/Files" }
        typeParameters: { type: string, description: "Abstract parameters in scope, with or without their angle brackets." }
        options: { $ref: "#/components/schemas/Options" }
        pairs:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [source, target]
            properties:
              source: { type: string }
              target: { type: string }
    AssignabilityAnswer:
      type: object
      additionalProperties: false
      required: [results, diagnostics, omitted, stats]
      properties:
        results:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [verdict, reasons, diagnostics]
            properties:
              verdict:
                type: string
                enum: [assignable, not-assignable, undecided, invalid]
                description: "`undecided`: a limit was reached, or a type is unsupported. `invalid`: a side is no type."
              provisional:
                type: boolean
                description: Present and true if the declarations or files have an error or were not fully checked. The verdict may change when they are mended.
              reasons: { $ref: "#/components/schemas/Reasons" }
              witness: { $ref: "#/components/schemas/Witness" }
              diagnostics: { $ref: "#/components/schemas/Diagnostics" }
        diagnostics: { $ref: "#/components/schemas/Diagnostics" }
        omitted: { $ref: "#/components/schemas/Omitted" }
        stats: { $ref: "#/components/schemas/Stats" }
    Version:
      type: object
      additionalProperties: false
      description: It has `files` or `package`, unless it comes as an archive.
      properties:
        files: { $ref: "#/components/schemas/Files" }
        package: { type: string, description: "A version in the operator's registry, such as `kettle@1.2.0` or `kettle@latest`." }
        entry: { type: string, description: "This version's own entry, for when that moved." }
        root: { type: string, description: "A folder to put before this version's paths in the answer, in place of the parameter `root`." }
    CompatibilityRequest:
      type: object
      additionalProperties: false
      required: [before, after]
      properties:
        before: { $ref: "#/components/schemas/Version" }
        after: { $ref: "#/components/schemas/Version" }
        entry:
          type: string
          description: |
            The module whose exports count, or a `package.json` for every subpath of its package. It may be left out where there
            is a `package.json`, one source file, or one called `index`, `init` or `lib`, at the top or under `src/`.
        language: { $ref: "#/components/schemas/Language" }
        options: { $ref: "#/components/schemas/Options" }
        ignore: { type: array, items: { type: string }, description: Exports to leave out. }
        skipTags:
          type: array
          items: { type: string }
          description: Leaves out what has one of these doc-comment tags, such as `internal`, `alpha` or `beta`.
        sealed:
          type: array
          items: { type: string }
          description: Types that consumers only receive and never write out, as the tag `@sealed` also says.
        failOn:
          type: string
          enum: [breaking, likely]
          default: breaking
          description: |
            With `likely`, `Tenon-Ok` is true for the advice `minor` or `patch`, and the formats `sarif`, `rdjson`, `github` and
            `gitlab` list the causes in place of the changes.
    CompatibilityAnswer:
      type: object
      additionalProperties: false
      required: [compatible, bump, complete, advice, causes, changes, diagnostics, omitted, stats]
      properties:
        compatible: { type: boolean, description: "The comparison is complete, and no change is breaking." }
        bump:
          type: string
          enum: [major, minor, patch]
          description: "`major` unless compatible; otherwise `minor` if the API changed at all."
        complete: { type: boolean, description: All that the entries reach was there and has no errors. }
        advice:
          type: string
          enum: [major, minor, patch, unknown]
          description: |
            What a maintainer should release: `major` for a likely cause; else `unknown` if not complete; else `minor` if the
            API changed at all.
        causes:
          type: array
          description: Each changed part of a declaration that can break someone, once. The likely ones come first.
          items: { $ref: "#/components/schemas/Cause" }
        changes:
          type: array
          items: { $ref: "#/components/schemas/Change" }
        diagnostics: { $ref: "#/components/schemas/Diagnostics" }
        omitted: { $ref: "#/components/schemas/Omitted" }
        stats: { $ref: "#/components/schemas/Stats" }
    Cause:
      type: object
      additionalProperties: false
      required: [declaration, message, likelihood, subpath, subpaths, exports, path, range, version]
      properties:
        declaration: { type: string, description: "The part that changed, such as `Options.depth` or `walk(depth)`." }
        message: { type: string }
        likelihood:
          type: string
          enum: [likely, unlikely, unproved]
          description: Whether ordinary use breaks, only a use that few make, or none that could be found.
        remark: { type: string, description: Why it is not likely. }
        subpath: { type: string, description: "The entry that the proof imports; `.` for the main one." }
        subpaths: { type: array, items: { type: string }, description: "The entries that reach it, 100 at most." }
        exports: { type: array, items: { type: string }, description: "The exports that reach it, 100 at most." }
        proof:
          type: object
          description: A consumer that was found to check against `before` and to fail against `after`.
          additionalProperties: false
          required: [path, content]
          properties:
            path: { type: string }
            content: { type: string }
        path: { type: string }
        range: { $ref: "#/components/schemas/Range" }
        version: { type: string, enum: [before, after], description: The version that `path` and `range` are in. }
        before: { $ref: "#/components/schemas/DeclarationText" }
        after: { $ref: "#/components/schemas/DeclarationText" }
    DeclarationText:
      type: object
      description: A declaration as one version has it. It is left out for a version that lacks it.
      additionalProperties: false
      required: [path, range, text]
      properties:
        path: { type: string }
        range: { $ref: "#/components/schemas/Range" }
        text: { type: string, description: "Its first lines, without comments or a function's body." }
    Change:
      type: object
      additionalProperties: false
      required: [export, member, kind, breaking, breaks, message, reasons, path, range, version, subpath]
      properties:
        export: { type: string }
        member: { type: string, description: "The path inside the export, such as `.depth`; empty for the export itself." }
        kind: { type: string, enum: [added, removed, changed] }
        breaking: { type: boolean }
        breaks:
          type: array
          description: Whom it breaks.
          items: { type: string, enum: [importers, callers, readers, writers, constructors, implementers] }
        message: { type: string }
        reasons: { $ref: "#/components/schemas/Reasons" }
        witness: { $ref: "#/components/schemas/Witness" }
        path: { type: string }
        range: { $ref: "#/components/schemas/Range" }
        version: { type: string, enum: [before, after], description: The version that `path` and `range` are in. }
        subpath: { type: string, description: "The entry that has the export; `.` for the main one." }
    Diagnostics:
      type: array
      description: By path, then position.
      items: { $ref: "#/components/schemas/Diagnostic" }
    Diagnostic:
      type: object
      additionalProperties: false
      required: [code, category, severity, message, path, range, reasons, related, fixes]
      properties:
        code: { type: string, pattern: "^[a-z0-9]+(-[a-z0-9]+)*$" }
        category: { $ref: "#/components/schemas/Category" }
        severity: { type: string, enum: [error, warning, info] }
        message: { type: string }
        path: { type: string, description: "A file, or the field that holds the text, such as `pairs[0].source`." }
        range: { $ref: "#/components/schemas/Range" }
        reasons: { $ref: "#/components/schemas/Reasons" }
        related:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [path, range, message]
            properties:
              path: { type: string }
              range: { $ref: "#/components/schemas/Range" }
              message: { type: string }
        fixes:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [title, edits]
            properties:
              title: { type: string }
              edits:
                type: array
                items:
                  type: object
                  additionalProperties: false
                  required: [path, range, text]
                  properties:
                    path: { type: string }
                    range: { $ref: "#/components/schemas/Range" }
                    text: { type: string }
        witness: { $ref: "#/components/schemas/Witness" }
        tsc: { type: integer, description: The number that tsc gives the same error. }
        luals: { type: string, description: The code that lua-language-server gives the same finding. }
        version: { type: string, enum: [before, after], description: "In a comparison, the version that it is about." }
    Category:
      type: string
      enum: [syntax, semantic, limit, unsupported]
      description: "`limit`: a budget ended the check of something. `unsupported`: valid source that Tenon does not check."
    Reasons:
      type: array
      description: Outermost first. The last one is the cause.
      items:
        type: object
        additionalProperties: false
        required: [rule, at, source, target, message]
        properties:
          rule: { type: string }
          at: { type: string, description: "The path from the outermost types, such as `.lines[0].id`." }
          source: { type: string }
          target: { type: string }
          message: { type: string }
    Witness:
      type: string
      description: A value, in the language's own syntax, that the source type accepts and the target rejects.
    Omitted:
      type: integer
      minimum: 0
      description: The diagnostics that the cap or `changedLines` left out.
    Range:
      type: object
      additionalProperties: false
      required: [start, end]
      properties:
        start: { $ref: "#/components/schemas/Position" }
        end: { $ref: "#/components/schemas/Position" }
    Position:
      type: object
      additionalProperties: false
      required: [line, column]
      properties:
        line: { type: integer, minimum: 1 }
        column: { type: integer, minimum: 1 }
    Stats:
      type: object
      additionalProperties: false
      required: [files, lines, millis]
      properties:
        files: { type: integer }
        lines: { type: integer }
        millis: { type: number }
    Sarif:
      type: object
      description: SARIF 2.1.0, for GitHub code scanning.
      additionalProperties: true
      required: [version, runs]
    Rdjson:
      type: object
      description: For reviewdog. Columns count the bytes of the file.
      additionalProperties: true
      required: [source, diagnostics]
    GitlabReport:
      type: array
      description: A GitLab Code Quality report.
      items:
        type: object
        additionalProperties: true
        required: [description, check_name, fingerprint, severity, location]
    CodeEntry:
      type: object
      additionalProperties: false
      required: [code, category, description, examples]
      properties:
        code: { type: string }
        category: { $ref: "#/components/schemas/Category" }
        description: { type: string, description: What it means and how to mend it. }
        examples:
          type: array
          description: A comment marks each line that is reported.
          items:
            type: object
            additionalProperties: false
            required: [language, description, files]
            properties:
              language: { type: string }
              description: { type: string }
              files: { $ref: "#/components/schemas/Files" }
              options: { $ref: "#/components/schemas/Options" }
    Info:
      type: object
      additionalProperties: false
      required: [version, languages, limits]
      properties:
        version: { type: string }
        packages: { type: boolean, description: Whether imports are fetched from a registry. }
        languages:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, aliases, extensions, options]
            properties:
              name: { type: string }
              aliases: { type: array, items: { type: string } }
              extensions: { type: array, items: { type: string } }
              options:
                type: array
                items:
                  type: object
                  additionalProperties: false
                  required: [name, type, choices, description]
                  properties:
                    name: { type: string }
                    type: { type: string, enum: [boolean, string, array, object] }
                    default: {}
                    follows: { type: string, description: "The option whose value, where it is given, is this one's default." }
                    choices: { type: array, items: { type: string } }
                    description: { type: string }
        limits:
          type: object
          additionalProperties: false
          required: [maxBodyBytes, maxFiles, maxPairs, maxNesting, maxSteps, timeoutMillis, maxDiagnostics]
          properties:
            maxBodyBytes: { type: integer, description: After gunzip. }
            maxFiles: { type: integer }
            maxPairs: { type: integer, description: Also the most queries. }
            maxNesting: { type: integer }
            maxSteps: { type: integer, format: int64 }
            timeoutMillis: { type: integer }
            timeoutMillisPerMebibyte: { type: integer, description: "More time for a large request, up to six times `timeoutMillis` in all." }
            maxDiagnostics: { type: integer }
            maxArchiveBytes: { type: integer, format: int64 }
            maxUnpackedBytes: { type: integer, format: int64 }
            maxEntries: { type: integer }
            maxPackages: { type: integer, description: With a registry. }
            maxPackageBytes: { type: integer, format: int64, description: "With a registry: one request's tarballs together." }
    Health:
      type: object
      additionalProperties: false
      required: [status]
      properties:
        status: { type: string, enum: [live, ready] }
    Problem:
      type: object
      additionalProperties: false
      required: [type, title, status, detail, instance]
      properties:
        type: { type: string, description: "The kind of problem, such as `/docs#invalid-request`." }
        title: { type: string }
        status: { type: integer }
        detail: { type: string, description: How to mend the request. }
        instance: { type: string, description: Holds the request's id. }
        errors:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [pointer, detail]
            properties:
              pointer: { type: string, description: "The field, such as `#/files/0/path`." }
              detail: { type: string }
        limit:
          type: object
          additionalProperties: false
          required: [name, value]
          properties:
            name: { type: string, description: "As in `GET /v1/info`; or `maxFileBytes`, for one file of an archive; or `maxSourceBytes`, for all that is read." }
            value: { type: integer, format: int64 }
