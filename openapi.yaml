openapi: 3.1.0
info: {title: Prestress, version: 0.1.0, description: 'Prestressed-concrete design to IS 1343, BS 8110, ACI 318 and Eurocode
    2, with a trace of every step. Tension, sagging, downward deflection and eccentricity below the centroid are positive.
    Depths are from the top fibre.'}
servers:
- {url: 'http://127.0.0.1:8000', description: '`prestress serve` on your own machine.'}
- {url: /, description: The service that served this contract.}
security:
- {}
- {keyInHeader: []}
- {keyAsBearer: []}
- {keyInQuery: []}
paths:
  /flexure/is1343:
    post:
      operationId: postFlexureIs1343
      tags: [flexure]
      summary: Flexure to IS 1343
      description: Design moment of resistance of a rectangular or flanged section, by Tables 11 and 12 of Appendix B.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FlexureIs1343Request'}
            example: {tendon: pretensioned, b: 150, d: 300, ap: 461, fp: 1600, fck: 40}
    get:
      operationId: getFlexureIs1343
      tags: [flexure]
      summary: Flexure to IS 1343, from a query
      description: 'Design moment of resistance of a rectangular or flanged section, by Tables 11 and 12 of Appendix B. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        required: true
        example: pretensioned
      - name: b
        in: query
        description: Width of the compression face, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 150
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 300
      - name: ap
        in: query
        description: Area of the tendons, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        required: true
        example: 461
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        required: true
        example: 1600
      - name: fck
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 40
      - name: fpe
        in: query
        description: Tendon stress after losses, in MPa. Required for unbonded tendons. If sent, it is checked against 0.45
          fp.
        schema: {type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
      - name: span
        in: query
        description: Span, in m. Required for unbonded tendons.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
      - name: bw
        in: query
        description: Width of the web, in mm. With df, it makes the section flanged. For a box, both webs together.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
      - name: flange_method
        in: query
        description: 'Method for a flanged section. `equilibrium`: both parts work at one tendon stress; `direct`: the textbook''s
          short cut, which is unsafe.'
        schema: {type: string, enum: [equilibrium, direct], default: equilibrium}
      - name: moment
        in: query
        description: Factored moment, in kNm. If sent, it is checked against the capacity.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
      - name: area
        in: query
        description: Area of the section, in mm2. The gross area. If sent, minimum steel is checked.
        schema: {type: number, minimum: 500, maximum: 1000000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.78, 1500000.0]}
      - name: ast
        in: query
        description: Area of the tension bars, in mm2. They count towards minimum steel, but not towards the capacity.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Bars of 415 MPa or more count as HYSD.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/flexure/is1343:
    post:
      operationId: batchFlexureIs1343
      tags: [flexure]
      summary: Flexure to IS 1343, for many rows
      description: Design moment of resistance of a rectangular or flanged section, by Tables 11 and 12 of Appendix B. Up
        to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/FlexureIs1343Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/FlexureIs1343Request'}
              minItems: 0
              maxItems: 10000
            example:
            - {tendon: pretensioned, b: 150, d: 300, ap: 461, fp: 1600, fck: 40}
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,b,d,ap,fp,fck

              B1,pretensioned,150,300,461,1600,40

              '
  /flexure/bs8110:
    post:
      operationId: postFlexureBs8110
      tags: [flexure]
      summary: Flexure to BS 8110
      description: Design moment of resistance of a rectangular or flanged section, by the code's table or equations.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FlexureBs8110Request'}
            example: {tendon: bonded, b: 400, d: 870, ap: 3300, fp: 1700, fcu: 60, fpe: 910, moment: 2500}
    get:
      operationId: getFlexureBs8110
      tags: [flexure]
      summary: Flexure to BS 8110, from a query
      description: 'Design moment of resistance of a rectangular or flanged section, by the code''s table or equations. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        required: true
        example: bonded
      - name: b
        in: query
        description: Width of the compression face, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 870
      - name: ap
        in: query
        description: Area of the tendons, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        required: true
        example: 3300
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        required: true
        example: 1700
      - name: fcu
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 60
      - name: fpe
        in: query
        description: Tendon stress after losses, in MPa.
        schema: {type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
        required: true
        example: 910
      - name: span
        in: query
        description: Span, in m. Required for unbonded tendons.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
      - name: bw
        in: query
        description: Width of the web, in mm. With df, it makes the section flanged. For a box, both webs together.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
      - name: flange_method
        in: query
        description: 'Method for a flanged section. `equilibrium`: both parts work at one tendon stress; `direct`: the textbook''s
          short cut, which is unsafe.'
        schema: {type: string, enum: [equilibrium, direct], default: equilibrium}
      - name: moment
        in: query
        description: Factored moment, in kNm. If sent, it is checked against the capacity.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 2500
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/flexure/bs8110:
    post:
      operationId: batchFlexureBs8110
      tags: [flexure]
      summary: Flexure to BS 8110, for many rows
      description: Design moment of resistance of a rectangular or flanged section, by the code's table or equations. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/FlexureBs8110Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/FlexureBs8110Request'}
              minItems: 0
              maxItems: 10000
            example:
            - {tendon: bonded, b: 400, d: 870, ap: 3300, fp: 1700, fcu: 60, fpe: 910, moment: 2500}
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,b,d,ap,fp,fcu,fpe,moment

              B1,bonded,400,870,3300,1700,60,910,2500

              '
  /flexure/aci318:
    post:
      operationId: postFlexureAci318
      tags: [flexure]
      summary: Flexure to ACI 318
      description: Design strength of a rectangular or flanged section with bonded or unbonded tendons, bars, or both.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FlexureAci318Request'}
            example: {tendon: bonded, b: 400, fc: 40, d: 620, ap: 990, fp: 1860, fpy: 1674, fpe: 1100, ast: 600, dst: 690,
              fy: 420, moment: 850}
    get:
      operationId: getFlexureAci318
      tags: [flexure]
      summary: Flexure to ACI 318, from a query
      description: 'Design strength of a rectangular or flanged section with bonded or unbonded tendons, bars, or both. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond. Leave it out for a reinforced section.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: bonded
      - name: b
        in: query
        description: Width of the compression face, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: fc
        in: query
        description: Specified cylinder strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 40
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Required with a tendon.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 620
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Required with a tendon.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 990
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa. Required with a tendon.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: fpy
        in: query
        description: Yield strength of the tendon, in MPa. Required with a tendon.
        schema: {type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
        example: 1674
      - name: fpe
        in: query
        description: Tendon stress after losses, in MPa. Required for unbonded tendons. At least 0.5 fp.
        schema: {type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
        example: 1100
      - name: h
        in: query
        description: Overall depth, in mm. Required for unbonded tendons.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: span
        in: query
        description: Span, in m. Required for unbonded tendons.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
      - name: bw
        in: query
        description: Width of the web, in mm. With df, it makes the section flanged.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
      - name: ast
        in: query
        description: Area of the tension bars, in mm2.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        example: 600
      - name: dst
        in: query
        description: Depth of the tension bars, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 690
      - name: asc
        in: query
        description: Area of the compression bars, in mm2.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: dsc
        in: query
        description: Depth of the compression bars, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Required with bars.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 420
      - name: moment
        in: query
        description: Factored moment, in kNm. If sent, it is checked against the capacity.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 850
      - name: cracking_moment
        in: query
        description: Cracking moment, in kNm. Bonded tendons must give 1.2 times it.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
      - name: edition
        in: query
        description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019, with
          the psi coefficients. For US units, send units=us too.'
        schema: {type: string, enum: [318M-08, 318M-19, 318-19], default: 318M-08}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/flexure/aci318:
    post:
      operationId: batchFlexureAci318
      tags: [flexure]
      summary: Flexure to ACI 318, for many rows
      description: Design strength of a rectangular or flanged section with bonded or unbonded tendons, bars, or both. Up
        to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/FlexureAci318Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/FlexureAci318Request'}
              minItems: 0
              maxItems: 10000
            example:
            - {tendon: bonded, b: 400, fc: 40, d: 620, ap: 990, fp: 1860, fpy: 1674, fpe: 1100, ast: 600, dst: 690, fy: 420,
              moment: 850}
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,b,fc,d,ap,fp,fpy,fpe,ast,dst,fy,moment

              B1,bonded,400,40,620,990,1860,1674,1100,600,690,420,850

              '
  /flexure/couple:
    post:
      operationId: postFlexureCouple
      tags: [flexure]
      summary: Flexure by the simple couple
      description: 'An upper bound on the strength of any section: the tendon at fp against a block of 0.85 fc.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureCoupleResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FlexureCoupleRequest'}
            example:
              section: {shape: rectangle, b: 300, h: 600}
              d: 500
              ap: 970
              fp: 1650
              fc: 34.5
    get:
      operationId: getFlexureCouple
      tags: [flexure]
      summary: Flexure by the simple couple, from a query
      description: 'An upper bound on the strength of any section: the tendon at fp against a block of 0.85 fc. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 300
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 500
      - name: ap
        in: query
        description: Area of the tendons, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        required: true
        example: 970
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        required: true
        example: 1650
      - name: fc
        in: query
        description: Specified cylinder strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 34.5
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureCoupleResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/flexure/couple:
    post:
      operationId: batchFlexureCouple
      tags: [flexure]
      summary: Flexure by the simple couple, for many rows
      description: 'An upper bound on the strength of any section: the tendon at fp against a block of 0.85 fc. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query''s names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/FlexureCoupleRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/FlexureCoupleRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 300, h: 600}
              d: 500
              ap: 970
              fp: 1650
              fc: 34.5
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,d,ap,fp,fc

              B1,rectangle,300,600,500,970,1650,34.5

              '
  /flexure/strain-compatibility:
    post:
      operationId: postFlexureStrainCompatibility
      tags: [flexure]
      summary: Flexure by strain compatibility
      description: Strength of any section with any layers of bonded tendons and bars, at crushing or tendon fracture.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureStrainCompatibilityResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FlexureStrainCompatibilityRequest'}
            example:
              section: {shape: tee, b: 600, h: 900, bw: 200, df: 120}
              concrete: {model: is1343, strength: 50, ec: 35000}
              steel: {model: is1343, ep: 195000, fp: 1860}
              tendons:
              - {area: 600, depth: 780, fpe: 1100}
              - {area: 600, depth: 700, fpe: 1100}
              bars:
              - {area: 400, depth: 850, fy: 500}
              moment: 1000
    get:
      operationId: getFlexureStrainCompatibility
      tags: [flexure]
      summary: Flexure by strain compatibility, from a query
      description: 'Strength of any section with any layers of bonded tendons and bars, at crushing or tendon fracture. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: tee
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 600
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 900
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 120
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: concrete.model
        in: query
        description: 'Concrete model. `is1343`: a parabola and plateau at 0.447 fck; `bs8110`: 0.45 fcu over 0.9 x; `aci318`:
          0.85 fc over beta1 x, and phi on the moment; `block`: alpha times the strength over beta times x, with no factors.'
        schema: {type: string, enum: [is1343, bs8110, aci318, block]}
        example: is1343
      - name: concrete.strength
        in: query
        description: Strength of the concrete, in MPa. Cube for is1343 and bs8110; cylinder for aci318.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        example: 50
      - name: concrete.ec
        in: query
        description: Modulus of the concrete, in MPa. If sent, the tendons' strain includes decompression.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        example: 35000
      - name: concrete.alpha
        in: query
        description: Block stress over strength, dimensionless.
        schema: {type: number, minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1'}
      - name: concrete.beta
        in: query
        description: Block depth over neutral axis depth, dimensionless.
        schema: {type: number, minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1'}
      - name: concrete.ultimate_strain
        in: query
        description: Strain at crushing, dimensionless.
        schema: {type: number, minimum: 0.001, maximum: 0.02, x-unit: '1', x-unit-us: '1'}
      - name: concrete.edition
        in: query
        description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019, with
          the psi coefficients. For US units, send units=us too. By default, 318M-08.'
        schema: {type: string, enum: [318M-08, 318M-19, 318-19]}
      - name: steel.model
        in: query
        description: 'Steel model. `is1343`: the IS design curve, to fp/1.15; `bs8110`: the BS design curve, to fp/1.15; `bilinear`:
          elastic to fpy, then straight to fp at fracture; `points`: any curve, which ends at fracture.'
        schema: {type: string, enum: [is1343, bs8110, bilinear, points]}
        example: is1343
      - name: steel.ep
        in: query
        description: Modulus of the tendon, in MPa.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0]}
        example: 195000
      - name: steel.fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: steel.fpy
        in: query
        description: Yield strength of the tendon, in MPa.
        schema: {type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
      - name: steel.fracture_strain
        in: query
        description: Strain at fracture, dimensionless.
        schema: {type: number, minimum: 0.002, maximum: 0.2, x-unit: '1', x-unit-us: '1'}
      - name: steel.points.0.strain
        in: query
        description: Strain, dimensionless.
        schema: {type: number, minimum: 0, maximum: 0.2, x-unit: '1', x-unit-us: '1'}
      - name: steel.points.0.stress
        in: query
        description: Stress, in MPa.
        schema: {type: number, minimum: 0, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 430000.0]}
      - name: tendons.0.area
        in: query
        description: Area, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 600
      - name: tendons.0.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 780
      - name: tendons.0.fpe
        in: query
        description: Stress after losses, in MPa.
        schema: {type: number, minimum: 0, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 430000.0]}
        example: 1100
      - name: bars.0.area
        in: query
        description: Area, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 400
      - name: bars.0.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 850
      - name: bars.0.fy
        in: query
        description: Yield strength of the bars, in MPa.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 500
      - name: moment
        in: query
        description: Factored moment, in kNm. If sent, it is checked against the capacity.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 1000
      - name: tendons.1.area
        in: query
        description: Area, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 600
      - name: tendons.1.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 700
      - name: tendons.1.fpe
        in: query
        description: Stress after losses, in MPa.
        schema: {type: number, minimum: 0, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 430000.0]}
        example: 1100
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureStrainCompatibilityResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/flexure/strain-compatibility:
    post:
      operationId: batchFlexureStrainCompatibility
      tags: [flexure]
      summary: Flexure by strain compatibility, for many rows
      description: Strength of any section with any layers of bonded tendons and bars, at crushing or tendon fracture. Up
        to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/FlexureStrainCompatibilityRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/FlexureStrainCompatibilityRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: tee, b: 600, h: 900, bw: 200, df: 120}
              concrete: {model: is1343, strength: 50, ec: 35000}
              steel: {model: is1343, ep: 195000, fp: 1860}
              tendons:
              - {area: 600, depth: 780, fpe: 1100}
              - {area: 600, depth: 700, fpe: 1100}
              bars:
              - {area: 400, depth: 850, fy: 500}
              moment: 1000
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,section.bw,section.df,concrete.model,concrete.strength,concrete.ec,steel.model,steel.ep,steel.fp,tendons.0.area,tendons.0.depth,tendons.0.fpe,tendons.1.area,tendons.1.depth,tendons.1.fpe,bars.0.area,bars.0.depth,bars.0.fy,moment

              B1,tee,600,900,200,120,is1343,50,35000,is1343,195000,1860,600,780,1100,600,700,1100,400,850,500,1000

              '
  /beam/is1343:
    post:
      operationId: postBeamIs1343
      tags: [beam]
      summary: Whole beam to IS 1343
      description: 'One simply supported member: losses, then stresses, flexure and shear along the span, stirrup zones, deflection
        and the ends. One verdict says what governs, and where. Loads are unfactored.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BeamIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BeamIs1343Request'}
            example:
              tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 16
              profile: {shape: parabolic, e_mid: 250}
              ap: 1000
              fp: 1860
              force_jacking: 1400
              ec: 36000
              friction: 0.25
              wobble: 0.0015
              draw_in: 3
              tendon_count: 2
              age_at_transfer: 28
              w_dead: 3
              w_live: 5
              fck: 50
              fci: 40
              fy: 415
              stirrup_diameter: 8
              block_b: 400
              anchors:
              - {force: 700, plate_b: 200, plate_h: 200, duct_diameter: 55, depth: 200}
              - {force: 700, plate_b: 200, plate_h: 200, duct_diameter: 55, depth: 550}
              bar_diameter: 10
    get:
      operationId: getBeamIs1343
      tags: [beam]
      summary: Whole beam to IS 1343, from a query
      description: 'One simply supported member: losses, then stresses, flexure and shear along the span, stirrup zones, deflection
        and the ends. One verdict says what governs, and where. Loads are unfactored. The request is written as a query. Lists
        are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number may
        have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        required: true
        example: bonded
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 16
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 3
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 5
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: load_factor
        in: query
        description: Load factor, dimensionless. On all loads, for flexure and shear.
        schema: {type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.5}
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 250
      - {$ref: '#/components/parameters/profile.e_end'}
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: fck
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 50
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 40
      - name: ap
        in: query
        description: Area of the tendons, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        required: true
        example: 1000
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        required: true
        example: 1860
      - name: ep
        in: query
        description: Modulus of the tendon, in MPa.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0],
          default: 200000}
      - name: force_jacking
        in: query
        description: Force at the jack, in kN. All the tendons together.
        schema: {type: number, minimum: 1, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 110000.0]}
        required: true
        example: 1400
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        required: true
        example: 36000
      - name: eci
        in: query
        description: Modulus of the concrete at transfer, in MPa. By default, ec.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
      - name: friction
        in: query
        description: Coefficient of friction, dimensionless.
        schema: {type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        example: 0.25
      - name: wobble
        in: query
        description: Wobble coefficient, in 1/m. The k of exp(-(mu alpha + k x)).
        schema: {type: number, minimum: 0, maximum: 0.05, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.015]}
        example: 0.0015
      - name: draw_in
        in: query
        description: Draw-in at the anchor, in mm. Zero, or at least 0.1. By default 0, if pretensioned.
        schema: {type: number, minimum: 0, maximum: 50, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1.9]}
        example: 3
      - name: stressed_from
        in: query
        description: 'Where the jack is. `left`: at 0; `right`: at the far end; `both`: at both ends at once. By default,
          left.'
        schema: {type: string, enum: [left, right, both]}
      - name: tendon_count
        in: query
        description: Equal tendons stressed in turn, dimensionless. By default, 1.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        example: 2
      - name: bed_length
        in: query
        description: Length of the stressing bed, in m. By default, the span.
        schema: {type: number, minimum: 0.1, maximum: 500, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 1600.0]}
      - name: wire
        in: query
        description: 'Kind of wire. `plain`: plain or indented; `crimped`: crimped; `strand`: strand. It sets the transmission
          length.'
        schema: {type: string, enum: [plain, crimped, strand]}
      - name: wire_diameter
        in: query
        description: Diameter of the wire or strand, in mm.
        schema: {type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
      - name: transmission_length
        in: query
        description: Transmission length, in mm. Instead of wire.
        schema: {type: number, minimum: 50, maximum: 5000, x-unit: mm, x-unit-us: in, x-range-us: [2.0, 190.0]}
      - name: age_at_transfer
        in: query
        description: Age of the concrete at transfer, in day.
        schema: {type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        example: 28
      - name: creep
        in: query
        description: Creep coefficient, dimensionless. By default, from IS 1343:1980.
        schema: {type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
      - name: shrinkage
        in: query
        description: Shrinkage strain after transfer, dimensionless. By default, from IS 1343:1980.
        schema: {type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
      - name: relaxation
        in: query
        description: Loss by relaxation, in MPa. Zero, or at least 10. By default, from IS 1343:1980.
        schema: {type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Of the stirrups.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5]}
        example: 8
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: dt
        in: query
        description: Depth to the corner bars of the stirrups, in mm. By default, d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: ast
        in: query
        description: Area of the tension bars, in mm2. They count towards minimum steel only.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: anchors.0.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.0.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: anchors.0.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.diameter'}
      - name: anchors.0.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 55
      - name: anchors.0.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.x'}
      - name: block_b
        in: query
        description: Width of the end block, in mm. Required with anchors, unless the section is a rectangle.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. Of the bursting steel.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 10
      - name: member_type
        in: query
        description: Type of member, dimensionless. 1 allows no tension, and 2 no cracks.
        schema: {type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
      - name: compression_may_grow
        in: query
        description: Whether compression is likely to grow in service. If so, its limit is lower.
        schema: {type: boolean, default: true}
      - name: limit_transfer_compression
        in: query
        description: Limit on compression at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_transfer_tension
        in: query
        description: Limit on tension at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: limit_service_compression
        in: query
        description: Limit on compression under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_service_tension
        in: query
        description: Limit on tension under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: creep_method
        in: query
        description: 'How creep is counted. `loads_only`: on the loads alone, the safe side for sag; `average_force`: on the
          mean prestress too.'
        schema: {type: string, enum: [loads_only, average_force], default: loads_only}
      - name: finishes
        in: query
        description: Whether there are finishes or partitions. They bring two more limits.
        schema: {type: boolean, default: false}
      - name: fr
        in: query
        description: Modulus of rupture, in MPa. By default, 0.7 ec/5000.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: station_count
        in: query
        description: Equally spaced stations, both ends included, dimensionless.
        schema: {type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
      - name: anchors.1.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.1.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: anchors.1.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: anchors.1.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 55
      - name: anchors.1.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 550
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BeamIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/beam/is1343:
    post:
      operationId: batchBeamIs1343
      tags: [beam]
      summary: Whole beam to IS 1343, for many rows
      description: 'One simply supported member: losses, then stresses, flexure and shear along the span, stirrup zones, deflection
        and the ends. One verdict says what governs, and where. Loads are unfactored. Up to 1000 rows, as a JSON array, or
        a CSV or .xlsx headed by the query''s names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/BeamIs1343Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/BeamIs1343Request'}
              minItems: 0
              maxItems: 1000
            example:
            - tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 16
              profile: {shape: parabolic, e_mid: 250}
              ap: 1000
              fp: 1860
              force_jacking: 1400
              ec: 36000
              friction: 0.25
              wobble: 0.0015
              draw_in: 3
              tendon_count: 2
              age_at_transfer: 28
              w_dead: 3
              w_live: 5
              fck: 50
              fci: 40
              fy: 415
              stirrup_diameter: 8
              block_b: 400
              anchors:
              - {force: 700, plate_b: 200, plate_h: 200, duct_diameter: 55, depth: 200}
              - {force: 700, plate_b: 200, plate_h: 200, duct_diameter: 55, depth: 550}
              bar_diameter: 10
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,span,profile.shape,profile.e_mid,ap,fp,force_jacking,ec,friction,wobble,draw_in,tendon_count,age_at_transfer,w_dead,w_live,fck,fci,fy,stirrup_diameter,block_b,anchors.0.force,anchors.0.plate_b,anchors.0.plate_h,anchors.0.duct_diameter,anchors.0.depth,anchors.1.force,anchors.1.plate_b,anchors.1.plate_h,anchors.1.duct_diameter,anchors.1.depth,bar_diameter

              B1,bonded,i,400,750,150,200,400,200,16,parabolic,250,1000,1860,1400,36000,0.25,0.0015,3,2,28,3,5,50,40,415,8,400,700,200,200,55,200,700,200,200,55,550,10

              '
  /design/prestress:
    post:
      operationId: postDesignPrestress
      tags: [design]
      summary: Design of the prestress
      description: The section moduli needed, the feasible force and eccentricity (Magnel's diagram), the least force within
        the cover, and the cable zone. Give the stress limits, or the concrete for those of IS 1343.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DesignPrestressResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DesignPrestressRequest'}
            example:
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 16
              w_dead: 3
              w_live: 8
              loss_ratio: 0.85
              cover: 100
              tendon: bonded
              fck: 50
              fci: 40
    get:
      operationId: getDesignPrestress
      tags: [design]
      summary: Design of the prestress, from a query
      description: 'The section moduli needed, the feasible force and eccentricity (Magnel''s diagram), the least force within
        the cover, and the cable zone. Give the stress limits, or the concrete for those of IS 1343. The request is written
        as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people type
        it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 16
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 3
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 8
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: loss_ratio
        in: query
        description: Prestress after losses over that at transfer, dimensionless.
        schema: {type: number, minimum: 0.4, maximum: 1, x-unit: '1', x-unit-us: '1'}
        required: true
        example: 0.85
      - name: cover
        in: query
        description: Least distance from a face to the tendon's centroid, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 100
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond. For the IS 1343 limits on compression.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: bonded
      - name: fck
        in: query
        description: Characteristic cube strength, in MPa. For the IS 1343 limits on compression.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        example: 50
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa. For the IS 1343 limits on compression.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        example: 40
      - name: member_type
        in: query
        description: Type of member, dimensionless. 1 allows no tension, and 2 no cracks.
        schema: {type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
      - name: compression_may_grow
        in: query
        description: Whether compression is likely to grow in service. If so, its limit is lower.
        schema: {type: boolean, default: true}
      - name: limit_transfer_compression
        in: query
        description: Limit on compression at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_transfer_tension
        in: query
        description: Limit on tension at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: limit_service_compression
        in: query
        description: Limit on compression under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_service_tension
        in: query
        description: Limit on tension under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: station_count
        in: query
        description: Equally spaced stations, both ends included, dimensionless.
        schema: {type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DesignPrestressResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/design/prestress:
    post:
      operationId: batchDesignPrestress
      tags: [design]
      summary: Design of the prestress, for many rows
      description: The section moduli needed, the feasible force and eccentricity (Magnel's diagram), the least force within
        the cover, and the cable zone. Give the stress limits, or the concrete for those of IS 1343. Up to 10000 rows, as
        a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/DesignPrestressRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/DesignPrestressRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 16
              w_dead: 3
              w_live: 8
              loss_ratio: 0.85
              cover: 100
              tendon: bonded
              fck: 50
              fci: 40
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,span,w_dead,w_live,loss_ratio,cover,tendon,fck,fci

              B1,i,400,750,150,200,400,200,16,3,8,0.85,100,bonded,50,40

              '
  /losses:
    post:
      operationId: postLosses
      tags: [losses]
      summary: Losses of prestress
      description: Friction, draw-in, elastic shortening, creep, shrinkage and relaxation, along the span.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LossesResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LossesRequest'}
            example:
              tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 16
              profile: {shape: parabolic, e_mid: 250}
              ap: 1000
              fp: 1860
              force_jacking: 1400
              ec: 36000
              friction: 0.25
              wobble: 0.0015
              draw_in: 3
              tendon_count: 2
              age_at_transfer: 28
    get:
      operationId: getLosses
      tags: [losses]
      summary: Losses of prestress, from a query
      description: 'Friction, draw-in, elastic shortening, creep, shrinkage and relaxation, along the span. The request is
        written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        required: true
        example: bonded
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 16
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 250
      - {$ref: '#/components/parameters/profile.e_end'}
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: ap
        in: query
        description: Area of the tendons, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        required: true
        example: 1000
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        required: true
        example: 1860
      - name: ep
        in: query
        description: Modulus of the tendon, in MPa.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0],
          default: 200000}
      - name: force_jacking
        in: query
        description: Force at the jack, in kN. All the tendons together.
        schema: {type: number, minimum: 1, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 110000.0]}
        required: true
        example: 1400
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        required: true
        example: 36000
      - name: eci
        in: query
        description: Modulus of the concrete at transfer, in MPa. By default, ec.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
      - name: friction
        in: query
        description: Coefficient of friction, dimensionless.
        schema: {type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        example: 0.25
      - name: wobble
        in: query
        description: Wobble coefficient, in 1/m. The k of exp(-(mu alpha + k x)).
        schema: {type: number, minimum: 0, maximum: 0.05, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.015]}
        example: 0.0015
      - name: draw_in
        in: query
        description: Draw-in at the anchor, in mm. Zero, or at least 0.1. By default 0, if pretensioned.
        schema: {type: number, minimum: 0, maximum: 50, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1.9]}
        example: 3
      - name: stressed_from
        in: query
        description: 'Where the jack is. `left`: at 0; `right`: at the far end; `both`: at both ends at once. By default,
          left.'
        schema: {type: string, enum: [left, right, both]}
      - name: tendon_count
        in: query
        description: Equal tendons stressed in turn, dimensionless. By default, 1.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        example: 2
      - name: bed_length
        in: query
        description: Length of the stressing bed, in m. By default, the span.
        schema: {type: number, minimum: 0.1, maximum: 500, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 1600.0]}
      - name: wire
        in: query
        description: 'Kind of wire. `plain`: plain or indented; `crimped`: crimped; `strand`: strand. It sets the transmission
          length.'
        schema: {type: string, enum: [plain, crimped, strand]}
      - name: wire_diameter
        in: query
        description: Diameter of the wire or strand, in mm.
        schema: {type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
      - name: transmission_length
        in: query
        description: Transmission length, in mm. Instead of wire.
        schema: {type: number, minimum: 50, maximum: 5000, x-unit: mm, x-unit-us: in, x-range-us: [2.0, 190.0]}
      - name: age_at_transfer
        in: query
        description: Age of the concrete at transfer, in day.
        schema: {type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        example: 28
      - name: creep
        in: query
        description: Creep coefficient, dimensionless. By default, from IS 1343:1980.
        schema: {type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
      - name: shrinkage
        in: query
        description: Shrinkage strain after transfer, dimensionless. By default, from IS 1343:1980.
        schema: {type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
      - name: relaxation
        in: query
        description: Loss by relaxation, in MPa. Zero, or at least 10. By default, from IS 1343:1980.
        schema: {type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
      - name: at
        in: query
        description: Position, in m. From the left support. By default, midspan.
        schema: {type: number, minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
      - name: station_count
        in: query
        description: Equally spaced stations, both ends included, dimensionless.
        schema: {type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LossesResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/losses:
    post:
      operationId: batchLosses
      tags: [losses]
      summary: Losses of prestress, for many rows
      description: Friction, draw-in, elastic shortening, creep, shrinkage and relaxation, along the span. Up to 10000 rows,
        as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/LossesRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/LossesRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 16
              profile: {shape: parabolic, e_mid: 250}
              ap: 1000
              fp: 1860
              force_jacking: 1400
              ec: 36000
              friction: 0.25
              wobble: 0.0015
              draw_in: 3
              tendon_count: 2
              age_at_transfer: 28
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,span,profile.shape,profile.e_mid,ap,fp,force_jacking,ec,friction,wobble,draw_in,tendon_count,age_at_transfer

              B1,bonded,i,400,750,150,200,400,200,16,parabolic,250,1000,1860,1400,36000,0.25,0.0015,3,2,28

              '
  /serviceability/aci318:
    post:
      operationId: postServiceabilityAci318
      tags: [serviceability]
      summary: Service stresses to ACI 318
      description: 'Transfer, sustained and service stresses at a section and at the ends, and the class: U, T or C.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceabilityAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ServiceabilityAci318Request'}
            example:
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 18
              w_live: 8
              profile: {shape: parabolic, e_mid: 325}
              force_initial: 1200
              force: 960
              fc: 36
              fci: 30
    get:
      operationId: getServiceabilityAci318
      tags: [serviceability]
      summary: Service stresses to ACI 318, from a query
      description: 'Transfer, sustained and service stresses at a section and at the ends, and the class: U, T or C. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 18
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 8
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 325
      - {$ref: '#/components/parameters/profile.e_end'}
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: force_initial
        in: query
        description: Prestress just after transfer, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 1200
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 960
      - name: at
        in: query
        description: Position, in m. From the left support. By default, midspan.
        schema: {type: number, minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
      - name: whole_span
        in: query
        description: Whether every section must pass. By default true, unless you send at.
        schema: {type: boolean}
      - name: fc
        in: query
        description: Specified cylinder strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 36
      - name: fci
        in: query
        description: Cylinder strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 30
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Required for class C.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
      - name: fpy
        in: query
        description: Yield strength of the tendon, in MPa. For class C; by default, 1674 MPa.
        schema: {type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
      - name: ep
        in: query
        description: Modulus of the tendon, in MPa.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0],
          default: 200000}
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa. For class C; by default, 4700 sqrt(fc), or 57000 sqrt(fc) in psi.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
      - {$ref: '#/components/parameters/bars.0.area'}
      - name: bars.0.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
      - name: bars.0.fy
        in: query
        description: Yield strength of the bars, in MPa. Needed for tension at transfer.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
      - name: edition
        in: query
        description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019, with
          the psi coefficients. For US units, send units=us too.'
        schema: {type: string, enum: [318M-08, 318M-19, 318-19], default: 318M-08}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceabilityAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/serviceability/aci318:
    post:
      operationId: batchServiceabilityAci318
      tags: [serviceability]
      summary: Service stresses to ACI 318, for many rows
      description: 'Transfer, sustained and service stresses at a section and at the ends, and the class: U, T or C. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query''s names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ServiceabilityAci318Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ServiceabilityAci318Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 18
              w_live: 8
              profile: {shape: parabolic, e_mid: 325}
              force_initial: 1200
              force: 960
              fc: 36
              fci: 30
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,span,w_live,profile.shape,profile.e_mid,force_initial,force,fc,fci

              B1,i,400,750,150,200,400,200,18,8,parabolic,325,1200,960,36,30

              '
  /serviceability/is1343:
    post:
      operationId: postServiceabilityIs1343
      tags: [serviceability]
      summary: Service stresses to IS 1343
      description: Transfer and service stresses at a section and at the ends, against the limits for Types 1 and 2.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceabilityIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ServiceabilityIs1343Request'}
            example:
              tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 18
              w_live: 8
              profile: {shape: parabolic, e_mid: 325}
              force_initial: 1200
              force: 960
              fck: 45
              fci: 35
              member_type: 2
    get:
      operationId: getServiceabilityIs1343
      tags: [serviceability]
      summary: Service stresses to IS 1343, from a query
      description: 'Transfer and service stresses at a section and at the ends, against the limits for Types 1 and 2. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        required: true
        example: bonded
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 18
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 8
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 325
      - {$ref: '#/components/parameters/profile.e_end'}
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: force_initial
        in: query
        description: Prestress just after transfer, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 1200
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 960
      - name: at
        in: query
        description: Position, in m. From the left support. By default, midspan.
        schema: {type: number, minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
      - name: whole_span
        in: query
        description: Whether every section must pass. By default true, unless you send at.
        schema: {type: boolean}
      - name: fck
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 45
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 35
      - name: member_type
        in: query
        description: Type of member, dimensionless. 1 allows no tension, and 2 no cracks.
        schema: {type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        example: 2
      - name: compression_may_grow
        in: query
        description: Whether compression is likely to grow in service. If so, its limit is lower.
        schema: {type: boolean, default: true}
      - name: limit_transfer_compression
        in: query
        description: Limit on compression at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_transfer_tension
        in: query
        description: Limit on tension at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: limit_service_compression
        in: query
        description: Limit on compression under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_service_tension
        in: query
        description: Limit on tension under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceabilityIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/serviceability/is1343:
    post:
      operationId: batchServiceabilityIs1343
      tags: [serviceability]
      summary: Service stresses to IS 1343, for many rows
      description: Transfer and service stresses at a section and at the ends, against the limits for Types 1 and 2. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ServiceabilityIs1343Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ServiceabilityIs1343Request'}
              minItems: 0
              maxItems: 10000
            example:
            - tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 18
              w_live: 8
              profile: {shape: parabolic, e_mid: 325}
              force_initial: 1200
              force: 960
              fck: 45
              fci: 35
              member_type: 2
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,span,w_live,profile.shape,profile.e_mid,force_initial,force,fck,fci,member_type

              B1,bonded,i,400,750,150,200,400,200,18,8,parabolic,325,1200,960,45,35,2

              '
  /shear/principal:
    post:
      operationId: postShearPrincipal
      tags: [shear]
      summary: Principal stresses
      description: Shear and principal stresses at any fibre, with axial, inclined and vertical prestress.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearPrincipalResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShearPrincipalRequest'}
            example:
              section: {shape: rectangle, b: 120, h: 300}
              force: 180
              shear: 25
              slope: 0.04
    get:
      operationId: getShearPrincipal
      tags: [shear]
      summary: Principal stresses, from a query
      description: 'Shear and principal stresses at any fibre, with axial, inclined and vertical prestress. The request is
        written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 120
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 300
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 180
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: shear
        in: query
        description: Shear force, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        required: true
        example: 25
      - name: moment
        in: query
        description: Applied moment, in kNm. Sagging is positive.
        schema: {type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0], default: 0}
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        example: 0.04
      - name: fibre_depth
        in: query
        description: Depth of the fibre, in mm. By default, the centroid.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
      - name: vertical_prestress
        in: query
        description: Vertical prestress, in MPa. A magnitude.
        schema: {type: number, minimum: 0, maximum: 50, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 7200.0], default: 0}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearPrincipalResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/shear/principal:
    post:
      operationId: batchShearPrincipal
      tags: [shear]
      summary: Principal stresses, for many rows
      description: Shear and principal stresses at any fibre, with axial, inclined and vertical prestress. Up to 10000 rows,
        as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ShearPrincipalRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ShearPrincipalRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 120, h: 300}
              force: 180
              shear: 25
              slope: 0.04
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,force,shear,slope

              B1,rectangle,120,300,180,25,0.04

              '
  /shear/is1343:
    post:
      operationId: postShearIs1343
      tags: [shear]
      summary: Shear to IS 1343
      description: Uncracked and cracked shear resistance, the stirrups needed, and the web's maximum.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShearIs1343Request'}
            example:
              section: {shape: rectangle, b: 250, h: 550}
              d: 475
              force: 900
              shear: 180
              moment: 400
              fy: 415
              stirrup_diameter: 8
              fck: 40
              ap: 937.5
              fp: 1600
    get:
      operationId: getShearIs1343
      tags: [shear]
      summary: Shear to IS 1343, from a query
      description: 'Uncracked and cracked shear resistance, the stirrups needed, and the web''s maximum. The request is written
        as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people type
        it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 250
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 550
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 475
      - name: fck
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 40
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 900
      - name: shear
        in: query
        description: Factored shear, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        required: true
        example: 180
      - name: moment
        in: query
        description: Factored moment, in kNm. Without it, the section is taken as uncracked.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 400
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Required with a moment.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 937.5
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa. Required with a moment.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1600
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Of the stirrups.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5]}
        example: 8
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: dt
        in: query
        description: Depth to the corner bars of the stirrups, in mm. By default, d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/shear/is1343:
    post:
      operationId: batchShearIs1343
      tags: [shear]
      summary: Shear to IS 1343, for many rows
      description: Uncracked and cracked shear resistance, the stirrups needed, and the web's maximum. Up to 10000 rows, as
        a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ShearIs1343Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ShearIs1343Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 250, h: 550}
              d: 475
              force: 900
              shear: 180
              moment: 400
              fy: 415
              stirrup_diameter: 8
              fck: 40
              ap: 937.5
              fp: 1600
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,d,force,shear,moment,fy,stirrup_diameter,fck,ap,fp

              B1,rectangle,250,550,475,900,180,400,415,8,40,937.5,1600

              '
  /shear/bs8110:
    post:
      operationId: postShearBs8110
      tags: [shear]
      summary: Shear to BS 8110
      description: Uncracked and cracked shear resistance, the links needed, and the web's maximum.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShearBs8110Request'}
            example:
              section: {shape: rectangle, b: 250, h: 550}
              d: 475
              force: 900
              shear: 180
              moment: 400
              fy: 415
              stirrup_diameter: 8
              fcu: 40
              ap: 937.5
              fp: 1600
    get:
      operationId: getShearBs8110
      tags: [shear]
      summary: Shear to BS 8110, from a query
      description: 'Uncracked and cracked shear resistance, the links needed, and the web''s maximum. The request is written
        as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people type
        it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 250
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 550
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 475
      - name: fcu
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 40
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 900
      - name: shear
        in: query
        description: Factored shear, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        required: true
        example: 180
      - name: moment
        in: query
        description: Factored moment, in kNm. Without it, the section is taken as uncracked.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 400
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Required with a moment.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 937.5
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa. Required with a moment.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1600
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Of the stirrups.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5]}
        example: 8
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: dt
        in: query
        description: Depth to the corner bars of the stirrups, in mm. By default, d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/shear/bs8110:
    post:
      operationId: batchShearBs8110
      tags: [shear]
      summary: Shear to BS 8110, for many rows
      description: Uncracked and cracked shear resistance, the links needed, and the web's maximum. Up to 10000 rows, as a
        JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ShearBs8110Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ShearBs8110Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 250, h: 550}
              d: 475
              force: 900
              shear: 180
              moment: 400
              fy: 415
              stirrup_diameter: 8
              fcu: 40
              ap: 937.5
              fp: 1600
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,d,force,shear,moment,fy,stirrup_diameter,fcu,ap,fp

              B1,rectangle,250,550,475,900,180,400,415,8,40,937.5,1600

              '
  /shear/aci318:
    post:
      operationId: postShearAci318
      tags: [shear]
      summary: Shear to ACI 318
      description: Web-shear and flexure-shear strength, the stirrups needed, and the web's maximum.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShearAci318Request'}
            example:
              section: {shape: rectangle, b: 250, h: 550}
              d: 475
              force: 900
              shear: 180
              moment: 400
              fy: 415
              stirrup_diameter: 8
              fc: 35
    get:
      operationId: getShearAci318
      tags: [shear]
      summary: Shear to ACI 318, from a query
      description: 'Web-shear and flexure-shear strength, the stirrups needed, and the web''s maximum. The request is written
        as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people type
        it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 250
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 550
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 475
      - name: fc
        in: query
        description: Specified cylinder strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 35
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 900
      - name: shear
        in: query
        description: Factored shear, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        required: true
        example: 180
      - name: moment
        in: query
        description: Factored moment, in kNm. Without it, the section is taken as uncracked.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 400
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
      - name: shear_dead
        in: query
        description: Unfactored dead-load shear, in kN. Zero takes dead and imposed loads to have the same shape.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0],
          default: 0}
      - name: moment_dead
        in: query
        description: Unfactored dead-load moment, in kNm. Zero takes dead and imposed loads to have the same shape.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0],
          default: 0}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Of the stirrups.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5]}
        example: 8
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: ap
        in: query
        description: Area of the tendons, in mm2. With fp, it is for the 40% rule, which is otherwise taken not to hold.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
      - name: ast
        in: query
        description: Area of the tension bars, in mm2. They count against the 40% rule.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: fy_longitudinal
        in: query
        description: Yield strength of the longitudinal bars, in MPa. By default, fy.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
      - name: edition
        in: query
        description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019, with
          the psi coefficients. For US units, send units=us too. By default, 318M-08, which does not use the 40% rule.'
        schema: {type: string, enum: [318M-08, 318M-19, 318-19]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/shear/aci318:
    post:
      operationId: batchShearAci318
      tags: [shear]
      summary: Shear to ACI 318, for many rows
      description: Web-shear and flexure-shear strength, the stirrups needed, and the web's maximum. Up to 10000 rows, as
        a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ShearAci318Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ShearAci318Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 250, h: 550}
              d: 475
              force: 900
              shear: 180
              moment: 400
              fy: 415
              stirrup_diameter: 8
              fc: 35
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,d,force,shear,moment,fy,stirrup_diameter,fc

              B1,rectangle,250,550,475,900,180,400,415,8,35

              '
  /deflection:
    post:
      operationId: postDeflection
      tags: [deflection]
      summary: Deflection
      description: Midspan deflection of a simple span at transfer, short term and long term. Downward is positive.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeflectionResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DeflectionRequest'}
            example:
              section: {shape: rectangle, b: 150, h: 300}
              span: 8
              w_live: 4
              profile: {shape: parabolic, e_mid: 75, e_end: -25}
              force: 300
              force_initial: 350
              ec: 38000
              creep: 1.6
    get:
      operationId: getDeflection
      tags: [deflection]
      summary: Deflection, from a query
      description: 'Midspan deflection of a simple span at transfer, short term and long term. Downward is positive. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 300
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 8
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 4
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 75
      - name: profile.e_end
        in: query
        description: Eccentricity at the supports, in mm. By default 0, or e_mid if straight.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: -25
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 300
      - name: force_initial
        in: query
        description: Prestress just after transfer, in kN. By default, force.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        example: 350
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        required: true
        example: 38000
      - name: creep
        in: query
        description: Creep coefficient, dimensionless. Without it there are no long-term results.
        schema: {type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        example: 1.6
      - name: creep_method
        in: query
        description: 'How creep is counted. `loads_only`: on the loads alone, the safe side for sag; `average_force`: on the
          mean prestress too.'
        schema: {type: string, enum: [loads_only, average_force], default: loads_only}
      - name: finishes
        in: query
        description: Whether there are finishes or partitions. They bring two more limits.
        schema: {type: boolean, default: false}
      - name: fr
        in: query
        description: Modulus of rupture, in MPa. By default, 0.7 ec/5000.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Needed if the beam cracks.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
      - name: ep
        in: query
        description: Modulus of the tendon, in MPa.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0],
          default: 200000}
      - name: eci
        in: query
        description: Modulus of the concrete at transfer, in MPa. By default, ec.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeflectionResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/deflection:
    post:
      operationId: batchDeflection
      tags: [deflection]
      summary: Deflection, for many rows
      description: Midspan deflection of a simple span at transfer, short term and long term. Downward is positive. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/DeflectionRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/DeflectionRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 150, h: 300}
              span: 8
              w_live: 4
              profile: {shape: parabolic, e_mid: 75, e_end: -25}
              force: 300
              force_initial: 350
              ec: 38000
              creep: 1.6
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,span,w_live,profile.shape,profile.e_mid,profile.e_end,force,force_initial,ec,creep

              B1,rectangle,150,300,8,4,parabolic,75,-25,300,350,38000,1.6

              '
  /section:
    post:
      operationId: postSection
      tags: [section]
      summary: Section properties
      description: 'Area, centroid, inertia, moduli and kern of any section: gross, net of ducts, or transformed.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SectionResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SectionRequest'}
            example:
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
    get:
      operationId: getSection
      tags: [section]
      summary: Section properties, from a query
      description: 'Area, centroid, inertia, moduli and kern of any section: gross, net of ducts, or transformed. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SectionResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/section:
    post:
      operationId: batchSection
      tags: [section]
      summary: Section properties, for many rows
      description: 'Area, centroid, inertia, moduli and kern of any section: gross, net of ducts, or transformed. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query''s names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/SectionRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/SectionRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db

              B1,i,400,750,150,200,400,200

              '
  /actions:
    post:
      operationId: postActions
      tags: [actions]
      summary: Shear and moment along a span
      description: Shear, moment, and the tendon's eccentricity and slope, at one place. The loads are not factored.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ActionsResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ActionsRequest'}
            example:
              span: 10
              w_self: 3.6
              w_live: 20
              at: 2
              profile: {shape: parabolic, e_mid: 100}
    get:
      operationId: getActions
      tags: [actions]
      summary: Shear and moment along a span, from a query
      description: 'Shear, moment, and the tendon''s eccentricity and slope, at one place. The loads are not factored. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: support
        in: query
        description: 'Support. `simple`: at both ends; `cantilever`: fixed at 0.'
        schema: {type: string, enum: [simple, cantilever], default: simple}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 10
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        example: 3.6
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 20
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: at
        in: query
        description: Position, in m. From the left support.
        schema: {type: number, minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        required: true
        example: 2
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 100
      - {$ref: '#/components/parameters/profile.e_end'}
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ActionsResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/actions:
    post:
      operationId: batchActions
      tags: [actions]
      summary: Shear and moment along a span, for many rows
      description: Shear, moment, and the tendon's eccentricity and slope, at one place. The loads are not factored. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ActionsRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ActionsRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - span: 10
              w_self: 3.6
              w_live: 20
              at: 2
              profile: {shape: parabolic, e_mid: 100}
          text/csv:
            schema: {type: string}
            example: 'mark,span,w_self,w_live,at,profile.shape,profile.e_mid

              B1,10,3.6,20,2,parabolic,100

              '
  /stress:
    post:
      operationId: postStress
      tags: [stress]
      summary: Elastic stresses
      description: Fibre and corner stresses in an uncracked section, and the internal couple. Tension is positive.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StressResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/StressRequest'}
            example:
              section: {shape: rectangle, b: 500, h: 750}
              force: 1620
              e: 145
              moment: 299.76
    get:
      operationId: getStress
      tags: [stress]
      summary: Elastic stresses, from a query
      description: 'Fibre and corner stresses in an uncracked section, and the internal couple. Tension is positive. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 500
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 1620
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 145
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: moment
        in: query
        description: Applied moment, in kNm. Sagging is positive.
        schema: {type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0], default: 0}
        example: 299.76
      - name: e_lateral
        in: query
        description: Lateral eccentricity, in mm. Positive to the right of the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0],
          default: 0}
      - name: moment_lateral
        in: query
        description: Lateral moment, in kNm. Positive if it stretches the right side.
        schema: {type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0], default: 0}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StressResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/stress:
    post:
      operationId: batchStress
      tags: [stress]
      summary: Elastic stresses, for many rows
      description: Fibre and corner stresses in an uncracked section, and the internal couple. Tension is positive. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/StressRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/StressRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 500, h: 750}
              force: 1620
              e: 145
              moment: 299.76
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,force,e,moment

              B1,rectangle,500,750,1620,145,299.76

              '
  /cracking:
    post:
      operationId: postCracking
      tags: [cracking]
      summary: Cracking moment
      description: The moments, and the uniform loads on a simple span, that decompress and crack the bottom fibre.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CrackingResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CrackingRequest'}
            example:
              section: {shape: rectangle, b: 300, h: 600}
              force: 1328
              e: 130
              fr: 4.2
              span: 12
    get:
      operationId: getCracking
      tags: [cracking]
      summary: Cracking moment, from a query
      description: 'The moments, and the uniform loads on a simple span, that decompress and crack the bottom fibre. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 300
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 1328
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 130
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: fr
        in: query
        description: Modulus of rupture, in MPa.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
        required: true
        example: 4.2
      - name: span
        in: query
        description: Span, in m. If sent, the loads are found too.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        example: 12
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CrackingResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/cracking:
    post:
      operationId: batchCracking
      tags: [cracking]
      summary: Cracking moment, for many rows
      description: The moments, and the uniform loads on a simple span, that decompress and crack the bottom fibre. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/CrackingRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/CrackingRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 300, h: 600}
              force: 1328
              e: 130
              fr: 4.2
              span: 12
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,force,e,fr,span

              B1,rectangle,300,600,1328,130,4.2,12

              '
  /endblock/guyon:
    post:
      operationId: postEndblockGuyon
      tags: [endblock]
      summary: 'End block: Guyon'
      description: Bursting stress and force behind each anchor, on symmetrical prisms. The top-level results are those of
        the largest bursting force.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockGuyonResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EndblockGuyonRequest'}
            example:
              b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
    get:
      operationId: getEndblockGuyon
      tags: [endblock]
      summary: 'End block: Guyon, from a query'
      description: 'Bursting stress and force behind each anchor, on symmetrical prisms. The top-level results are those of
        the largest bursting force. The request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter
        with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`. The answer has
        an ETag.'
      parameters:
      - name: b
        in: query
        description: Width of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: h
        in: query
        description: Depth of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 800
      - name: anchors.0.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.0.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.0.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - {$ref: '#/components/parameters/anchors.0.diameter'}
      - name: anchors.0.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.0.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.x'}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. If sent, the steel is sized.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. If sent, the bars are counted.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 10
      - name: anchors.1.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.1.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.1.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockGuyonResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/endblock/guyon:
    post:
      operationId: batchEndblockGuyon
      tags: [endblock]
      summary: 'End block: Guyon, for many rows'
      description: Bursting stress and force behind each anchor, on symmetrical prisms. The top-level results are those of
        the largest bursting force. Up to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/EndblockGuyonRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/EndblockGuyonRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
          text/csv:
            schema: {type: string}
            example: 'mark,b,h,anchors.0.force,anchors.0.plate_b,anchors.0.plate_h,anchors.0.duct_diameter,anchors.0.depth,anchors.1.force,anchors.1.plate_b,anchors.1.plate_h,anchors.1.duct_diameter,anchors.1.depth,fy,bar_diameter

              B1,400,800,700,220,220,60,200,700,220,220,60,600,415,10

              '
  /endblock/zielinski-rowe:
    post:
      operationId: postEndblockZielinskiRowe
      tags: [endblock]
      summary: 'End block: Zielinski and Rowe'
      description: Bursting stress and force behind each anchor, by formulas fitted to tests. The top-level results are those
        of the largest bursting force.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockZielinskiRoweResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EndblockZielinskiRoweRequest'}
            example:
              b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
    get:
      operationId: getEndblockZielinskiRowe
      tags: [endblock]
      summary: 'End block: Zielinski and Rowe, from a query'
      description: 'Bursting stress and force behind each anchor, by formulas fitted to tests. The top-level results are those
        of the largest bursting force. The request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter
        with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`. The answer has
        an ETag.'
      parameters:
      - name: b
        in: query
        description: Width of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: h
        in: query
        description: Depth of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 800
      - name: anchors.0.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.0.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.0.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - {$ref: '#/components/parameters/anchors.0.diameter'}
      - name: anchors.0.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.0.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.x'}
      - name: ft
        in: query
        description: Permissible tension in the concrete, in MPa.
        schema: {type: number, minimum: 0, maximum: 15, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2100.0]}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. If sent, the steel is sized.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. If sent, the bars are counted.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 10
      - name: anchors.1.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.1.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.1.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockZielinskiRoweResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/endblock/zielinski-rowe:
    post:
      operationId: batchEndblockZielinskiRowe
      tags: [endblock]
      summary: 'End block: Zielinski and Rowe, for many rows'
      description: Bursting stress and force behind each anchor, by formulas fitted to tests. The top-level results are those
        of the largest bursting force. Up to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/EndblockZielinskiRoweRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/EndblockZielinskiRoweRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
          text/csv:
            schema: {type: string}
            example: 'mark,b,h,anchors.0.force,anchors.0.plate_b,anchors.0.plate_h,anchors.0.duct_diameter,anchors.0.depth,anchors.1.force,anchors.1.plate_b,anchors.1.plate_h,anchors.1.duct_diameter,anchors.1.depth,fy,bar_diameter

              B1,400,800,700,220,220,60,200,700,220,220,60,600,415,10

              '
  /endblock/magnel:
    post:
      operationId: postEndblockMagnel
      tags: [endblock]
      summary: 'End block: Magnel'
      description: Bursting, principal tension and spalling in the block as a whole, taken as a deep beam. The top-level results
        are those of the largest bursting force.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockMagnelResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EndblockMagnelRequest'}
            example:
              b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
    get:
      operationId: getEndblockMagnel
      tags: [endblock]
      summary: 'End block: Magnel, from a query'
      description: 'Bursting, principal tension and spalling in the block as a whole, taken as a deep beam. The top-level
        results are those of the largest bursting force. The request is written as a query. Lists are numbered from 0: repeat
        a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`.
        The answer has an ETag.'
      parameters:
      - name: b
        in: query
        description: Width of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: h
        in: query
        description: Depth of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 800
      - name: anchors.0.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.0.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.0.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - {$ref: '#/components/parameters/anchors.0.diameter'}
      - name: anchors.0.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.0.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.x'}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. If sent, the steel is sized.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. If sent, the bars are counted.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 10
      - name: anchors.1.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.1.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.1.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockMagnelResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/endblock/magnel:
    post:
      operationId: batchEndblockMagnel
      tags: [endblock]
      summary: 'End block: Magnel, for many rows'
      description: Bursting, principal tension and spalling in the block as a whole, taken as a deep beam. The top-level results
        are those of the largest bursting force. Up to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's
        names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/EndblockMagnelRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/EndblockMagnelRequest'}
              minItems: 0
              maxItems: 10000
            example:
            - b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
          text/csv:
            schema: {type: string}
            example: 'mark,b,h,anchors.0.force,anchors.0.plate_b,anchors.0.plate_h,anchors.0.duct_diameter,anchors.0.depth,anchors.1.force,anchors.1.plate_b,anchors.1.plate_h,anchors.1.duct_diameter,anchors.1.depth,fy,bar_diameter

              B1,400,800,700,220,220,60,200,700,220,220,60,600,415,10

              '
  /endblock/is1343:
    post:
      operationId: postEndblockIs1343
      tags: [endblock]
      summary: 'End block: IS 1343'
      description: Bursting force behind each anchor, and a check of bearing under each. The top-level results are those of
        the largest bursting force.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EndblockIs1343Request'}
            example:
              b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
              fci: 35
    get:
      operationId: getEndblockIs1343
      tags: [endblock]
      summary: 'End block: IS 1343, from a query'
      description: 'Bursting force behind each anchor, and a check of bearing under each. The top-level results are those
        of the largest bursting force. The request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter
        with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`. The answer has
        an ETag.'
      parameters:
      - name: b
        in: query
        description: Width of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: h
        in: query
        description: Depth of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 800
      - name: anchors.0.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.0.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.0.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - {$ref: '#/components/parameters/anchors.0.diameter'}
      - name: anchors.0.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.0.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.x'}
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 35
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. If sent, the steel is sized.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. If sent, the bars are counted.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 10
      - name: anchors.1.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.1.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.1.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/endblock/is1343:
    post:
      operationId: batchEndblockIs1343
      tags: [endblock]
      summary: 'End block: IS 1343, for many rows'
      description: Bursting force behind each anchor, and a check of bearing under each. The top-level results are those of
        the largest bursting force. Up to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/EndblockIs1343Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/EndblockIs1343Request'}
              minItems: 0
              maxItems: 10000
            example:
            - b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
              fci: 35
          text/csv:
            schema: {type: string}
            example: 'mark,b,h,anchors.0.force,anchors.0.plate_b,anchors.0.plate_h,anchors.0.duct_diameter,anchors.0.depth,anchors.1.force,anchors.1.plate_b,anchors.1.plate_h,anchors.1.duct_diameter,anchors.1.depth,fy,bar_diameter,fci

              B1,400,800,700,220,220,60,200,700,220,220,60,600,415,10,35

              '
  /endblock/bs8110:
    post:
      operationId: postEndblockBs8110
      tags: [endblock]
      summary: 'End block: BS 8110'
      description: Bursting force behind each anchor under the jacking force, and its steel. The top-level results are those
        of the largest bursting force.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EndblockBs8110Request'}
            example:
              b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
    get:
      operationId: getEndblockBs8110
      tags: [endblock]
      summary: 'End block: BS 8110, from a query'
      description: 'Bursting force behind each anchor under the jacking force, and its steel. The top-level results are those
        of the largest bursting force. The request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter
        with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`. The answer has
        an ETag.'
      parameters:
      - name: b
        in: query
        description: Width of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 400
      - name: h
        in: query
        description: Depth of the block, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        required: true
        example: 800
      - name: anchors.0.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.0.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.0.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - {$ref: '#/components/parameters/anchors.0.diameter'}
      - name: anchors.0.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.0.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/anchors.0.x'}
      - name: steel_stress
        in: query
        description: Working stress of the steel, in MPa. Never more than 0.87 fy.
        schema: {type: number, minimum: 50, maximum: 800, x-unit: MPa, x-unit-us: psi, x-range-us: [7300.0, 110000.0], default: 200}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. If sent, the steel is sized.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        example: 415
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. If sent, the bars are counted.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 10
      - name: anchors.1.force
        in: query
        description: Jacking force, in kN.
        schema: {type: number, minimum: 1, maximum: 30000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        example: 700
      - name: anchors.1.plate_b
        in: query
        description: Width of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.plate_h
        in: query
        description: Height of the plate, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 220
      - name: anchors.1.duct_diameter
        in: query
        description: Diameter of the duct, in mm.
        schema: {type: number, minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        example: 60
      - name: anchors.1.depth
        in: query
        description: Depth of the anchor's centre, in mm. By default, the middle of the block.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 600
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EndblockBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/endblock/bs8110:
    post:
      operationId: batchEndblockBs8110
      tags: [endblock]
      summary: 'End block: BS 8110, for many rows'
      description: Bursting force behind each anchor under the jacking force, and its steel. The top-level results are those
        of the largest bursting force. Up to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/EndblockBs8110Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/EndblockBs8110Request'}
              minItems: 0
              maxItems: 10000
            example:
            - b: 400
              h: 800
              anchors:
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 200}
              - {force: 700, plate_b: 220, plate_h: 220, duct_diameter: 60, depth: 600}
              fy: 415
              bar_diameter: 10
          text/csv:
            schema: {type: string}
            example: 'mark,b,h,anchors.0.force,anchors.0.plate_b,anchors.0.plate_h,anchors.0.duct_diameter,anchors.0.depth,anchors.1.force,anchors.1.plate_b,anchors.1.plate_h,anchors.1.duct_diameter,anchors.1.depth,fy,bar_diameter

              B1,400,800,700,220,220,60,200,700,220,220,60,600,415,10

              '
  /member/aci318:
    post:
      operationId: postMemberAci318
      tags: [member]
      summary: Member to ACI 318
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MemberAci318Request'}
            example:
              length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 25, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fc: 42
              fci: 28
    get:
      operationId: getMemberAci318
      tags: [member]
      summary: Member to ACI 318, from a query
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. The request is written as a query. Lists are numbered from 0: repeat
        a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`.
        The answer has an ETag. Only the example''s fields are listed here. Any other field of the POST goes by its dotted
        name.'
      parameters:
      - name: length
        in: query
        description: Length, end to end, in m.
        schema: {type: number, minimum: 0.1, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        required: true
        example: 8
      - name: supports.0.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 0.05
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: section.voids.0.depth
        in: query
        description: Depth of the cores' centre, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 100
      - name: section.voids.0.diameter
        in: query
        description: Diameter of each core, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 150
      - name: section.voids.0.count
        in: query
        description: Cores side by side, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 200, x-unit: '1', x-unit-us: '1'}
        example: 6
      - name: tendons.0.tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: pretensioned
      - name: tendons.0.area
        in: query
        description: Area of one strand or cable, in mm2. Or, for a cable, send area_max.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 93
      - name: tendons.0.count
        in: query
        description: How many, dimensionless. By default, 1.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        example: 7
      - name: tendons.0.depth
        in: query
        description: Depth of a straight tendon, in mm. Or send path.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 160
      - name: tendons.0.fp
        in: query
        description: Tensile strength of the tendon, in MPa. A code's check needs it.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: tendons.0.jacking_stress
        in: query
        description: Stress at the jack, in MPa. The losses are then worked out. Or send fpi and fpe.
        schema: {type: number, minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        example: 1300
      - name: tendons.0.wire_diameter
        in: query
        description: Diameter of the wire or strand, in mm. A code's check works it out from area.
        schema: {type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        example: 12.5
      - name: topping.b
        in: query
        description: Width of the topping, in mm. Its effective width, which also gives its weight.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: topping.h
        in: query
        description: Thickness of the topping, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 50
      - name: topping.strength
        in: query
        description: Cylinder strength of the topping, in MPa. A code's check needs it.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        example: 25
      - name: topping.surface
        in: query
        description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`: indented.'
        schema: {type: string, enum: [very_smooth, smooth, rough, indented]}
        example: rough
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 1.2
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 3.6
      - name: fc
        in: query
        description: Specified cylinder strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 42
      - name: fci
        in: query
        description: Cylinder strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 28
      - name: supports.1.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 7.95
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/member/aci318:
    post:
      operationId: batchMemberAci318
      tags: [member]
      summary: Member to ACI 318, for many rows
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. Up to 1000 rows, as a JSON array, or a CSV or .xlsx headed by the query''s
        names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/MemberAci318Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/MemberAci318Request'}
              minItems: 0
              maxItems: 1000
            example:
            - length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 25, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fc: 42
              fci: 28
          text/csv:
            schema: {type: string}
            example: 'mark,length,supports.0.at,supports.1.at,section.shape,section.b,section.h,section.voids.0.depth,section.voids.0.diameter,section.voids.0.count,tendons.0.tendon,tendons.0.area,tendons.0.fp,tendons.0.jacking_stress,tendons.0.wire_diameter,tendons.0.count,tendons.0.depth,topping.b,topping.h,topping.strength,topping.surface,w_dead,w_live,fc,fci

              B1,8,0.05,7.95,rectangle,1200,200,100,150,6,pretensioned,93,1860,1300,12.5,7,160,1200,50,25,rough,1.2,3.6,42,28

              '
  /torsion/aci318:
    post:
      operationId: postTorsionAci318
      tags: [torsion]
      summary: Torsion to ACI 318
      description: Threshold torsion, crushing with shear, and the closed links and longitudinal steel needed.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TorsionAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TorsionAci318Request'}
            example:
              section: {shape: rectangle, b: 400, h: 700}
              fc: 40
              torsion: 60
              fy: 420
              shear: 280
              force: 1100
              d: 580
              cover: 40
              stirrup_diameter: 12
              ap: 990
              fp: 1860
    get:
      operationId: getTorsionAci318
      tags: [torsion]
      summary: Torsion to ACI 318, from a query
      description: 'Threshold torsion, crushing with shear, and the closed links and longitudinal steel needed. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 700
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: fc
        in: query
        description: Specified cylinder strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 40
      - name: torsion
        in: query
        description: Factored torsion, in kNm. Its sign does not matter.
        schema: {type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0]}
        required: true
        example: 60
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. Of the links.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        required: true
        example: 420
      - name: shear
        in: query
        description: Factored shear, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0],
          default: 0}
        example: 280
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0], default: 0}
        example: 1100
      - name: d
        in: query
        description: Depth of the tendon, or with no prestress of the tension bars, in mm. By default 0.8 h, at most.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 580
      - name: moment
        in: query
        description: Factored moment, in kNm. Without it, a prestressed section's vc is its least.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
      - name: cover
        in: query
        description: Cover to the links, in mm.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 7.8], default: 40}
        example: 40
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5], default: 10}
        example: 12
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless. Two close the link.
        schema: {type: integer, minimum: 2, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: ap
        in: query
        description: Area of the tendons, in mm2. With fp, it is for the 40% rule, which is otherwise taken not to hold.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 990
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: ast
        in: query
        description: Area of the tension bars, in mm2. They count against the 40% rule.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: fy_longitudinal
        in: query
        description: Yield strength of the longitudinal bars, in MPa. By default, fy.
        schema: {type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
      - name: edition
        in: query
        description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019, with
          the psi coefficients. For US units, send units=us too.'
        schema: {type: string, enum: [318M-08, 318M-19, 318-19], default: 318M-19}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TorsionAci318Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/torsion/aci318:
    post:
      operationId: batchTorsionAci318
      tags: [torsion]
      summary: Torsion to ACI 318, for many rows
      description: Threshold torsion, crushing with shear, and the closed links and longitudinal steel needed. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/TorsionAci318Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/TorsionAci318Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 400, h: 700}
              fc: 40
              torsion: 60
              fy: 420
              shear: 280
              force: 1100
              d: 580
              cover: 40
              stirrup_diameter: 12
              ap: 990
              fp: 1860
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,fc,torsion,fy,shear,force,d,cover,stirrup_diameter,ap,fp

              B1,rectangle,400,700,40,60,420,280,1100,580,40,12,990,1860

              '
  /materials/en1992:
    post:
      operationId: postMaterialsEn1992
      tags: [materials]
      summary: Materials to Eurocode 2
      description: Strength and modulus with age, creep, shrinkage and relaxation, from the concrete and its climate.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MaterialsEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MaterialsEn1992Request'}
            example: {fc: 45, cement: R, humidity: 70, notional_size: 180, fp: 1860, fpi: 1300}
    get:
      operationId: getMaterialsEn1992
      tags: [materials]
      summary: Materials to Eurocode 2, from a query
      description: 'Strength and modulus with age, creep, shrinkage and relaxation, from the concrete and its climate. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: fc
        in: query
        description: Characteristic cylinder strength, in MPa. The standard's fck, from C12/15 to C90/105. As text, C40/50
          is 40.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        required: true
        example: 45
      - name: cement
        in: query
        description: 'Class of cement. `S`: slow; `N`: normal; `R`: rapid.'
        schema: {type: string, enum: [S, N, R], default: N}
        example: R
      - name: humidity
        in: query
        description: Relative humidity, in %. About 50 indoors, and 80 outdoors.
        schema: {type: number, minimum: 20, maximum: 100, x-unit: '%', x-unit-us: '%', default: 50}
        example: 70
      - name: notional_size
        in: query
        description: Notional size, in mm. Twice the area over the drying perimeter. Without it there is no creep or shrinkage.
        schema: {type: number, minimum: 20, maximum: 10000, x-unit: mm, x-unit-us: in, x-range-us: [0.79, 390.0]}
        example: 180
      - name: age_at_drying
        in: query
        description: Age when curing ends, in day.
        schema: {type: number, minimum: 0.25, maximum: 1000, x-unit: day, x-unit-us: day, default: 1}
      - name: age_at_transfer
        in: query
        description: Age of the concrete at transfer, in day.
        schema: {type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
      - name: age
        in: query
        description: Age at the end, in day. The default is 70 years.
        schema: {type: number, minimum: 1, maximum: 100000, x-unit: day, x-unit-us: day, default: 25550}
      - name: relaxation_class
        in: query
        description: 'Relaxation class, dimensionless. 1: ordinary wire or strand; 2: low relaxation; 3: hot-rolled bars.'
        schema: {type: integer, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 2}
      - name: relaxation_1000
        in: query
        description: Relaxation at 1000 hours, in %. By default 8, 2.5 or 4, by class.
        schema: {type: number, minimum: 0.5, maximum: 15, x-unit: '%', x-unit-us: '%'}
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa. With fpi, it gives the relaxation.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: fpi
        in: query
        description: Tendon stress just after transfer, in MPa.
        schema: {type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
        example: 1300
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MaterialsEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/materials/en1992:
    post:
      operationId: batchMaterialsEn1992
      tags: [materials]
      summary: Materials to Eurocode 2, for many rows
      description: Strength and modulus with age, creep, shrinkage and relaxation, from the concrete and its climate. Up to
        10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/MaterialsEn1992Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/MaterialsEn1992Request'}
              minItems: 0
              maxItems: 10000
            example:
            - {fc: 45, cement: R, humidity: 70, notional_size: 180, fp: 1860, fpi: 1300}
          text/csv:
            schema: {type: string}
            example: 'mark,fc,cement,humidity,notional_size,fp,fpi

              B1,45,R,70,180,1860,1300

              '
  /flexure/en1992:
    post:
      operationId: postFlexureEn1992
      tags: [flexure]
      summary: Flexure to Eurocode 2
      description: Strength of any section with bonded tendons, bars and a topping, by the parabola and rectangle.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FlexureEn1992Request'}
            example:
              section: {shape: i, b: 400, h: 900, bw: 150, df: 150, bb: 500, db: 180}
              fc: 50
              fp: 1860
              tendons:
              - {area: 1200, depth: 840, fpe: 1100}
              - {area: 600, depth: 780, fpe: 1100}
              topping: {b: 1200, h: 100, strength: 30}
              moment: 2000
    get:
      operationId: getFlexureEn1992
      tags: [flexure]
      summary: Flexure to Eurocode 2, from a query
      description: 'Strength of any section with bonded tendons, bars and a topping, by the parabola and rectangle. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 900
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 150
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 500
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 180
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: fc
        in: query
        description: Characteristic cylinder strength, in MPa. The standard's fck, from C12/15 to C90/105. As text, C40/50
          is 40.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        required: true
        example: 50
      - name: fp
        in: query
        description: Tensile strength of the tendon, in MPa. Required with tendons.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: tendons.0.area
        in: query
        description: Area, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 1200
      - name: tendons.0.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 840
      - name: tendons.0.fpe
        in: query
        description: Stress after losses, in MPa.
        schema: {type: number, minimum: 0, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 430000.0]}
        example: 1100
      - name: fpy
        in: query
        description: 0.1% proof stress of the tendon, in MPa. The standard's fp0.1k. By default, 0.9 fp.
        schema: {type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
      - name: ep
        in: query
        description: Modulus of the tendon, in MPa. The default is that of strand. Wire and bar have 205000.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0],
          default: 195000}
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa. If sent, the tendons' strain includes decompression.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
      - {$ref: '#/components/parameters/bars.0.area'}
      - name: bars.0.depth
        in: query
        description: Depth of the steel, in mm. Negative in a topping.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - {$ref: '#/components/parameters/bars.0.fy'}
      - name: topping.b
        in: query
        description: Effective width of the topping, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: topping.h
        in: query
        description: Thickness of the topping, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 100
      - name: topping.strength
        in: query
        description: Cylinder strength of the topping, in MPa.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        example: 30
      - name: fracture_strain
        in: query
        description: Strain of the tendon at its greatest load, dimensionless. If sent, the top branch rises and has a strain
          limit. Otherwise it is flat, and has none.
        schema: {type: number, minimum: 0.01, maximum: 0.2, x-unit: '1', x-unit-us: '1'}
      - name: moment
        in: query
        description: Factored moment, in kNm. If sent, it is checked against the capacity.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        example: 2000
      - name: alpha_cc
        in: query
        description: Long-term factor on compressive strength, dimensionless. Nationally determined, in clause 3.1.6(1). The
          default is the recommended value.
        schema: {type: number, minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: gamma_c
        in: query
        description: Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The default is
          the recommended value.
        schema: {type: number, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.5}
      - name: gamma_s
        in: query
        description: Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4. The default
          is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
      - name: gamma_p_fav
        in: query
        description: Partial factor for prestress where it helps, dimensionless. Nationally determined, in clause 2.4.2.2(1).
          The default is the recommended value.
        schema: {type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: strain_limit_ratio
        in: query
        description: Tendon's design strain limit over fracture_strain, dimensionless. Nationally determined, in clause 3.3.6(7).
          The default is the recommended value.
        schema: {type: number, minimum: 0.2, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
      - name: steel_min_factor
        in: query
        description: Factor on fctm/fy in the least tension steel, dimensionless. Nationally determined, in clause 9.2.1.1(1).
          The default is the recommended value.
        schema: {type: number, minimum: 0.1, maximum: 0.5, x-unit: '1', x-unit-us: '1', default: 0.26}
      - name: steel_min_ratio
        in: query
        description: Least ratio of tension steel, dimensionless. Nationally determined, in clause 9.2.1.1(1). The default
          is the recommended value.
        schema: {type: number, minimum: 0, maximum: 0.005, x-unit: '1', x-unit-us: '1', default: 0.0013}
      - name: steel_max_ratio
        in: query
        description: Greatest ratio of tension or compression bars, dimensionless. Nationally determined, in clause 9.2.1.1(3).
          The default is the recommended value.
        schema: {type: number, minimum: 0.02, maximum: 0.1, x-unit: '1', x-unit-us: '1', default: 0.04}
      - name: tendons.1.area
        in: query
        description: Area, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 600
      - name: tendons.1.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 780
      - name: tendons.1.fpe
        in: query
        description: Stress after losses, in MPa.
        schema: {type: number, minimum: 0, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 430000.0]}
        example: 1100
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexureEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/flexure/en1992:
    post:
      operationId: batchFlexureEn1992
      tags: [flexure]
      summary: Flexure to Eurocode 2, for many rows
      description: Strength of any section with bonded tendons, bars and a topping, by the parabola and rectangle. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/FlexureEn1992Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/FlexureEn1992Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: i, b: 400, h: 900, bw: 150, df: 150, bb: 500, db: 180}
              fc: 50
              fp: 1860
              tendons:
              - {area: 1200, depth: 840, fpe: 1100}
              - {area: 600, depth: 780, fpe: 1100}
              topping: {b: 1200, h: 100, strength: 30}
              moment: 2000
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,fc,fp,tendons.0.area,tendons.0.depth,tendons.0.fpe,tendons.1.area,tendons.1.depth,tendons.1.fpe,topping.b,topping.h,topping.strength,moment

              B1,i,400,900,150,150,500,180,50,1860,1200,840,1100,600,780,1100,1200,100,30,2000

              '
  /crack-width/en1992:
    post:
      operationId: postCrackWidthEn1992
      tags: [crack-width]
      summary: Crack width to Eurocode 2
      description: The width of flexural cracks in any section with bars, tendons or both, in sagging or hogging.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CrackWidthEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CrackWidthEn1992Request'}
            example:
              section: {shape: rectangle, b: 400, h: 1000}
              fc: 40
              moment: 1150
              tendon: bonded
              tendons:
              - {area: 1200, depth: 880, fpe: 1100}
              bars:
              - {area: 1257, depth: 940, diameter: 20}
              cover: 50
              crack_limit: 0.2
    get:
      operationId: getCrackWidthEn1992
      tags: [crack-width]
      summary: Crack width to Eurocode 2, from a query
      description: 'The width of flexural cracks in any section with bars, tendons or both, in sagging or hogging. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1000
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: fc
        in: query
        description: Characteristic cylinder strength, in MPa. The standard's fck, from C12/15 to C90/105. As text, C40/50
          is 40.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        required: true
        example: 40
      - name: moment
        in: query
        description: Service moment, in kNm. Sagging is positive. Include any secondary moment.
        schema: {type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0]}
        required: true
        example: 1150
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond. Required with tendons.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: bonded
      - name: tendons.0.area
        in: query
        description: Area of one, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 1200
      - name: tendons.0.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 880
      - name: tendons.0.fpe
        in: query
        description: Tendon stress after losses, in MPa.
        schema: {type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
        example: 1100
      - name: tendons.0.count
        in: query
        description: Tendons side by side, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
      - name: tendons.0.diameter
        in: query
        description: 'Equivalent diameter, in mm. That of clause 6.8.2: 1.75 times one wire''s for a single strand. By default
          a bundle''s, 1.6 sqrt(area).'
        schema: {type: number, minimum: 2, maximum: 300, x-unit: mm, x-unit-us: in, x-range-us: [0.079, 11.0]}
      - name: bars.0.area
        in: query
        description: Area, in mm2.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 1257
      - name: bars.0.depth
        in: query
        description: Depth of the steel, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 940
      - name: bars.0.diameter
        in: query
        description: Diameter of the bars, in mm.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        example: 20
      - {$ref: '#/components/parameters/bars.0.fy'}
      - name: cover
        in: query
        description: Cover, in mm. It is taken as no less than the outermost steel's depth leaves.
        schema: {type: number, minimum: 5, maximum: 500, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 19.0]}
        example: 50
      - name: crack_limit
        in: query
        description: Largest crack width allowed, in mm. If sent, it is checked. Table 7.1N has 0.2 with bonded tendons, and
          otherwise 0.3 or 0.4.
        schema: {type: number, minimum: 0.01, maximum: 1, x-unit: mm, x-unit-us: in, x-range-us: [0.0004, 0.039]}
        example: 0.2
      - name: duration
        in: query
        description: 'Duration of the load. `long`: kt is 0.4; `short`: kt is 0.6.'
        schema: {type: string, enum: [long, short], default: long}
      - name: precracked
        in: query
        description: Already cracked by a larger load.
        schema: {type: boolean, default: false}
      - name: bar_spacing
        in: query
        description: Spacing of the outermost steel, in mm. By default, it is spread across the section.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: wire
        in: query
        description: 'Kind of tendon. `strand`: strand; `indented`: indented wire; `smooth`: smooth wire or bar; `ribbed`:
          ribbed bar.'
        schema: {type: string, enum: [strand, indented, smooth, ribbed], default: strand}
      - name: ep
        in: query
        description: Modulus of the tendon, in MPa. The default is that of strand. Wire and bar have 205000.
        schema: {type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0],
          default: 195000}
      - name: fpy
        in: query
        description: 0.1% proof stress of the tendon, in MPa. The standard's fp0.1k. The default is 0.9 times 1860.
        schema: {type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0],
          default: 1674}
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa. By default, Ecm.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
      - name: fct
        in: query
        description: Tensile strength when cracks form, in MPa. By default, fctm.
        schema: {type: number, minimum: 0.5, maximum: 10, x-unit: MPa, x-unit-us: psi, x-range-us: [73.0, 1400.0]}
      - name: creep
        in: query
        description: Creep coefficient, dimensionless. If sent, the cracked section has the effective modulus.
        schema: {type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
      - name: r_inf
        in: query
        description: Lower factor on prestress, pretensioned or unbonded, dimensionless. Nationally determined, in clause
          5.10.9. The default is the recommended value.
        schema: {type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.95}
      - name: r_sup
        in: query
        description: Upper factor on prestress, pretensioned or unbonded, dimensionless. Nationally determined, in clause
          5.10.9. The default is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.3, x-unit: '1', x-unit-us: '1', default: 1.05}
      - name: r_inf_bonded
        in: query
        description: Lower factor on prestress, post-tensioned and bonded, dimensionless. Nationally determined, in clause
          5.10.9. The default is the recommended value.
        schema: {type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
      - name: r_sup_bonded
        in: query
        description: Upper factor on prestress, post-tensioned and bonded, dimensionless. Nationally determined, in clause
          5.10.9. The default is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.3, x-unit: '1', x-unit-us: '1', default: 1.1}
      - name: crack_k3
        in: query
        description: Factor on the cover in the crack spacing, dimensionless. Nationally determined, in clause 7.3.4(3). The
          default is the recommended value.
        schema: {type: number, minimum: 0, maximum: 5, x-unit: '1', x-unit-us: '1', default: 3.4}
      - name: crack_k4
        in: query
        description: Factor on the bond term in the crack spacing, dimensionless. Nationally determined, in clause 7.3.4(3).
          The default is the recommended value.
        schema: {type: number, minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.425}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CrackWidthEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/crack-width/en1992:
    post:
      operationId: batchCrackWidthEn1992
      tags: [crack-width]
      summary: Crack width to Eurocode 2, for many rows
      description: The width of flexural cracks in any section with bars, tendons or both, in sagging or hogging. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/CrackWidthEn1992Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/CrackWidthEn1992Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 400, h: 1000}
              fc: 40
              moment: 1150
              tendon: bonded
              tendons:
              - {area: 1200, depth: 880, fpe: 1100}
              bars:
              - {area: 1257, depth: 940, diameter: 20}
              cover: 50
              crack_limit: 0.2
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,fc,moment,tendon,tendons.0.area,tendons.0.depth,tendons.0.fpe,bars.0.area,bars.0.depth,bars.0.diameter,cover,crack_limit

              B1,rectangle,400,1000,40,1150,bonded,1200,880,1100,1257,940,20,50,0.2

              '
  /member/en1992:
    post:
      operationId: postMemberEn1992
      tags: [member]
      summary: Member to Eurocode 2
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MemberEn1992Request'}
            example:
              length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 25, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fc: 45
              fci: 30
              age_at_transfer: 2
    get:
      operationId: getMemberEn1992
      tags: [member]
      summary: Member to Eurocode 2, from a query
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. The request is written as a query. Lists are numbered from 0: repeat
        a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`.
        The answer has an ETag. Only the example''s fields are listed here. Any other field of the POST goes by its dotted
        name.'
      parameters:
      - name: length
        in: query
        description: Length, end to end, in m.
        schema: {type: number, minimum: 0.1, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        required: true
        example: 8
      - name: supports.0.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 0.05
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: section.voids.0.depth
        in: query
        description: Depth of the cores' centre, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 100
      - name: section.voids.0.diameter
        in: query
        description: Diameter of each core, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 150
      - name: section.voids.0.count
        in: query
        description: Cores side by side, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 200, x-unit: '1', x-unit-us: '1'}
        example: 6
      - name: tendons.0.tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: pretensioned
      - name: tendons.0.area
        in: query
        description: Area of one strand or cable, in mm2. Or, for a cable, send area_max.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 93
      - name: tendons.0.count
        in: query
        description: How many, dimensionless. By default, 1.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        example: 7
      - name: tendons.0.depth
        in: query
        description: Depth of a straight tendon, in mm. Or send path.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 160
      - name: tendons.0.fp
        in: query
        description: Tensile strength of the tendon, in MPa. A code's check needs it.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: tendons.0.jacking_stress
        in: query
        description: Stress at the jack, in MPa. The losses are then worked out. Or send fpi and fpe.
        schema: {type: number, minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        example: 1300
      - name: tendons.0.wire_diameter
        in: query
        description: Diameter of the wire or strand, in mm. A code's check works it out from area.
        schema: {type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        example: 12.5
      - name: topping.b
        in: query
        description: Width of the topping, in mm. Its effective width, which also gives its weight.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: topping.h
        in: query
        description: Thickness of the topping, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 50
      - name: topping.strength
        in: query
        description: Cylinder strength of the topping, in MPa. A code's check needs it.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        example: 25
      - name: topping.surface
        in: query
        description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`: indented.'
        schema: {type: string, enum: [very_smooth, smooth, rough, indented]}
        example: rough
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 1.2
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 3.6
      - name: fc
        in: query
        description: Characteristic cylinder strength, in MPa. The standard's fck, from C12/15 to C90/105. As text, C40/50
          is 40.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        required: true
        example: 45
      - name: fci
        in: query
        description: Characteristic cylinder strength at transfer, in MPa. By default, it follows from cement and age_at_transfer.
        schema: {type: number, minimum: 10, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 13000.0]}
        example: 30
      - name: age_at_transfer
        in: query
        description: Age of the concrete at transfer, in day.
        schema: {type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        example: 2
      - name: supports.1.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 7.95
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/member/en1992:
    post:
      operationId: batchMemberEn1992
      tags: [member]
      summary: Member to Eurocode 2, for many rows
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. Up to 1000 rows, as a JSON array, or a CSV or .xlsx headed by the query''s
        names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/MemberEn1992Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/MemberEn1992Request'}
              minItems: 0
              maxItems: 1000
            example:
            - length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 25, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fc: 45
              fci: 30
              age_at_transfer: 2
          text/csv:
            schema: {type: string}
            example: 'mark,length,supports.0.at,supports.1.at,section.shape,section.b,section.h,section.voids.0.depth,section.voids.0.diameter,section.voids.0.count,tendons.0.tendon,tendons.0.area,tendons.0.fp,tendons.0.jacking_stress,tendons.0.wire_diameter,tendons.0.count,tendons.0.depth,topping.b,topping.h,topping.strength,topping.surface,w_dead,w_live,fc,fci,age_at_transfer

              B1,8,0.05,7.95,rectangle,1200,200,100,150,6,pretensioned,93,1860,1300,12.5,7,160,1200,50,25,rough,1.2,3.6,45,30,2

              '
  /shear/en1992:
    post:
      operationId: postShearEn1992
      tags: [shear]
      summary: Shear to Eurocode 2
      description: Resistance with no links, or links designed or checked at the best strut angle, and the struts.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ShearEn1992Request'}
            example:
              section: {shape: i, b: 400, h: 900, bw: 150, df: 150, bb: 500, db: 180}
              d: 800
              fc: 50
              force: 1500
              shear: 520
              slope: 0.04
              ap: 1400
              fy: 500
              stirrup_diameter: 10
    get:
      operationId: getShearEn1992
      tags: [shear]
      summary: Shear to Eurocode 2, from a query
      description: 'Resistance with no links, or links designed or checked at the best strut angle, and the struts. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 900
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 150
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 500
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 180
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: e
        in: query
        description: Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
      - name: d
        in: query
        description: Depth of the tendon, in mm. From the top fibre to the tendon's centroid. Send e or d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 800
      - name: fc
        in: query
        description: Characteristic cylinder strength, in MPa. The standard's fck, from C12/15 to C90/105. As text, C40/50
          is 40.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        required: true
        example: 50
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 1500
      - name: shear
        in: query
        description: Factored shear, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        required: true
        example: 520
      - name: moment
        in: query
        description: Factored moment, in kNm. With no links, it may show that the section is uncracked.
        schema: {type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        example: 0.04
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Only bonded tendons, anchored beyond the section. They raise vrd_c.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 1400
      - name: ast
        in: query
        description: Area of the tension bars, in mm2. Only bars anchored beyond the section.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: dt
        in: query
        description: Depth of the tension bars, in mm. By default, d.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. The standard's rules hold for this range. Of the links.
        schema: {type: number, minimum: 400, maximum: 600, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 87000.0]}
        example: 500
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5]}
        example: 10
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: cover
        in: query
        description: Cover to the links, in mm. By default 15. It places the legs.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 7.8]}
      - name: spacing
        in: query
        description: Spacing of the links, in mm. If sent, the links are checked. Otherwise they are designed.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: cot_theta
        in: query
        description: Cotangent of the strut angle, dimensionless. By default, the best that is allowed.
        schema: {type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1'}
      - name: duct
        in: query
        description: 'Kind of duct. `other`: ungrouted, plastic, or around unbonded tendons; `grouted_metal`: metal, and grouted.
          It sets how much of the web the ducts take.'
        schema: {type: string, enum: [other, grouted_metal], default: other}
      - name: continuous
        in: query
        description: Not a single span. Equation 6.4 is then not used.
        schema: {type: boolean, default: false}
      - name: alpha_cc
        in: query
        description: Long-term factor on compressive strength, dimensionless. Nationally determined, in clause 3.1.6(1). The
          default is the recommended value.
        schema: {type: number, minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: alpha_ct
        in: query
        description: Long-term factor on tensile strength, dimensionless. Nationally determined, in clause 3.1.6(2). The default
          is the recommended value.
        schema: {type: number, minimum: 0.6, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: gamma_c
        in: query
        description: Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The default is
          the recommended value.
        schema: {type: number, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.5}
      - name: gamma_s
        in: query
        description: Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4. The default
          is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
      - name: gamma_p_fav
        in: query
        description: Partial factor for prestress where it helps, dimensionless. Nationally determined, in clause 2.4.2.2(1).
          The default is the recommended value.
        schema: {type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: crd_factor
        in: query
        description: CRd,c times gamma_c, dimensionless. Nationally determined, in clause 6.2.2(1). The default is the recommended
          value.
        schema: {type: number, minimum: 0.1, maximum: 0.25, x-unit: '1', x-unit-us: '1', default: 0.18}
      - name: vmin_factor
        in: query
        description: Coefficient of the least shear strength, dimensionless. Nationally determined, in clause 6.2.2(1). The
          default is the recommended value.
        schema: {type: number, minimum: 0.02, maximum: 0.06, x-unit: '1', x-unit-us: '1', default: 0.035}
      - name: shear_k1
        in: query
        description: Share of the precompression that adds to shear strength, dimensionless. Nationally determined, in clause
          6.2.2(1). The default is the recommended value.
        schema: {type: number, minimum: 0, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.15}
      - name: nu_ratio
        in: query
        description: Strength factor nu over that of equation 6.6N, dimensionless. Nationally determined, in clause 6.2.2(6).
          The default is the recommended value.
        schema: {type: number, minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: nu1_ratio
        in: query
        description: Strut factor nu1 over that of equation 6.6N, dimensionless. Nationally determined, in clause 6.2.3(3).
          The default is the recommended value.
        schema: {type: number, minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: alpha_cw_max
        in: query
        description: Most that prestress may raise the struts' strength, dimensionless. Nationally determined, in clause 6.2.3(3).
          The default is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.25, x-unit: '1', x-unit-us: '1', default: 1.25}
      - name: cot_theta_min
        in: query
        description: Least cotangent of the strut angle, dimensionless. Nationally determined, in clause 6.2.3(2). The default
          is the recommended value.
        schema: {type: number, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: cot_theta_max
        in: query
        description: Greatest cotangent of the strut angle, dimensionless. Nationally determined, in clause 6.2.3(2). The
          default is the recommended value.
        schema: {type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 2.5}
      - name: link_min_factor
        in: query
        description: Factor on sqrt(fc)/fy in the least links, dimensionless. Nationally determined, in clause 9.2.2(5). The
          default is the recommended value.
        schema: {type: number, minimum: 0.04, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.08}
      - name: link_spacing_ratio
        in: query
        description: Largest spacing of links over d, dimensionless. Nationally determined, in clause 9.2.2(6). The default
          is the recommended value.
        schema: {type: number, minimum: 0.25, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.75}
      - name: leg_spacing_ratio
        in: query
        description: Largest distance between legs over d, dimensionless. Nationally determined, in clause 9.2.2(8). The default
          is the recommended value.
        schema: {type: number, minimum: 0.25, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 0.75}
      - name: leg_spacing_max
        in: query
        description: Largest distance between legs, in mm. Nationally determined, in clause 9.2.2(8). The default is the recommended
          value.
        schema: {type: number, minimum: 200, maximum: 1000, x-unit: mm, x-unit-us: in, x-range-us: [7.9, 39.0], default: 600}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ShearEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/shear/en1992:
    post:
      operationId: batchShearEn1992
      tags: [shear]
      summary: Shear to Eurocode 2, for many rows
      description: Resistance with no links, or links designed or checked at the best strut angle, and the struts. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ShearEn1992Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ShearEn1992Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: i, b: 400, h: 900, bw: 150, df: 150, bb: 500, db: 180}
              d: 800
              fc: 50
              force: 1500
              shear: 520
              slope: 0.04
              ap: 1400
              fy: 500
              stirrup_diameter: 10
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,d,fc,force,shear,slope,ap,fy,stirrup_diameter

              B1,i,400,900,150,150,500,180,800,50,1500,520,0.04,1400,500,10

              '
  /torsion/en1992:
    post:
      operationId: postTorsionEn1992
      tags: [torsion]
      summary: Torsion to Eurocode 2
      description: The cracking torque, crushing under torsion and shear, and the closed links and bars needed.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TorsionEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TorsionEn1992Request'}
            example:
              section: {shape: rectangle, b: 400, h: 700}
              fc: 40
              torsion: 90
              fy: 500
              shear: 250
              force: 1000
    get:
      operationId: getTorsionEn1992
      tags: [torsion]
      summary: Torsion to Eurocode 2, from a query
      description: 'The cracking torque, crushing under torsion and shear, and the closed links and bars needed. The request
        is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people
        type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 700
      - {$ref: '#/components/parameters/section.bw'}
      - {$ref: '#/components/parameters/section.df'}
      - {$ref: '#/components/parameters/section.bb'}
      - {$ref: '#/components/parameters/section.db'}
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: fc
        in: query
        description: Characteristic cylinder strength, in MPa. The standard's fck, from C12/15 to C90/105. As text, C40/50
          is 40.
        schema: {type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        required: true
        example: 40
      - name: torsion
        in: query
        description: Factored torsion, in kNm.
        schema: {type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0]}
        required: true
        example: 90
      - name: fy
        in: query
        description: Yield strength of the bars, in MPa. The standard's rules hold for this range. Of the links and the longitudinal
          bars.
        schema: {type: number, minimum: 400, maximum: 600, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 87000.0]}
        required: true
        example: 500
      - name: shear
        in: query
        description: Factored shear, in kN.
        schema: {type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0],
          default: 0}
        example: 250
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0], default: 0}
        example: 1000
      - name: slope
        in: query
        description: Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.
        schema: {type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
      - name: d
        in: query
        description: Effective depth, in mm. By default, that of the corner bars.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
      - name: ap
        in: query
        description: Area of the tendons, in mm2. Only bonded tendons, anchored beyond the section. They raise vrd_c.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
      - name: ast
        in: query
        description: Area of the tension bars, in mm2. Only bars anchored beyond the section.
        schema: {type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
      - name: cover
        in: query
        description: Cover to the links, in mm.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 7.8], default: 35}
      - name: stirrup_diameter
        in: query
        description: Diameter of the stirrups, in mm.
        schema: {type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5], default: 10}
      - name: legs
        in: query
        description: Legs in each stirrup, dimensionless. The outer two carry the torsion.
        schema: {type: integer, minimum: 2, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
      - name: bar_diameter
        in: query
        description: Diameter of the bars, in mm. Of the longitudinal bars.
        schema: {type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3], default: 16}
      - name: cot_theta
        in: query
        description: Cotangent of the strut angle, dimensionless. By default, the best that is allowed.
        schema: {type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1'}
      - name: duct
        in: query
        description: 'Kind of duct. `other`: ungrouted, plastic, or around unbonded tendons; `grouted_metal`: metal, and grouted.
          It sets how much of the web the ducts take.'
        schema: {type: string, enum: [other, grouted_metal], default: other}
      - name: alpha_cc
        in: query
        description: Long-term factor on compressive strength, dimensionless. Nationally determined, in clause 3.1.6(1). The
          default is the recommended value.
        schema: {type: number, minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: alpha_ct
        in: query
        description: Long-term factor on tensile strength, dimensionless. Nationally determined, in clause 3.1.6(2). The default
          is the recommended value.
        schema: {type: number, minimum: 0.6, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: gamma_c
        in: query
        description: Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The default is
          the recommended value.
        schema: {type: number, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.5}
      - name: gamma_s
        in: query
        description: Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4. The default
          is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
      - name: gamma_p_fav
        in: query
        description: Partial factor for prestress where it helps, dimensionless. Nationally determined, in clause 2.4.2.2(1).
          The default is the recommended value.
        schema: {type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: crd_factor
        in: query
        description: CRd,c times gamma_c, dimensionless. Nationally determined, in clause 6.2.2(1). The default is the recommended
          value.
        schema: {type: number, minimum: 0.1, maximum: 0.25, x-unit: '1', x-unit-us: '1', default: 0.18}
      - name: vmin_factor
        in: query
        description: Coefficient of the least shear strength, dimensionless. Nationally determined, in clause 6.2.2(1). The
          default is the recommended value.
        schema: {type: number, minimum: 0.02, maximum: 0.06, x-unit: '1', x-unit-us: '1', default: 0.035}
      - name: shear_k1
        in: query
        description: Share of the precompression that adds to shear strength, dimensionless. Nationally determined, in clause
          6.2.2(1). The default is the recommended value.
        schema: {type: number, minimum: 0, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.15}
      - name: nu_ratio
        in: query
        description: Strength factor nu over that of equation 6.6N, dimensionless. Nationally determined, in clause 6.2.2(6).
          The default is the recommended value.
        schema: {type: number, minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: nu1_ratio
        in: query
        description: Strut factor nu1 over that of equation 6.6N, dimensionless. Nationally determined, in clause 6.2.3(3).
          The default is the recommended value.
        schema: {type: number, minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: alpha_cw_max
        in: query
        description: Most that prestress may raise the struts' strength, dimensionless. Nationally determined, in clause 6.2.3(3).
          The default is the recommended value.
        schema: {type: number, minimum: 1, maximum: 1.25, x-unit: '1', x-unit-us: '1', default: 1.25}
      - name: cot_theta_min
        in: query
        description: Least cotangent of the strut angle, dimensionless. Nationally determined, in clause 6.2.3(2). The default
          is the recommended value.
        schema: {type: number, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.0}
      - name: cot_theta_max
        in: query
        description: Greatest cotangent of the strut angle, dimensionless. Nationally determined, in clause 6.2.3(2). The
          default is the recommended value.
        schema: {type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 2.5}
      - name: link_min_factor
        in: query
        description: Factor on sqrt(fc)/fy in the least links, dimensionless. Nationally determined, in clause 9.2.2(5). The
          default is the recommended value.
        schema: {type: number, minimum: 0.04, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.08}
      - name: link_spacing_ratio
        in: query
        description: Largest spacing of links over d, dimensionless. Nationally determined, in clause 9.2.2(6). The default
          is the recommended value.
        schema: {type: number, minimum: 0.25, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.75}
      - name: leg_spacing_ratio
        in: query
        description: Largest distance between legs over d, dimensionless. Nationally determined, in clause 9.2.2(8). The default
          is the recommended value.
        schema: {type: number, minimum: 0.25, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 0.75}
      - name: leg_spacing_max
        in: query
        description: Largest distance between legs, in mm. Nationally determined, in clause 9.2.2(8). The default is the recommended
          value.
        schema: {type: number, minimum: 200, maximum: 1000, x-unit: mm, x-unit-us: in, x-range-us: [7.9, 39.0], default: 600}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TorsionEn1992Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/torsion/en1992:
    post:
      operationId: batchTorsionEn1992
      tags: [torsion]
      summary: Torsion to Eurocode 2, for many rows
      description: The cracking torque, crushing under torsion and shear, and the closed links and bars needed. Up to 10000
        rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/TorsionEn1992Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/TorsionEn1992Request'}
              minItems: 0
              maxItems: 10000
            example:
            - section: {shape: rectangle, b: 400, h: 700}
              fc: 40
              torsion: 90
              fy: 500
              shear: 250
              force: 1000
          text/csv:
            schema: {type: string}
            example: 'mark,section.shape,section.b,section.h,fc,torsion,fy,shear,force

              B1,rectangle,400,700,40,90,500,250,1000

              '
  /member/elastic:
    post:
      operationId: postMemberElastic
      tags: [member]
      summary: 'Member: elastic analysis'
      description: 'Actions, prestress, stresses and deflections of any member: overhangs, continuous spans, strand rows,
        cables, a topping, patterned and moving loads. It knows no code, and checks nothing.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberElasticResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MemberElasticRequest'}
            example:
              length: 40
              supports:
              - {at: 0}
              - {at: 20}
              - {at: 40}
              section: {shape: tee, b: 1500, h: 1100, bw: 400, df: 180}
              tendons:
              - tendon: bonded
                area: 1800
                path:
                - {at: 0, depth: 400}
                - {at: 8, depth: 950, level: true}
                - {at: 20, depth: 150, level: true}
                - {at: 32, depth: 950, level: true}
                - {at: 40, depth: 400}
                jacking_stress: 1400
                friction: 0.2
                wobble: 0.001
                draw_in: 6
                stressed_from: both
              w_dead: 5
              w_live: 10
              vehicle:
              - {force: 60, at: 0}
              - {force: 100, at: 4}
              ec: 34000
              creep: 1.6
              shrinkage: 0.0002
              relaxation: 50
    get:
      operationId: getMemberElastic
      tags: [member]
      summary: 'Member: elastic analysis, from a query'
      description: 'Actions, prestress, stresses and deflections of any member: overhangs, continuous spans, strand rows,
        cables, a topping, patterned and moving loads. It knows no code, and checks nothing. The request is written as a query.
        Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number
        may have a unit, as in `0.41 m`. The answer has an ETag. Only the example''s fields are listed here. Any other field
        of the POST goes by its dotted name.'
      parameters:
      - name: length
        in: query
        description: Length, end to end, in m.
        schema: {type: number, minimum: 0.1, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        required: true
        example: 40
      - name: supports.0.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 0
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: tee
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1500
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1100
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 180
      - name: tendons.0.tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: bonded
      - name: tendons.0.area
        in: query
        description: Area of one strand or cable, in mm2. Or, for a cable, send area_max.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 1800
      - name: tendons.0.path.0.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 0
      - name: tendons.0.path.0.depth
        in: query
        description: Depth of the tendon, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 400
      - name: tendons.0.jacking_stress
        in: query
        description: Stress at the jack, in MPa. The losses are then worked out. Or send fpi and fpe.
        schema: {type: number, minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        example: 1400
      - name: tendons.0.friction
        in: query
        description: Coefficient of friction, dimensionless.
        schema: {type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        example: 0.2
      - name: tendons.0.wobble
        in: query
        description: Wobble coefficient, in 1/m. The k of exp(-(mu alpha + k x)).
        schema: {type: number, minimum: 0, maximum: 0.05, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.015]}
        example: 0.001
      - name: tendons.0.draw_in
        in: query
        description: Draw-in at the anchor, in mm. Zero, or at least 0.1.
        schema: {type: number, minimum: 0, maximum: 50, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1.9]}
        example: 6
      - name: tendons.0.stressed_from
        in: query
        description: 'Where the jack is. `left`: at 0; `right`: at the far end; `both`: at both ends at once. By default,
          left.'
        schema: {type: string, enum: [left, right, both]}
        example: both
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 5
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 10
      - name: vehicle.0.force
        in: query
        description: Axle load, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        example: 60
      - name: vehicle.0.at
        in: query
        description: Distance behind the first axle, in m.
        schema: {type: number, minimum: 0, maximum: 200, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 650.0]}
        example: 0
      - name: ec
        in: query
        description: Modulus of the concrete, in MPa.
        schema: {type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        required: true
        example: 34000
      - name: creep
        in: query
        description: Creep coefficient, dimensionless. A code works it out.
        schema: {type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        example: 1.6
      - name: shrinkage
        in: query
        description: Shrinkage strain after transfer, dimensionless. A code works it out.
        schema: {type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        example: 0.0002
      - name: relaxation
        in: query
        description: Loss by relaxation, in MPa. Zero, or at least 10. A code works it out.
        schema: {type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        example: 50
      - name: supports.1.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 20
      - name: supports.2.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 40
      - name: tendons.0.path.1.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 8
      - name: tendons.0.path.1.depth
        in: query
        description: Depth of the tendon, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 950
      - name: tendons.0.path.1.level
        in: query
        description: Whether the tendon is level here. The pieces beside it are then parabolas.
        schema: {type: boolean}
        example: true
      - name: tendons.0.path.2.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 20
      - name: tendons.0.path.2.depth
        in: query
        description: Depth of the tendon, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 150
      - name: tendons.0.path.2.level
        in: query
        description: Whether the tendon is level here. The pieces beside it are then parabolas.
        schema: {type: boolean}
        example: true
      - name: tendons.0.path.3.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 32
      - name: tendons.0.path.3.depth
        in: query
        description: Depth of the tendon, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 950
      - name: tendons.0.path.3.level
        in: query
        description: Whether the tendon is level here. The pieces beside it are then parabolas.
        schema: {type: boolean}
        example: true
      - name: tendons.0.path.4.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 40
      - name: tendons.0.path.4.depth
        in: query
        description: Depth of the tendon, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 400
      - name: vehicle.1.force
        in: query
        description: Axle load, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        example: 100
      - name: vehicle.1.at
        in: query
        description: Distance behind the first axle, in m.
        schema: {type: number, minimum: 0, maximum: 200, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 650.0]}
        example: 4
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberElasticResponse'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/member/elastic:
    post:
      operationId: batchMemberElastic
      tags: [member]
      summary: 'Member: elastic analysis, for many rows'
      description: 'Actions, prestress, stresses and deflections of any member: overhangs, continuous spans, strand rows,
        cables, a topping, patterned and moving loads. It knows no code, and checks nothing. Up to 1000 rows, as a JSON array,
        or a CSV or .xlsx headed by the query''s names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/MemberElasticRow'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/MemberElasticRequest'}
              minItems: 0
              maxItems: 1000
            example:
            - length: 40
              supports:
              - {at: 0}
              - {at: 20}
              - {at: 40}
              section: {shape: tee, b: 1500, h: 1100, bw: 400, df: 180}
              tendons:
              - tendon: bonded
                area: 1800
                path:
                - {at: 0, depth: 400}
                - {at: 8, depth: 950, level: true}
                - {at: 20, depth: 150, level: true}
                - {at: 32, depth: 950, level: true}
                - {at: 40, depth: 400}
                jacking_stress: 1400
                friction: 0.2
                wobble: 0.001
                draw_in: 6
                stressed_from: both
              w_dead: 5
              w_live: 10
              vehicle:
              - {force: 60, at: 0}
              - {force: 100, at: 4}
              ec: 34000
              creep: 1.6
              shrinkage: 0.0002
              relaxation: 50
          text/csv:
            schema: {type: string}
            example: 'mark,length,supports.0.at,supports.1.at,supports.2.at,section.shape,section.b,section.h,section.bw,section.df,tendons.0.tendon,tendons.0.area,tendons.0.path.0.at,tendons.0.path.0.depth,tendons.0.path.1.at,tendons.0.path.1.depth,tendons.0.path.1.level,tendons.0.path.2.at,tendons.0.path.2.depth,tendons.0.path.2.level,tendons.0.path.3.at,tendons.0.path.3.depth,tendons.0.path.3.level,tendons.0.path.4.at,tendons.0.path.4.depth,tendons.0.jacking_stress,tendons.0.friction,tendons.0.wobble,tendons.0.draw_in,tendons.0.stressed_from,w_dead,w_live,vehicle.0.force,vehicle.0.at,vehicle.1.force,vehicle.1.at,ec,creep,shrinkage,relaxation

              B1,40,0,20,40,tee,1500,1100,400,180,bonded,1800,0,400,8,950,True,20,150,True,32,950,True,40,400,1400,0.2,0.001,6,both,5,10,60,0,100,4,34000,1.6,0.0002,50

              '
  /member/is1343:
    post:
      operationId: postMemberIs1343
      tags: [member]
      summary: Member to IS 1343
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MemberIs1343Request'}
            example:
              length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 30, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fck: 50
              fci: 35
              member_type: 2
    get:
      operationId: getMemberIs1343
      tags: [member]
      summary: Member to IS 1343, from a query
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. The request is written as a query. Lists are numbered from 0: repeat
        a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`.
        The answer has an ETag. Only the example''s fields are listed here. Any other field of the POST goes by its dotted
        name.'
      parameters:
      - name: length
        in: query
        description: Length, end to end, in m.
        schema: {type: number, minimum: 0.1, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        required: true
        example: 8
      - name: supports.0.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 0.05
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: section.voids.0.depth
        in: query
        description: Depth of the cores' centre, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 100
      - name: section.voids.0.diameter
        in: query
        description: Diameter of each core, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 150
      - name: section.voids.0.count
        in: query
        description: Cores side by side, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 200, x-unit: '1', x-unit-us: '1'}
        example: 6
      - name: tendons.0.tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: pretensioned
      - name: tendons.0.area
        in: query
        description: Area of one strand or cable, in mm2. Or, for a cable, send area_max.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 93
      - name: tendons.0.count
        in: query
        description: How many, dimensionless. By default, 1.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        example: 7
      - name: tendons.0.depth
        in: query
        description: Depth of a straight tendon, in mm. Or send path.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 160
      - name: tendons.0.fp
        in: query
        description: Tensile strength of the tendon, in MPa. A code's check needs it.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: tendons.0.jacking_stress
        in: query
        description: Stress at the jack, in MPa. The losses are then worked out. Or send fpi and fpe.
        schema: {type: number, minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        example: 1300
      - name: tendons.0.wire_diameter
        in: query
        description: Diameter of the wire or strand, in mm. A code's check works it out from area.
        schema: {type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        example: 12.5
      - name: topping.b
        in: query
        description: Width of the topping, in mm. Its effective width, which also gives its weight.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: topping.h
        in: query
        description: Thickness of the topping, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 50
      - name: topping.strength
        in: query
        description: Cube strength of the topping, in MPa. A code's check needs it.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        example: 30
      - name: topping.surface
        in: query
        description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`: indented.'
        schema: {type: string, enum: [very_smooth, smooth, rough, indented]}
        example: rough
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 1.2
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 3.6
      - name: fck
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 50
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 35
      - name: member_type
        in: query
        description: Type of member, dimensionless. 1 allows no tension, and 2 no cracks.
        schema: {type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        example: 2
      - name: supports.1.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 7.95
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberIs1343Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/member/is1343:
    post:
      operationId: batchMemberIs1343
      tags: [member]
      summary: Member to IS 1343, for many rows
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. Up to 1000 rows, as a JSON array, or a CSV or .xlsx headed by the query''s
        names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/MemberIs1343Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/MemberIs1343Request'}
              minItems: 0
              maxItems: 1000
            example:
            - length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 30, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fck: 50
              fci: 35
              member_type: 2
          text/csv:
            schema: {type: string}
            example: 'mark,length,supports.0.at,supports.1.at,section.shape,section.b,section.h,section.voids.0.depth,section.voids.0.diameter,section.voids.0.count,tendons.0.tendon,tendons.0.area,tendons.0.fp,tendons.0.jacking_stress,tendons.0.wire_diameter,tendons.0.count,tendons.0.depth,topping.b,topping.h,topping.strength,topping.surface,w_dead,w_live,fck,fci,member_type

              B1,8,0.05,7.95,rectangle,1200,200,100,150,6,pretensioned,93,1860,1300,12.5,7,160,1200,50,30,rough,1.2,3.6,50,35,2

              '
  /member/bs8110:
    post:
      operationId: postMemberBs8110
      tags: [member]
      summary: Member to BS 8110
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored.'
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MemberBs8110Request'}
            example:
              length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 30, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fcu: 50
              fci: 35
              member_type: 2
    get:
      operationId: getMemberBs8110
      tags: [member]
      summary: Member to BS 8110, from a query
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. The request is written as a query. Lists are numbered from 0: repeat
        a `.0.` parameter with `.1.` and so on. Text is read as people type it, so a number may have a unit, as in `0.41 m`.
        The answer has an ETag. Only the example''s fields are listed here. Any other field of the POST goes by its dotted
        name.'
      parameters:
      - name: length
        in: query
        description: Length, end to end, in m.
        schema: {type: number, minimum: 0.1, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        required: true
        example: 8
      - name: supports.0.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 0.05
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: rectangle
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 200
      - name: section.voids.0.depth
        in: query
        description: Depth of the cores' centre, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 100
      - name: section.voids.0.diameter
        in: query
        description: Diameter of each core, in mm.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 150
      - name: section.voids.0.count
        in: query
        description: Cores side by side, dimensionless.
        schema: {type: integer, minimum: 1, maximum: 200, x-unit: '1', x-unit-us: '1'}
        example: 6
      - name: tendons.0.tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        example: pretensioned
      - name: tendons.0.area
        in: query
        description: Area of one strand or cable, in mm2. Or, for a cable, send area_max.
        schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        example: 93
      - name: tendons.0.count
        in: query
        description: How many, dimensionless. By default, 1.
        schema: {type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        example: 7
      - name: tendons.0.depth
        in: query
        description: Depth of a straight tendon, in mm. Or send path.
        schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        example: 160
      - name: tendons.0.fp
        in: query
        description: Tensile strength of the tendon, in MPa. A code's check needs it.
        schema: {type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        example: 1860
      - name: tendons.0.jacking_stress
        in: query
        description: Stress at the jack, in MPa. The losses are then worked out. Or send fpi and fpe.
        schema: {type: number, minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        example: 1300
      - name: tendons.0.wire_diameter
        in: query
        description: Diameter of the wire or strand, in mm. A code's check works it out from area.
        schema: {type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        example: 12.5
      - name: topping.b
        in: query
        description: Width of the topping, in mm. Its effective width, which also gives its weight.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 1200
      - name: topping.h
        in: query
        description: Thickness of the topping, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 50
      - name: topping.strength
        in: query
        description: Cube strength of the topping, in MPa. A code's check needs it.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        example: 30
      - name: topping.surface
        in: query
        description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`: indented.'
        schema: {type: string, enum: [very_smooth, smooth, rough, indented]}
        example: rough
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 1.2
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 3.6
      - name: fcu
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 50
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 35
      - name: member_type
        in: query
        description: Class of member, dimensionless. 1 allows no tension in service, and 2 no cracks.
        schema: {type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        example: 2
      - name: supports.1.at
        in: query
        description: Position, in m. From the left end of the concrete.
        schema: {type: number, minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        example: 7.95
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MemberBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/member/bs8110:
    post:
      operationId: batchMemberBs8110
      tags: [member]
      summary: Member to BS 8110, for many rows
      description: 'Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the
        fit, with one verdict. Loads are unfactored. Up to 1000 rows, as a JSON array, or a CSV or .xlsx headed by the query''s
        names.'
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/MemberBs8110Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/MemberBs8110Request'}
              minItems: 0
              maxItems: 1000
            example:
            - length: 8
              supports:
              - {at: 0.05}
              - {at: 7.95}
              section:
                shape: rectangle
                b: 1200
                h: 200
                voids:
                - {depth: 100, diameter: 150, count: 6}
              tendons:
              - {tendon: pretensioned, area: 93, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5, count: 7, depth: 160}
              topping: {b: 1200, h: 50, strength: 30, surface: rough}
              w_dead: 1.2
              w_live: 3.6
              fcu: 50
              fci: 35
              member_type: 2
          text/csv:
            schema: {type: string}
            example: 'mark,length,supports.0.at,supports.1.at,section.shape,section.b,section.h,section.voids.0.depth,section.voids.0.diameter,section.voids.0.count,tendons.0.tendon,tendons.0.area,tendons.0.fp,tendons.0.jacking_stress,tendons.0.wire_diameter,tendons.0.count,tendons.0.depth,topping.b,topping.h,topping.strength,topping.surface,w_dead,w_live,fcu,fci,member_type

              B1,8,0.05,7.95,rectangle,1200,200,100,150,6,pretensioned,93,1860,1300,12.5,7,160,1200,50,30,rough,1.2,3.6,50,35,2

              '
  /serviceability/bs8110:
    post:
      operationId: postServiceabilityBs8110
      tags: [serviceability]
      summary: Service stresses to BS 8110
      description: Transfer and service stresses at a section and at the ends, against the limits for classes 1 and 2.
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceabilityBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ServiceabilityBs8110Request'}
            example:
              tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 18
              w_live: 8
              profile: {shape: parabolic, e_mid: 325}
              force_initial: 1200
              force: 960
              fci: 35
              member_type: 2
              fcu: 45
    get:
      operationId: getServiceabilityBs8110
      tags: [serviceability]
      summary: Service stresses to BS 8110, from a query
      description: 'Transfer and service stresses at a section and at the ends, against the limits for classes 1 and 2. The
        request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. Text is read
        as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag.'
      parameters:
      - name: tendon
        in: query
        description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`: post-tensioned,
          no bond.'
        schema: {type: string, enum: [pretensioned, bonded, unbonded]}
        required: true
        example: bonded
      - name: section.shape
        in: query
        description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`: one
          cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.'
        schema: {type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        example: i
      - name: section.b
        in: query
        description: Width, or width of the top flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.h
        in: query
        description: Overall depth, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 750
      - name: section.bw
        in: query
        description: Width of the web, or of a box's webs together, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 150
      - name: section.df
        in: query
        description: Depth of the top flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - name: section.bb
        in: query
        description: Width of the bottom flange, in mm.
        schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        example: 400
      - name: section.db
        in: query
        description: Depth of the bottom flange, in mm.
        schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        example: 200
      - {$ref: '#/components/parameters/section.points.0.x'}
      - {$ref: '#/components/parameters/section.points.0.y'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.x'}
      - {$ref: '#/components/parameters/section.holes.0.points.0.y'}
      - {$ref: '#/components/parameters/section.area'}
      - {$ref: '#/components/parameters/section.inertia'}
      - {$ref: '#/components/parameters/section.y_top'}
      - {$ref: '#/components/parameters/section.first_moment'}
      - {$ref: '#/components/parameters/section.ducts.0.depth'}
      - {$ref: '#/components/parameters/section.ducts.0.diameter'}
      - {$ref: '#/components/parameters/section.ducts.0.b'}
      - {$ref: '#/components/parameters/section.ducts.0.h'}
      - {$ref: '#/components/parameters/section.steel.0.area'}
      - {$ref: '#/components/parameters/section.steel.0.depth'}
      - {$ref: '#/components/parameters/section.steel.0.modular_ratio'}
      - {$ref: '#/components/parameters/section.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.depth'}
      - {$ref: '#/components/parameters/section.voids.0.diameter'}
      - {$ref: '#/components/parameters/section.voids.0.count'}
      - {$ref: '#/components/parameters/section.wkt'}
      - name: span
        in: query
        description: Span, in m.
        schema: {type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        required: true
        example: 18
      - name: w_self
        in: query
        description: Self weight, in kN/m. By default, density times the gross area.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
      - name: density
        in: query
        description: Unit weight of the concrete, in kN/m3. Used if there is no w_self.
        schema: {type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0, 380.0], default: 24}
      - name: w_dead
        in: query
        description: Dead load besides self weight, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
      - name: w_live
        in: query
        description: Live load, in kN/m.
        schema: {type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        example: 8
      - {$ref: '#/components/parameters/point_loads.0.force'}
      - {$ref: '#/components/parameters/point_loads.0.at'}
      - {$ref: '#/components/parameters/point_loads.0.case'}
      - name: profile.shape
        in: query
        description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each ramp.'
        schema: {type: string, enum: [straight, parabolic, harped]}
        example: parabolic
      - name: profile.e_mid
        in: query
        description: Eccentricity at midspan, in mm. Positive below the centroid.
        schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        example: 325
      - {$ref: '#/components/parameters/profile.e_end'}
      - {$ref: '#/components/parameters/profile.ramp'}
      - name: force_initial
        in: query
        description: Prestress just after transfer, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 1200
      - name: force
        in: query
        description: Prestress after losses, in kN.
        schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        required: true
        example: 960
      - name: at
        in: query
        description: Position, in m. From the left support. By default, midspan.
        schema: {type: number, minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
      - name: whole_span
        in: query
        description: Whether every section must pass. By default true, unless you send at.
        schema: {type: boolean}
      - name: fcu
        in: query
        description: Characteristic cube strength, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 45
      - name: fci
        in: query
        description: Cube strength at transfer, in MPa.
        schema: {type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        required: true
        example: 35
      - name: member_type
        in: query
        description: Class of member, dimensionless. 1 allows no tension in service, and 2 no cracks.
        schema: {type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        example: 2
      - name: limit_transfer_compression
        in: query
        description: Limit on compression at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_transfer_tension
        in: query
        description: Limit on tension at transfer, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - name: limit_service_compression
        in: query
        description: Limit on compression under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi, x-range-us: [150.0, 21000.0]}
      - name: limit_service_tension
        in: query
        description: Limit on tension under service load, in MPa. A magnitude. It replaces the code's.
        schema: {type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/select'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/project'}
      - {$ref: '#/components/parameters/mark'}
      - {$ref: '#/components/parameters/by'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: The answer. A design that fails is a 200 with `ok` false.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceabilityBs8110Response'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            ETag:
              description: For `If-None-Match`.
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
        '304': {description: The answer has not changed.}
  /batch/serviceability/bs8110:
    post:
      operationId: batchServiceabilityBs8110
      tags: [serviceability]
      summary: Service stresses to BS 8110, for many rows
      description: Transfer and service stresses at a section and at the ends, against the limits for classes 1 and 2. Up
        to 10000 rows, as a JSON array, or a CSV or .xlsx headed by the query's names.
      parameters:
      - name: format
        in: query
        description: By default, the kind that was sent.
        schema: {type: string, enum: [json, csv, xlsx]}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/trace'}
      - {$ref: '#/components/parameters/tables'}
      - {$ref: '#/components/parameters/units'}
      responses:
        '200':
          description: One answer a row, in the kind that was sent. A bad row has its own error.
          headers:
            Prestress-Unused-Columns:
              description: The columns of a schedule that were not used, percent-encoded.
              schema: {type: string}
          content:
            application/json:
              schema:
                type: array
                description: An answer or a problem for each row, in order.
                items: {$ref: '#/components/schemas/ServiceabilityBs8110Row'}
            text/csv:
              schema: {type: string}
            text/plain:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503': {$ref: '#/components/responses/Unavailable'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              description: The requests.
              items: {$ref: '#/components/schemas/ServiceabilityBs8110Request'}
              minItems: 0
              maxItems: 10000
            example:
            - tendon: bonded
              section: {shape: i, b: 400, h: 750, bw: 150, df: 200, bb: 400, db: 200}
              span: 18
              w_live: 8
              profile: {shape: parabolic, e_mid: 325}
              force_initial: 1200
              force: 960
              fci: 35
              member_type: 2
              fcu: 45
          text/csv:
            schema: {type: string}
            example: 'mark,tendon,section.shape,section.b,section.h,section.bw,section.df,section.bb,section.db,span,w_live,profile.shape,profile.e_mid,force_initial,force,fci,member_type,fcu

              B1,bonded,i,400,750,150,200,400,200,18,8,parabolic,325,1200,960,35,2,45

              '
  /outline:
    post:
      operationId: postOutline
      tags: [section]
      summary: Sections from a DXF drawing
      description: The body is a DXF file, text or binary, of up to 8 MiB. Each closed outline in its model space becomes
        a section, and an outline within one is a hole. Curves keep area and inertia to 0.1%.
      parameters:
      - name: drawing_units
        in: query
        description: The unit that the file is drawn in. By default, the one that it states.
        schema: {type: string, enum: [mm, cm, m, in, ft]}
      - name: layer
        in: query
        description: Read only these layers.
        schema:
          type: array
          items: {type: string}
      - name: frame
        in: query
        description: Whether the outermost rectangle is a frame, and no section. By default, `auto`.
        schema: {type: string, enum: [auto, 'yes', 'no']}
      - {$ref: '#/components/parameters/units'}
      - {$ref: '#/components/parameters/errors'}
      responses:
        '200':
          description: The sections.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OutlineAnswer'}
            text/plain:
              schema: {type: string}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '414': {$ref: '#/components/responses/UrlTooLong'}
        '422': {$ref: '#/components/responses/Refused'}
        '429': {$ref: '#/components/responses/TooManyRequests'}
        '503':
          description: Other drawings are being read. Send it again.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: '0

              SECTION

              2

              HEADER

              9

              $INSUNITS

              70

              4

              0

              ENDSEC

              0

              SECTION

              2

              ENTITIES

              0

              POLYLINE

              66

              1

              70

              1

              0

              VERTEX

              10

              0

              20

              0

              0

              VERTEX

              10

              300

              20

              0

              0

              VERTEX

              10

              300

              20

              600

              0

              VERTEX

              10

              0

              20

              600

              0

              SEQEND

              0

              ENDSEC

              0

              EOF

              '
  /calculations:
    get:
      operationId: listCalculations
      tags: [service]
      summary: What there is
      description: What there is. It needs no key.
      security: []
      responses:
        '200':
          description: What there is.
          content:
            application/json:
              schema:
                type: array
                description: All of them.
                items:
                  type: object
                  description: A calculation.
                  required: [name, route, title, standard, description, example]
                  properties:
                    name: {type: string, description: 'Its name, as an answer''s `calculation` gives it.'}
                    route: {type: string, description: Its path.}
                    title: {type: string, description: Its title.}
                    standard: {type: string, description: The code of practice or method that it follows.}
                    description: {type: string, description: What it does.}
                    example: {type: object, description: A request that works., additionalProperties: true}
  /openapi.json:
    get:
      operationId: getContractJson
      tags: [service]
      summary: This contract, as JSON
      description: This contract, as JSON. It needs no key.
      security: []
      responses:
        '200':
          description: This contract, as JSON.
          content:
            application/json:
              schema: {type: object, description: OpenAPI 3.1., additionalProperties: true}
  /openapi.yaml:
    get:
      operationId: getContractYaml
      tags: [service]
      summary: This contract, as YAML
      description: This contract, as YAML. It needs no key.
      security: []
      responses:
        '200':
          description: This contract, as YAML.
          content:
            application/yaml:
              schema: {}
  /healthz:
    get:
      operationId: getHealth
      tags: [service]
      summary: Whether the service is up
      description: Whether the service is up. It needs no key.
      security: []
      responses:
        '200':
          description: Whether the service is up.
          content:
            application/json:
              schema:
                type: object
                description: The service is up.
                required: [status, version]
                properties:
                  status: {type: string, description: '`ok`.'}
                  version: {type: string, description: Its version.}
  /metrics:
    get:
      operationId: getMetrics
      tags: [service]
      summary: Prometheus metrics, over all workers
      description: Prometheus metrics, over all workers. It needs no key.
      security: []
      responses:
        '200':
          description: Prometheus metrics, over all workers.
          content:
            text/plain:
              schema: {type: string}
components:
  schemas:
    Check:
      type: object
      description: A demand against a capacity.
      required: [id, label, demand, capacity, unit, utilisation, ok, reference]
      properties:
        id: {type: string, description: A stable name for the check.}
        label: {type: string, description: What is checked.}
        demand: {type: number, description: 'The demand, in `unit`.', x-unit: as `unit` says}
        capacity: {type: number, description: 'The capacity or limit, in `unit`.', x-unit: as `unit` says}
        unit: {type: string, description: The unit of demand and capacity.}
        utilisation: {type: [number, 'null'], description: Demand over capacity. Null if there is no capacity., x-unit: '1'}
        ok: {type: boolean, description: Whether the check passes.}
        reference: {type: string, description: Where the rule comes from.}
    Warning:
      type: object
      description: Something to know before relying on the results.
      required: [code, message]
      properties:
        code: {type: string, description: A stable name.}
        message: {type: string, description: 'The warning, for a person.'}
    Step:
      type: object
      description: One line of the calculation.
      required: [symbol, kind, label, expression, substitution, value, unit, reference, part]
      properties:
        symbol: {type: string, description: The name by which later steps refer to this one.}
        kind: {type: string, description: How the value was found., enum: [given, formula, table, solve]}
        label: {type: string, description: 'What the value is, and which branch was taken.'}
        expression: {type: [string, 'null'], description: 'Arithmetic over earlier symbols, for a formula or a table.'}
        substitution: {type: [string, 'null'], description: 'The expression with numbers for symbols, to 7 figures.'}
        value: {type: number, description: 'The value, in `unit`.', x-unit: as `unit` says}
        unit: {type: string, description: The unit; `1` if there is none.}
        reference: {type: string, description: 'The clause, table or method.'}
        part: {type: string, description: The heading under which the step stands on a sheet.}
    Fault:
      type: object
      description: One thing wrong with the request.
      required: [pointer, code, detail]
      properties:
        pointer: {type: string, description: A JSON Pointer to the field; empty for the request as a whole.}
        code: {type: string, description: A stable name for the kind of fault.}
        detail: {type: string, description: 'What is wrong, and what to send.'}
    Problem:
      type: object
      description: An error, as RFC 9457 defines it.
      required: [type, title, status, detail, errors]
      properties:
        type: {type: string, description: 'Always `about:blank`.'}
        title: {type: string, description: The name of the HTTP status.}
        status: {type: integer, description: The HTTP status., x-unit: '1', x-unit-us: '1'}
        detail: {type: string, description: 'The first faults, as one text.'}
        errors:
          type: array
          description: Every fault found.
          items: {$ref: '#/components/schemas/Fault'}
    BatchRow:
      type: object
      description: 'A row of a batch: an answer, which has `results`, or else a problem, which has `status` and `errors`.'
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
        type: {type: string, description: 'Always `about:blank`.'}
        title: {type: string, description: The name of the HTTP status.}
        status: {type: integer, description: The HTTP status., x-unit: '1', x-unit-us: '1'}
        detail: {type: string, description: 'The first faults, as one text.'}
        errors:
          type: array
          description: Every fault found.
          items: {$ref: '#/components/schemas/Fault'}
    FlexureIs1343Request:
      type: object
      description: Flexure to IS 1343.
      additionalProperties: false
      required: [tendon, b, d, ap, fp, fck]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        b: {description: 'Width of the compression face, in mm.', x-label: Width of the compression face, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid.', x-label: Depth of the
            tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        ap: {description: 'Area of the tendons, in mm2.', x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fck: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fpe: {description: 'Tendon stress after losses, in MPa. Required for unbonded tendons. If sent, it is checked against
            0.45 fp.', x-label: Tendon stress after losses, type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi,
          x-range-us: [30000.0, 430000.0]}
        span: {description: 'Span, in m. Required for unbonded tendons.', x-label: Span, type: number, minimum: 0.1, maximum: 300,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        bw: {description: 'Width of the web, in mm. With df, it makes the section flanged. For a box, both webs together.',
          x-label: Width of the web, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4,
            1900.0]}
        df: {description: 'Depth of the top flange, in mm.', x-label: Depth of the top flange, type: number, minimum: 5, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        flange_method: {description: 'Method for a flanged section. `equilibrium`: both parts work at one tendon stress; `direct`:
            the textbook''s short cut, which is unsafe.', x-label: Method for a flanged section, type: string, enum: [equilibrium,
            direct], default: equilibrium}
        moment: {description: 'Factored moment, in kNm. If sent, it is checked against the capacity.', x-label: Factored moment,
          type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        area: {description: 'Area of the section, in mm2. The gross area. If sent, minimum steel is checked.', x-label: Area
            of the section, type: number, minimum: 500, maximum: 1000000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [
            0.78, 1500000.0]}
        ast: {description: 'Area of the tension bars, in mm2. They count towards minimum steel, but not towards the capacity.',
          x-label: Area of the tension bars, type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [
            0.0, 1500.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Bars of 415 MPa or more count as HYSD.', x-label: Yield strength
            of the bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0],
          x-note-us: Bars of 60200 psi or more count as HYSD.}
    FlexureIs1343Results:
      type: object
      description: The results, never rounded.
      required: [moment_capacity, tendon_stress, neutral_axis, omega, flanged, failure_mode, apw, apf, moment_capacity_direct]
      properties:
        moment_capacity: {type: number, description: 'Design moment of resistance, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        tendon_stress: {type: number, description: 'Stress in the tendon at failure, in MPa.', x-unit: MPa, x-unit-us: psi}
        neutral_axis: {type: number, description: 'Depth of the neutral axis at failure, in mm.', x-unit: mm, x-unit-us: in}
        omega: {type: number, description: 'Reinforcement index; the web''s, if the section is flanged, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        flanged: {type: boolean, description: Analysed as a flanged section.}
        failure_mode: {type: string, description: 'How the section fails. `over_reinforced`: the concrete crushes before the
            steel reaches its design strength. `tendon_fracture`: there is so little steel that it breaks first.', enum: [
            under_reinforced, over_reinforced, tendon_fracture]}
        apw: {type: [number, 'null'], description: 'Steel that balances the web, in mm2. Null unless flanged.', x-unit: mm2,
          x-unit-us: in2}
        apf: {type: [number, 'null'], description: 'Steel that balances the flange''s overhang, in mm2. Null unless flanged.',
          x-unit: mm2, x-unit-us: in2}
        moment_capacity_direct: {type: [number, 'null'], description: 'Capacity by the textbook''s direct method, for comparison
            only, in kNm. Null unless flanged and within the table.', x-unit: kNm, x-unit-us: kip-ft}
    FlexureIs1343Response:
      type: object
      description: 'Flexure to IS 1343: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/FlexureIs1343Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    FlexureIs1343Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/FlexureIs1343Results', description: 'The results, never rounded.'}
    FlexureBs8110Request:
      type: object
      description: Flexure to BS 8110.
      additionalProperties: false
      required: [tendon, b, d, ap, fp, fcu, fpe]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        b: {description: 'Width of the compression face, in mm.', x-label: Width of the compression face, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid.', x-label: Depth of the
            tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        ap: {description: 'Area of the tendons, in mm2.', x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fcu: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fpe: {description: 'Tendon stress after losses, in MPa.', x-label: Tendon stress after losses, type: number, minimum: 200,
          maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
        span: {description: 'Span, in m. Required for unbonded tendons.', x-label: Span, type: number, minimum: 0.1, maximum: 300,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        bw: {description: 'Width of the web, in mm. With df, it makes the section flanged. For a box, both webs together.',
          x-label: Width of the web, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4,
            1900.0]}
        df: {description: 'Depth of the top flange, in mm.', x-label: Depth of the top flange, type: number, minimum: 5, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        flange_method: {description: 'Method for a flanged section. `equilibrium`: both parts work at one tendon stress; `direct`:
            the textbook''s short cut, which is unsafe.', x-label: Method for a flanged section, type: string, enum: [equilibrium,
            direct], default: equilibrium}
        moment: {description: 'Factored moment, in kNm. If sent, it is checked against the capacity.', x-label: Factored moment,
          type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
    FlexureBs8110Results:
      type: object
      description: The results, never rounded.
      required: [moment_capacity, tendon_stress, neutral_axis, omega, flanged, failure_mode, apw, apf, moment_capacity_direct]
      properties:
        moment_capacity: {type: number, description: 'Design moment of resistance, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        tendon_stress: {type: number, description: 'Stress in the tendon at failure, in MPa.', x-unit: MPa, x-unit-us: psi}
        neutral_axis: {type: number, description: 'Depth of the neutral axis at failure, in mm.', x-unit: mm, x-unit-us: in}
        omega: {type: number, description: 'Reinforcement index; the web''s, if the section is flanged, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        flanged: {type: boolean, description: Analysed as a flanged section.}
        failure_mode: {type: string, description: 'How the section fails. `over_reinforced`: the concrete crushes before the
            steel reaches its design strength. `tendon_fracture`: there is so little steel that it breaks first.', enum: [
            under_reinforced, over_reinforced, tendon_fracture]}
        apw: {type: [number, 'null'], description: 'Steel that balances the web, in mm2. Null unless flanged.', x-unit: mm2,
          x-unit-us: in2}
        apf: {type: [number, 'null'], description: 'Steel that balances the flange''s overhang, in mm2. Null unless flanged.',
          x-unit: mm2, x-unit-us: in2}
        moment_capacity_direct: {type: [number, 'null'], description: 'Capacity by the textbook''s direct method, for comparison
            only, in kNm. Null unless flanged and within the table.', x-unit: kNm, x-unit-us: kip-ft}
    FlexureBs8110Response:
      type: object
      description: 'Flexure to BS 8110: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/FlexureBs8110Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    FlexureBs8110Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/FlexureBs8110Results', description: 'The results, never rounded.'}
    FlexureAci318Request:
      type: object
      description: Flexure to ACI 318.
      additionalProperties: false
      required: [b, fc]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond. Leave it out for a reinforced section.', x-label: Type of tendon, type: string, enum: [
            pretensioned, bonded, unbonded]}
        b: {description: 'Width of the compression face, in mm.', x-label: Width of the compression face, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fc: {description: 'Specified cylinder strength, in MPa.', x-label: Specified cylinder strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Required with a tendon.',
          x-label: Depth of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [
            0.4, 1900.0]}
        ap: {description: 'Area of the tendons, in mm2. Required with a tendon.', x-label: Area of the tendons, type: number,
          minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa. Required with a tendon.', x-label: Tensile strength of
            the tendon, type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fpy: {description: 'Yield strength of the tendon, in MPa. Required with a tendon.', x-label: Yield strength of the
            tendon, type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
        fpe: {description: 'Tendon stress after losses, in MPa. Required for unbonded tendons. At least 0.5 fp.', x-label: Tendon
            stress after losses, type: number, minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0,
            430000.0]}
        h: {description: 'Overall depth, in mm. Required for unbonded tendons.', x-label: Overall depth, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        span: {description: 'Span, in m. Required for unbonded tendons.', x-label: Span, type: number, minimum: 0.1, maximum: 300,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        bw: {description: 'Width of the web, in mm. With df, it makes the section flanged.', x-label: Width of the web, type: number,
          minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        df: {description: 'Depth of the top flange, in mm.', x-label: Depth of the top flange, type: number, minimum: 5, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        ast: {description: 'Area of the tension bars, in mm2.', x-label: Area of the tension bars, type: number, minimum: 0,
          maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        dst: {description: 'Depth of the tension bars, in mm.', x-label: Depth of the tension bars, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        asc: {description: 'Area of the compression bars, in mm2.', x-label: Area of the compression bars, type: number, minimum: 0,
          maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        dsc: {description: 'Depth of the compression bars, in mm.', x-label: Depth of the compression bars, type: number,
          minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Required with bars.', x-label: Yield strength of the bars,
          type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        moment: {description: 'Factored moment, in kNm. If sent, it is checked against the capacity.', x-label: Factored moment,
          type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        cracking_moment: {description: 'Cracking moment, in kNm. Bonded tendons must give 1.2 times it.', x-label: Cracking
            moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        edition: {description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019,
            with the psi coefficients. For US units, send units=us too.', x-label: Edition of ACI 318, type: string, enum: [
            318M-08, 318M-19, 318-19], default: 318M-08}
    FlexureAci318Results:
      type: object
      description: The results, never rounded.
      required: [moment_capacity, moment_nominal, phi, tendon_stress, neutral_axis, block_depth, net_tensile_strain, strain_class,
        flanged, failure_mode]
      properties:
        moment_capacity: {type: number, description: 'Design strength, phi times the nominal, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        moment_nominal: {type: number, description: 'Nominal strength, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        phi: {type: number, description: 'Strength reduction factor, dimensionless.', x-unit: '1', x-unit-us: '1'}
        tendon_stress: {type: [number, 'null'], description: 'Stress in the tendon at nominal strength, in MPa. Null unless
            there is a tendon.', x-unit: MPa, x-unit-us: psi}
        neutral_axis: {type: number, description: 'Depth of the neutral axis at failure, in mm.', x-unit: mm, x-unit-us: in}
        block_depth: {type: number, description: 'Depth of the stress block, in mm.', x-unit: mm, x-unit-us: in}
        net_tensile_strain: {type: number, description: 'Net tensile strain in the deepest steel, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        strain_class: {type: string, description: The code's class for that strain., enum: [tension_controlled, transition,
            compression_controlled]}
        flanged: {type: boolean, description: Whether the block passes below the flange.}
        failure_mode: {type: string, description: 'How the section fails. `over_reinforced`: the concrete crushes before the
            steel reaches its design strength. `tendon_fracture`: there is so little steel that it breaks first.', enum: [
            under_reinforced, over_reinforced, tendon_fracture]}
    FlexureAci318Response:
      type: object
      description: 'Flexure to ACI 318: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/FlexureAci318Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    FlexureAci318Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/FlexureAci318Results', description: 'The results, never rounded.'}
    FlexureCoupleRequest:
      type: object
      description: Flexure by the simple couple.
      additionalProperties: false
      required: [section, ap, fp, fc]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        ap: {description: 'Area of the tendons, in mm2.', x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fc: {description: 'Specified cylinder strength, in MPa.', x-label: Specified cylinder strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
    Section:
      type: object
      description: Cross-section. `rectangle` needs b, h, and may have ducts, steel, voids. `tee` needs b, h, bw, df, and
        may have ducts, steel, voids. `i` needs b, h, bw, df, bb, db, and may have ducts, steel, voids. `box` needs b, h,
        bw, df, db, and may have ducts, steel, voids. `polygon` needs nothing more, and may have points, holes, wkt, ducts,
        steel, voids. `properties` needs area, inertia, h, y_top, and may have bw, first_moment. `circle` needs diameter,
        and may have ducts, steel, voids.
      additionalProperties: false
      required: [shape]
      properties:
        shape: {description: 'Shape. `rectangle`: solid; `tee`: a top flange on a web; `i`: a web between two flanges; `box`:
            one cell; `polygon`: any outline; `properties`: known only by its properties; `circle`: round and solid.', x-label: Shape,
          type: string, enum: [rectangle, tee, i, box, polygon, properties, circle]}
        b: {description: 'Width, or width of the top flange, in mm.', x-label: 'Width, or width of the top flange', type: number,
          minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Overall depth, in mm.', x-label: Overall depth, type: number, minimum: 10, maximum: 50000, x-unit: mm,
          x-unit-us: in, x-range-us: [0.4, 1900.0]}
        bw: {description: 'Width of the web, or of a box''s webs together, in mm.', x-label: 'Width of the web, or of a box''s
            webs together', type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        df: {description: 'Depth of the top flange, in mm.', x-label: Depth of the top flange, type: number, minimum: 5, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        bb: {description: 'Width of the bottom flange, in mm.', x-label: Width of the bottom flange, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        db: {description: 'Depth of the bottom flange, in mm.', x-label: Depth of the bottom flange, type: number, minimum: 5,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
        points:
          description: Corners. In order, either way round, from any origin. A polygon needs these, or wkt.
          x-label: Corners
          type: array
          items: {$ref: '#/components/schemas/Point'}
          minItems: 3
          maxItems: 5000
        holes:
          description: Holes.
          x-label: Holes
          type: array
          items: {$ref: '#/components/schemas/Hole'}
          minItems: 0
          maxItems: 200
        area: {description: 'Area of the section, in mm2.', x-label: Area of the section, type: number, minimum: 500, maximum: 1000000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.78, 1500000.0]}
        inertia: {description: 'Second moment of area, in mm4.', x-label: Second moment of area, type: number, minimum: 1000,
          maximum: 1.0e+18, x-unit: mm4, x-unit-us: in4, x-range-us: [0.0025, 2400000000000.0]}
        y_top: {description: 'Depth of the centroid, in mm.', x-label: Depth of the centroid, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        first_moment: {description: 'First moment of the area above the centroid, in mm3.', x-label: First moment of the area
            above the centroid, type: number, minimum: 100, maximum: 100000000000000.0, x-unit: mm3, x-unit-us: in3, x-range-us: [
            0.0062, 6100000000.0]}
        ducts:
          description: Ducts. They make it the net section.
          x-label: Ducts
          type: array
          items: {$ref: '#/components/schemas/Duct'}
          minItems: 0
          maxItems: 100
        steel:
          description: Steel. It makes it the transformed section.
          x-label: Steel
          type: array
          items: {$ref: '#/components/schemas/TransformedSteel'}
          minItems: 0
          maxItems: 100
        diameter: {description: 'Diameter, in mm.', x-label: Diameter, type: number, minimum: 10, maximum: 50000, x-unit: mm,
          x-unit-us: in, x-range-us: [0.4, 1900.0]}
        voids:
          description: Round cores. They weigh nothing.
          x-label: Round cores
          type: array
          items: {$ref: '#/components/schemas/Void'}
          minItems: 0
          maxItems: 100
        wkt: {description: 'Outline as well-known text. In place of points and holes, in mm: `POLYGON ((0 0, 300 0, 300 600,
            0 600, 0 0))`. Further rings are holes.', x-label: Outline as well-known text, type: string, minLength: 1, maxLength: 300000,
          x-note-us: 'In place of points and holes, in inches: `POLYGON ((0 0, 300 0, 300 600, 0 600, 0 0))`. Further rings
            are holes.'}
      x-variants:
        selector: shape
        uses:
          rectangle: {required: [b, h], optional: [ducts, steel, voids]}
          tee: {required: [b, h, bw, df], optional: [ducts, steel, voids]}
          i: {required: [b, h, bw, df, bb, db], optional: [ducts, steel, voids]}
          box: {required: [b, h, bw, df, db], optional: [ducts, steel, voids]}
          polygon: {required: [], optional: [points, holes, wkt, ducts, steel, voids]}
          properties: {required: [area, inertia, h, y_top], optional: [bw, first_moment]}
          circle: {required: [diameter], optional: [ducts, steel, voids]}
    Point:
      type: object
      description: A corner.
      additionalProperties: false
      required: [x, y]
      properties:
        x: {description: 'Distance to the right, in mm.', x-label: Distance to the right, type: number, minimum: -10000000000.0,
          maximum: 10000000000.0, x-unit: mm, x-unit-us: in, x-range-us: [-390000000.0, 390000000.0]}
        y: {description: 'Distance up, in mm.', x-label: Distance up, type: number, minimum: -10000000000.0, maximum: 10000000000.0,
          x-unit: mm, x-unit-us: in, x-range-us: [-390000000.0, 390000000.0]}
    Hole:
      type: object
      description: A void.
      additionalProperties: false
      required: [points]
      properties:
        points:
          description: Corners. In order, either way round, from any origin.
          x-label: Corners
          type: array
          items: {$ref: '#/components/schemas/Point'}
          minItems: 3
          maxItems: 5000
    Duct:
      type: object
      description: 'A duct: round with `diameter`, or rectangular with `b` and `h`.'
      additionalProperties: false
      required: [depth]
      properties:
        depth: {description: 'Depth of the duct''s centre, in mm.', x-label: Depth of the duct's centre, type: number, minimum: 1,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        diameter: {description: 'Diameter of the duct, in mm.', x-label: Diameter of the duct, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        b: {description: 'Width of the duct, in mm.', x-label: Width of the duct, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        h: {description: 'Height of the duct, in mm.', x-label: Height of the duct, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    TransformedSteel:
      type: object
      description: Bonded steel.
      additionalProperties: false
      required: [area, depth, modular_ratio]
      properties:
        area: {description: 'Area of the steel, in mm2.', x-label: Area of the steel, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm.', x-label: Depth of the steel, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        modular_ratio: {description: 'Modular ratio, dimensionless. The section gains (ratio - 1) times the area.', x-label: Modular
            ratio, type: number, minimum: 1, maximum: 50, x-unit: '1', x-unit-us: '1'}
    Void:
      type: object
      description: Round cores, side by side.
      additionalProperties: false
      required: [depth, diameter]
      properties:
        depth: {description: 'Depth of the cores'' centre, in mm.', x-label: Depth of the cores' centre, type: number, minimum: 1,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        diameter: {description: 'Diameter of each core, in mm.', x-label: Diameter of each core, type: number, minimum: 1,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        count: {description: 'Cores side by side, dimensionless.', x-label: Cores side by side, type: integer, minimum: 1,
          maximum: 200, x-unit: '1', x-unit-us: '1', default: 1}
    FlexureCoupleResults:
      type: object
      description: The results, never rounded.
      required: [moment_nominal, block_depth, lever_arm]
      properties:
        moment_nominal: {type: number, description: 'Nominal moment, with no safety factor, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        block_depth: {type: number, description: 'Depth of the stress block, in mm.', x-unit: mm, x-unit-us: in}
        lever_arm: {type: number, description: 'Lever arm, in mm.', x-unit: mm, x-unit-us: in}
    FlexureCoupleResponse:
      type: object
      description: 'Flexure by the simple couple: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/FlexureCoupleResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    FlexureCoupleRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/FlexureCoupleResults', description: 'The results, never rounded.'}
    FlexureStrainCompatibilityRequest:
      type: object
      description: Flexure by strain compatibility.
      additionalProperties: false
      required: [section, concrete, steel, tendons]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        concrete: {description: Concrete., x-label: Concrete, $ref: '#/components/schemas/Concrete'}
        steel: {description: Tendon steel., x-label: Tendon steel, $ref: '#/components/schemas/TendonSteel'}
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/Tendon'}
          minItems: 1
          maxItems: 200
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/Bar'}
          minItems: 0
          maxItems: 200
        moment: {description: 'Factored moment, in kNm. If sent, it is checked against the capacity.', x-label: Factored moment,
          type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
    Concrete:
      type: object
      description: Concrete. `is1343` needs nothing more. `bs8110` needs nothing more. `aci318` needs nothing more, and may
        have edition. `block` needs alpha, beta, ultimate_strain.
      additionalProperties: false
      required: [model, strength]
      properties:
        model: {description: 'Concrete model. `is1343`: a parabola and plateau at 0.447 fck; `bs8110`: 0.45 fcu over 0.9 x;
            `aci318`: 0.85 fc over beta1 x, and phi on the moment; `block`: alpha times the strength over beta times x, with
            no factors.', x-label: Concrete model, type: string, enum: [is1343, bs8110, aci318, block]}
        strength: {description: 'Strength of the concrete, in MPa. Cube for is1343 and bs8110; cylinder for aci318.', x-label: Strength
            of the concrete, type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        ec: {description: 'Modulus of the concrete, in MPa. If sent, the tendons'' strain includes decompression.', x-label: Modulus
            of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        alpha: {description: 'Block stress over strength, dimensionless.', x-label: Block stress over strength, type: number,
          minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1'}
        beta: {description: 'Block depth over neutral axis depth, dimensionless.', x-label: Block depth over neutral axis
            depth, type: number, minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1'}
        ultimate_strain: {description: 'Strain at crushing, dimensionless.', x-label: Strain at crushing, type: number, minimum: 0.001,
          maximum: 0.02, x-unit: '1', x-unit-us: '1'}
        edition: {description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019,
            with the psi coefficients. For US units, send units=us too. By default, 318M-08.', x-label: Edition of ACI 318,
          type: string, enum: [318M-08, 318M-19, 318-19]}
      x-variants:
        selector: model
        uses:
          is1343: {required: [], optional: []}
          bs8110: {required: [], optional: []}
          aci318: {required: [], optional: [edition]}
          block: {required: [alpha, beta, ultimate_strain], optional: []}
    TendonSteel:
      type: object
      description: Tendon steel. `is1343` needs fp. `bs8110` needs fp. `bilinear` needs fp, fpy, fracture_strain. `points`
        needs points.
      additionalProperties: false
      required: [model, ep]
      properties:
        model: {description: 'Steel model. `is1343`: the IS design curve, to fp/1.15; `bs8110`: the BS design curve, to fp/1.15;
            `bilinear`: elastic to fpy, then straight to fp at fracture; `points`: any curve, which ends at fracture.', x-label: Steel
            model, type: string, enum: [is1343, bs8110, bilinear, points]}
        ep: {description: 'Modulus of the tendon, in MPa.', x-label: Modulus of the tendon, type: number, minimum: 100000,
          maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fpy: {description: 'Yield strength of the tendon, in MPa.', x-label: Yield strength of the tendon, type: number, minimum: 400,
          maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
        fracture_strain: {description: 'Strain at fracture, dimensionless.', x-label: Strain at fracture, type: number, minimum: 0.002,
          maximum: 0.2, x-unit: '1', x-unit-us: '1'}
        points:
          description: Points of the curve.
          x-label: Points of the curve
          type: array
          items: {$ref: '#/components/schemas/CurvePoint'}
          minItems: 1
          maxItems: 200
      x-variants:
        selector: model
        uses:
          is1343: {required: [fp], optional: []}
          bs8110: {required: [fp], optional: []}
          bilinear: {required: [fp, fpy, fracture_strain], optional: []}
          points: {required: [points], optional: []}
    CurvePoint:
      type: object
      description: A point on the tendon's curve.
      additionalProperties: false
      required: [strain, stress]
      properties:
        strain: {description: 'Strain, dimensionless.', x-label: Strain, type: number, minimum: 0, maximum: 0.2, x-unit: '1',
          x-unit-us: '1'}
        stress: {description: 'Stress, in MPa.', x-label: Stress, type: number, minimum: 0, maximum: 3000, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 430000.0]}
    Tendon:
      type: object
      description: A bonded tendon, or a layer of them.
      additionalProperties: false
      required: [area, depth, fpe]
      properties:
        area: {description: 'Area, in mm2.', x-label: Area, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2,
          x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm.', x-label: Depth of the steel, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        fpe: {description: 'Stress after losses, in MPa.', x-label: Stress after losses, type: number, minimum: 0, maximum: 3000,
          x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 430000.0]}
    Bar:
      type: object
      description: A bar, or a layer of them.
      additionalProperties: false
      required: [area, depth, fy]
      properties:
        area: {description: 'Area, in mm2.', x-label: Area, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2,
          x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm.', x-label: Depth of the steel, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        fy: {description: 'Yield strength of the bars, in MPa.', x-label: Yield strength of the bars, type: number, minimum: 150,
          maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
    FlexureStrainCompatibilityResults:
      type: object
      description: The results, never rounded.
      required: [moment_capacity, neutral_axis, tendon_stress, concrete_strain, failure_mode, moment_nominal, phi, layers]
      properties:
        moment_capacity: {type: number, description: 'Design moment of resistance, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        neutral_axis: {type: number, description: 'Depth of the neutral axis at failure, in mm.', x-unit: mm, x-unit-us: in}
        tendon_stress: {type: number, description: 'Stress in the deepest tendon, in MPa.', x-unit: MPa, x-unit-us: psi}
        concrete_strain: {type: number, description: 'Strain at the top fibre; compression is negative, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        failure_mode: {type: string, description: 'How the section fails. `over_reinforced`: the concrete crushes before the
            steel reaches its design strength. `tendon_fracture`: there is so little steel that it breaks first.', enum: [
            under_reinforced, over_reinforced, tendon_fracture]}
        moment_nominal: {type: [number, 'null'], description: 'Strength before phi, in kNm. Null unless the concrete model
            is aci318.', x-unit: kNm, x-unit-us: kip-ft}
        phi: {type: [number, 'null'], description: 'Strength reduction factor, dimensionless. Null unless the concrete model
            is aci318.', x-unit: '1', x-unit-us: '1'}
        layers:
          type: array
          description: Each tendon, then each bar, in the order sent.
          items:
            type: object
            description: One row.
            required: [kind, number, depth, strain, stress, force]
            properties:
              kind: {type: string, description: What it is., enum: [tendon, bar]}
              number: {type: integer, description: 'Its place in its list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              depth: {type: number, description: 'Depth, in mm.', x-unit: mm, x-unit-us: in}
              strain: {type: number, description: 'Strain, prestrain included, dimensionless.', x-unit: '1', x-unit-us: '1'}
              stress: {type: number, description: 'Stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              force: {type: number, description: 'Force, in kN.', x-unit: kN, x-unit-us: kip}
    FlexureStrainCompatibilityResponse:
      type: object
      description: 'Flexure by strain compatibility: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/FlexureStrainCompatibilityResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    FlexureStrainCompatibilityRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/FlexureStrainCompatibilityResults', description: 'The results, never rounded.'}
    BeamIs1343Request:
      type: object
      description: Whole beam to IS 1343. `pretensioned` needs nothing more, and may have draw_in, bed_length, wire, wire_diameter,
        transmission_length. `bonded` needs friction, wobble, draw_in, and may have stressed_from, tendon_count, anchors,
        block_b, bar_diameter. `unbonded` needs friction, wobble, draw_in, and may have stressed_from, tendon_count, anchors,
        block_b, bar_diameter.
      additionalProperties: false
      required: [tendon, section, span, profile, fck, fci, ap, fp, force_jacking, ec]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        load_factor: {description: 'Load factor, dimensionless. On all loads, for flexure and shear.', x-label: Load factor,
          type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.5}
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        fck: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cube strength at transfer, in MPa.', x-label: Cube strength at transfer, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        ap: {description: 'Area of the tendons, in mm2.', x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        ep: {description: 'Modulus of the tendon, in MPa.', x-label: Modulus of the tendon, type: number, minimum: 100000,
          maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0], default: 200000}
        force_jacking: {description: 'Force at the jack, in kN. All the tendons together.', x-label: Force at the jack, type: number,
          minimum: 1, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 110000.0]}
        ec: {description: 'Modulus of the concrete, in MPa.', x-label: Modulus of the concrete, type: number, minimum: 5000,
          maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. By default, ec.', x-label: Modulus of the concrete
            at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        friction: {description: 'Coefficient of friction, dimensionless.', x-label: Coefficient of friction, type: number,
          minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        wobble: {description: 'Wobble coefficient, in 1/m. The k of exp(-(mu alpha + k x)).', x-label: Wobble coefficient,
          type: number, minimum: 0, maximum: 0.05, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.015]}
        draw_in: {description: 'Draw-in at the anchor, in mm. Zero, or at least 0.1. By default 0, if pretensioned.', x-label: Draw-in
            at the anchor, type: number, minimum: 0, maximum: 50, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1.9]}
        stressed_from: {description: 'Where the jack is. `left`: at 0; `right`: at the far end; `both`: at both ends at once.
            By default, left.', x-label: Where the jack is, type: string, enum: [left, right, both]}
        tendon_count: {description: 'Equal tendons stressed in turn, dimensionless. By default, 1.', x-label: Equal tendons
            stressed in turn, type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        bed_length: {description: 'Length of the stressing bed, in m. By default, the span.', x-label: Length of the stressing
            bed, type: number, minimum: 0.1, maximum: 500, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 1600.0]}
        wire: {description: 'Kind of wire. `plain`: plain or indented; `crimped`: crimped; `strand`: strand. It sets the transmission
            length.', x-label: Kind of wire, type: string, enum: [plain, crimped, strand]}
        wire_diameter: {description: 'Diameter of the wire or strand, in mm.', x-label: Diameter of the wire or strand, type: number,
          minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        transmission_length: {description: 'Transmission length, in mm. Instead of wire.', x-label: Transmission length, type: number,
          minimum: 50, maximum: 5000, x-unit: mm, x-unit-us: in, x-range-us: [2.0, 190.0]}
        age_at_transfer: {description: 'Age of the concrete at transfer, in day.', x-label: Age of the concrete at transfer,
          type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        creep: {description: 'Creep coefficient, dimensionless. By default, from IS 1343:1980.', x-label: Creep coefficient,
          type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. By default, from IS 1343:1980.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. By default, from IS 1343:1980.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Of the stirrups.', x-label: Yield strength of the bars, type: number,
          minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.',
          x-label: Diameter of the stirrups, type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [
            0.12, 1.5]}
        legs: {description: 'Legs in each stirrup, dimensionless.', x-label: Legs in each stirrup, type: integer, minimum: 1,
          maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        dt: {description: 'Depth to the corner bars of the stirrups, in mm. By default, d.', x-label: Depth to the corner
            bars of the stirrups, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4,
            1900.0]}
        ast: {description: 'Area of the tension bars, in mm2. They count towards minimum steel only.', x-label: Area of the
            tension bars, type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        anchors:
          description: Anchors. Those at one end. Without them, the end block is not checked.
          x-label: Anchors
          type: array
          items: {$ref: '#/components/schemas/Anchor'}
          minItems: 1
          maxItems: 100
        block_b: {description: 'Width of the end block, in mm. Required with anchors, unless the section is a rectangle.',
          x-label: Width of the end block, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [
            0.4, 1900.0]}
        bar_diameter: {description: 'Diameter of the bars, in mm. Of the bursting steel.', x-label: Diameter of the bars,
          type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        member_type: {description: 'Type of member, dimensionless. 1 allows no tension, and 2 no cracks.', x-label: Type of
            member, type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        compression_may_grow: {description: 'Whether compression is likely to grow in service. If so, its limit is lower.',
          x-label: Whether compression is likely to grow in service, type: boolean, default: true}
        limit_transfer_compression: {description: 'Limit on compression at transfer, in MPa. A magnitude. It replaces the
            code''s.', x-label: Limit on compression at transfer, type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi,
          x-range-us: [150.0, 21000.0]}
        limit_transfer_tension: {description: 'Limit on tension at transfer, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension at transfer, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [
            0.0, 2900.0]}
        limit_service_compression: {description: 'Limit on compression under service load, in MPa. A magnitude. It replaces
            the code''s.', x-label: Limit on compression under service load, type: number, minimum: 1, maximum: 150, x-unit: MPa,
          x-unit-us: psi, x-range-us: [150.0, 21000.0]}
        limit_service_tension: {description: 'Limit on tension under service load, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension under service load, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 2900.0]}
        creep_method: {description: 'How creep is counted. `loads_only`: on the loads alone, the safe side for sag; `average_force`:
            on the mean prestress too.', x-label: How creep is counted, type: string, enum: [loads_only, average_force], default: loads_only}
        finishes: {description: Whether there are finishes or partitions. They bring two more limits., x-label: Whether there
            are finishes or partitions, type: boolean, default: false}
        fr: {description: 'Modulus of rupture, in MPa. By default, 0.7 ec/5000.', x-label: Modulus of rupture, type: number,
          minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
        station_count: {description: 'Equally spaced stations, both ends included, dimensionless.', x-label: 'Equally spaced
            stations, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
      x-variants:
        selector: tendon
        uses:
          pretensioned: {required: [], optional: [draw_in, bed_length, wire, wire_diameter, transmission_length]}
          bonded: {required: [friction, wobble, draw_in], optional: [stressed_from, tendon_count, anchors, block_b, bar_diameter]}
          unbonded: {required: [friction, wobble, draw_in], optional: [stressed_from, tendon_count, anchors, block_b, bar_diameter]}
    PointLoad:
      type: object
      description: A point load.
      additionalProperties: false
      required: [force, at]
      properties:
        force: {description: 'Point load, in kN.', x-label: Point load, type: number, minimum: 0, maximum: 500000, x-unit: kN,
          x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        at: {description: 'Position, in m. From the left support.', x-label: Position, type: number, minimum: 0, maximum: 300,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        case: {description: 'Load case. `dead`: permanent; `live`: imposed.', x-label: Load case, type: string, enum: [dead,
            live], default: live}
    Profile:
      type: object
      description: Line of the tendon. `straight` needs nothing more. `parabolic` needs nothing more, and may have ramp. `harped`
        needs nothing more, and may have ramp.
      additionalProperties: false
      required: [shape, e_mid]
      properties:
        shape: {description: 'Profile. `straight`: level; `parabolic`: curved over each ramp; `harped`: sloping over each
            ramp.', x-label: Profile, type: string, enum: [straight, parabolic, harped]}
        e_mid: {description: 'Eccentricity at midspan, in mm. Positive below the centroid.', x-label: Eccentricity at midspan,
          type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        e_end: {description: 'Eccentricity at the supports, in mm. By default 0, or e_mid if straight.', x-label: Eccentricity
            at the supports, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        ramp: {description: 'Length of the ramp from each support, in m. By default, half the span.', x-label: Length of the
            ramp from each support, type: number, minimum: 0.01, maximum: 150, x-unit: m, x-unit-us: ft, x-range-us: [0.033,
            490.0]}
      x-variants:
        selector: shape
        uses:
          straight: {required: [], optional: []}
          parabolic: {required: [], optional: [ramp]}
          harped: {required: [], optional: [ramp]}
    Anchor:
      type: object
      description: 'An anchor: rectangular with `plate_b` and `plate_h`, or round with `diameter`.'
      additionalProperties: false
      required: [force]
      properties:
        force: {description: 'Jacking force, in kN.', x-label: Jacking force, type: number, minimum: 1, maximum: 30000, x-unit: kN,
          x-unit-us: kip, x-range-us: [0.23, 6700.0]}
        plate_b: {description: 'Width of the plate, in mm.', x-label: Width of the plate, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        plate_h: {description: 'Height of the plate, in mm.', x-label: Height of the plate, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        diameter: {description: 'Diameter of the anchor, in mm.', x-label: Diameter of the anchor, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        duct_diameter: {description: 'Diameter of the duct, in mm.', x-label: Diameter of the duct, type: number, minimum: 0,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0], default: 0}
        depth: {description: 'Depth of the anchor''s centre, in mm. By default, the middle of the block.', x-label: Depth
            of the anchor's centre, type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04,
            1900.0]}
        x: {description: 'Anchor''s centre from the left face, in mm. By default, the middle of the block.', x-label: Anchor's
            centre from the left face, type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [
            0.04, 1900.0]}
    BeamIs1343Results:
      type: object
      description: The results, never rounded.
      required: [verdict, governing_check, governing_at, utilisation, not_checked, force_initial, force, loss_total, limit_transfer_compression,
        limit_transfer_tension, limit_service_compression, limit_service_tension, deflection_at_transfer, deflection_short_term,
        deflection_long_term, transmission_length, bursting_force, steel_area, bar_count, stations, stirrup_zones, anchors,
        long_term_camber]
      properties:
        verdict: {type: string, description: 'The outcome, in a sentence.'}
        governing_check: {type: string, description: 'Governing check. It is the id of the one nearest to failing, or furthest
            past it.'}
        governing_at: {type: [number, 'null'], description: 'Place of the governing check, in m. Null unless the governing
            check has a place.', x-unit: m, x-unit-us: ft}
        utilisation: {type: [number, 'null'], description: 'Utilisation of the governing check, dimensionless. Null unless
            it has a capacity.', x-unit: '1', x-unit-us: '1'}
        not_checked:
          type: array
          description: What this verdict does not cover.
          items: {type: string}
        force_initial: {type: number, description: 'Prestress just after transfer, at midspan, in kN.', x-unit: kN, x-unit-us: kip}
        force: {type: number, description: 'Prestress after losses, at midspan, in kN.', x-unit: kN, x-unit-us: kip}
        loss_total: {type: number, description: 'All losses, at midspan, in MPa.', x-unit: MPa, x-unit-us: psi}
        limit_transfer_compression: {type: number, description: 'Limit on compression at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_tension: {type: number, description: 'Limit on tension at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_service_compression: {type: number, description: 'Limit on compression under service load, as used, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        limit_service_tension: {type: number, description: 'Limit on tension under service load, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        deflection_at_transfer: {type: number, description: 'Midspan deflection at transfer, in mm.', x-unit: mm, x-unit-us: in}
        deflection_short_term: {type: number, description: 'Midspan deflection under all loads, in mm.', x-unit: mm, x-unit-us: in}
        deflection_long_term: {type: number, description: 'Final midspan deflection. It follows creep_method, in mm.', x-unit: mm,
          x-unit-us: in}
        transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up the prestress, in mm.
            Null unless pretensioned with a known wire.', x-unit: mm, x-unit-us: in}
        bursting_force: {type: [number, 'null'], description: 'Largest bursting force, in kN. Null unless there are anchors.',
          x-unit: kN, x-unit-us: kip}
        steel_area: {type: [number, 'null'], description: 'Bursting steel for it, in mm2. Null unless there are anchors and
            fy.', x-unit: mm2, x-unit-us: in2}
        bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, for it, dimensionless. Null unless there
            is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
        stations:
          type: array
          description: Each station, from the left.
          items:
            type: object
            description: One row.
            required: [at, ok, e, slope, force_initial, force, fpe, transfer_top, transfer_bottom, sustained_top, sustained_bottom,
              service_top, service_bottom, moment, moment_required, moment_capacity, flexure_method, shear, vc, shear_stress,
              shear_stress_limit, asv_per_spacing, spacing, d]
            properties:
              at: {type: number, description: 'Position, from the left support, in m.', x-unit: m, x-unit-us: ft}
              ok: {type: boolean, description: Whether every check at this station passes.}
              e: {type: number, description: 'Eccentricity of the tendon, in mm.', x-unit: mm, x-unit-us: in}
              slope: {type: number, description: 'Slope of the tendon, in rad.', x-unit: rad, x-unit-us: rad}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              fpe: {type: number, description: 'Tendon stress after losses, beyond any transmission length, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_top: {type: number, description: 'Top fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_bottom: {type: number, description: 'Bottom fibre stress under sustained load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_top: {type: number, description: 'Top fibre stress under service load, in MPa.', x-unit: MPa, x-unit-us: psi}
              service_bottom: {type: number, description: 'Bottom fibre stress under service load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              moment: {type: number, description: 'Factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_required: {type: number, description: 'Factored moment, plus 15% if over-reinforced, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              moment_capacity: {type: number, description: 'Design moment of resistance, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              flexure_method: {type: string, description: How that was found., enum: [table, strain_compatibility, no_stress_increase,
                  none]}
              shear: {type: number, description: 'Factored shear; under a point load, on the side that needs more steel, in
                  kN.', x-unit: kN, x-unit-us: kip}
              vc: {type: number, description: 'Shear resistance of the concrete, in kN.', x-unit: kN, x-unit-us: kip}
              shear_stress: {type: number, description: 'Nominal shear stress, V/(b max(d, dt)), in MPa.', x-unit: MPa, x-unit-us: psi}
              shear_stress_limit: {type: number, description: 'Largest nominal shear stress allowed, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length of beam, at least the
                  minimum, in mm2/mm. Null unless there are stirrups.', x-unit: mm2/mm, x-unit-us: in2/in}
              spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless
                  there are stirrups.', x-unit: mm, x-unit-us: in}
              d: {type: number, description: 'Depth of the tendon, in mm.', x-unit: mm, x-unit-us: in}
        stirrup_zones:
          type: array
          description: Lengths of one stirrup spacing.
          items:
            type: object
            description: One row.
            required: [start, end, spacing]
            properties:
              start: {type: number, description: 'Start of the zone, in m.', x-unit: m, x-unit-us: ft}
              end: {type: number, description: 'End of the zone, in m.', x-unit: m, x-unit-us: ft}
              spacing: {type: number, description: 'Spacing: as sent, or rounded down, in mm.', x-unit: mm, x-unit-us: in}
        anchors:
          type: array
          description: Every anchor in both directions.
          items:
            type: object
            description: One row.
            required: [anchor, direction, prism_side, ratio, bearing_stress, bearing_limit, bursting_force, steel_area, bar_count,
              zone_start, zone_end]
            properties:
              anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
              bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
              bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
                  Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
        long_term_camber: {type: number, description: 'Final upward deflection with no live load, and creep on the prestress
            too, in mm.', x-unit: mm, x-unit-us: in}
    BeamIs1343Response:
      type: object
      description: 'Whole beam to IS 1343: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/BeamIs1343Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    BeamIs1343Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/BeamIs1343Results', description: 'The results, never rounded.'}
    DesignPrestressRequest:
      type: object
      description: Design of the prestress.
      additionalProperties: false
      required: [section, span, loss_ratio, cover]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        loss_ratio: {description: 'Prestress after losses over that at transfer, dimensionless.', x-label: Prestress after
            losses over that at transfer, type: number, minimum: 0.4, maximum: 1, x-unit: '1', x-unit-us: '1'}
        cover: {description: 'Least distance from a face to the tendon''s centroid, in mm.', x-label: Least distance from
            a face to the tendon's centroid, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [
            0.4, 1900.0]}
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond. For the IS 1343 limits on compression.', x-label: Type of tendon, type: string, enum: [
            pretensioned, bonded, unbonded]}
        fck: {description: 'Characteristic cube strength, in MPa. For the IS 1343 limits on compression.', x-label: Characteristic
            cube strength, type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cube strength at transfer, in MPa. For the IS 1343 limits on compression.', x-label: Cube strength
            at transfer, type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        member_type: {description: 'Type of member, dimensionless. 1 allows no tension, and 2 no cracks.', x-label: Type of
            member, type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        compression_may_grow: {description: 'Whether compression is likely to grow in service. If so, its limit is lower.',
          x-label: Whether compression is likely to grow in service, type: boolean, default: true}
        limit_transfer_compression: {description: 'Limit on compression at transfer, in MPa. A magnitude. It replaces the
            code''s.', x-label: Limit on compression at transfer, type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi,
          x-range-us: [150.0, 21000.0]}
        limit_transfer_tension: {description: 'Limit on tension at transfer, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension at transfer, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [
            0.0, 2900.0]}
        limit_service_compression: {description: 'Limit on compression under service load, in MPa. A magnitude. It replaces
            the code''s.', x-label: Limit on compression under service load, type: number, minimum: 1, maximum: 150, x-unit: MPa,
          x-unit-us: psi, x-range-us: [150.0, 21000.0]}
        limit_service_tension: {description: 'Limit on tension under service load, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension under service load, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 2900.0]}
        station_count: {description: 'Equally spaced stations, both ends included, dimensionless.', x-label: 'Equally spaced
            stations, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
    DesignPrestressResults:
      type: object
      description: The results, never rounded.
      required: [feasible, conflicts, force_initial, force, e, e_end, force_initial_max, at, z_top_required, z_bottom_required,
        bounds, cable_zone]
      properties:
        feasible: {type: boolean, description: Whether some force and eccentricity meet every limit at every section.}
        conflicts:
          type: array
          description: The limits that cannot be met together.
          items: {type: string}
        force_initial: {type: [number, 'null'], description: 'Least prestress just after transfer, in kN. Null unless the
            design is feasible.', x-unit: kN, x-unit-us: kip}
        force: {type: [number, 'null'], description: 'The same after losses, in kN. Null unless the design is feasible.',
          x-unit: kN, x-unit-us: kip}
        e: {type: [number, 'null'], description: 'Its eccentricity at the critical section, in mm. Null unless the design
            is feasible and needs prestress.', x-unit: mm, x-unit-us: in}
        e_end: {type: [number, 'null'], description: 'Eccentricity for the supports: the nearest to the centroid in the zone,
            in mm. Null unless the design is feasible and needs prestress.', x-unit: mm, x-unit-us: in}
        force_initial_max: {type: [number, 'null'], description: 'Greatest feasible prestress just after transfer, in kN.
            Null unless the design is feasible.', x-unit: kN, x-unit-us: kip}
        at: {type: number, description: 'The critical section, which needs the most force, in m.', x-unit: m, x-unit-us: ft}
        z_top_required: {type: number, description: 'Section modulus needed, top fibre, in mm3.', x-unit: mm3, x-unit-us: in3}
        z_bottom_required: {type: number, description: 'Section modulus needed, bottom fibre, in mm3.', x-unit: mm3, x-unit-us: in3}
        bounds:
          type: array
          description: Magnel's diagram at the critical section. Each row bounds e by kern + moment/force_initial.
          items:
            type: object
            description: One row.
            required: [limit, side, kern, moment]
            properties:
              limit: {type: string, description: The limit that sets it.}
              side: {type: string, description: Whether it is an upper or a lower bound on e., enum: [upper, lower]}
              kern: {type: number, description: 'The bound under an infinite force, in mm.', x-unit: mm, x-unit-us: in}
              moment: {type: number, description: 'The bound''s moment term, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        cable_zone:
          type: array
          description: Where the least force may lie along the span.
          items:
            type: object
            description: One row.
            required: [at, e_min, e_max]
            properties:
              at: {type: number, description: 'Position, from the left support, in m.', x-unit: m, x-unit-us: ft}
              e_min: {type: number, description: 'Least eccentricity, in mm.', x-unit: mm, x-unit-us: in}
              e_max: {type: number, description: 'Greatest eccentricity, in mm.', x-unit: mm, x-unit-us: in}
    DesignPrestressResponse:
      type: object
      description: 'Design of the prestress: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/DesignPrestressResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    DesignPrestressRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/DesignPrestressResults', description: 'The results, never rounded.'}
    LossesRequest:
      type: object
      description: Losses of prestress. `pretensioned` needs nothing more, and may have draw_in, bed_length, wire, wire_diameter,
        transmission_length. `bonded` needs friction, wobble, draw_in, and may have stressed_from, tendon_count. `unbonded`
        needs friction, wobble, draw_in, and may have stressed_from, tendon_count.
      additionalProperties: false
      required: [tendon, section, span, profile, ap, fp, force_jacking, ec]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        ap: {description: 'Area of the tendons, in mm2.', x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        ep: {description: 'Modulus of the tendon, in MPa.', x-label: Modulus of the tendon, type: number, minimum: 100000,
          maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0], default: 200000}
        force_jacking: {description: 'Force at the jack, in kN. All the tendons together.', x-label: Force at the jack, type: number,
          minimum: 1, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.23, 110000.0]}
        ec: {description: 'Modulus of the concrete, in MPa.', x-label: Modulus of the concrete, type: number, minimum: 5000,
          maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. By default, ec.', x-label: Modulus of the concrete
            at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        friction: {description: 'Coefficient of friction, dimensionless.', x-label: Coefficient of friction, type: number,
          minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        wobble: {description: 'Wobble coefficient, in 1/m. The k of exp(-(mu alpha + k x)).', x-label: Wobble coefficient,
          type: number, minimum: 0, maximum: 0.05, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.015]}
        draw_in: {description: 'Draw-in at the anchor, in mm. Zero, or at least 0.1. By default 0, if pretensioned.', x-label: Draw-in
            at the anchor, type: number, minimum: 0, maximum: 50, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1.9]}
        stressed_from: {description: 'Where the jack is. `left`: at 0; `right`: at the far end; `both`: at both ends at once.
            By default, left.', x-label: Where the jack is, type: string, enum: [left, right, both]}
        tendon_count: {description: 'Equal tendons stressed in turn, dimensionless. By default, 1.', x-label: Equal tendons
            stressed in turn, type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        bed_length: {description: 'Length of the stressing bed, in m. By default, the span.', x-label: Length of the stressing
            bed, type: number, minimum: 0.1, maximum: 500, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 1600.0]}
        wire: {description: 'Kind of wire. `plain`: plain or indented; `crimped`: crimped; `strand`: strand. It sets the transmission
            length.', x-label: Kind of wire, type: string, enum: [plain, crimped, strand]}
        wire_diameter: {description: 'Diameter of the wire or strand, in mm.', x-label: Diameter of the wire or strand, type: number,
          minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        transmission_length: {description: 'Transmission length, in mm. Instead of wire.', x-label: Transmission length, type: number,
          minimum: 50, maximum: 5000, x-unit: mm, x-unit-us: in, x-range-us: [2.0, 190.0]}
        age_at_transfer: {description: 'Age of the concrete at transfer, in day.', x-label: Age of the concrete at transfer,
          type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        creep: {description: 'Creep coefficient, dimensionless. By default, from IS 1343:1980.', x-label: Creep coefficient,
          type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. By default, from IS 1343:1980.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. By default, from IS 1343:1980.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        at: {description: 'Position, in m. From the left support. By default, midspan.', x-label: Position, type: number,
          minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        station_count: {description: 'Equally spaced stations, both ends included, dimensionless.', x-label: 'Equally spaced
            stations, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
      x-variants:
        selector: tendon
        uses:
          pretensioned: {required: [], optional: [draw_in, bed_length, wire, wire_diameter, transmission_length]}
          bonded: {required: [friction, wobble, draw_in], optional: [stressed_from, tendon_count]}
          unbonded: {required: [friction, wobble, draw_in], optional: [stressed_from, tendon_count]}
    LossesResults:
      type: object
      description: The results, never rounded.
      required: [force_initial, force, fpe, fpi, loss_friction, loss_draw_in, loss_elastic, loss_creep, loss_shrinkage, loss_relaxation,
        loss_total, loss_ratio, set_length, transmission_length, stations]
      properties:
        force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
        force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
        fpe: {type: number, description: 'Tendon stress after losses, beyond any transmission length, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        fpi: {type: number, description: 'Tendon stress just after transfer, beyond any transmission length, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        loss_friction: {type: number, description: 'Loss by friction, in MPa.', x-unit: MPa, x-unit-us: psi}
        loss_draw_in: {type: number, description: 'Loss by draw-in at the anchor, in MPa.', x-unit: MPa, x-unit-us: psi}
        loss_elastic: {type: number, description: 'Loss by elastic shortening; the mean, for tendons stressed in turn, in
            MPa.', x-unit: MPa, x-unit-us: psi}
        loss_creep: {type: number, description: 'Loss by creep, in MPa.', x-unit: MPa, x-unit-us: psi}
        loss_shrinkage: {type: number, description: 'Loss by shrinkage, in MPa.', x-unit: MPa, x-unit-us: psi}
        loss_relaxation: {type: number, description: 'Loss by relaxation, in MPa.', x-unit: MPa, x-unit-us: psi}
        loss_total: {type: number, description: 'All losses, from the jack, in MPa.', x-unit: MPa, x-unit-us: psi}
        loss_ratio: {type: number, description: 'Prestress after losses over that at transfer, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        set_length: {type: [number, 'null'], description: 'Length from the jack that draw-in reaches, in m. Null unless post-tensioned.',
          x-unit: m, x-unit-us: ft}
        transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up the prestress, in mm.
            Null unless pretensioned with a known wire.', x-unit: mm, x-unit-us: in}
        stations:
          type: array
          description: The same along the span.
          items:
            type: object
            description: One row.
            required: [at, force_initial, force, fpe, fpi, loss_friction, loss_draw_in, loss_elastic, loss_creep, loss_shrinkage,
              loss_relaxation, loss_total, loss_ratio]
            properties:
              at: {type: number, description: 'Position, from the left support, in m.', x-unit: m, x-unit-us: ft}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              fpe: {type: number, description: 'Tendon stress after losses, beyond any transmission length, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              fpi: {type: number, description: 'Tendon stress just after transfer, beyond any transmission length, in MPa.',
                x-unit: MPa, x-unit-us: psi}
              loss_friction: {type: number, description: 'Loss by friction, in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_draw_in: {type: number, description: 'Loss by draw-in at the anchor, in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_elastic: {type: number, description: 'Loss by elastic shortening; the mean, for tendons stressed in turn,
                  in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_creep: {type: number, description: 'Loss by creep, in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_shrinkage: {type: number, description: 'Loss by shrinkage, in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_relaxation: {type: number, description: 'Loss by relaxation, in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_total: {type: number, description: 'All losses, from the jack, in MPa.', x-unit: MPa, x-unit-us: psi}
              loss_ratio: {type: number, description: 'Prestress after losses over that at transfer, dimensionless.', x-unit: '1',
                x-unit-us: '1'}
    LossesResponse:
      type: object
      description: 'Losses of prestress: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/LossesResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    LossesRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/LossesResults', description: 'The results, never rounded.'}
    ServiceabilityAci318Request:
      type: object
      description: Service stresses to ACI 318.
      additionalProperties: false
      required: [section, span, profile, force_initial, force, fc, fci]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        force_initial: {description: 'Prestress just after transfer, in kN.', x-label: Prestress just after transfer, type: number,
          minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        at: {description: 'Position, in m. From the left support. By default, midspan.', x-label: Position, type: number,
          minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        whole_span: {description: 'Whether every section must pass. By default true, unless you send at.', x-label: Whether
            every section must pass, type: boolean}
        fc: {description: 'Specified cylinder strength, in MPa.', x-label: Specified cylinder strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cylinder strength at transfer, in MPa.', x-label: Cylinder strength at transfer, type: number,
          minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        ap: {description: 'Area of the tendons, in mm2. Required for class C.', x-label: Area of the tendons, type: number,
          minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fpy: {description: 'Yield strength of the tendon, in MPa. For class C; by default, 1674 MPa.', x-label: Yield strength
            of the tendon, type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0],
          x-note-us: 'For class C; by default, 242800 psi.'}
        ep: {description: 'Modulus of the tendon, in MPa.', x-label: Modulus of the tendon, type: number, minimum: 100000,
          maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0], default: 200000}
        ec: {description: 'Modulus of the concrete, in MPa. For class C; by default, 4700 sqrt(fc), or 57000 sqrt(fc) in psi.',
          x-label: Modulus of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            730000.0, 11000000.0]}
        bars:
          description: Bars. They count in the cracked section and, with fy, carry tension at transfer.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/ElasticBar'}
          minItems: 0
          maxItems: 200
        edition: {description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019,
            with the psi coefficients. For US units, send units=us too.', x-label: Edition of ACI 318, type: string, enum: [
            318M-08, 318M-19, 318-19], default: 318M-08}
    ElasticBar:
      type: object
      description: A bar, or a layer of them.
      additionalProperties: false
      required: [area, depth]
      properties:
        area: {description: 'Area, in mm2.', x-label: Area, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2,
          x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm.', x-label: Depth of the steel, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Needed for tension at transfer.', x-label: Yield strength of
            the bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
    ServiceabilityAci318Results:
      type: object
      description: The results, never rounded.
      required: [transfer_top, transfer_bottom, sustained_top, sustained_bottom, service_top, service_bottom, member_class,
        uncracked_bottom, transfer_top_end, transfer_bottom_end, service_top_end, service_bottom_end, neutral_axis, tendon_stress,
        tendon_stress_rise]
      properties:
        transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        sustained_top: {type: number, description: 'Top fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
        sustained_bottom: {type: number, description: 'Bottom fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
        service_top: {type: number, description: 'Top fibre stress under service load, in MPa.', x-unit: MPa, x-unit-us: psi}
        service_bottom: {type: [number, 'null'], description: 'Bottom fibre stress under service load, in MPa. Null unless
            the class is U or T.', x-unit: MPa, x-unit-us: psi}
        member_class: {type: string, description: 'Uncracked, transition or cracked, at this section.', enum: [U, T, C]}
        uncracked_bottom: {type: number, description: 'Bottom fibre stress on the uncracked section, which sets the class,
            in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_top_end: {type: number, description: 'Top fibre stress at transfer, at the ends, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_bottom_end: {type: number, description: 'Bottom fibre stress at transfer, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        service_top_end: {type: number, description: 'Top fibre stress under service load, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        service_bottom_end: {type: number, description: 'Bottom fibre stress under service load, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        neutral_axis: {type: [number, 'null'], description: 'Depth of the cracked section''s neutral axis, in mm. Null unless
            the class is C.', x-unit: mm, x-unit-us: in}
        tendon_stress: {type: [number, 'null'], description: 'Tendon stress in the cracked section, in MPa. Null unless the
            class is C.', x-unit: MPa, x-unit-us: psi}
        tendon_stress_rise: {type: [number, 'null'], description: 'Its rise beyond decompression, for crack control, in MPa.
            Null unless the class is C.', x-unit: MPa, x-unit-us: psi}
    ServiceabilityAci318Response:
      type: object
      description: 'Service stresses to ACI 318: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ServiceabilityAci318Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ServiceabilityAci318Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ServiceabilityAci318Results', description: 'The results, never rounded.'}
    ServiceabilityIs1343Request:
      type: object
      description: Service stresses to IS 1343.
      additionalProperties: false
      required: [tendon, section, span, profile, force_initial, force, fck, fci]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        force_initial: {description: 'Prestress just after transfer, in kN.', x-label: Prestress just after transfer, type: number,
          minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        at: {description: 'Position, in m. From the left support. By default, midspan.', x-label: Position, type: number,
          minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        whole_span: {description: 'Whether every section must pass. By default true, unless you send at.', x-label: Whether
            every section must pass, type: boolean}
        fck: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cube strength at transfer, in MPa.', x-label: Cube strength at transfer, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        member_type: {description: 'Type of member, dimensionless. 1 allows no tension, and 2 no cracks.', x-label: Type of
            member, type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        compression_may_grow: {description: 'Whether compression is likely to grow in service. If so, its limit is lower.',
          x-label: Whether compression is likely to grow in service, type: boolean, default: true}
        limit_transfer_compression: {description: 'Limit on compression at transfer, in MPa. A magnitude. It replaces the
            code''s.', x-label: Limit on compression at transfer, type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi,
          x-range-us: [150.0, 21000.0]}
        limit_transfer_tension: {description: 'Limit on tension at transfer, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension at transfer, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [
            0.0, 2900.0]}
        limit_service_compression: {description: 'Limit on compression under service load, in MPa. A magnitude. It replaces
            the code''s.', x-label: Limit on compression under service load, type: number, minimum: 1, maximum: 150, x-unit: MPa,
          x-unit-us: psi, x-range-us: [150.0, 21000.0]}
        limit_service_tension: {description: 'Limit on tension under service load, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension under service load, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 2900.0]}
    ServiceabilityIs1343Results:
      type: object
      description: The results, never rounded.
      required: [transfer_top, transfer_bottom, sustained_top, sustained_bottom, service_top, service_bottom, transfer_top_end,
        transfer_bottom_end, service_top_end, service_bottom_end, limit_transfer_compression, limit_transfer_tension, limit_service_compression,
        limit_service_tension]
      properties:
        transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        sustained_top: {type: number, description: 'Top fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
        sustained_bottom: {type: number, description: 'Bottom fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
        service_top: {type: number, description: 'Top fibre stress under service load, in MPa.', x-unit: MPa, x-unit-us: psi}
        service_bottom: {type: number, description: 'Bottom fibre stress under service load, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_top_end: {type: number, description: 'Top fibre stress at transfer, at the ends, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_bottom_end: {type: number, description: 'Bottom fibre stress at transfer, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        service_top_end: {type: number, description: 'Top fibre stress under service load, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        service_bottom_end: {type: number, description: 'Bottom fibre stress under service load, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_compression: {type: number, description: 'Limit on compression at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_tension: {type: number, description: 'Limit on tension at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_service_compression: {type: number, description: 'Limit on compression under service load, as used, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        limit_service_tension: {type: number, description: 'Limit on tension under service load, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
    ServiceabilityIs1343Response:
      type: object
      description: 'Service stresses to IS 1343: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ServiceabilityIs1343Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ServiceabilityIs1343Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ServiceabilityIs1343Results', description: 'The results, never rounded.'}
    ShearPrincipalRequest:
      type: object
      description: Principal stresses.
      additionalProperties: false
      required: [section, force, shear]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        shear: {description: 'Shear force, in kN.', x-label: Shear force, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        moment: {description: 'Applied moment, in kNm. Sagging is positive.', x-label: Applied moment, type: number, minimum: -5000000.0,
          maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0, 3600000.0], default: 0}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        fibre_depth: {description: 'Depth of the fibre, in mm. By default, the centroid.', x-label: Depth of the fibre, type: number,
          minimum: 0, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1900.0]}
        vertical_prestress: {description: 'Vertical prestress, in MPa. A magnitude.', x-label: Vertical prestress, type: number,
          minimum: 0, maximum: 50, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 7200.0], default: 0}
    ShearPrincipalResults:
      type: object
      description: The results, never rounded.
      required: [net_shear, shear_stress, direct_stress, principal_max, principal_min, angle, balancing_force, principal_max_unstressed,
        tension_reduction]
      properties:
        net_shear: {type: number, description: 'Shear less the vertical component of the prestress, in kN.', x-unit: kN, x-unit-us: kip}
        shear_stress: {type: number, description: 'Shear stress at the fibre, in MPa.', x-unit: MPa, x-unit-us: psi}
        direct_stress: {type: number, description: 'Stress along the member at the fibre, tension positive, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        principal_max: {type: number, description: 'The more tensile principal stress, in MPa.', x-unit: MPa, x-unit-us: psi}
        principal_min: {type: number, description: 'The more compressive principal stress, in MPa.', x-unit: MPa, x-unit-us: psi}
        angle: {type: number, description: 'Angle from the axis to the principal tension. Cracks run at right angles to it,
            in rad.', x-unit: rad, x-unit-us: rad}
        balancing_force: {type: [number, 'null'], description: 'Prestress that would cancel the shear, in kN. Null unless
            the slope opposes the shear.', x-unit: kN, x-unit-us: kip}
        principal_max_unstressed: {type: number, description: 'Principal tension with no prestress, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        tension_reduction: {type: [number, 'null'], description: 'Reduction in principal tension against no prestress, in
            %. Null unless there was tension.', x-unit: '%', x-unit-us: '%'}
    ShearPrincipalResponse:
      type: object
      description: 'Principal stresses: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ShearPrincipalResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ShearPrincipalRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ShearPrincipalResults', description: 'The results, never rounded.'}
    ShearIs1343Request:
      type: object
      description: Shear to IS 1343.
      additionalProperties: false
      required: [section, fck, force, shear]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fck: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        shear: {description: 'Factored shear, in kN.', x-label: Factored shear, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        moment: {description: 'Factored moment, in kNm. Without it, the section is taken as uncracked.', x-label: Factored
            moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        ap: {description: 'Area of the tendons, in mm2. Required with a moment.', x-label: Area of the tendons, type: number,
          minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa. Required with a moment.', x-label: Tensile strength of
            the tendon, type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Of the stirrups.', x-label: Yield strength of the bars, type: number,
          minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.',
          x-label: Diameter of the stirrups, type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [
            0.12, 1.5]}
        legs: {description: 'Legs in each stirrup, dimensionless.', x-label: Legs in each stirrup, type: integer, minimum: 1,
          maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        dt: {description: 'Depth to the corner bars of the stirrups, in mm. By default, d.', x-label: Depth to the corner
            bars of the stirrups, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4,
            1900.0]}
    ShearIs1343Results:
      type: object
      description: The results, never rounded.
      required: [vco, vcr, m0, tau_c, vc, asv_per_spacing, spacing, web_width, shear_stress, shear_stress_limit]
      properties:
        vco: {type: number, description: 'Resistance of the section uncracked in flexure, in kN.', x-unit: kN, x-unit-us: kip}
        vcr: {type: [number, 'null'], description: 'Resistance of the section cracked in flexure, in kN. Null unless a moment
            can crack the section.', x-unit: kN, x-unit-us: kip}
        m0: {type: [number, 'null'], description: 'Moment that cancels 0.8 of the precompression, in kNm. Null unless there
            is a moment.', x-unit: kNm, x-unit-us: kip-ft}
        tau_c: {type: [number, 'null'], description: 'Shear strength of the concrete, in MPa. Null unless a moment can crack
            the section.', x-unit: MPa, x-unit-us: psi}
        vc: {type: number, description: 'Shear resistance of the concrete, in kN.', x-unit: kN, x-unit-us: kip}
        asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length of beam, at least the minimum,
            in mm2/mm. Null unless there are stirrups.', x-unit: mm2/mm, x-unit-us: in2/in}
        spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless there
            are stirrups.', x-unit: mm, x-unit-us: in}
        web_width: {type: number, description: 'Narrowest width of the web, less its voids and ducts, in mm.', x-unit: mm,
          x-unit-us: in}
        shear_stress: {type: number, description: 'Nominal shear stress, V/(b max(d, dt)), in MPa.', x-unit: MPa, x-unit-us: psi}
        shear_stress_limit: {type: number, description: 'Largest nominal shear stress allowed, in MPa.', x-unit: MPa, x-unit-us: psi}
    ShearIs1343Response:
      type: object
      description: 'Shear to IS 1343: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ShearIs1343Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ShearIs1343Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ShearIs1343Results', description: 'The results, never rounded.'}
    ShearBs8110Request:
      type: object
      description: Shear to BS 8110.
      additionalProperties: false
      required: [section, fcu, force, shear]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fcu: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        shear: {description: 'Factored shear, in kN.', x-label: Factored shear, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        moment: {description: 'Factored moment, in kNm. Without it, the section is taken as uncracked.', x-label: Factored
            moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        ap: {description: 'Area of the tendons, in mm2. Required with a moment.', x-label: Area of the tendons, type: number,
          minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa. Required with a moment.', x-label: Tensile strength of
            the tendon, type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Of the stirrups.', x-label: Yield strength of the bars, type: number,
          minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.',
          x-label: Diameter of the stirrups, type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [
            0.12, 1.5]}
        legs: {description: 'Legs in each stirrup, dimensionless.', x-label: Legs in each stirrup, type: integer, minimum: 1,
          maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        dt: {description: 'Depth to the corner bars of the stirrups, in mm. By default, d.', x-label: Depth to the corner
            bars of the stirrups, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4,
            1900.0]}
    ShearBs8110Results:
      type: object
      description: The results, never rounded.
      required: [vco, vcr, m0, tau_c, vc, asv_per_spacing, spacing, web_width, shear_stress, shear_stress_limit]
      properties:
        vco: {type: number, description: 'Resistance of the section uncracked in flexure, in kN.', x-unit: kN, x-unit-us: kip}
        vcr: {type: [number, 'null'], description: 'Resistance of the section cracked in flexure, in kN. Null unless a moment
            can crack the section.', x-unit: kN, x-unit-us: kip}
        m0: {type: [number, 'null'], description: 'Moment that cancels 0.8 of the precompression, in kNm. Null unless there
            is a moment.', x-unit: kNm, x-unit-us: kip-ft}
        tau_c: {type: [number, 'null'], description: 'Shear strength of the concrete, in MPa. Null unless a moment can crack
            the section.', x-unit: MPa, x-unit-us: psi}
        vc: {type: number, description: 'Shear resistance of the concrete, in kN.', x-unit: kN, x-unit-us: kip}
        asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length of beam, at least the minimum,
            in mm2/mm. Null unless there are stirrups.', x-unit: mm2/mm, x-unit-us: in2/in}
        spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless there
            are stirrups.', x-unit: mm, x-unit-us: in}
        web_width: {type: number, description: 'Narrowest width of the web, less its voids and ducts, in mm.', x-unit: mm,
          x-unit-us: in}
        shear_stress: {type: number, description: 'Nominal shear stress, V/(b max(d, dt)), in MPa.', x-unit: MPa, x-unit-us: psi}
        shear_stress_limit: {type: number, description: 'Largest nominal shear stress allowed, in MPa.', x-unit: MPa, x-unit-us: psi}
    ShearBs8110Response:
      type: object
      description: 'Shear to BS 8110: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ShearBs8110Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ShearBs8110Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ShearBs8110Results', description: 'The results, never rounded.'}
    ShearAci318Request:
      type: object
      description: Shear to ACI 318.
      additionalProperties: false
      required: [section, fc, force, shear]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fc: {description: 'Specified cylinder strength, in MPa.', x-label: Specified cylinder strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        shear: {description: 'Factored shear, in kN.', x-label: Factored shear, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        moment: {description: 'Factored moment, in kNm. Without it, the section is taken as uncracked.', x-label: Factored
            moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        shear_dead: {description: 'Unfactored dead-load shear, in kN. Zero takes dead and imposed loads to have the same shape.',
          x-label: Unfactored dead-load shear, type: number, minimum: -100000, maximum: 100000, x-unit: kN, x-unit-us: kip,
          x-range-us: [-22000.0, 22000.0], default: 0}
        moment_dead: {description: 'Unfactored dead-load moment, in kNm. Zero takes dead and imposed loads to have the same
            shape.', x-label: Unfactored dead-load moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft,
          x-range-us: [0.0, 3600000.0], default: 0}
        fy: {description: 'Yield strength of the bars, in MPa. Of the stirrups.', x-label: Yield strength of the bars, type: number,
          minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.',
          x-label: Diameter of the stirrups, type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [
            0.12, 1.5]}
        legs: {description: 'Legs in each stirrup, dimensionless.', x-label: Legs in each stirrup, type: integer, minimum: 1,
          maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        ap: {description: 'Area of the tendons, in mm2. With fp, it is for the 40% rule, which is otherwise taken not to hold.',
          x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [
            0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        ast: {description: 'Area of the tension bars, in mm2. They count against the 40% rule.', x-label: Area of the tension
            bars, type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        fy_longitudinal: {description: 'Yield strength of the longitudinal bars, in MPa. By default, fy.', x-label: Yield
            strength of the longitudinal bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [
            22000.0, 130000.0]}
        edition: {description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019,
            with the psi coefficients. For US units, send units=us too. By default, 318M-08, which does not use the 40% rule.',
          x-label: Edition of ACI 318, type: string, enum: [318M-08, 318M-19, 318-19]}
    ShearAci318Results:
      type: object
      description: The results, never rounded.
      required: [vcw, vci, mcre, vc, phi, vs, asv_per_spacing, spacing, web_width, shear_limit, forty_percent_rule]
      properties:
        vcw: {type: number, description: 'Strength at web-shear cracking, in kN.', x-unit: kN, x-unit-us: kip}
        vci: {type: [number, 'null'], description: 'Strength at flexure-shear cracking, in kN. Null unless there is a moment.',
          x-unit: kN, x-unit-us: kip}
        mcre: {type: [number, 'null'], description: 'Moment, beyond the dead load''s, that cracks the section, in kNm. Null
            unless there is a moment.', x-unit: kNm, x-unit-us: kip-ft}
        vc: {type: number, description: 'Nominal shear strength of the concrete, in kN.', x-unit: kN, x-unit-us: kip}
        phi: {type: number, description: 'Strength reduction factor, dimensionless.', x-unit: '1', x-unit-us: '1'}
        vs: {type: number, description: 'Nominal strength that the stirrups must give, in kN.', x-unit: kN, x-unit-us: kip}
        asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length of beam, at least the minimum,
            in mm2/mm. Null unless there are stirrups.', x-unit: mm2/mm, x-unit-us: in2/in}
        spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless there
            are stirrups.', x-unit: mm, x-unit-us: in}
        web_width: {type: number, description: 'Narrowest width of the web, less its voids and ducts, in mm.', x-unit: mm,
          x-unit-us: in}
        shear_limit: {type: number, description: 'Largest factored shear that the web can be reinforced for, in kN.', x-unit: kN,
          x-unit-us: kip}
        forty_percent_rule: {type: [boolean, 'null'], description: Whether the prestress is at least 40% of the tension steel's
            strength. Null unless ap is sent to an edition of 2019.}
    ShearAci318Response:
      type: object
      description: 'Shear to ACI 318: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ShearAci318Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ShearAci318Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ShearAci318Results', description: 'The results, never rounded.'}
    DeflectionRequest:
      type: object
      description: Deflection.
      additionalProperties: false
      required: [section, span, profile, force, ec]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        force_initial: {description: 'Prestress just after transfer, in kN. By default, force.', x-label: Prestress just after
            transfer, type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        ec: {description: 'Modulus of the concrete, in MPa.', x-label: Modulus of the concrete, type: number, minimum: 5000,
          maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        creep: {description: 'Creep coefficient, dimensionless. Without it there are no long-term results.', x-label: Creep
            coefficient, type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        creep_method: {description: 'How creep is counted. `loads_only`: on the loads alone, the safe side for sag; `average_force`:
            on the mean prestress too.', x-label: How creep is counted, type: string, enum: [loads_only, average_force], default: loads_only}
        finishes: {description: Whether there are finishes or partitions. They bring two more limits., x-label: Whether there
            are finishes or partitions, type: boolean, default: false}
        fr: {description: 'Modulus of rupture, in MPa. By default, 0.7 ec/5000.', x-label: Modulus of rupture, type: number,
          minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
        ap: {description: 'Area of the tendons, in mm2. Needed if the beam cracks.', x-label: Area of the tendons, type: number,
          minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        ep: {description: 'Modulus of the tendon, in MPa.', x-label: Modulus of the tendon, type: number, minimum: 100000,
          maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0], default: 200000}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. By default, ec.', x-label: Modulus of the concrete
            at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
    DeflectionResults:
      type: object
      description: The results, never rounded.
      required: [due_to_prestress, due_to_self_weight, due_to_dead, due_to_live, at_transfer, short_term, long_term, long_term_loads_only,
        long_term_average_force, after_finishes, camber, levelling_udl, levelling_point_load, cracked, long_term_camber]
      properties:
        due_to_prestress: {type: number, description: 'Deflection due to the prestress at transfer, in mm.', x-unit: mm, x-unit-us: in}
        due_to_self_weight: {type: number, description: 'Deflection due to self weight at transfer, in mm.', x-unit: mm, x-unit-us: in}
        due_to_dead: {type: number, description: 'Deflection due to dead load, in mm.', x-unit: mm, x-unit-us: in}
        due_to_live: {type: number, description: 'Deflection due to live load, in mm.', x-unit: mm, x-unit-us: in}
        at_transfer: {type: number, description: 'Deflection at transfer, with self weight, in mm.', x-unit: mm, x-unit-us: in}
        short_term: {type: number, description: 'Short-term deflection, after losses and under all loads, in mm.', x-unit: mm,
          x-unit-us: in}
        long_term: {type: [number, 'null'], description: 'Final deflection. It follows creep_method, in mm. Null unless there
            is creep.', x-unit: mm, x-unit-us: in}
        long_term_loads_only: {type: [number, 'null'], description: 'Final deflection with creep on the loads alone, in mm.
            Null unless there is creep.', x-unit: mm, x-unit-us: in}
        long_term_average_force: {type: [number, 'null'], description: 'Final deflection with creep on the prestress too,
            in mm. Null unless there is creep.', x-unit: mm, x-unit-us: in}
        after_finishes: {type: [number, 'null'], description: 'Largest movement after transfer, in mm. Null unless there are
            finishes.', x-unit: mm, x-unit-us: in}
        camber: {type: [number, 'null'], description: 'Largest upward deflection, as a magnitude, in mm. Null unless there
            are finishes.', x-unit: mm, x-unit-us: in}
        levelling_udl: {type: number, description: 'Uniform load that levels the beam at transfer, in kN/m.', x-unit: kN/m,
          x-unit-us: kip/ft}
        levelling_point_load: {type: number, description: 'Midspan load that levels the beam at transfer, in kN.', x-unit: kN,
          x-unit-us: kip}
        cracked: {type: boolean, description: Whether the service moment passes the cracking moment anywhere.}
        long_term_camber: {type: [number, 'null'], description: 'Final upward deflection with no live load, and creep on the
            prestress too, in mm. Null unless there is creep.', x-unit: mm, x-unit-us: in}
    DeflectionResponse:
      type: object
      description: 'Deflection: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/DeflectionResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    DeflectionRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/DeflectionResults', description: 'The results, never rounded.'}
    SectionRequest:
      type: object
      description: Section properties.
      additionalProperties: false
      required: [section]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
    SectionResults:
      type: object
      description: The results, never rounded.
      required: [area, inertia, h, y_top, y_bottom, z_top, z_bottom, kern_top, kern_bottom, efficiency, radius_of_gyration]
      properties:
        area: {type: number, description: 'Area, in mm2.', x-unit: mm2, x-unit-us: in2}
        inertia: {type: number, description: 'Second moment of area about the horizontal axis through the centroid, in mm4.',
          x-unit: mm4, x-unit-us: in4}
        h: {type: number, description: 'Overall depth, in mm.', x-unit: mm, x-unit-us: in}
        y_top: {type: number, description: 'Centroid to the top fibre, in mm.', x-unit: mm, x-unit-us: in}
        y_bottom: {type: number, description: 'Centroid to the bottom fibre, in mm.', x-unit: mm, x-unit-us: in}
        z_top: {type: number, description: 'Section modulus of the top fibre, in mm3.', x-unit: mm3, x-unit-us: in3}
        z_bottom: {type: number, description: 'Section modulus of the bottom fibre, in mm3.', x-unit: mm3, x-unit-us: in3}
        kern_top: {type: number, description: 'Upper kern point, above the centroid, in mm.', x-unit: mm, x-unit-us: in}
        kern_bottom: {type: number, description: 'Lower kern point, below the centroid, in mm.', x-unit: mm, x-unit-us: in}
        efficiency: {type: number, description: 'Depth of the kern over the depth of the section, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        radius_of_gyration: {type: number, description: 'Radius of gyration, in mm.', x-unit: mm, x-unit-us: in}
    SectionResponse:
      type: object
      description: 'Section properties: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/SectionResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    SectionRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/SectionResults', description: 'The results, never rounded.'}
    ActionsRequest:
      type: object
      description: Shear and moment along a span.
      additionalProperties: false
      required: [span, at]
      properties:
        support: {description: 'Support. `simple`: at both ends; `cantilever`: fixed at 0.', x-label: Support, type: string,
          enum: [simple, cantilever], default: simple}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        at: {description: 'Position, in m. From the left support.', x-label: Position, type: number, minimum: 0, maximum: 300,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        section: {description: Cross-section. It gives the self weight., x-label: Cross-section, $ref: '#/components/schemas/Section'}
    ActionsResults:
      type: object
      description: The results, never rounded.
      required: [shear, moment, e, slope]
      properties:
        shear: {type: number, description: 'Shear force, positive at the left support; under a point load, the larger side,
            in kN.', x-unit: kN, x-unit-us: kip}
        moment: {type: number, description: 'Bending moment, sagging positive, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        e: {type: [number, 'null'], description: 'Eccentricity of the tendon, in mm. Null unless there is a profile.', x-unit: mm,
          x-unit-us: in}
        slope: {type: [number, 'null'], description: 'Slope of the tendon, de/dx, in rad. Null unless there is a profile.',
          x-unit: rad, x-unit-us: rad}
    ActionsResponse:
      type: object
      description: 'Shear and moment along a span: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ActionsResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ActionsRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ActionsResults', description: 'The results, never rounded.'}
    StressRequest:
      type: object
      description: Elastic stresses.
      additionalProperties: false
      required: [section, force]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        moment: {description: 'Applied moment, in kNm. Sagging is positive.', x-label: Applied moment, type: number, minimum: -5000000.0,
          maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0, 3600000.0], default: 0}
        e_lateral: {description: 'Lateral eccentricity, in mm. Positive to the right of the centroid.', x-label: Lateral eccentricity,
          type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0], default: 0}
        moment_lateral: {description: 'Lateral moment, in kNm. Positive if it stretches the right side.', x-label: Lateral
            moment, type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0], default: 0}
    StressResults:
      type: object
      description: The results, never rounded.
      required: [stress_top, stress_bottom, lever_arm, pressure_line, stress_max, stress_min, stress_top_left, stress_top_right,
        stress_bottom_left, stress_bottom_right]
      properties:
        stress_top: {type: number, description: 'Top fibre stress, for bending about the horizontal axis alone, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        stress_bottom: {type: number, description: 'Bottom fibre stress, for bending about the horizontal axis alone, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        lever_arm: {type: [number, 'null'], description: 'Lever arm of the internal couple, in mm. Null unless there is a
            force.', x-unit: mm, x-unit-us: in}
        pressure_line: {type: [number, 'null'], description: 'Eccentricity of the resultant compression, in mm. Null unless
            there is a force.', x-unit: mm, x-unit-us: in}
        stress_max: {type: number, description: 'Most tensile stress at any corner, in biaxial bending, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        stress_min: {type: number, description: 'Most compressive stress at any corner, in biaxial bending, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        stress_top_left: {type: [number, 'null'], description: 'Stress at the top left corner, in MPa. Null unless the shape
            is drawn.', x-unit: MPa, x-unit-us: psi}
        stress_top_right: {type: [number, 'null'], description: 'Stress at the top right corner, in MPa. Null unless the shape
            is drawn.', x-unit: MPa, x-unit-us: psi}
        stress_bottom_left: {type: [number, 'null'], description: 'Stress at the bottom left corner, in MPa. Null unless the
            shape is drawn.', x-unit: MPa, x-unit-us: psi}
        stress_bottom_right: {type: [number, 'null'], description: 'Stress at the bottom right corner, in MPa. Null unless
            the shape is drawn.', x-unit: MPa, x-unit-us: psi}
    StressResponse:
      type: object
      description: 'Elastic stresses: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/StressResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    StressRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/StressResults', description: 'The results, never rounded.'}
    CrackingRequest:
      type: object
      description: Cracking moment.
      additionalProperties: false
      required: [section, force, fr]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fr: {description: 'Modulus of rupture, in MPa.', x-label: Modulus of rupture, type: number, minimum: 0, maximum: 20,
          x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2900.0]}
        span: {description: 'Span, in m. If sent, the loads are found too.', x-label: Span, type: number, minimum: 0.1, maximum: 300,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
    CrackingResults:
      type: object
      description: The results, never rounded.
      required: [decompression_moment, cracking_moment, decompression_load, cracking_load]
      properties:
        decompression_moment: {type: number, description: 'Moment that brings the bottom fibre to zero stress, in kNm.', x-unit: kNm,
          x-unit-us: kip-ft}
        cracking_moment: {type: number, description: 'Moment that brings the bottom fibre to fr, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        decompression_load: {type: [number, 'null'], description: 'Uniform load at decompression, on top of self weight, in
            kN/m. Null unless there is a span.', x-unit: kN/m, x-unit-us: kip/ft}
        cracking_load: {type: [number, 'null'], description: 'Uniform load at cracking, on top of self weight, in kN/m. Null
            unless there is a span.', x-unit: kN/m, x-unit-us: kip/ft}
    CrackingResponse:
      type: object
      description: 'Cracking moment: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/CrackingResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    CrackingRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/CrackingResults', description: 'The results, never rounded.'}
    EndblockGuyonRequest:
      type: object
      description: 'End block: Guyon.'
      additionalProperties: false
      required: [b, h, anchors]
      properties:
        b: {description: 'Width of the block, in mm.', x-label: Width of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Depth of the block, in mm.', x-label: Depth of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        anchors:
          description: Anchors.
          x-label: Anchors
          type: array
          items: {$ref: '#/components/schemas/Anchor'}
          minItems: 1
          maxItems: 100
        fy: {description: 'Yield strength of the bars, in MPa. If sent, the steel is sized.', x-label: Yield strength of the
            bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        bar_diameter: {description: 'Diameter of the bars, in mm. If sent, the bars are counted.', x-label: Diameter of the
            bars, type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
    EndblockGuyonResults:
      type: object
      description: The results, never rounded.
      required: [bursting_force, steel_area, bar_count, zone_start, zone_end, anchor, direction, prism_side, ratio, zero_stress_at,
        max_stress_at, max_stress, anchors]
      properties:
        bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
        steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.', x-unit: mm2,
          x-unit-us: in2}
        bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
            Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
        zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
        direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical, horizontal]}
        prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
        ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
        zero_stress_at: {type: number, description: 'Distance from the loaded face to the start of tension, in mm.', x-unit: mm,
          x-unit-us: in}
        max_stress_at: {type: number, description: 'Distance from the loaded face to the largest tension, in mm.', x-unit: mm,
          x-unit-us: in}
        max_stress: {type: number, description: 'Largest transverse tension, in MPa.', x-unit: MPa, x-unit-us: psi}
        anchors:
          type: array
          description: Every anchor in both directions.
          items:
            type: object
            description: One row.
            required: [anchor, direction, prism_side, ratio, zero_stress_at, max_stress_at, max_stress, bursting_force, steel_area,
              bar_count, zone_start, zone_end]
            properties:
              anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
              zero_stress_at: {type: number, description: 'Distance from the loaded face to the start of tension, in mm.',
                x-unit: mm, x-unit-us: in}
              max_stress_at: {type: number, description: 'Distance from the loaded face to the largest tension, in mm.', x-unit: mm,
                x-unit-us: in}
              max_stress: {type: number, description: 'Largest transverse tension, in MPa.', x-unit: MPa, x-unit-us: psi}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
                  Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
    EndblockGuyonResponse:
      type: object
      description: 'End block: Guyon: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/EndblockGuyonResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    EndblockGuyonRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/EndblockGuyonResults', description: 'The results, never rounded.'}
    EndblockZielinskiRoweRequest:
      type: object
      description: 'End block: Zielinski and Rowe.'
      additionalProperties: false
      required: [b, h, anchors]
      properties:
        b: {description: 'Width of the block, in mm.', x-label: Width of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Depth of the block, in mm.', x-label: Depth of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        anchors:
          description: Anchors.
          x-label: Anchors
          type: array
          items: {$ref: '#/components/schemas/Anchor'}
          minItems: 1
          maxItems: 100
        ft: {description: 'Permissible tension in the concrete, in MPa.', x-label: Permissible tension in the concrete, type: number,
          minimum: 0, maximum: 15, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 2100.0]}
        fy: {description: 'Yield strength of the bars, in MPa. If sent, the steel is sized.', x-label: Yield strength of the
            bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        bar_diameter: {description: 'Diameter of the bars, in mm. If sent, the bars are counted.', x-label: Diameter of the
            bars, type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
    EndblockZielinskiRoweResults:
      type: object
      description: The results, never rounded.
      required: [bursting_force, steel_area, bar_count, zone_start, zone_end, anchor, direction, prism_side, ratio, average_stress,
        max_stress, max_stress_at, bursting_force_corrected, anchors]
      properties:
        bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
        steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.', x-unit: mm2,
          x-unit-us: in2}
        bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
            Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
        zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
        direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical, horizontal]}
        prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
        ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
        average_stress: {type: number, description: 'Mean compression in the prism, net of the duct, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        max_stress: {type: number, description: 'Largest transverse tension, in MPa.', x-unit: MPa, x-unit-us: psi}
        max_stress_at: {type: number, description: 'Distance from the loaded face to the largest tension, in mm.', x-unit: mm,
          x-unit-us: in}
        bursting_force_corrected: {type: [number, 'null'], description: 'Bursting force less what the concrete carries, in
            kN. Null unless there is ft.', x-unit: kN, x-unit-us: kip}
        anchors:
          type: array
          description: Every anchor in both directions.
          items:
            type: object
            description: One row.
            required: [anchor, direction, prism_side, ratio, average_stress, max_stress, max_stress_at, bursting_force_corrected,
              bursting_force, steel_area, bar_count, zone_start, zone_end]
            properties:
              anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
              average_stress: {type: number, description: 'Mean compression in the prism, net of the duct, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              max_stress: {type: number, description: 'Largest transverse tension, in MPa.', x-unit: MPa, x-unit-us: psi}
              max_stress_at: {type: number, description: 'Distance from the loaded face to the largest tension, in mm.', x-unit: mm,
                x-unit-us: in}
              bursting_force_corrected: {type: [number, 'null'], description: 'Bursting force less what the concrete carries,
                  in kN. Null unless there is ft.', x-unit: kN, x-unit-us: kip}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
                  Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
    EndblockZielinskiRoweResponse:
      type: object
      description: 'End block: Zielinski and Rowe: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/EndblockZielinskiRoweResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    EndblockZielinskiRoweRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/EndblockZielinskiRoweResults', description: 'The results, never rounded.'}
    EndblockMagnelRequest:
      type: object
      description: 'End block: Magnel.'
      additionalProperties: false
      required: [b, h, anchors]
      properties:
        b: {description: 'Width of the block, in mm.', x-label: Width of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Depth of the block, in mm.', x-label: Depth of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        anchors:
          description: Anchors.
          x-label: Anchors
          type: array
          items: {$ref: '#/components/schemas/Anchor'}
          minItems: 1
          maxItems: 100
        fy: {description: 'Yield strength of the bars, in MPa. If sent, the steel is sized.', x-label: Yield strength of the
            bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        bar_diameter: {description: 'Diameter of the bars, in mm. If sent, the bars are counted.', x-label: Diameter of the
            bars, type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
    EndblockMagnelResults:
      type: object
      description: The results, never rounded.
      required: [bursting_force, steel_area, bar_count, zone_start, zone_end, anchor, direction, max_stress, plane_depth,
        principal_tension, spalling_stress, anchors]
      properties:
        bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
        steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.', x-unit: mm2,
          x-unit-us: in2}
        bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
            Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
        zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
        direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical, horizontal]}
        max_stress: {type: number, description: 'Largest transverse tension, in MPa.', x-unit: MPa, x-unit-us: psi}
        plane_depth: {type: number, description: 'Plane of the largest moment: from the top, or the left if horizontal, in
            mm.', x-unit: mm, x-unit-us: in}
        principal_tension: {type: number, description: 'Largest principal tension half way along the block, in either direction,
            in MPa.', x-unit: MPa, x-unit-us: psi}
        spalling_stress: {type: number, description: 'Largest tension at the loaded face, in either direction, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        anchors:
          type: array
          description: Every anchor in both directions.
          items:
            type: object
            description: One row.
            required: [anchor, direction, max_stress, plane_depth, bursting_force, steel_area, bar_count, zone_start, zone_end]
            properties:
              anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              max_stress: {type: number, description: 'Largest transverse tension, in MPa.', x-unit: MPa, x-unit-us: psi}
              plane_depth: {type: number, description: 'Plane of the largest moment: from the top, or the left if horizontal,
                  in mm.', x-unit: mm, x-unit-us: in}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
                  Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
    EndblockMagnelResponse:
      type: object
      description: 'End block: Magnel: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/EndblockMagnelResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    EndblockMagnelRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/EndblockMagnelResults', description: 'The results, never rounded.'}
    EndblockIs1343Request:
      type: object
      description: 'End block: IS 1343.'
      additionalProperties: false
      required: [b, h, anchors, fci]
      properties:
        b: {description: 'Width of the block, in mm.', x-label: Width of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Depth of the block, in mm.', x-label: Depth of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        anchors:
          description: Anchors.
          x-label: Anchors
          type: array
          items: {$ref: '#/components/schemas/Anchor'}
          minItems: 1
          maxItems: 100
        fci: {description: 'Cube strength at transfer, in MPa.', x-label: Cube strength at transfer, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fy: {description: 'Yield strength of the bars, in MPa. If sent, the steel is sized.', x-label: Yield strength of the
            bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        bar_diameter: {description: 'Diameter of the bars, in mm. If sent, the bars are counted.', x-label: Diameter of the
            bars, type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
    EndblockIs1343Results:
      type: object
      description: The results, never rounded.
      required: [bursting_force, steel_area, bar_count, zone_start, zone_end, anchor, direction, prism_side, ratio, bearing_stress,
        bearing_limit, anchors]
      properties:
        bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
        steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.', x-unit: mm2,
          x-unit-us: in2}
        bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
            Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
        zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
        direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical, horizontal]}
        prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
        ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
        bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
        bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
        anchors:
          type: array
          description: Every anchor in both directions.
          items:
            type: object
            description: One row.
            required: [anchor, direction, prism_side, ratio, bearing_stress, bearing_limit, bursting_force, steel_area, bar_count,
              zone_start, zone_end]
            properties:
              anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
              bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
              bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
                  Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
    EndblockIs1343Response:
      type: object
      description: 'End block: IS 1343: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/EndblockIs1343Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    EndblockIs1343Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/EndblockIs1343Results', description: 'The results, never rounded.'}
    EndblockBs8110Request:
      type: object
      description: 'End block: BS 8110.'
      additionalProperties: false
      required: [b, h, anchors]
      properties:
        b: {description: 'Width of the block, in mm.', x-label: Width of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Depth of the block, in mm.', x-label: Depth of the block, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        anchors:
          description: Anchors.
          x-label: Anchors
          type: array
          items: {$ref: '#/components/schemas/Anchor'}
          minItems: 1
          maxItems: 100
        steel_stress: {description: 'Working stress of the steel, in MPa. Never more than 0.87 fy.', x-label: Working stress
            of the steel, type: number, minimum: 50, maximum: 800, x-unit: MPa, x-unit-us: psi, x-range-us: [7300.0, 110000.0],
          default: 200}
        fy: {description: 'Yield strength of the bars, in MPa. If sent, the steel is sized.', x-label: Yield strength of the
            bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        bar_diameter: {description: 'Diameter of the bars, in mm. If sent, the bars are counted.', x-label: Diameter of the
            bars, type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
    EndblockBs8110Results:
      type: object
      description: The results, never rounded.
      required: [bursting_force, steel_area, bar_count, zone_start, zone_end, anchor, direction, prism_side, ratio, anchors]
      properties:
        bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
        steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.', x-unit: mm2,
          x-unit-us: in2}
        bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
            Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
        zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
          x-unit-us: in}
        anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
        direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical, horizontal]}
        prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
        ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
        anchors:
          type: array
          description: Every anchor in both directions.
          items:
            type: object
            description: One row.
            required: [anchor, direction, prism_side, ratio, bursting_force, steel_area, bar_count, zone_start, zone_end]
            properties:
              anchor: {type: integer, description: 'Which anchor, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              ratio: {type: number, description: 'Side of the plate over the prism''s, dimensionless.', x-unit: '1', x-unit-us: '1'}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              bar_count: {type: [integer, 'null'], description: 'Bars, or legs of links, that cross the bursting plane, dimensionless.
                  Null unless there is a bar_diameter.', x-unit: '1', x-unit-us: '1'}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
    EndblockBs8110Response:
      type: object
      description: 'End block: BS 8110: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/EndblockBs8110Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    EndblockBs8110Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/EndblockBs8110Results', description: 'The results, never rounded.'}
    MemberAci318Request:
      type: object
      description: Member to ACI 318.
      additionalProperties: false
      required: [length, section, tendons, fc, fci]
      properties:
        length: {description: 'Length, end to end, in m.', x-label: 'Length, end to end', type: number, minimum: 0.1, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        supports:
          description: Supports. By default, one at each end.
          x-label: Supports
          type: array
          items: {$ref: '#/components/schemas/Support'}
          minItems: 1
          maxItems: 31
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        segments:
          description: Segments.
          x-label: Segments
          type: array
          items: {$ref: '#/components/schemas/Segment'}
          minItems: 0
          maxItems: 100
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/MemberTendon'}
          minItems: 1
          maxItems: 100
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/MemberBar'}
          minItems: 0
          maxItems: 100
        stirrups: {description: 'Stirrups. Without them the member has none, and is checked so.', x-label: Stirrups, $ref: '#/components/schemas/Stirrups'}
        slab: {description: 'Whether it is a slab, which needs no minimum stirrups. By default, by its shape.', x-label: 'Whether
            it is a slab, which needs no minimum stirrups', type: boolean}
        topping: {description: Topping., x-label: Topping, $ref: '#/components/schemas/MemberAciTopping'}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area. A topping''s weight is added.',
          x-label: Self weight, type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0,
            130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/MemberPointLoad'}
          minItems: 0
          maxItems: 200
        line_loads:
          description: Line loads.
          x-label: Line loads
          type: array
          items: {$ref: '#/components/schemas/LineLoad'}
          minItems: 0
          maxItems: 200
        vehicle:
          description: Vehicle. Live load, at its worst place.
          x-label: Vehicle
          type: array
          items: {$ref: '#/components/schemas/Axle'}
          minItems: 0
          maxItems: 40
        handling:
          description: Handling.
          x-label: Handling
          type: array
          items: {$ref: '#/components/schemas/Handling'}
          minItems: 0
          maxItems: 5
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out.', x-label: Modulus of the concrete, type: number,
          minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. A code works it out. Otherwise it is ec.', x-label: Modulus
            of the concrete at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            730000.0, 11000000.0]}
        creep: {description: 'Creep coefficient, dimensionless. A code works it out.', x-label: Creep coefficient, type: number,
          minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. A code works it out.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. A code works it out.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        station_count: {description: 'Equal stations in each span, both ends included, dimensionless.', x-label: 'Equal stations
            in each span, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
        extra_stations:
          description: Extra stations.
          x-label: Extra stations
          type: array
          items: {$ref: '#/components/schemas/ExtraStation'}
          minItems: 0
          maxItems: 200
        fc: {description: 'Specified cylinder strength, in MPa.', x-label: Specified cylinder strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cylinder strength at transfer, in MPa.', x-label: Cylinder strength at transfer, type: number,
          minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        edition: {description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019,
            with the psi coefficients. For US units, send units=us too.', x-label: Edition of ACI 318, type: string, enum: [
            318M-08, 318M-19, 318-19], default: 318M-19}
        highest_class: {description: 'Highest class allowed. `U`: uncracked; `T`: transition; `C`: cracked.', x-label: Highest
            class allowed, type: string, enum: [U, T, C], default: C}
        load_factor_dead: {description: 'Factor on permanent load, with live load, dimensionless.', x-label: 'Factor on permanent
            load, with live load', type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.2}
        load_factor_live: {description: 'Factor on live load, dimensionless.', x-label: Factor on live load, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.6}
        sustained_live_share: {description: 'Share of the live load that stays, dimensionless.', x-label: Share of the live
            load that stays, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0}
        finishes: {description: Whether it carries elements that deflection would damage., x-label: Whether it carries elements
            that deflection would damage, type: boolean, default: false}
        roof: {description: 'Whether it is a roof, and not a floor.', x-label: 'Whether it is a roof, and not a floor', type: boolean,
          default: false}
        stirrups_waived: {description: Whether tests have shown that it needs no minimum stirrups., x-label: Whether tests
            have shown that it needs no minimum stirrups, type: boolean, default: false}
        humidity: {description: 'Relative humidity, in %.', x-label: Relative humidity, type: number, minimum: 20, maximum: 100,
          x-unit: '%', x-unit-us: '%', default: 70}
        volume_to_surface: {description: 'Volume over surface, in mm. By default, the section''s own.', x-label: Volume over
            surface, type: number, minimum: 10, maximum: 5000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 190.0]}
        low_relaxation: {description: Whether the strand is of low relaxation., x-label: Whether the strand is of low relaxation,
          type: boolean, default: true}
        shrinkage_factor: {description: 'Ksh of the Zia method, dimensionless. Post-tensioning needs it, or shrinkage.', x-label: Ksh
            of the Zia method, type: number, minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1'}
        relaxation_factor: {description: 'C of the Zia method, dimensionless. Stress-relieved strand needs it, or relaxation.',
          x-label: C of the Zia method, type: number, minimum: 0.1, maximum: 2, x-unit: '1', x-unit-us: '1'}
        debond_max: {description: 'Longest sleeve that a design may add, in m. It is for each straight row that has no debond
            or debond_max of its own.', x-label: Longest sleeve that a design may add, type: number, minimum: 0, maximum: 100,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 320.0]}
        debond_row_share: {description: 'Most of a row that may be sleeved, dimensionless. By default, 0.4.', x-label: Most
            of a row that may be sleeved, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        debond_share: {description: 'Most of all the strands that may be sleeved, dimensionless. By default, 0.25.', x-label: Most
            of all the strands that may be sleeved, type: number, minimum: 0, maximum: 0.9, x-unit: '1', x-unit-us: '1'}
        debond_step: {description: 'Step in the length of sleeves, in m. By default, 0.25 m.', x-label: Step in the length
            of sleeves, type: number, minimum: 0.05, maximum: 10, x-unit: m, x-unit-us: ft, x-range-us: [0.17, 32.0], x-note-us: 'By
            default, 0.82 ft.'}
        rating: {description: Whether to find the most live load that passes., x-label: Whether to find the most live load
            that passes, type: boolean, default: false}
    Support:
      type: object
      description: A support.
      additionalProperties: false
      required: [at]
      properties:
        at: {description: 'Position, in m. From the left end of the concrete.', x-label: Position, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        fixed: {description: Whether it stops rotation too., x-label: Whether it stops rotation too, type: boolean, default: false}
    Segment:
      type: object
      description: A length with a section of its own. Top faces are level.
      additionalProperties: false
      required: [start, end, section]
      properties:
        start: {description: 'Start, in m. From the left end of the concrete.', x-label: Start, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        end: {description: 'End, in m. From the left end of the concrete.', x-label: End, type: number, minimum: 0, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
    MemberTendon:
      type: object
      description: Equal strands or cables side by side. `pretensioned` needs nothing more, and may have wire, wire_diameter,
        transmission_length, debond, bed_length, draw_in, count_max, count_step, debond_max. `bonded` needs nothing more,
        and may have friction, wobble, wobble_angle, draw_in, stressed_from, duct_diameter, anchor, area_max, area_step. `unbonded`
        needs nothing more, and may have friction, wobble, wobble_angle, draw_in, stressed_from, duct_diameter, anchor, area_max,
        area_step.
      additionalProperties: false
      required: [tendon]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        name: {description: Your name for it., x-label: Your name for it, type: string, minLength: 1, maxLength: 60}
        area: {description: 'Area of one strand or cable, in mm2. Or, for a cable, send area_max.', x-label: Area of one strand
            or cable, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        count: {description: 'How many, dimensionless. By default, 1.', x-label: How many, type: integer, minimum: 1, maximum: 500,
          x-unit: '1', x-unit-us: '1'}
        count_max: {description: 'Places in the row, dimensionless. In place of count: the fewest strands that pass are found.',
          x-label: Places in the row, type: integer, minimum: 1, maximum: 500, x-unit: '1', x-unit-us: '1'}
        count_step: {description: 'Strands added, or sleeved, at a time, dimensionless. By default, 2.', x-label: 'Strands
            added, or sleeved, at a time', type: integer, minimum: 1, maximum: 100, x-unit: '1', x-unit-us: '1'}
        debond_max: {description: 'Longest sleeve that a design may add, in m.', x-label: Longest sleeve that a design may
            add, type: number, minimum: 0, maximum: 100, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 320.0]}
        area_max: {description: 'Most area in one cable, in mm2. In place of area: the least that passes is found.', x-label: Most
            area in one cable, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016,
            1500.0]}
        area_step: {description: 'Area of one strand of the cable, in mm2. area_max needs it.', x-label: Area of one strand
            of the cable, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016,
            1500.0]}
        depth: {description: 'Depth of a straight tendon, in mm. Or send path.', x-label: Depth of a straight tendon, type: number,
          minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        path:
          description: Path. From anchor to anchor.
          x-label: Path
          type: array
          items: {$ref: '#/components/schemas/PathPoint'}
          minItems: 2
          maxItems: 200
        fp: {description: 'Tensile strength of the tendon, in MPa. A code''s check needs it.', x-label: Tensile strength of
            the tendon, type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fpy: {description: 'Yield strength of the tendon, in MPa.', x-label: Yield strength of the tendon, type: number, minimum: 400,
          maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 430000.0]}
        ep: {description: 'Modulus of the tendon, in MPa.', x-label: Modulus of the tendon, type: number, minimum: 100000,
          maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0, 43000000.0], default: 200000}
        jacking_stress: {description: 'Stress at the jack, in MPa. The losses are then worked out. Or send fpi and fpe.',
          x-label: Stress at the jack, type: number, minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            15000.0, 430000.0]}
        fpi: {description: 'Tendon stress just after transfer, in MPa.', x-label: Tendon stress just after transfer, type: number,
          minimum: 100, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        fpe: {description: 'Tendon stress after losses, in MPa.', x-label: Tendon stress after losses, type: number, minimum: 100,
          maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000.0, 430000.0]}
        wire: {description: 'Kind of wire. `plain`: plain or indented; `crimped`: crimped; `strand`: strand. It sets the transmission
            length. By default, strand.', x-label: Kind of wire, type: string, enum: [plain, crimped, strand]}
        wire_diameter: {description: 'Diameter of the wire or strand, in mm. A code''s check works it out from area.', x-label: Diameter
            of the wire or strand, type: number, minimum: 1, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1.5]}
        transmission_length: {description: 'Transmission length, in mm. It replaces the code''s.', x-label: Transmission length,
          type: number, minimum: 50, maximum: 5000, x-unit: mm, x-unit-us: in, x-range-us: [2.0, 190.0]}
        debond: {description: 'Sleeved length at each end, in m.', x-label: Sleeved length at each end, type: number, minimum: 0,
          maximum: 500.0, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 1600.0]}
        bed_length: {description: 'Length of the stressing bed, in m. By default, length.', x-label: Length of the stressing
            bed, type: number, minimum: 0.1, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        friction: {description: 'Coefficient of friction, dimensionless.', x-label: Coefficient of friction, type: number,
          minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        wobble: {description: 'Wobble coefficient, in 1/m. The k of exp(-(mu alpha + k x)).', x-label: Wobble coefficient,
          type: number, minimum: 0, maximum: 0.05, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.015]}
        wobble_angle: {description: 'Unintended angle, in 1/m. The k of exp(-mu (alpha + k x)).', x-label: Unintended angle,
          type: number, minimum: 0, maximum: 0.2, x-unit: 1/m, x-unit-us: 1/ft, x-range-us: [0.0, 0.06]}
        draw_in: {description: 'Draw-in at the anchor, in mm. Zero, or at least 0.1.', x-label: Draw-in at the anchor, type: number,
          minimum: 0, maximum: 50, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 1.9]}
        stressed_from: {description: 'Where the jack is. `left`: at 0; `right`: at the far end; `both`: at both ends at once.
            By default, left.', x-label: Where the jack is, type: string, enum: [left, right, both]}
        duct_diameter: {description: 'Outer diameter of the duct or sheath, in mm.', x-label: Outer diameter of the duct or
            sheath, type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        anchor: {description: 'The anchor at each end: rectangular with `plate_b` and `plate_h`, or round with `diameter`.',
          x-label: 'The anchor at each end: rectangular with `plate_b` and `plate_h`, or round with `diameter`', $ref: '#/components/schemas/TendonAnchor'}
      x-variants:
        selector: tendon
        uses:
          pretensioned: {required: [], optional: [wire, wire_diameter, transmission_length, debond, bed_length, draw_in, count_max,
              count_step, debond_max]}
          bonded: {required: [], optional: [friction, wobble, wobble_angle, draw_in, stressed_from, duct_diameter, anchor,
              area_max, area_step]}
          unbonded: {required: [], optional: [friction, wobble, wobble_angle, draw_in, stressed_from, duct_diameter, anchor,
              area_max, area_step]}
    PathPoint:
      type: object
      description: A point of a tendon's path. The piece that ends here is straight, unless it has sag or a level end.
      additionalProperties: false
      required: [at, depth]
      properties:
        at: {description: 'Position, in m. From the left end of the concrete.', x-label: Position, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        depth: {description: 'Depth of the tendon, in mm.', x-label: Depth of the tendon, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        sag: {description: 'Drop of a parabola below its chord, at its middle, in mm. Negative to rise.', x-label: 'Drop of
            a parabola below its chord, at its middle', type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in,
          x-range-us: [-1900.0, 1900.0]}
        level: {description: Whether the tendon is level here. The pieces beside it are then parabolas., x-label: Whether
            the tendon is level here, type: boolean}
        inflection_at: {description: 'Where two level parabolas meet, in m. From the left end of the concrete. By default,
            a fifth of the way from the higher end.', x-label: Where two level parabolas meet, type: number, minimum: 0, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
    TendonAnchor:
      type: object
      description: 'The anchor at each end: rectangular with `plate_b` and `plate_h`, or round with `diameter`.'
      additionalProperties: false
      properties:
        plate_b: {description: 'Width of the plate, in mm.', x-label: Width of the plate, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        plate_h: {description: 'Height of the plate, in mm.', x-label: Height of the plate, type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        diameter: {description: 'Diameter of the anchor, in mm.', x-label: Diameter of the anchor, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
    MemberBar:
      type: object
      description: A row of bars.
      additionalProperties: false
      required: [area, depth, fy]
      properties:
        area: {description: 'Area of the row, in mm2.', x-label: Area of the row, type: number, minimum: 1, maximum: 1000000.0,
          x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the row, in mm. Negative in the topping.', x-label: Depth of the row, type: number,
          minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        fy: {description: 'Yield strength of the bars, in MPa.', x-label: Yield strength of the bars, type: number, minimum: 150,
          maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        start: {description: 'Start, in m. From the left end of the concrete.', x-label: Start, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0], default: 0}
        end: {description: 'End, in m. From the left end of the concrete. By default, the far end.', x-label: End, type: number,
          minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        diameter: {description: 'Diameter of the bars, in mm. A bar that is cut short grows to full strength over 40 of these,
            or of 16 mm.', x-label: Diameter of the bars, type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in,
          x-range-us: [0.12, 2.3], x-note-us: 'A bar that is cut short grows to full strength over 40 of these, or of 0.63
            in.'}
    Stirrups:
      type: object
      description: Stirrups.
      additionalProperties: false
      required: [fy, diameter]
      properties:
        fy: {description: 'Yield strength of the bars, in MPa.', x-label: Yield strength of the bars, type: number, minimum: 150,
          maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        diameter: {description: 'Diameter of the stirrups, in mm.', x-label: Diameter of the stirrups, type: number, minimum: 3,
          maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5]}
        legs: {description: 'Legs in each stirrup, dimensionless.', x-label: Legs in each stirrup, type: integer, minimum: 1,
          maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        cover: {description: 'Cover to the stirrups, in mm. By default 40 for their depth, and 15 for their fit.', x-label: Cover
            to the stirrups, type: number, minimum: 5, maximum: 150, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 5.9]}
        into_topping: {description: 'Whether they reach into a topping, as ties.', x-label: 'Whether they reach into a topping,
            as ties', type: boolean, default: true}
        zones:
          description: Zones. With them the stirrups are checked, and without, designed.
          x-label: Zones
          type: array
          items: {$ref: '#/components/schemas/StirrupZone'}
          minItems: 0
          maxItems: 200
    StirrupZone:
      type: object
      description: A length of one spacing.
      additionalProperties: false
      required: [start, end, spacing]
      properties:
        start: {description: 'Start, in m. From the left end of the concrete.', x-label: Start, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        end: {description: 'End, in m. From the left end of the concrete.', x-label: End, type: number, minimum: 0, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        spacing: {description: 'Spacing of the stirrups, in mm.', x-label: Spacing of the stirrups, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
    MemberAciTopping:
      type: object
      description: Topping.
      additionalProperties: false
      required: [b, h]
      properties:
        b: {description: 'Width of the topping, in mm. Its effective width, which also gives its weight.', x-label: Width
            of the topping, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Thickness of the topping, in mm.', x-label: Thickness of the topping, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        strength: {description: 'Cylinder strength of the topping, in MPa. A code''s check needs it.', x-label: Cylinder strength
            of the topping, type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out. Otherwise it is the member''s.', x-label: Modulus
            of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        density: {description: 'Unit weight of the topping, in kN/m3. By default, the member''s.', x-label: Unit weight of
            the topping, type: number, minimum: 0, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [0.0, 380.0]}
        propped: {description: Whether the member is propped while it is cast., x-label: Whether the member is propped while
            it is cast, type: boolean, default: false}
        shrinkage: {description: 'Differential shrinkage, reduced for creep, dimensionless.', x-label: 'Differential shrinkage,
            reduced for creep', type: number, minimum: -0.002, maximum: 0.002, x-unit: '1', x-unit-us: '1', default: 0}
        surface: {description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`:
            indented.', x-label: Top face of the member, type: string, enum: [very_smooth, smooth, rough, indented], default: smooth}
    MemberPointLoad:
      type: object
      description: A point load.
      additionalProperties: false
      required: [force, at]
      properties:
        force: {description: 'Point load, in kN. Negative for upward.', x-label: Point load, type: number, minimum: -500000,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [-110000.0, 110000.0]}
        at: {description: 'Position, in m. From the left end of the concrete.', x-label: Position, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        case: {description: 'Load case. `live`: imposed; `dead`: permanent; `before_topping`: permanent, and carried by the
            bare member.', x-label: Load case, type: string, enum: [live, dead, before_topping], default: live}
    LineLoad:
      type: object
      description: A load over part of the length.
      additionalProperties: false
      required: [w]
      properties:
        w: {description: 'Load at its start, in kN/m. Negative for upward.', x-label: Load at its start, type: number, minimum: -2000,
          maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [-130.0, 130.0]}
        w_end: {description: 'Load at its end, in kN/m. By default, w.', x-label: Load at its end, type: number, minimum: -2000,
          maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [-130.0, 130.0]}
        start: {description: 'Start, in m. From the left end of the concrete.', x-label: Start, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0], default: 0}
        end: {description: 'End, in m. From the left end of the concrete. By default, the far end.', x-label: End, type: number,
          minimum: 0, maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
        case: {description: 'Load case. `live`: imposed; `dead`: permanent; `before_topping`: permanent, and carried by the
            bare member.', x-label: Load case, type: string, enum: [live, dead, before_topping], default: live}
    Axle:
      type: object
      description: An axle.
      additionalProperties: false
      required: [force, at]
      properties:
        force: {description: 'Axle load, in kN.', x-label: Axle load, type: number, minimum: 0, maximum: 500000, x-unit: kN,
          x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        at: {description: 'Distance behind the first axle, in m.', x-label: Distance behind the first axle, type: number,
          minimum: 0, maximum: 200, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 650.0]}
    Handling:
      type: object
      description: One way of lifting or hauling the bare member.
      additionalProperties: false
      required: [supports]
      properties:
        supports:
          description: Lifting points. Three or more are taken as rigid, and set to the camber.
          x-label: Lifting points
          type: array
          items: {$ref: '#/components/schemas/HandlingSupport'}
          minItems: 2
          maxItems: 31
        impact: {description: 'Share of the weight added, and taken off, dimensionless.', x-label: 'Share of the weight added,
            and taken off', type: number, minimum: 0, maximum: 2, x-unit: '1', x-unit-us: '1', default: 0}
    HandlingSupport:
      type: object
      description: A lifting point or a bunk.
      additionalProperties: false
      required: [at]
      properties:
        at: {description: 'Position, in m. From the left end of the concrete.', x-label: Position, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
    ExtraStation:
      type: object
      description: A place to report.
      additionalProperties: false
      required: [at]
      properties:
        at: {description: 'Position, in m. From the left end of the concrete.', x-label: Position, type: number, minimum: 0,
          maximum: 1000, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 3200.0]}
    MemberAci318Results:
      type: object
      description: The results, never rounded.
      required: [verdict, governing_check, governing_at, utilisation, not_checked, member_class, transfer_steel, least_fci,
        least_steel, live_load_factor, rating_check, rating, moment_max, moment_min, shear_max, sag, camber, steel_mass, reactions,
        tendons, stations, stirrup_zones, anchors]
      properties:
        verdict: {type: string, description: 'The outcome, in a sentence.'}
        governing_check: {type: string, description: 'Governing check. It is the id of the one nearest to failing, or furthest
            past it.'}
        governing_at: {type: [number, 'null'], description: 'Place of the governing check, in m. Null unless the governing
            check has a place.', x-unit: m, x-unit-us: ft}
        utilisation: {type: [number, 'null'], description: 'Utilisation of the governing check, dimensionless. Null unless
            it has a capacity.', x-unit: '1', x-unit-us: '1'}
        not_checked:
          type: array
          description: What this verdict does not cover.
          items: {type: string}
        member_class: {type: string, description: 'Class, by the tension on the uncracked section.', enum: [U, T, C]}
        transfer_steel: {type: [number, 'null'], description: 'Bars that the tension at transfer or in handling needs, in
            mm2. Null unless that tension passes its limit.', x-unit: mm2, x-unit-us: in2}
        least_fci: {type: [number, 'null'], description: 'Least fci with which it would pass, rounded up, in MPa. Null unless
            it is designed, and some fci will do.', x-unit: MPa, x-unit-us: psi}
        least_steel: {type: [boolean, 'null'], description: Whether the search showed that no design with less steel passes.
            Null unless a design is found.}
        live_load_factor: {type: [number, 'null'], description: 'Most by which all live loads may be multiplied, dimensionless.
            Null unless it is rated, and passes with no live load.', x-unit: '1', x-unit-us: '1'}
        rating_check: {type: [string, 'null'], description: The id of the check that stops more live load. Null unless it
            is rated.}
        rating: {type: [string, 'null'], description: 'The rating, in a sentence. Null unless it is rated.'}
        moment_max: {type: number, description: 'Greatest moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        moment_min: {type: number, description: 'Least moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        shear_max: {type: number, description: 'Largest shear of dead and live load, anywhere, in kN.', x-unit: kN, x-unit-us: kip}
        sag: {type: number, description: 'Largest long-term sag, with the live load, in mm.', x-unit: mm, x-unit-us: in}
        camber: {type: number, description: 'Largest upward deflection at transfer or in the long term, as a magnitude, in
            mm.', x-unit: mm, x-unit-us: in}
        steel_mass: {type: number, description: 'Mass of the tendons, from end to end or from anchor to anchor, in kg.', x-unit: kg,
          x-unit-us: lb}
        reactions:
          type: array
          description: Each support, with upward positive.
          items:
            type: object
            description: One row.
            required: [at, dead, live_max, live_min, secondary]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              dead: {type: number, description: 'Reaction to permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              live_max: {type: number, description: 'Greatest reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              live_min: {type: number, description: 'Least reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              secondary: {type: number, description: 'Reaction to the prestress, in kN.', x-unit: kN, x-unit-us: kip}
        tendons:
          type: array
          description: Each entry of tendons, with its losses half way along it.
          items:
            type: object
            description: One row.
            required: [number, name, at, force_jacking, elongation, set_length, transmission_length, loss_friction, loss_draw_in,
              loss_elastic, loss_creep, loss_shrinkage, loss_relaxation, loss_total, fpi, fpe]
            properties:
              number: {type: integer, description: 'Its place in the list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              name: {type: [string, 'null'], description: Your name for it. Null unless it has one.}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              force_jacking: {type: [number, 'null'], description: 'Force at the jack, for one strand or cable, in kN. Null
                  unless the losses are worked out.', x-unit: kN, x-unit-us: kip}
              elongation: {type: [number, 'null'], description: 'Stretch before lock-off, both jacks together, in mm. Null
                  unless the losses are worked out.', x-unit: mm, x-unit-us: in}
              set_length: {type: [number, 'null'], description: 'Length from a jack that draw-in reaches, in m. Null unless
                  it is post-tensioned, and the losses are worked out.', x-unit: m, x-unit-us: ft}
              transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up its force, in mm.
                  Null unless it is pretensioned.', x-unit: mm, x-unit-us: in}
              loss_friction: {type: [number, 'null'], description: 'Loss by friction, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_draw_in: {type: [number, 'null'], description: 'Loss by draw-in, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_elastic: {type: [number, 'null'], description: 'Loss by elastic shortening, in MPa. Null unless the losses
                  are worked out.', x-unit: MPa, x-unit-us: psi}
              loss_creep: {type: [number, 'null'], description: 'Loss by creep, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_shrinkage: {type: [number, 'null'], description: 'Loss by shrinkage, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_relaxation: {type: [number, 'null'], description: 'Loss by relaxation, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_total: {type: [number, 'null'], description: 'All losses, in MPa. Null unless the losses are worked out.',
                x-unit: MPa, x-unit-us: psi}
              fpi: {type: number, description: 'Stress just after transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              fpe: {type: number, description: 'Stress after losses, in MPa.', x-unit: MPa, x-unit-us: psi}
        stations:
          type: array
          description: Each station, from the left.
          items:
            type: object
            description: One row.
            required: [at, side, force_initial, force, e, moment_dead, shear_dead, moment_live_max, moment_live_min, shear_live_max,
              shear_live_min, moment_secondary, shear_secondary, transfer_top, transfer_bottom, sustained_top, sustained_bottom,
              service_top, service_bottom, hogging_top, hogging_bottom, topping_top, handling_max, handling_min, deflection_at_transfer,
              deflection_live, deflection_permanent, deflection_long_term, ok, moment_factored_max, moment_factored_min, moment_capacity,
              hogging_capacity, shear_factored_max, shear_factored_min, shear, web_width, vc, asv_per_spacing, spacing, deflection_at_erection,
              member_class, transfer_steel]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              side: {type: [string, 'null'], description: Which side of a step. Null unless something steps here., enum: [
                  left, right, null]}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              e: {type: [number, 'null'], description: 'Its eccentricity, in mm. Null unless a tendon reaches here.', x-unit: mm,
                x-unit-us: in}
              moment_dead: {type: number, description: 'Moment of all permanent load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_dead: {type: number, description: 'Shear of all permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_live_max: {type: number, description: 'Greatest moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_live_min: {type: number, description: 'Least moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_live_max: {type: number, description: 'Greatest shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              shear_live_min: {type: number, description: 'Least shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_secondary: {type: number, description: 'Secondary moment of the prestress after losses, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_secondary: {type: number, description: 'Secondary shear, in kN.', x-unit: kN, x-unit-us: kip}
              transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_top: {type: number, description: 'Top fibre stress under permanent load, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_bottom: {type: number, description: 'Bottom fibre stress under permanent load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_top: {type: number, description: 'Top fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_bottom: {type: number, description: 'Bottom fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_top: {type: number, description: 'Top fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_bottom: {type: number, description: 'Bottom fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              topping_top: {type: [number, 'null'], description: 'Stress at the top of the topping, under the greatest live
                  moment, in MPa. Null unless there is a topping.', x-unit: MPa, x-unit-us: psi}
              handling_max: {type: [number, 'null'], description: 'Most tensile stress in handling, in MPa. Null unless there
                  is handling.', x-unit: MPa, x-unit-us: psi}
              handling_min: {type: [number, 'null'], description: 'Most compressive stress in handling, in MPa. Null unless
                  there is handling.', x-unit: MPa, x-unit-us: psi}
              deflection_at_transfer: {type: number, description: 'Deflection at transfer, from the supports at that stage,
                  in mm.', x-unit: mm, x-unit-us: in}
              deflection_live: {type: number, description: 'Greatest deflection under live load, in mm.', x-unit: mm, x-unit-us: in}
              deflection_permanent: {type: number, description: 'Long-term deflection with no live load, in mm.', x-unit: mm,
                x-unit-us: in}
              deflection_long_term: {type: number, description: 'Long-term deflection with the live load, in mm.', x-unit: mm,
                x-unit-us: in}
              ok: {type: boolean, description: Whether every check at this station passes.}
              moment_factored_max: {type: number, description: 'Greatest factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_factored_min: {type: number, description: 'Least factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_capacity: {type: number, description: 'Design strength in sagging, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              hogging_capacity: {type: number, description: 'Design strength in hogging, as a magnitude, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_factored_max: {type: number, description: 'Greatest factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear_factored_min: {type: number, description: 'Least factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear: {type: [number, 'null'], description: 'The factored shear that governs the web, in kN. Null unless there
                  is a web.', x-unit: kN, x-unit-us: kip}
              web_width: {type: [number, 'null'], description: 'Narrowest net width of the web, in mm. Null unless there is
                  a web.', x-unit: mm, x-unit-us: in}
              vc: {type: [number, 'null'], description: 'Shear resistance of the concrete, in kN. Null unless there is a web.',
                x-unit: kN, x-unit-us: kip}
              asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length, in mm2/mm. Null unless
                  there are stirrups here.', x-unit: mm2/mm, x-unit-us: in2/in}
              spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless
                  there are stirrups here.', x-unit: mm, x-unit-us: in}
              deflection_at_erection: {type: [number, 'null'], description: 'Deflection at erection, before any topping, in
                  mm. Null unless no creep is sent.', x-unit: mm, x-unit-us: in}
              member_class: {type: string, description: 'Class, by the tension on the uncracked section.', enum: [U, T, C]}
              transfer_steel: {type: [number, 'null'], description: 'Bars that the tension at transfer or in handling needs,
                  in mm2. Null unless that tension passes its limit.', x-unit: mm2, x-unit-us: in2}
        stirrup_zones:
          type: array
          description: Lengths of one stirrup spacing.
          items:
            type: object
            description: One row.
            required: [start, end, spacing]
            properties:
              start: {type: number, description: 'Start of the zone, in m.', x-unit: m, x-unit-us: ft}
              end: {type: number, description: 'End of the zone, in m.', x-unit: m, x-unit-us: ft}
              spacing: {type: number, description: 'Spacing: as sent, or rounded down, in mm.', x-unit: mm, x-unit-us: in}
        anchors:
          type: array
          description: Each end of each tendon that has an anchor, in both directions.
          items:
            type: object
            description: One row.
            required: [tendon, at, direction, bearing_stress, bearing_limit, prism_side, bursting_force, bursting_at, steel_area,
              spalling_area, tie_area]
            properties:
              tendon: {type: integer, description: 'Which entry of tendons, counted from 1, dimensionless.', x-unit: '1',
                x-unit-us: '1'}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
              bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              bursting_force: {type: [number, 'null'], description: 'Bursting force, in kN. Null unless the simplified formulas
                  apply.', x-unit: kN, x-unit-us: kip}
              bursting_at: {type: [number, 'null'], description: 'Its distance from the loaded face, in mm. Null unless the
                  simplified formulas apply.', x-unit: mm, x-unit-us: in}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless the simplified
                  formulas apply, and there are stirrups, whose fy is used.', x-unit: mm2, x-unit-us: in2}
              spalling_area: {type: [number, 'null'], description: 'Area of steel for spalling, in mm2. Null unless there
                  are stirrups, whose fy is used.', x-unit: mm2, x-unit-us: in2}
              tie_area: {type: [number, 'null'], description: 'Area of steel that ties it back, in mm2. Null unless it is
                  away from an end, and there are stirrups, whose fy is used.', x-unit: mm2, x-unit-us: in2}
    MemberAci318Response:
      type: object
      description: 'Member to ACI 318: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/MemberAci318Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    MemberAci318Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/MemberAci318Results', description: 'The results, never rounded.'}
    TorsionAci318Request:
      type: object
      description: Torsion to ACI 318.
      additionalProperties: false
      required: [section, fc, torsion, fy]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        fc: {description: 'Specified cylinder strength, in MPa.', x-label: Specified cylinder strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        torsion: {description: 'Factored torsion, in kNm. Its sign does not matter.', x-label: Factored torsion, type: number,
          minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0, 3600000.0]}
        fy: {description: 'Yield strength of the bars, in MPa. Of the links.', x-label: Yield strength of the bars, type: number,
          minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [22000.0, 130000.0]}
        shear: {description: 'Factored shear, in kN.', x-label: Factored shear, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0], default: 0}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0], default: 0}
        d: {description: 'Depth of the tendon, or with no prestress of the tension bars, in mm. By default 0.8 h, at most.',
          x-label: 'Depth of the tendon, or with no prestress of the tension bars', type: number, minimum: 10, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        moment: {description: 'Factored moment, in kNm. Without it, a prestressed section''s vc is its least.', x-label: Factored
            moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        cover: {description: 'Cover to the links, in mm.', x-label: Cover to the links, type: number, minimum: 10, maximum: 200,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 7.8], default: 40}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm.', x-label: Diameter of the stirrups, type: number,
          minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5], default: 10}
        legs: {description: 'Legs in each stirrup, dimensionless. Two close the link.', x-label: Legs in each stirrup, type: integer,
          minimum: 2, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        ap: {description: 'Area of the tendons, in mm2. With fp, it is for the 40% rule, which is otherwise taken not to hold.',
          x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [
            0.0016, 1500.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa.', x-label: Tensile strength of the tendon, type: number,
          minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        ast: {description: 'Area of the tension bars, in mm2. They count against the 40% rule.', x-label: Area of the tension
            bars, type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        fy_longitudinal: {description: 'Yield strength of the longitudinal bars, in MPa. By default, fy.', x-label: Yield
            strength of the longitudinal bars, type: number, minimum: 150, maximum: 900, x-unit: MPa, x-unit-us: psi, x-range-us: [
            22000.0, 130000.0]}
        edition: {description: 'Edition of ACI 318. `318M-08`: metric, of 2008; `318M-19`: metric, of 2019; `318-19`: of 2019,
            with the psi coefficients. For US units, send units=us too.', x-label: Edition of ACI 318, type: string, enum: [
            318M-08, 318M-19, 318-19], default: 318M-19}
    TorsionAci318Results:
      type: object
      description: The results, never rounded.
      required: [threshold, torsion_counts, cracking_torsion, at_per_spacing, asv_per_spacing, spacing, longitudinal_steel,
        cot_theta, shear_stress, shear_stress_limit, vc, web_width, link_area, link_perimeter, hollow]
      properties:
        threshold: {type: number, description: 'Factored torsion below which it may be ignored, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        torsion_counts: {type: boolean, description: Whether the torsion reaches the threshold.}
        cracking_torsion: {type: number, description: 'Design cracking torque. Compatibility torsion may be reduced to it,
            in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        at_per_spacing: {type: [number, 'null'], description: 'Area of one leg per length of beam, for torsion alone, in mm2/mm.
            Null unless the torsion reaches the threshold.', x-unit: mm2/mm, x-unit-us: in2/in}
        asv_per_spacing: {type: number, description: 'Area of all legs per length, for shear and torsion, at least the minimum,
            in mm2/mm.', x-unit: mm2/mm, x-unit-us: in2/in}
        spacing: {type: number, description: 'Largest spacing of the links, not rounded, in mm.', x-unit: mm, x-unit-us: in}
        longitudinal_steel: {type: [number, 'null'], description: 'Longitudinal steel, besides that for flexure, in mm2. Null
            unless the torsion reaches the threshold.', x-unit: mm2, x-unit-us: in2}
        cot_theta: {type: [number, 'null'], description: 'Cotangent of the struts'' angle, dimensionless. Null unless the
            torsion reaches the threshold.', x-unit: '1', x-unit-us: '1'}
        shear_stress: {type: number, description: 'Stress from shear and torsion together, in MPa.', x-unit: MPa, x-unit-us: psi}
        shear_stress_limit: {type: number, description: 'Largest such stress allowed, in MPa.', x-unit: MPa, x-unit-us: psi}
        vc: {type: number, description: 'Nominal shear strength of the concrete, in kN.', x-unit: kN, x-unit-us: kip}
        web_width: {type: number, description: 'Narrowest width of the web, less its voids and ducts, in mm.', x-unit: mm,
          x-unit-us: in}
        link_area: {type: number, description: 'Area within the links'' centreline, in mm2.', x-unit: mm2, x-unit-us: in2}
        link_perimeter: {type: number, description: 'Length of that centreline, in mm.', x-unit: mm, x-unit-us: in}
        hollow: {type: boolean, description: Whether the section is taken as hollow.}
    TorsionAci318Response:
      type: object
      description: 'Torsion to ACI 318: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/TorsionAci318Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    TorsionAci318Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/TorsionAci318Results', description: 'The results, never rounded.'}
    MaterialsEn1992Request:
      type: object
      description: Materials to Eurocode 2.
      additionalProperties: false
      required: [fc]
      properties:
        fc: {description: 'Characteristic cylinder strength, in MPa. The standard''s fck, from C12/15 to C90/105. As text,
            C40/50 is 40.', x-label: Characteristic cylinder strength, type: number, minimum: 12, maximum: 90, x-unit: MPa,
          x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        cement: {description: 'Class of cement. `S`: slow; `N`: normal; `R`: rapid.', x-label: Class of cement, type: string,
          enum: [S, N, R], default: N}
        humidity: {description: 'Relative humidity, in %. About 50 indoors, and 80 outdoors.', x-label: Relative humidity,
          type: number, minimum: 20, maximum: 100, x-unit: '%', x-unit-us: '%', default: 50}
        notional_size: {description: 'Notional size, in mm. Twice the area over the drying perimeter. Without it there is
            no creep or shrinkage.', x-label: Notional size, type: number, minimum: 20, maximum: 10000, x-unit: mm, x-unit-us: in,
          x-range-us: [0.79, 390.0]}
        age_at_drying: {description: 'Age when curing ends, in day.', x-label: Age when curing ends, type: number, minimum: 0.25,
          maximum: 1000, x-unit: day, x-unit-us: day, default: 1}
        age_at_transfer: {description: 'Age of the concrete at transfer, in day.', x-label: Age of the concrete at transfer,
          type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        age: {description: 'Age at the end, in day. The default is 70 years.', x-label: Age at the end, type: number, minimum: 1,
          maximum: 100000, x-unit: day, x-unit-us: day, default: 25550}
        relaxation_class: {description: 'Relaxation class, dimensionless. 1: ordinary wire or strand; 2: low relaxation; 3:
            hot-rolled bars.', x-label: Relaxation class, type: integer, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1',
          default: 2}
        relaxation_1000: {description: 'Relaxation at 1000 hours, in %. By default 8, 2.5 or 4, by class.', x-label: Relaxation
            at 1000 hours, type: number, minimum: 0.5, maximum: 15, x-unit: '%', x-unit-us: '%'}
        fp: {description: 'Tensile strength of the tendon, in MPa. With fpi, it gives the relaxation.', x-label: Tensile strength
            of the tendon, type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        fpi: {description: 'Tendon stress just after transfer, in MPa.', x-label: Tendon stress just after transfer, type: number,
          minimum: 200, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
    MaterialsEn1992Results:
      type: object
      description: The results, never rounded.
      required: [fcm, fctm, ec, eci, fci, fctm_transfer, creep, shrinkage_total, shrinkage, relaxation, history]
      properties:
        fcm: {type: number, description: 'Mean compressive strength, in MPa.', x-unit: MPa, x-unit-us: psi}
        fctm: {type: number, description: 'Mean tensile strength, in MPa.', x-unit: MPa, x-unit-us: psi}
        ec: {type: number, description: 'Secant modulus at 28 days, in MPa.', x-unit: MPa, x-unit-us: psi}
        eci: {type: number, description: 'Secant modulus at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        fci: {type: [number, 'null'], description: 'Characteristic cylinder strength at transfer, in MPa. Null unless transfer
            is after 3 days.', x-unit: MPa, x-unit-us: psi}
        fctm_transfer: {type: number, description: 'Mean tensile strength at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        creep: {type: [number, 'null'], description: 'Creep coefficient, for loading at transfer, dimensionless. Null unless
            notional_size is sent.', x-unit: '1', x-unit-us: '1'}
        shrinkage_total: {type: [number, 'null'], description: 'Shrinkage strain since casting, dimensionless. Null unless
            notional_size is sent.', x-unit: '1', x-unit-us: '1'}
        shrinkage: {type: [number, 'null'], description: 'Shrinkage strain after transfer, dimensionless. Null unless notional_size
            is sent.', x-unit: '1', x-unit-us: '1'}
        relaxation: {type: [number, 'null'], description: 'Final loss by relaxation, at constant length, in MPa. Null unless
            fp and fpi are sent.', x-unit: MPa, x-unit-us: psi}
        history:
          type: array
          description: The concrete at each age.
          items:
            type: object
            description: One row.
            required: [age, fcm, creep, shrinkage_total]
            properties:
              age: {type: number, description: 'Age, in day.', x-unit: day, x-unit-us: day}
              fcm: {type: number, description: 'Mean compressive strength, in MPa.', x-unit: MPa, x-unit-us: psi}
              creep: {type: [number, 'null'], description: 'Creep coefficient, dimensionless. Null unless notional_size is
                  sent.', x-unit: '1', x-unit-us: '1'}
              shrinkage_total: {type: [number, 'null'], description: 'Shrinkage strain since casting, dimensionless. Null
                  unless notional_size is sent.', x-unit: '1', x-unit-us: '1'}
    MaterialsEn1992Response:
      type: object
      description: 'Materials to Eurocode 2: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/MaterialsEn1992Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    MaterialsEn1992Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/MaterialsEn1992Results', description: 'The results, never rounded.'}
    FlexureEn1992Request:
      type: object
      description: Flexure to Eurocode 2.
      additionalProperties: false
      required: [section, fc]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        fc: {description: 'Characteristic cylinder strength, in MPa. The standard''s fck, from C12/15 to C90/105. As text,
            C40/50 is 40.', x-label: Characteristic cylinder strength, type: number, minimum: 12, maximum: 90, x-unit: MPa,
          x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        fp: {description: 'Tensile strength of the tendon, in MPa. Required with tendons.', x-label: Tensile strength of the
            tendon, type: number, minimum: 500, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [73000.0, 430000.0]}
        tendons:
          description: Tendons. Leave them out for a reinforced section.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/Tendon'}
          minItems: 1
          maxItems: 200
        fpy: {description: '0.1% proof stress of the tendon, in MPa. The standard''s fp0.1k. By default, 0.9 fp.', x-label: 0.1%
            proof stress of the tendon, type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            59000.0, 430000.0]}
        ep: {description: 'Modulus of the tendon, in MPa. The default is that of strand. Wire and bar have 205000.', x-label: Modulus
            of the tendon, type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0,
            43000000.0], default: 195000}
        ec: {description: 'Modulus of the concrete, in MPa. If sent, the tendons'' strain includes decompression.', x-label: Modulus
            of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/EurocodeBar'}
          minItems: 0
          maxItems: 200
        topping: {description: 'Topping. It lies on top of the section, and depths are still from the top of the section.',
          x-label: Topping, $ref: '#/components/schemas/EurocodeTopping'}
        fracture_strain: {description: 'Strain of the tendon at its greatest load, dimensionless. If sent, the top branch
            rises and has a strain limit. Otherwise it is flat, and has none.', x-label: Strain of the tendon at its greatest
            load, type: number, minimum: 0.01, maximum: 0.2, x-unit: '1', x-unit-us: '1'}
        moment: {description: 'Factored moment, in kNm. If sent, it is checked against the capacity.', x-label: Factored moment,
          type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        alpha_cc: {description: 'Long-term factor on compressive strength, dimensionless. Nationally determined, in clause
            3.1.6(1). The default is the recommended value.', x-label: Long-term factor on compressive strength, type: number,
          minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        gamma_c: {description: 'Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The
            default is the recommended value.', x-label: Partial factor for concrete, type: number, minimum: 1, maximum: 2,
          x-unit: '1', x-unit-us: '1', default: 1.5}
        gamma_s: {description: 'Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4.
            The default is the recommended value.', x-label: Partial factor for bars and tendons, type: number, minimum: 1,
          maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
        gamma_p_fav: {description: 'Partial factor for prestress where it helps, dimensionless. Nationally determined, in
            clause 2.4.2.2(1). The default is the recommended value.', x-label: Partial factor for prestress where it helps,
          type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        strain_limit_ratio: {description: 'Tendon''s design strain limit over fracture_strain, dimensionless. Nationally determined,
            in clause 3.3.6(7). The default is the recommended value.', x-label: Tendon's design strain limit over fracture_strain,
          type: number, minimum: 0.2, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
        steel_min_factor: {description: 'Factor on fctm/fy in the least tension steel, dimensionless. Nationally determined,
            in clause 9.2.1.1(1). The default is the recommended value.', x-label: Factor on fctm/fy in the least tension
            steel, type: number, minimum: 0.1, maximum: 0.5, x-unit: '1', x-unit-us: '1', default: 0.26}
        steel_min_ratio: {description: 'Least ratio of tension steel, dimensionless. Nationally determined, in clause 9.2.1.1(1).
            The default is the recommended value.', x-label: Least ratio of tension steel, type: number, minimum: 0, maximum: 0.005,
          x-unit: '1', x-unit-us: '1', default: 0.0013, x-emit-default-value: true}
        steel_max_ratio: {description: 'Greatest ratio of tension or compression bars, dimensionless. Nationally determined,
            in clause 9.2.1.1(3). The default is the recommended value.', x-label: Greatest ratio of tension or compression
            bars, type: number, minimum: 0.02, maximum: 0.1, x-unit: '1', x-unit-us: '1', default: 0.04}
    EurocodeBar:
      type: object
      description: A bar, or a layer of them.
      additionalProperties: false
      required: [area, depth, fy]
      properties:
        area: {description: 'Area, in mm2.', x-label: Area, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2,
          x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm. Negative in a topping.', x-label: Depth of the steel, type: number,
          minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
        fy: {description: 'Yield strength of the bars, in MPa. The standard''s rules hold for this range.', x-label: Yield
            strength of the bars, type: number, minimum: 400, maximum: 600, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0,
            87000.0]}
    EurocodeTopping:
      type: object
      description: Topping.
      additionalProperties: false
      required: [b, h, strength]
      properties:
        b: {description: 'Effective width of the topping, in mm.', x-label: Effective width of the topping, type: number,
          minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Thickness of the topping, in mm.', x-label: Thickness of the topping, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        strength: {description: 'Cylinder strength of the topping, in MPa.', x-label: Cylinder strength of the topping, type: number,
          minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
    FlexureEn1992Results:
      type: object
      description: The results, never rounded.
      required: [moment_capacity, neutral_axis, tendon_stress, concrete_strain, failure_mode, layers]
      properties:
        moment_capacity: {type: number, description: 'Design moment of resistance, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        neutral_axis: {type: number, description: 'Depth of the neutral axis. With a topping, it is from the top of that,
            in mm.', x-unit: mm, x-unit-us: in}
        tendon_stress: {type: [number, 'null'], description: 'Stress in the deepest tendon, in MPa. Null unless there are
            tendons.', x-unit: MPa, x-unit-us: psi}
        concrete_strain: {type: number, description: 'Strain at the compression face; compression is negative, dimensionless.',
          x-unit: '1', x-unit-us: '1'}
        failure_mode: {type: string, description: 'How the section fails. `over_reinforced`: the concrete crushes before the
            steel reaches its design strength. `tendon_fracture`: there is so little steel that it breaks first.', enum: [
            under_reinforced, over_reinforced, tendon_fracture]}
        layers:
          type: array
          description: Each tendon, then each bar, in the order sent.
          items:
            type: object
            description: One row.
            required: [kind, number, depth, strain, stress, force]
            properties:
              kind: {type: string, description: What it is., enum: [tendon, bar]}
              number: {type: integer, description: 'Its place in its list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              depth: {type: number, description: 'Depth, in mm.', x-unit: mm, x-unit-us: in}
              strain: {type: number, description: 'Strain, prestrain included, dimensionless.', x-unit: '1', x-unit-us: '1'}
              stress: {type: number, description: 'Stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              force: {type: number, description: 'Force, in kN.', x-unit: kN, x-unit-us: kip}
    FlexureEn1992Response:
      type: object
      description: 'Flexure to Eurocode 2: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/FlexureEn1992Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    FlexureEn1992Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/FlexureEn1992Results', description: 'The results, never rounded.'}
    CrackWidthEn1992Request:
      type: object
      description: Crack width to Eurocode 2.
      additionalProperties: false
      required: [section, fc, moment]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        fc: {description: 'Characteristic cylinder strength, in MPa. The standard''s fck, from C12/15 to C90/105. As text,
            C40/50 is 40.', x-label: Characteristic cylinder strength, type: number, minimum: 12, maximum: 90, x-unit: MPa,
          x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        moment: {description: 'Service moment, in kNm. Sagging is positive. Include any secondary moment.', x-label: Service
            moment, type: number, minimum: -5000000.0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0,
            3600000.0]}
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond. Required with tendons.', x-label: Type of tendon, type: string, enum: [pretensioned,
            bonded, unbonded]}
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/SizedTendon'}
          minItems: 1
          maxItems: 200
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/SizedBar'}
          minItems: 0
          maxItems: 200
        cover: {description: 'Cover, in mm. It is taken as no less than the outermost steel''s depth leaves.', x-label: Cover,
          type: number, minimum: 5, maximum: 500, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 19.0]}
        crack_limit: {description: 'Largest crack width allowed, in mm. If sent, it is checked. Table 7.1N has 0.2 with bonded
            tendons, and otherwise 0.3 or 0.4.', x-label: Largest crack width allowed, type: number, minimum: 0.01, maximum: 1,
          x-unit: mm, x-unit-us: in, x-range-us: [0.0004, 0.039]}
        duration: {description: 'Duration of the load. `long`: kt is 0.4; `short`: kt is 0.6.', x-label: Duration of the load,
          type: string, enum: [long, short], default: long}
        precracked: {description: Already cracked by a larger load., x-label: Already cracked by a larger load, type: boolean,
          default: false}
        bar_spacing: {description: 'Spacing of the outermost steel, in mm. By default, it is spread across the section.',
          x-label: Spacing of the outermost steel, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [
            0.4, 1900.0]}
        wire: {description: 'Kind of tendon. `strand`: strand; `indented`: indented wire; `smooth`: smooth wire or bar; `ribbed`:
            ribbed bar.', x-label: Kind of tendon, type: string, enum: [strand, indented, smooth, ribbed], default: strand}
        ep: {description: 'Modulus of the tendon, in MPa. The default is that of strand. Wire and bar have 205000.', x-label: Modulus
            of the tendon, type: number, minimum: 100000, maximum: 300000, x-unit: MPa, x-unit-us: psi, x-range-us: [15000000.0,
            43000000.0], default: 195000}
        fpy: {description: '0.1% proof stress of the tendon, in MPa. The standard''s fp0.1k. The default is 0.9 times 1860.',
          x-label: 0.1% proof stress of the tendon, type: number, minimum: 400, maximum: 3000, x-unit: MPa, x-unit-us: psi,
          x-range-us: [59000.0, 430000.0], default: 1674}
        ec: {description: 'Modulus of the concrete, in MPa. By default, Ecm.', x-label: Modulus of the concrete, type: number,
          minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        fct: {description: 'Tensile strength when cracks form, in MPa. By default, fctm.', x-label: Tensile strength when
            cracks form, type: number, minimum: 0.5, maximum: 10, x-unit: MPa, x-unit-us: psi, x-range-us: [73.0, 1400.0]}
        creep: {description: 'Creep coefficient, dimensionless. If sent, the cracked section has the effective modulus.',
          x-label: Creep coefficient, type: number, minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        r_inf: {description: 'Lower factor on prestress, pretensioned or unbonded, dimensionless. Nationally determined, in
            clause 5.10.9. The default is the recommended value.', x-label: 'Lower factor on prestress, pretensioned or unbonded',
          type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.95}
        r_sup: {description: 'Upper factor on prestress, pretensioned or unbonded, dimensionless. Nationally determined, in
            clause 5.10.9. The default is the recommended value.', x-label: 'Upper factor on prestress, pretensioned or unbonded',
          type: number, minimum: 1, maximum: 1.3, x-unit: '1', x-unit-us: '1', default: 1.05}
        r_inf_bonded: {description: 'Lower factor on prestress, post-tensioned and bonded, dimensionless. Nationally determined,
            in clause 5.10.9. The default is the recommended value.', x-label: 'Lower factor on prestress, post-tensioned
            and bonded', type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
        r_sup_bonded: {description: 'Upper factor on prestress, post-tensioned and bonded, dimensionless. Nationally determined,
            in clause 5.10.9. The default is the recommended value.', x-label: 'Upper factor on prestress, post-tensioned
            and bonded', type: number, minimum: 1, maximum: 1.3, x-unit: '1', x-unit-us: '1', default: 1.1}
        crack_k3: {description: 'Factor on the cover in the crack spacing, dimensionless. Nationally determined, in clause
            7.3.4(3). The default is the recommended value.', x-label: Factor on the cover in the crack spacing, type: number,
          minimum: 0, maximum: 5, x-unit: '1', x-unit-us: '1', default: 3.4, x-emit-default-value: true}
        crack_k4: {description: 'Factor on the bond term in the crack spacing, dimensionless. Nationally determined, in clause
            7.3.4(3). The default is the recommended value.', x-label: Factor on the bond term in the crack spacing, type: number,
          minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.425}
    SizedTendon:
      type: object
      description: A tendon, or a row of equal ones.
      additionalProperties: false
      required: [area, depth, fpe]
      properties:
        area: {description: 'Area of one, in mm2.', x-label: Area of one, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2,
          x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm.', x-label: Depth of the steel, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        fpe: {description: 'Tendon stress after losses, in MPa.', x-label: Tendon stress after losses, type: number, minimum: 200,
          maximum: 3000, x-unit: MPa, x-unit-us: psi, x-range-us: [30000.0, 430000.0]}
        count: {description: 'Tendons side by side, dimensionless.', x-label: Tendons side by side, type: integer, minimum: 1,
          maximum: 500, x-unit: '1', x-unit-us: '1', default: 1}
        diameter: {description: 'Equivalent diameter, in mm. That of clause 6.8.2: 1.75 times one wire''s for a single strand.
            By default a bundle''s, 1.6 sqrt(area).', x-label: Equivalent diameter, type: number, minimum: 2, maximum: 300,
          x-unit: mm, x-unit-us: in, x-range-us: [0.079, 11.0]}
    SizedBar:
      type: object
      description: A layer of ribbed bars.
      additionalProperties: false
      required: [area, depth, diameter]
      properties:
        area: {description: 'Area, in mm2.', x-label: Area, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2,
          x-range-us: [0.0016, 1500.0]}
        depth: {description: 'Depth of the steel, in mm.', x-label: Depth of the steel, type: number, minimum: 1, maximum: 50000,
          x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
        diameter: {description: 'Diameter of the bars, in mm.', x-label: Diameter of the bars, type: number, minimum: 3, maximum: 60,
          x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3]}
        fy: {description: 'Yield strength of the bars, in MPa. The standard''s rules hold for this range.', x-label: Yield
            strength of the bars, type: number, minimum: 400, maximum: 600, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0,
            87000.0], default: 500}
    CrackWidthEn1992Results:
      type: object
      description: The results, never rounded.
      required: [crack_width, cracked, face, face_stress, neutral_axis, concrete_compression, steel_stress, crack_spacing,
        crack_strain]
      properties:
        crack_width: {type: [number, 'null'], description: 'Characteristic crack width, in mm. Null unless the section is
            uncracked, or has bonded steel.', x-unit: mm, x-unit-us: in}
        cracked: {type: boolean, description: Whether the section is cracked.}
        face: {type: string, description: The face in more tension., enum: [top, bottom]}
        face_stress: {type: number, description: 'Stress at that face, if it were uncracked, in MPa.', x-unit: MPa, x-unit-us: psi}
        neutral_axis: {type: [number, 'null'], description: 'Depth of the neutral axis, from the other face, in mm. Null unless
            the section is cracked, and has bonded steel.', x-unit: mm, x-unit-us: in}
        concrete_compression: {type: [number, 'null'], description: 'Compression at the other face, in MPa. Null unless the
            section is cracked, and has bonded steel.', x-unit: MPa, x-unit-us: psi}
        steel_stress: {type: [number, 'null'], description: 'Stress in the outermost bonded steel, from zero strain in the
            concrete, in MPa. Null unless the section is cracked, and has bonded steel.', x-unit: MPa, x-unit-us: psi}
        crack_spacing: {type: [number, 'null'], description: 'Largest spacing of the cracks, in mm. Null unless the crack
            reaches bonded steel.', x-unit: mm, x-unit-us: in}
        crack_strain: {type: [number, 'null'], description: 'Mean strain of the steel, less that of the concrete, dimensionless.
            Null unless the crack reaches bonded steel.', x-unit: '1', x-unit-us: '1'}
    CrackWidthEn1992Response:
      type: object
      description: 'Crack width to Eurocode 2: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/CrackWidthEn1992Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    CrackWidthEn1992Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/CrackWidthEn1992Results', description: 'The results, never rounded.'}
    MemberEn1992Request:
      type: object
      description: Member to Eurocode 2.
      additionalProperties: false
      required: [length, section, tendons, fc]
      properties:
        length: {description: 'Length, end to end, in m.', x-label: 'Length, end to end', type: number, minimum: 0.1, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        supports:
          description: Supports. By default, one at each end.
          x-label: Supports
          type: array
          items: {$ref: '#/components/schemas/Support'}
          minItems: 1
          maxItems: 31
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        segments:
          description: Segments.
          x-label: Segments
          type: array
          items: {$ref: '#/components/schemas/Segment'}
          minItems: 0
          maxItems: 100
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/MemberTendon'}
          minItems: 1
          maxItems: 100
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/MemberBar'}
          minItems: 0
          maxItems: 100
        stirrups: {description: 'Stirrups. Without them the member has none, and is checked so.', x-label: Stirrups, $ref: '#/components/schemas/Stirrups'}
        slab: {description: 'Whether it is a slab, which needs no minimum stirrups. By default, by its shape.', x-label: 'Whether
            it is a slab, which needs no minimum stirrups', type: boolean}
        topping: {description: Topping., x-label: Topping, $ref: '#/components/schemas/MemberEurocodeTopping'}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area. A topping''s weight is added.',
          x-label: Self weight, type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0,
            130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/MemberPointLoad'}
          minItems: 0
          maxItems: 200
        line_loads:
          description: Line loads.
          x-label: Line loads
          type: array
          items: {$ref: '#/components/schemas/LineLoad'}
          minItems: 0
          maxItems: 200
        vehicle:
          description: Vehicle. Live load, at its worst place.
          x-label: Vehicle
          type: array
          items: {$ref: '#/components/schemas/Axle'}
          minItems: 0
          maxItems: 40
        handling:
          description: Handling.
          x-label: Handling
          type: array
          items: {$ref: '#/components/schemas/Handling'}
          minItems: 0
          maxItems: 5
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out.', x-label: Modulus of the concrete, type: number,
          minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. A code works it out. Otherwise it is ec.', x-label: Modulus
            of the concrete at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            730000.0, 11000000.0]}
        creep: {description: 'Creep coefficient, dimensionless. A code works it out.', x-label: Creep coefficient, type: number,
          minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. A code works it out.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. A code works it out.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        station_count: {description: 'Equal stations in each span, both ends included, dimensionless.', x-label: 'Equal stations
            in each span, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
        extra_stations:
          description: Extra stations.
          x-label: Extra stations
          type: array
          items: {$ref: '#/components/schemas/ExtraStation'}
          minItems: 0
          maxItems: 200
        fc: {description: 'Characteristic cylinder strength, in MPa. The standard''s fck, from C12/15 to C90/105. As text,
            C40/50 is 40.', x-label: Characteristic cylinder strength, type: number, minimum: 12, maximum: 90, x-unit: MPa,
          x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        fci: {description: 'Characteristic cylinder strength at transfer, in MPa. By default, it follows from cement and age_at_transfer.',
          x-label: Characteristic cylinder strength at transfer, type: number, minimum: 10, maximum: 90, x-unit: MPa, x-unit-us: psi,
          x-range-us: [1500.0, 13000.0]}
        exposure: {description: 'Exposure class. `X0`: X0; `XC1`: XC1; `XC2`: XC2; `XC3`: XC3; `XC4`: XC4; `XD1`: XD1; `XD2`:
            XD2; `XD3`: XD3; `XS1`: XS1; `XS2`: XS2; `XS3`: XS3; `XF1`: XF1; `XF2`: XF2; `XF3`: XF3; `XF4`: XF4.', x-label: Exposure
            class, type: string, enum: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4], default: XC1}
        category: {description: 'Category of use. `A`: homes; `B`: offices; `C`: places where people gather; `D`: shops; `E`:
            storage; `F`: vehicles up to 30 kN; `G`: vehicles of 30 to 160 kN; `H`: roofs; `snow`: snow, up to an altitude
            of 1000 m; `high_snow`: snow, above 1000 m.', x-label: Category of use, type: string, enum: [A, B, C, D, E, F,
            G, H, snow, high_snow], x-note-us: '`A`: homes; `B`: offices; `C`: places where people gather; `D`: shops; `E`:
            storage; `F`: vehicles up to 6.74 kip; `G`: vehicles of 6.74 to 36 kip; `H`: roofs; `snow`: snow, up to an altitude
            of 3280 ft; `high_snow`: snow, above 3290 ft.', default: A}
        psi_0: {description: 'Combination share of the live load, dimensionless. By default, the category''s.', x-label: Combination
            share of the live load, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        psi_1: {description: 'Frequent share of the live load, dimensionless. By default, the category''s.', x-label: Frequent
            share of the live load, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        psi_2: {description: 'Quasi-permanent share of the live load, dimensionless. By default, the category''s.', x-label: Quasi-permanent
            share of the live load, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        combination: {description: 'Ultimate combination. `6.10`: equation 6.10 of EN 1990; `6.10ab`: the worse of 6.10a and
            6.10b.', x-label: Ultimate combination, type: string, enum: ['6.10', 6.10ab], default: '6.10'}
        load_factor_dead: {description: 'Factor on permanent load, dimensionless.', x-label: Factor on permanent load, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.35}
        load_factor_dead_low: {description: 'Factor on permanent load that helps, dimensionless.', x-label: Factor on permanent
            load that helps, type: number, minimum: 0.5, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1}
        load_factor_live: {description: 'Factor on live load, dimensionless.', x-label: Factor on live load, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.5}
        dead_reduction: {description: 'Reduction of permanent load in 6.10b, dimensionless.', x-label: Reduction of permanent
            load in 6.10b, type: number, minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.85}
        finishes: {description: Whether there are finishes or partitions. They bring two more limits., x-label: Whether there
            are finishes or partitions, type: boolean, default: false}
        cement: {description: 'Class of cement. `S`: slow; `N`: normal; `R`: rapid.', x-label: Class of cement, type: string,
          enum: [S, N, R], default: N}
        humidity: {description: 'Relative humidity, in %. About 50 indoors, and 80 outdoors.', x-label: Relative humidity,
          type: number, minimum: 20, maximum: 100, x-unit: '%', x-unit-us: '%', default: 50}
        notional_size: {description: 'Notional size, in mm. Twice the area over the drying perimeter. By default, the section''s
            own, with every face drying.', x-label: Notional size, type: number, minimum: 20, maximum: 10000, x-unit: mm,
          x-unit-us: in, x-range-us: [0.79, 390.0]}
        age_at_drying: {description: 'Age when curing ends, in day.', x-label: Age when curing ends, type: number, minimum: 0.25,
          maximum: 1000, x-unit: day, x-unit-us: day, default: 1}
        age_at_transfer: {description: 'Age of the concrete at transfer, in day.', x-label: Age of the concrete at transfer,
          type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        age: {description: 'Age at the end, in day. The default is 70 years.', x-label: Age at the end, type: number, minimum: 1,
          maximum: 100000, x-unit: day, x-unit-us: day, default: 25550}
        relaxation_class: {description: 'Relaxation class, dimensionless. 1: ordinary wire or strand; 2: low relaxation; 3:
            hot-rolled bars.', x-label: Relaxation class, type: integer, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1',
          default: 2}
        relaxation_1000: {description: 'Relaxation at 1000 hours, in %. By default 8, 2.5 or 4, by class.', x-label: Relaxation
            at 1000 hours, type: number, minimum: 0.5, maximum: 15, x-unit: '%', x-unit-us: '%'}
        fracture_strain: {description: 'Strain of the tendon at its greatest load, dimensionless. If sent, the top branch
            rises and has a strain limit. Otherwise it is flat, and has none.', x-label: Strain of the tendon at its greatest
            load, type: number, minimum: 0.01, maximum: 0.2, x-unit: '1', x-unit-us: '1'}
        sudden_release: {description: 'Whether strands are cut, and not let down slowly.', x-label: 'Whether strands are cut,
            and not let down slowly', type: boolean, default: false}
        good_bond: {description: Whether the strands' bond conditions are good., x-label: Whether the strands' bond conditions
            are good, type: boolean, default: true}
        duct: {description: 'Kind of duct. `other`: ungrouted, plastic, or around unbonded tendons; `grouted_metal`: metal,
            and grouted. It sets how much of the web the ducts take.', x-label: Kind of duct, type: string, enum: [other,
            grouted_metal], default: other}
        cot_theta: {description: 'Cotangent of the strut angle, dimensionless. By default, the best that is allowed.', x-label: Cotangent
            of the strut angle, type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1'}
        debond_max: {description: 'Longest sleeve that a design may add, in m. It is for each straight row that has no debond
            or debond_max of its own.', x-label: Longest sleeve that a design may add, type: number, minimum: 0, maximum: 100,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 320.0]}
        debond_row_share: {description: 'Most of a row that may be sleeved, dimensionless. By default, 0.4.', x-label: Most
            of a row that may be sleeved, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        debond_share: {description: 'Most of all the strands that may be sleeved, dimensionless. By default, 0.25.', x-label: Most
            of all the strands that may be sleeved, type: number, minimum: 0, maximum: 0.9, x-unit: '1', x-unit-us: '1'}
        debond_step: {description: 'Step in the length of sleeves, in m. By default, 0.25 m.', x-label: Step in the length
            of sleeves, type: number, minimum: 0.05, maximum: 10, x-unit: m, x-unit-us: ft, x-range-us: [0.17, 32.0], x-note-us: 'By
            default, 0.82 ft.'}
        rating: {description: Whether to find the most live load that passes., x-label: Whether to find the most live load
            that passes, type: boolean, default: false}
        gamma_c: {description: 'Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The
            default is the recommended value.', x-label: Partial factor for concrete, type: number, minimum: 1, maximum: 2,
          x-unit: '1', x-unit-us: '1', default: 1.5}
        gamma_s: {description: 'Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4.
            The default is the recommended value.', x-label: Partial factor for bars and tendons, type: number, minimum: 1,
          maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
        gamma_p_fav: {description: 'Partial factor for prestress where it helps, dimensionless. Nationally determined, in
            clause 2.4.2.2(1). The default is the recommended value.', x-label: Partial factor for prestress where it helps,
          type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        gamma_p_local: {description: 'Partial factor for prestress in local effects, dimensionless. Nationally determined,
            in clause 2.4.2.2(3). The default is the recommended value.', x-label: Partial factor for prestress in local effects,
          type: number, minimum: 1, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.2}
        alpha_cc: {description: 'Long-term factor on compressive strength, dimensionless. Nationally determined, in clause
            3.1.6(1). The default is the recommended value.', x-label: Long-term factor on compressive strength, type: number,
          minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        alpha_ct: {description: 'Long-term factor on tensile strength, dimensionless. Nationally determined, in clause 3.1.6(2).
            The default is the recommended value.', x-label: Long-term factor on tensile strength, type: number, minimum: 0.6,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        strain_limit_ratio: {description: 'Tendon''s design strain limit over fracture_strain, dimensionless. Nationally determined,
            in clause 3.3.6(7). The default is the recommended value.', x-label: Tendon's design strain limit over fracture_strain,
          type: number, minimum: 0.2, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
        jack_fp_ratio: {description: 'Largest stress at the jack over fp, dimensionless. Nationally determined, in clause
            5.10.2.1. The default is the recommended value.', x-label: Largest stress at the jack over fp, type: number, minimum: 0.5,
          maximum: 0.9, x-unit: '1', x-unit-us: '1', default: 0.8}
        jack_fpy_ratio: {description: 'Largest stress at the jack over fpy, dimensionless. Nationally determined, in clause
            5.10.2.1. The default is the recommended value.', x-label: Largest stress at the jack over fpy, type: number,
          minimum: 0.5, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
        initial_fp_ratio: {description: 'Largest stress after transfer over fp, dimensionless. Nationally determined, in clause
            5.10.3. The default is the recommended value.', x-label: Largest stress after transfer over fp, type: number,
          minimum: 0.5, maximum: 0.9, x-unit: '1', x-unit-us: '1', default: 0.75}
        initial_fpy_ratio: {description: 'Largest stress after transfer over fpy, dimensionless. Nationally determined, in
            clause 5.10.3. The default is the recommended value.', x-label: Largest stress after transfer over fpy, type: number,
          minimum: 0.5, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.85}
        transfer_ratio: {description: 'Largest compression at release over fci, if pretensioned, dimensionless. Nationally
            determined, in clause 5.10.2.2(5). The default is the recommended value.', x-label: 'Largest compression at release
            over fci, if pretensioned', type: number, minimum: 0.4, maximum: 0.7, x-unit: '1', x-unit-us: '1', default: 0.6}
        unbonded_gain: {description: 'Rise in an unbonded tendon''s stress at failure, in MPa. Nationally determined, in clause
            5.10.8(2). The default is the recommended value. By default 100 MPa.', x-label: Rise in an unbonded tendon's stress
            at failure, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0], x-note-us: 'Nationally
            determined, in clause 5.10.8(2). The default is the recommended value. By default 14500 psi.'}
        r_inf: {description: 'Lower factor on prestress, pretensioned or unbonded, dimensionless. Nationally determined, in
            clause 5.10.9. The default is the recommended value.', x-label: 'Lower factor on prestress, pretensioned or unbonded',
          type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.95}
        r_sup: {description: 'Upper factor on prestress, pretensioned or unbonded, dimensionless. Nationally determined, in
            clause 5.10.9. The default is the recommended value.', x-label: 'Upper factor on prestress, pretensioned or unbonded',
          type: number, minimum: 1, maximum: 1.3, x-unit: '1', x-unit-us: '1', default: 1.05}
        r_inf_bonded: {description: 'Lower factor on prestress, post-tensioned and bonded, dimensionless. Nationally determined,
            in clause 5.10.9. The default is the recommended value.', x-label: 'Lower factor on prestress, post-tensioned
            and bonded', type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.9}
        r_sup_bonded: {description: 'Upper factor on prestress, post-tensioned and bonded, dimensionless. Nationally determined,
            in clause 5.10.9. The default is the recommended value.', x-label: 'Upper factor on prestress, post-tensioned
            and bonded', type: number, minimum: 1, maximum: 1.3, x-unit: '1', x-unit-us: '1', default: 1.1}
        crd_factor: {description: 'CRd,c times gamma_c, dimensionless. Nationally determined, in clause 6.2.2(1). The default
            is the recommended value.', x-label: 'CRd,c times gamma_c', type: number, minimum: 0.1, maximum: 0.25, x-unit: '1',
          x-unit-us: '1', default: 0.18}
        vmin_factor: {description: 'Coefficient of the least shear strength, dimensionless. Nationally determined, in clause
            6.2.2(1). The default is the recommended value.', x-label: Coefficient of the least shear strength, type: number,
          minimum: 0.02, maximum: 0.06, x-unit: '1', x-unit-us: '1', default: 0.035}
        shear_k1: {description: 'Share of the precompression that adds to shear strength, dimensionless. Nationally determined,
            in clause 6.2.2(1). The default is the recommended value.', x-label: Share of the precompression that adds to
            shear strength, type: number, minimum: 0, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.15, x-emit-default-value: true}
        nu_ratio: {description: 'Strength factor nu over that of equation 6.6N, dimensionless. Nationally determined, in clause
            6.2.2(6). The default is the recommended value.', x-label: Strength factor nu over that of equation 6.6N, type: number,
          minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
        nu1_ratio: {description: 'Strut factor nu1 over that of equation 6.6N, dimensionless. Nationally determined, in clause
            6.2.3(3). The default is the recommended value.', x-label: Strut factor nu1 over that of equation 6.6N, type: number,
          minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
        alpha_cw_max: {description: 'Most that prestress may raise the struts'' strength, dimensionless. Nationally determined,
            in clause 6.2.3(3). The default is the recommended value.', x-label: Most that prestress may raise the struts'
            strength, type: number, minimum: 1, maximum: 1.25, x-unit: '1', x-unit-us: '1', default: 1.25}
        cot_theta_min: {description: 'Least cotangent of the strut angle, dimensionless. Nationally determined, in clause
            6.2.3(2). The default is the recommended value.', x-label: Least cotangent of the strut angle, type: number, minimum: 1,
          maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.0}
        cot_theta_max: {description: 'Greatest cotangent of the strut angle, dimensionless. Nationally determined, in clause
            6.2.3(2). The default is the recommended value.', x-label: Greatest cotangent of the strut angle, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 2.5}
        characteristic_ratio: {description: 'Largest compression over fc, in exposure XD, XF or XS, dimensionless. Nationally
            determined, in clause 7.2(2). The default is the recommended value.', x-label: 'Largest compression over fc, in
            exposure XD, XF or XS', type: number, minimum: 0.4, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.6}
        sustained_ratio: {description: 'Largest quasi-permanent compression over fc, dimensionless. Nationally determined,
            in clause 7.2(3). The default is the recommended value.', x-label: Largest quasi-permanent compression over fc,
          type: number, minimum: 0.3, maximum: 0.6, x-unit: '1', x-unit-us: '1', default: 0.45}
        bar_stress_ratio: {description: 'Largest stress in a bar over fy, dimensionless. Nationally determined, in clause
            7.2(5). The default is the recommended value.', x-label: Largest stress in a bar over fy, type: number, minimum: 0.5,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.8}
        tendon_stress_ratio: {description: 'Largest mean stress in a tendon over fp, dimensionless. Nationally determined,
            in clause 7.2(5). The default is the recommended value.', x-label: Largest mean stress in a tendon over fp, type: number,
          minimum: 0.5, maximum: 0.9, x-unit: '1', x-unit-us: '1', default: 0.75}
        crack_max_bonded: {description: 'Largest crack width with bonded tendons, in mm. Nationally determined, in clause
            7.3.1(5). The default is the recommended value.', x-label: Largest crack width with bonded tendons, type: number,
          minimum: 0.05, maximum: 0.4, x-unit: mm, x-unit-us: in, x-range-us: [0.002, 0.015], default: 0.2}
        crack_max_dry: {description: 'Largest crack width without, in exposure X0 or XC1, in mm. Nationally determined, in
            clause 7.3.1(5). The default is the recommended value.', x-label: 'Largest crack width without, in exposure X0
            or XC1', type: number, minimum: 0.05, maximum: 0.6, x-unit: mm, x-unit-us: in, x-range-us: [0.002, 0.023], default: 0.4}
        crack_max: {description: 'Largest crack width without, in other exposure, in mm. Nationally determined, in clause
            7.3.1(5). The default is the recommended value.', x-label: 'Largest crack width without, in other exposure', type: number,
          minimum: 0.05, maximum: 0.6, x-unit: mm, x-unit-us: in, x-range-us: [0.002, 0.023], default: 0.3}
        decompression_margin: {description: 'Compressed concrete around a tendon, for decompression, in mm. Nationally determined,
            in clause 7.3.1(5). The default is the recommended value.', x-label: 'Compressed concrete around a tendon, for
            decompression', type: number, minimum: 0, maximum: 200, x-unit: mm, x-unit-us: in, x-range-us: [0.0, 7.8], default: 25,
          x-emit-default-value: true}
        crack_k3: {description: 'Factor on the cover in the crack spacing, dimensionless. Nationally determined, in clause
            7.3.4(3). The default is the recommended value.', x-label: Factor on the cover in the crack spacing, type: number,
          minimum: 0, maximum: 5, x-unit: '1', x-unit-us: '1', default: 3.4, x-emit-default-value: true}
        crack_k4: {description: 'Factor on the bond term in the crack spacing, dimensionless. Nationally determined, in clause
            7.3.4(3). The default is the recommended value.', x-label: Factor on the bond term in the crack spacing, type: number,
          minimum: 0.1, maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.425}
        steel_min_factor: {description: 'Factor on fctm/fy in the least tension steel, dimensionless. Nationally determined,
            in clause 9.2.1.1(1). The default is the recommended value.', x-label: Factor on fctm/fy in the least tension
            steel, type: number, minimum: 0.1, maximum: 0.5, x-unit: '1', x-unit-us: '1', default: 0.26}
        steel_min_ratio: {description: 'Least ratio of tension steel, dimensionless. Nationally determined, in clause 9.2.1.1(1).
            The default is the recommended value.', x-label: Least ratio of tension steel, type: number, minimum: 0, maximum: 0.005,
          x-unit: '1', x-unit-us: '1', default: 0.0013, x-emit-default-value: true}
        steel_max_ratio: {description: 'Greatest ratio of tension or compression bars, dimensionless. Nationally determined,
            in clause 9.2.1.1(3). The default is the recommended value.', x-label: Greatest ratio of tension or compression
            bars, type: number, minimum: 0.02, maximum: 0.1, x-unit: '1', x-unit-us: '1', default: 0.04}
        link_min_factor: {description: 'Factor on sqrt(fc)/fy in the least links, dimensionless. Nationally determined, in
            clause 9.2.2(5). The default is the recommended value.', x-label: Factor on sqrt(fc)/fy in the least links, type: number,
          minimum: 0.04, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.08}
        link_spacing_ratio: {description: 'Largest spacing of links over d, dimensionless. Nationally determined, in clause
            9.2.2(6). The default is the recommended value.', x-label: Largest spacing of links over d, type: number, minimum: 0.25,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.75}
        leg_spacing_ratio: {description: 'Largest distance between legs over d, dimensionless. Nationally determined, in clause
            9.2.2(8). The default is the recommended value.', x-label: Largest distance between legs over d, type: number,
          minimum: 0.25, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 0.75}
        leg_spacing_max: {description: 'Largest distance between legs, in mm. Nationally determined, in clause 9.2.2(8). The
            default is the recommended value.', x-label: Largest distance between legs, type: number, minimum: 200, maximum: 1000,
          x-unit: mm, x-unit-us: in, x-range-us: [7.9, 39.0], default: 600}
    MemberEurocodeTopping:
      type: object
      description: Topping.
      additionalProperties: false
      required: [b, h]
      properties:
        b: {description: 'Width of the topping, in mm. Its effective width, which also gives its weight.', x-label: Width
            of the topping, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Thickness of the topping, in mm.', x-label: Thickness of the topping, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        strength: {description: 'Cylinder strength of the topping, in MPa. A code''s check needs it.', x-label: Cylinder strength
            of the topping, type: number, minimum: 12, maximum: 90, x-unit: MPa, x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out. Otherwise it is the member''s.', x-label: Modulus
            of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        density: {description: 'Unit weight of the topping, in kN/m3. By default, the member''s.', x-label: Unit weight of
            the topping, type: number, minimum: 0, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [0.0, 380.0]}
        propped: {description: Whether the member is propped while it is cast., x-label: Whether the member is propped while
            it is cast, type: boolean, default: false}
        shrinkage: {description: 'Differential shrinkage, reduced for creep, dimensionless.', x-label: 'Differential shrinkage,
            reduced for creep', type: number, minimum: -0.002, maximum: 0.002, x-unit: '1', x-unit-us: '1', default: 0}
        surface: {description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`:
            indented.', x-label: Top face of the member, type: string, enum: [very_smooth, smooth, rough, indented], default: smooth}
    MemberEn1992Results:
      type: object
      description: The results, never rounded.
      required: [verdict, governing_check, governing_at, utilisation, not_checked, crack_width, cracked, least_fci, least_steel,
        live_load_factor, rating_check, rating, moment_max, moment_min, shear_max, sag, camber, steel_mass, reactions, tendons,
        stations, stirrup_zones, anchors]
      properties:
        verdict: {type: string, description: 'The outcome, in a sentence.'}
        governing_check: {type: string, description: 'Governing check. It is the id of the one nearest to failing, or furthest
            past it.'}
        governing_at: {type: [number, 'null'], description: 'Place of the governing check, in m. Null unless the governing
            check has a place.', x-unit: m, x-unit-us: ft}
        utilisation: {type: [number, 'null'], description: 'Utilisation of the governing check, dimensionless. Null unless
            it has a capacity.', x-unit: '1', x-unit-us: '1'}
        not_checked:
          type: array
          description: What this verdict does not cover.
          items: {type: string}
        crack_width: {type: number, description: 'Widest crack, under the load that its limit is for, in mm.', x-unit: mm,
          x-unit-us: in}
        cracked: {type: boolean, description: Whether the characteristic load cracks the member anywhere.}
        least_fci: {type: [number, 'null'], description: 'Least fci with which it would pass, rounded up, in MPa. Null unless
            it is designed, and some fci will do.', x-unit: MPa, x-unit-us: psi}
        least_steel: {type: [boolean, 'null'], description: Whether the search showed that no design with less steel passes.
            Null unless a design is found.}
        live_load_factor: {type: [number, 'null'], description: 'Most by which all live loads may be multiplied, dimensionless.
            Null unless it is rated, and passes with no live load.', x-unit: '1', x-unit-us: '1'}
        rating_check: {type: [string, 'null'], description: The id of the check that stops more live load. Null unless it
            is rated.}
        rating: {type: [string, 'null'], description: 'The rating, in a sentence. Null unless it is rated.'}
        moment_max: {type: number, description: 'Greatest moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        moment_min: {type: number, description: 'Least moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        shear_max: {type: number, description: 'Largest shear of dead and live load, anywhere, in kN.', x-unit: kN, x-unit-us: kip}
        sag: {type: number, description: 'Largest long-term sag, with the live load, in mm.', x-unit: mm, x-unit-us: in}
        camber: {type: number, description: 'Largest upward deflection at transfer or in the long term, as a magnitude, in
            mm.', x-unit: mm, x-unit-us: in}
        steel_mass: {type: number, description: 'Mass of the tendons, from end to end or from anchor to anchor, in kg.', x-unit: kg,
          x-unit-us: lb}
        reactions:
          type: array
          description: Each support, with upward positive.
          items:
            type: object
            description: One row.
            required: [at, dead, live_max, live_min, secondary]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              dead: {type: number, description: 'Reaction to permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              live_max: {type: number, description: 'Greatest reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              live_min: {type: number, description: 'Least reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              secondary: {type: number, description: 'Reaction to the prestress, in kN.', x-unit: kN, x-unit-us: kip}
        tendons:
          type: array
          description: Each entry of tendons, with its losses half way along it.
          items:
            type: object
            description: One row.
            required: [number, name, at, force_jacking, elongation, set_length, transmission_length, loss_friction, loss_draw_in,
              loss_elastic, loss_creep, loss_shrinkage, loss_relaxation, loss_total, fpi, fpe]
            properties:
              number: {type: integer, description: 'Its place in the list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              name: {type: [string, 'null'], description: Your name for it. Null unless it has one.}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              force_jacking: {type: [number, 'null'], description: 'Force at the jack, for one strand or cable, in kN. Null
                  unless the losses are worked out.', x-unit: kN, x-unit-us: kip}
              elongation: {type: [number, 'null'], description: 'Stretch before lock-off, both jacks together, in mm. Null
                  unless the losses are worked out.', x-unit: mm, x-unit-us: in}
              set_length: {type: [number, 'null'], description: 'Length from a jack that draw-in reaches, in m. Null unless
                  it is post-tensioned, and the losses are worked out.', x-unit: m, x-unit-us: ft}
              transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up its force, in mm.
                  Null unless it is pretensioned.', x-unit: mm, x-unit-us: in}
              loss_friction: {type: [number, 'null'], description: 'Loss by friction, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_draw_in: {type: [number, 'null'], description: 'Loss by draw-in, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_elastic: {type: [number, 'null'], description: 'Loss by elastic shortening, in MPa. Null unless the losses
                  are worked out.', x-unit: MPa, x-unit-us: psi}
              loss_creep: {type: [number, 'null'], description: 'Loss by creep, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_shrinkage: {type: [number, 'null'], description: 'Loss by shrinkage, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_relaxation: {type: [number, 'null'], description: 'Loss by relaxation, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_total: {type: [number, 'null'], description: 'All losses, in MPa. Null unless the losses are worked out.',
                x-unit: MPa, x-unit-us: psi}
              fpi: {type: number, description: 'Stress just after transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              fpe: {type: number, description: 'Stress after losses, in MPa.', x-unit: MPa, x-unit-us: psi}
        stations:
          type: array
          description: Each station, from the left.
          items:
            type: object
            description: One row.
            required: [at, side, force_initial, force, e, moment_dead, shear_dead, moment_live_max, moment_live_min, shear_live_max,
              shear_live_min, moment_secondary, shear_secondary, transfer_top, transfer_bottom, sustained_top, sustained_bottom,
              service_top, service_bottom, hogging_top, hogging_bottom, topping_top, handling_max, handling_min, deflection_at_transfer,
              deflection_live, deflection_permanent, deflection_long_term, ok, moment_factored_max, moment_factored_min, moment_capacity,
              hogging_capacity, shear_factored_max, shear_factored_min, shear, web_width, vc, asv_per_spacing, spacing, cot_theta,
              crack_width]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              side: {type: [string, 'null'], description: Which side of a step. Null unless something steps here., enum: [
                  left, right, null]}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              e: {type: [number, 'null'], description: 'Its eccentricity, in mm. Null unless a tendon reaches here.', x-unit: mm,
                x-unit-us: in}
              moment_dead: {type: number, description: 'Moment of all permanent load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_dead: {type: number, description: 'Shear of all permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_live_max: {type: number, description: 'Greatest moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_live_min: {type: number, description: 'Least moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_live_max: {type: number, description: 'Greatest shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              shear_live_min: {type: number, description: 'Least shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_secondary: {type: number, description: 'Secondary moment of the prestress after losses, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_secondary: {type: number, description: 'Secondary shear, in kN.', x-unit: kN, x-unit-us: kip}
              transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_top: {type: number, description: 'Top fibre stress under permanent load, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_bottom: {type: number, description: 'Bottom fibre stress under permanent load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_top: {type: number, description: 'Top fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_bottom: {type: number, description: 'Bottom fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_top: {type: number, description: 'Top fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_bottom: {type: number, description: 'Bottom fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              topping_top: {type: [number, 'null'], description: 'Stress at the top of the topping, under the greatest live
                  moment, in MPa. Null unless there is a topping.', x-unit: MPa, x-unit-us: psi}
              handling_max: {type: [number, 'null'], description: 'Most tensile stress in handling, in MPa. Null unless there
                  is handling.', x-unit: MPa, x-unit-us: psi}
              handling_min: {type: [number, 'null'], description: 'Most compressive stress in handling, in MPa. Null unless
                  there is handling.', x-unit: MPa, x-unit-us: psi}
              deflection_at_transfer: {type: number, description: 'Deflection at transfer, from the supports at that stage,
                  in mm.', x-unit: mm, x-unit-us: in}
              deflection_live: {type: number, description: 'Greatest deflection under live load, in mm.', x-unit: mm, x-unit-us: in}
              deflection_permanent: {type: number, description: 'Long-term deflection with no live load, in mm.', x-unit: mm,
                x-unit-us: in}
              deflection_long_term: {type: number, description: 'Long-term deflection with the live load, in mm.', x-unit: mm,
                x-unit-us: in}
              ok: {type: boolean, description: Whether every check at this station passes.}
              moment_factored_max: {type: number, description: 'Greatest factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_factored_min: {type: number, description: 'Least factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_capacity: {type: number, description: 'Design strength in sagging, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              hogging_capacity: {type: number, description: 'Design strength in hogging, as a magnitude, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_factored_max: {type: number, description: 'Greatest factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear_factored_min: {type: number, description: 'Least factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear: {type: [number, 'null'], description: 'The factored shear that governs the web, in kN. Null unless there
                  is a web.', x-unit: kN, x-unit-us: kip}
              web_width: {type: [number, 'null'], description: 'Narrowest net width of the web, in mm. Null unless there is
                  a web.', x-unit: mm, x-unit-us: in}
              vc: {type: [number, 'null'], description: 'Shear resistance of the concrete, in kN. Null unless there is a web.',
                x-unit: kN, x-unit-us: kip}
              asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length, in mm2/mm. Null unless
                  there are stirrups here.', x-unit: mm2/mm, x-unit-us: in2/in}
              spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless
                  there are stirrups here.', x-unit: mm, x-unit-us: in}
              cot_theta: {type: [number, 'null'], description: 'Cotangent of the strut angle, dimensionless. Null unless there
                  are stirrups here.', x-unit: '1', x-unit-us: '1'}
              crack_width: {type: number, description: 'Crack width, under the load that its limit is for, in mm.', x-unit: mm,
                x-unit-us: in}
        stirrup_zones:
          type: array
          description: Lengths of one stirrup spacing.
          items:
            type: object
            description: One row.
            required: [start, end, spacing]
            properties:
              start: {type: number, description: 'Start of the zone, in m.', x-unit: m, x-unit-us: ft}
              end: {type: number, description: 'End of the zone, in m.', x-unit: m, x-unit-us: ft}
              spacing: {type: number, description: 'Spacing: as sent, or rounded down, in mm.', x-unit: mm, x-unit-us: in}
        anchors:
          type: array
          description: Each end of each tendon that has an anchor, in both directions.
          items:
            type: object
            description: One row.
            required: [tendon, at, direction, bearing_stress, bearing_limit, prism_side, bursting_force, steel_area, zone_start,
              zone_end]
            properties:
              tendon: {type: integer, description: 'Which entry of tendons, counted from 1, dimensionless.', x-unit: '1',
                x-unit-us: '1'}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
              bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
    MemberEn1992Response:
      type: object
      description: 'Member to Eurocode 2: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/MemberEn1992Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    MemberEn1992Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/MemberEn1992Results', description: 'The results, never rounded.'}
    ShearEn1992Request:
      type: object
      description: Shear to Eurocode 2.
      additionalProperties: false
      required: [section, fc, force, shear]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        e: {description: 'Eccentricity of the tendon, in mm. Positive below the centroid. Send e or d.', x-label: Eccentricity
            of the tendon, type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0,
            1900.0]}
        d: {description: 'Depth of the tendon, in mm. From the top fibre to the tendon''s centroid. Send e or d.', x-label: Depth
            of the tendon, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fc: {description: 'Characteristic cylinder strength, in MPa. The standard''s fck, from C12/15 to C90/105. As text,
            C40/50 is 40.', x-label: Characteristic cylinder strength, type: number, minimum: 12, maximum: 90, x-unit: MPa,
          x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        shear: {description: 'Factored shear, in kN.', x-label: Factored shear, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0]}
        moment: {description: 'Factored moment, in kNm. With no links, it may show that the section is uncracked.', x-label: Factored
            moment, type: number, minimum: 0, maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [0.0, 3600000.0]}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        ap: {description: 'Area of the tendons, in mm2. Only bonded tendons, anchored beyond the section. They raise vrd_c.',
          x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [
            0.0016, 1500.0]}
        ast: {description: 'Area of the tension bars, in mm2. Only bars anchored beyond the section.', x-label: Area of the
            tension bars, type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        dt: {description: 'Depth of the tension bars, in mm. By default, d.', x-label: Depth of the tension bars, type: number,
          minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        fy: {description: 'Yield strength of the bars, in MPa. The standard''s rules hold for this range. Of the links.',
          x-label: Yield strength of the bars, type: number, minimum: 400, maximum: 600, x-unit: MPa, x-unit-us: psi, x-range-us: [
            59000.0, 87000.0]}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm. With neither it nor fy, there are no stirrups.',
          x-label: Diameter of the stirrups, type: number, minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [
            0.12, 1.5]}
        legs: {description: 'Legs in each stirrup, dimensionless.', x-label: Legs in each stirrup, type: integer, minimum: 1,
          maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        cover: {description: 'Cover to the links, in mm. By default 15. It places the legs.', x-label: Cover to the links,
          type: number, minimum: 10, maximum: 200, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 7.8]}
        spacing: {description: 'Spacing of the links, in mm. If sent, the links are checked. Otherwise they are designed.',
          x-label: Spacing of the links, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [
            0.4, 1900.0]}
        cot_theta: {description: 'Cotangent of the strut angle, dimensionless. By default, the best that is allowed.', x-label: Cotangent
            of the strut angle, type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1'}
        duct: {description: 'Kind of duct. `other`: ungrouted, plastic, or around unbonded tendons; `grouted_metal`: metal,
            and grouted. It sets how much of the web the ducts take.', x-label: Kind of duct, type: string, enum: [other,
            grouted_metal], default: other}
        continuous: {description: Not a single span. Equation 6.4 is then not used., x-label: Not a single span, type: boolean,
          default: false}
        alpha_cc: {description: 'Long-term factor on compressive strength, dimensionless. Nationally determined, in clause
            3.1.6(1). The default is the recommended value.', x-label: Long-term factor on compressive strength, type: number,
          minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        alpha_ct: {description: 'Long-term factor on tensile strength, dimensionless. Nationally determined, in clause 3.1.6(2).
            The default is the recommended value.', x-label: Long-term factor on tensile strength, type: number, minimum: 0.6,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        gamma_c: {description: 'Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The
            default is the recommended value.', x-label: Partial factor for concrete, type: number, minimum: 1, maximum: 2,
          x-unit: '1', x-unit-us: '1', default: 1.5}
        gamma_s: {description: 'Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4.
            The default is the recommended value.', x-label: Partial factor for bars and tendons, type: number, minimum: 1,
          maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
        gamma_p_fav: {description: 'Partial factor for prestress where it helps, dimensionless. Nationally determined, in
            clause 2.4.2.2(1). The default is the recommended value.', x-label: Partial factor for prestress where it helps,
          type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        crd_factor: {description: 'CRd,c times gamma_c, dimensionless. Nationally determined, in clause 6.2.2(1). The default
            is the recommended value.', x-label: 'CRd,c times gamma_c', type: number, minimum: 0.1, maximum: 0.25, x-unit: '1',
          x-unit-us: '1', default: 0.18}
        vmin_factor: {description: 'Coefficient of the least shear strength, dimensionless. Nationally determined, in clause
            6.2.2(1). The default is the recommended value.', x-label: Coefficient of the least shear strength, type: number,
          minimum: 0.02, maximum: 0.06, x-unit: '1', x-unit-us: '1', default: 0.035}
        shear_k1: {description: 'Share of the precompression that adds to shear strength, dimensionless. Nationally determined,
            in clause 6.2.2(1). The default is the recommended value.', x-label: Share of the precompression that adds to
            shear strength, type: number, minimum: 0, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.15, x-emit-default-value: true}
        nu_ratio: {description: 'Strength factor nu over that of equation 6.6N, dimensionless. Nationally determined, in clause
            6.2.2(6). The default is the recommended value.', x-label: Strength factor nu over that of equation 6.6N, type: number,
          minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
        nu1_ratio: {description: 'Strut factor nu1 over that of equation 6.6N, dimensionless. Nationally determined, in clause
            6.2.3(3). The default is the recommended value.', x-label: Strut factor nu1 over that of equation 6.6N, type: number,
          minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
        alpha_cw_max: {description: 'Most that prestress may raise the struts'' strength, dimensionless. Nationally determined,
            in clause 6.2.3(3). The default is the recommended value.', x-label: Most that prestress may raise the struts'
            strength, type: number, minimum: 1, maximum: 1.25, x-unit: '1', x-unit-us: '1', default: 1.25}
        cot_theta_min: {description: 'Least cotangent of the strut angle, dimensionless. Nationally determined, in clause
            6.2.3(2). The default is the recommended value.', x-label: Least cotangent of the strut angle, type: number, minimum: 1,
          maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.0}
        cot_theta_max: {description: 'Greatest cotangent of the strut angle, dimensionless. Nationally determined, in clause
            6.2.3(2). The default is the recommended value.', x-label: Greatest cotangent of the strut angle, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 2.5}
        link_min_factor: {description: 'Factor on sqrt(fc)/fy in the least links, dimensionless. Nationally determined, in
            clause 9.2.2(5). The default is the recommended value.', x-label: Factor on sqrt(fc)/fy in the least links, type: number,
          minimum: 0.04, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.08}
        link_spacing_ratio: {description: 'Largest spacing of links over d, dimensionless. Nationally determined, in clause
            9.2.2(6). The default is the recommended value.', x-label: Largest spacing of links over d, type: number, minimum: 0.25,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.75}
        leg_spacing_ratio: {description: 'Largest distance between legs over d, dimensionless. Nationally determined, in clause
            9.2.2(8). The default is the recommended value.', x-label: Largest distance between legs over d, type: number,
          minimum: 0.25, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 0.75}
        leg_spacing_max: {description: 'Largest distance between legs, in mm. Nationally determined, in clause 9.2.2(8). The
            default is the recommended value.', x-label: Largest distance between legs, type: number, minimum: 200, maximum: 1000,
          x-unit: mm, x-unit-us: in, x-range-us: [7.9, 39.0], default: 600}
    ShearEn1992Results:
      type: object
      description: The results, never rounded.
      required: [shear_demand, vrd_c, vrd_c_uncracked, vrd_s, vrd_max, cot_theta, asv_per_spacing, spacing, chord_force, lever_arm,
        web_width, nominal_width]
      properties:
        shear_demand: {type: number, description: 'Design shear, with the tendon''s own, as a magnitude, in kN.', x-unit: kN,
          x-unit-us: kip}
        vrd_c: {type: number, description: 'Shear resistance with no links, cracked in flexure, in kN.', x-unit: kN, x-unit-us: kip}
        vrd_c_uncracked: {type: [number, 'null'], description: 'Shear resistance with no links, uncracked in flexure, in kN.
            Null unless a prestressed single span has no links, and the moment leaves it uncracked.', x-unit: kN, x-unit-us: kip}
        vrd_s: {type: [number, 'null'], description: 'Shear that yields the links, in kN. Null unless there are links.', x-unit: kN,
          x-unit-us: kip}
        vrd_max: {type: number, description: 'Shear that crushes the web, in kN.', x-unit: kN, x-unit-us: kip}
        cot_theta: {type: [number, 'null'], description: 'Cotangent of the strut angle, dimensionless. Null unless there are
            links.', x-unit: '1', x-unit-us: '1'}
        asv_per_spacing: {type: [number, 'null'], description: 'Link area needed per length of beam, at least the minimum,
            in mm2/mm. Null unless there are links.', x-unit: mm2/mm, x-unit-us: in2/in}
        spacing: {type: [number, 'null'], description: 'Spacing of the links. It is the one sent, or else the largest, not
            rounded, in mm. Null unless there are links.', x-unit: mm, x-unit-us: in}
        chord_force: {type: [number, 'null'], description: 'Force that the shear adds to the tension chord, in kN. Null unless
            there are links.', x-unit: kN, x-unit-us: kip}
        lever_arm: {type: [number, 'null'], description: 'Lever arm, in mm. Null unless there are links.', x-unit: mm, x-unit-us: in}
        web_width: {type: number, description: 'Narrowest width of the web, less its voids and ducts, in mm.', x-unit: mm,
          x-unit-us: in}
        nominal_width: {type: [number, 'null'], description: 'Width of the web that is used, by the rule for ducts, in mm.
            Null unless there are ducts.', x-unit: mm, x-unit-us: in}
    ShearEn1992Response:
      type: object
      description: 'Shear to Eurocode 2: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ShearEn1992Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ShearEn1992Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ShearEn1992Results', description: 'The results, never rounded.'}
    TorsionEn1992Request:
      type: object
      description: Torsion to Eurocode 2.
      additionalProperties: false
      required: [section, fc, torsion, fy]
      properties:
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        fc: {description: 'Characteristic cylinder strength, in MPa. The standard''s fck, from C12/15 to C90/105. As text,
            C40/50 is 40.', x-label: Characteristic cylinder strength, type: number, minimum: 12, maximum: 90, x-unit: MPa,
          x-unit-us: psi, x-range-us: [1800.0, 13000.0]}
        torsion: {description: 'Factored torsion, in kNm.', x-label: Factored torsion, type: number, minimum: -5000000.0,
          maximum: 5000000.0, x-unit: kNm, x-unit-us: kip-ft, x-range-us: [-3600000.0, 3600000.0]}
        fy: {description: 'Yield strength of the bars, in MPa. The standard''s rules hold for this range. Of the links and
            the longitudinal bars.', x-label: Yield strength of the bars, type: number, minimum: 400, maximum: 600, x-unit: MPa,
          x-unit-us: psi, x-range-us: [59000.0, 87000.0]}
        shear: {description: 'Factored shear, in kN.', x-label: Factored shear, type: number, minimum: -100000, maximum: 100000,
          x-unit: kN, x-unit-us: kip, x-range-us: [-22000.0, 22000.0], default: 0}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0], default: 0}
        slope: {description: 'Slope of the tendon, in rad. de/dx. With the sign of the shear, it relieves it.', x-label: Slope
            of the tendon, type: number, minimum: -0.8, maximum: 0.8, x-unit: rad, x-unit-us: rad, default: 0}
        d: {description: 'Effective depth, in mm. By default, that of the corner bars.', x-label: Effective depth, type: number,
          minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        ap: {description: 'Area of the tendons, in mm2. Only bonded tendons, anchored beyond the section. They raise vrd_c.',
          x-label: Area of the tendons, type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [
            0.0016, 1500.0]}
        ast: {description: 'Area of the tension bars, in mm2. Only bars anchored beyond the section.', x-label: Area of the
            tension bars, type: number, minimum: 0, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0, 1500.0]}
        cover: {description: 'Cover to the links, in mm.', x-label: Cover to the links, type: number, minimum: 10, maximum: 200,
          x-unit: mm, x-unit-us: in, x-range-us: [0.4, 7.8], default: 35}
        stirrup_diameter: {description: 'Diameter of the stirrups, in mm.', x-label: Diameter of the stirrups, type: number,
          minimum: 3, maximum: 40, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 1.5], default: 10}
        legs: {description: 'Legs in each stirrup, dimensionless. The outer two carry the torsion.', x-label: Legs in each
            stirrup, type: integer, minimum: 2, maximum: 40, x-unit: '1', x-unit-us: '1', default: 2}
        bar_diameter: {description: 'Diameter of the bars, in mm. Of the longitudinal bars.', x-label: Diameter of the bars,
          type: number, minimum: 3, maximum: 60, x-unit: mm, x-unit-us: in, x-range-us: [0.12, 2.3], default: 16}
        cot_theta: {description: 'Cotangent of the strut angle, dimensionless. By default, the best that is allowed.', x-label: Cotangent
            of the strut angle, type: number, minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1'}
        duct: {description: 'Kind of duct. `other`: ungrouted, plastic, or around unbonded tendons; `grouted_metal`: metal,
            and grouted. It sets how much of the web the ducts take.', x-label: Kind of duct, type: string, enum: [other,
            grouted_metal], default: other}
        alpha_cc: {description: 'Long-term factor on compressive strength, dimensionless. Nationally determined, in clause
            3.1.6(1). The default is the recommended value.', x-label: Long-term factor on compressive strength, type: number,
          minimum: 0.8, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        alpha_ct: {description: 'Long-term factor on tensile strength, dimensionless. Nationally determined, in clause 3.1.6(2).
            The default is the recommended value.', x-label: Long-term factor on tensile strength, type: number, minimum: 0.6,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        gamma_c: {description: 'Partial factor for concrete, dimensionless. Nationally determined, in clause 2.4.2.4. The
            default is the recommended value.', x-label: Partial factor for concrete, type: number, minimum: 1, maximum: 2,
          x-unit: '1', x-unit-us: '1', default: 1.5}
        gamma_s: {description: 'Partial factor for bars and tendons, dimensionless. Nationally determined, in clause 2.4.2.4.
            The default is the recommended value.', x-label: Partial factor for bars and tendons, type: number, minimum: 1,
          maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 1.15}
        gamma_p_fav: {description: 'Partial factor for prestress where it helps, dimensionless. Nationally determined, in
            clause 2.4.2.2(1). The default is the recommended value.', x-label: Partial factor for prestress where it helps,
          type: number, minimum: 0.7, maximum: 1, x-unit: '1', x-unit-us: '1', default: 1.0}
        crd_factor: {description: 'CRd,c times gamma_c, dimensionless. Nationally determined, in clause 6.2.2(1). The default
            is the recommended value.', x-label: 'CRd,c times gamma_c', type: number, minimum: 0.1, maximum: 0.25, x-unit: '1',
          x-unit-us: '1', default: 0.18}
        vmin_factor: {description: 'Coefficient of the least shear strength, dimensionless. Nationally determined, in clause
            6.2.2(1). The default is the recommended value.', x-label: Coefficient of the least shear strength, type: number,
          minimum: 0.02, maximum: 0.06, x-unit: '1', x-unit-us: '1', default: 0.035}
        shear_k1: {description: 'Share of the precompression that adds to shear strength, dimensionless. Nationally determined,
            in clause 6.2.2(1). The default is the recommended value.', x-label: Share of the precompression that adds to
            shear strength, type: number, minimum: 0, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.15, x-emit-default-value: true}
        nu_ratio: {description: 'Strength factor nu over that of equation 6.6N, dimensionless. Nationally determined, in clause
            6.2.2(6). The default is the recommended value.', x-label: Strength factor nu over that of equation 6.6N, type: number,
          minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
        nu1_ratio: {description: 'Strut factor nu1 over that of equation 6.6N, dimensionless. Nationally determined, in clause
            6.2.3(3). The default is the recommended value.', x-label: Strut factor nu1 over that of equation 6.6N, type: number,
          minimum: 0.5, maximum: 1.6, x-unit: '1', x-unit-us: '1', default: 1.0}
        alpha_cw_max: {description: 'Most that prestress may raise the struts'' strength, dimensionless. Nationally determined,
            in clause 6.2.3(3). The default is the recommended value.', x-label: Most that prestress may raise the struts'
            strength, type: number, minimum: 1, maximum: 1.25, x-unit: '1', x-unit-us: '1', default: 1.25}
        cot_theta_min: {description: 'Least cotangent of the strut angle, dimensionless. Nationally determined, in clause
            6.2.3(2). The default is the recommended value.', x-label: Least cotangent of the strut angle, type: number, minimum: 1,
          maximum: 2, x-unit: '1', x-unit-us: '1', default: 1.0}
        cot_theta_max: {description: 'Greatest cotangent of the strut angle, dimensionless. Nationally determined, in clause
            6.2.3(2). The default is the recommended value.', x-label: Greatest cotangent of the strut angle, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 2.5}
        link_min_factor: {description: 'Factor on sqrt(fc)/fy in the least links, dimensionless. Nationally determined, in
            clause 9.2.2(5). The default is the recommended value.', x-label: Factor on sqrt(fc)/fy in the least links, type: number,
          minimum: 0.04, maximum: 0.2, x-unit: '1', x-unit-us: '1', default: 0.08}
        link_spacing_ratio: {description: 'Largest spacing of links over d, dimensionless. Nationally determined, in clause
            9.2.2(6). The default is the recommended value.', x-label: Largest spacing of links over d, type: number, minimum: 0.25,
          maximum: 1, x-unit: '1', x-unit-us: '1', default: 0.75}
        leg_spacing_ratio: {description: 'Largest distance between legs over d, dimensionless. Nationally determined, in clause
            9.2.2(8). The default is the recommended value.', x-label: Largest distance between legs over d, type: number,
          minimum: 0.25, maximum: 1.5, x-unit: '1', x-unit-us: '1', default: 0.75}
        leg_spacing_max: {description: 'Largest distance between legs, in mm. Nationally determined, in clause 9.2.2(8). The
            default is the recommended value.', x-label: Largest distance between legs, type: number, minimum: 200, maximum: 1000,
          x-unit: mm, x-unit-us: in, x-range-us: [7.9, 39.0], default: 600}
    TorsionEn1992Results:
      type: object
      description: The results, never rounded.
      required: [threshold, minimum_only, trd_max, vrd_c, vrd_max, strut_ratio, cot_theta, at_per_spacing, asv_per_spacing,
        spacing, longitudinal_steel, chord_force]
      properties:
        threshold: {type: number, description: 'Torsion that cracks the section, TRd,c, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        minimum_only: {type: boolean, description: Whether a solid rectangle needs only minimum steel.}
        trd_max: {type: number, description: 'Torsion that alone crushes the struts, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        vrd_c: {type: number, description: 'Shear resistance with no links, cracked in flexure, in kN.', x-unit: kN, x-unit-us: kip}
        vrd_max: {type: number, description: 'Shear that alone crushes the struts, in kN.', x-unit: kN, x-unit-us: kip}
        strut_ratio: {type: number, description: 'Share of the struts'' strength that both use, dimensionless.', x-unit: '1',
          x-unit-us: '1'}
        cot_theta: {type: number, description: 'Cotangent of the strut angle, dimensionless.', x-unit: '1', x-unit-us: '1'}
        at_per_spacing: {type: number, description: 'Area of one leg per length, for torsion alone, in mm2/mm.', x-unit: mm2/mm,
          x-unit-us: in2/in}
        asv_per_spacing: {type: number, description: 'Area of all legs per length, for torsion and shear, at least the minimum,
            in mm2/mm.', x-unit: mm2/mm, x-unit-us: in2/in}
        spacing: {type: number, description: 'Largest spacing of the closed links, not rounded, in mm.', x-unit: mm, x-unit-us: in}
        longitudinal_steel: {type: number, description: 'Longitudinal steel for torsion, around the whole section, in mm2.',
          x-unit: mm2, x-unit-us: in2}
        chord_force: {type: number, description: 'Force that the shear adds to the tension chord, in kN.', x-unit: kN, x-unit-us: kip}
    TorsionEn1992Response:
      type: object
      description: 'Torsion to Eurocode 2: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/TorsionEn1992Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    TorsionEn1992Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/TorsionEn1992Results', description: 'The results, never rounded.'}
    MemberElasticRequest:
      type: object
      description: 'Member: elastic analysis.'
      additionalProperties: false
      required: [length, section, ec]
      properties:
        length: {description: 'Length, end to end, in m.', x-label: 'Length, end to end', type: number, minimum: 0.1, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        supports:
          description: Supports. By default, one at each end.
          x-label: Supports
          type: array
          items: {$ref: '#/components/schemas/Support'}
          minItems: 1
          maxItems: 31
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        segments:
          description: Segments.
          x-label: Segments
          type: array
          items: {$ref: '#/components/schemas/Segment'}
          minItems: 0
          maxItems: 100
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/MemberTendon'}
          minItems: 1
          maxItems: 100
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/MemberBar'}
          minItems: 0
          maxItems: 100
        stirrups: {description: 'Stirrups. Without them the member has none, and is checked so.', x-label: Stirrups, $ref: '#/components/schemas/Stirrups'}
        slab: {description: 'Whether it is a slab, which needs no minimum stirrups. By default, by its shape.', x-label: 'Whether
            it is a slab, which needs no minimum stirrups', type: boolean}
        topping: {description: Topping., x-label: Topping, $ref: '#/components/schemas/Topping'}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area. A topping''s weight is added.',
          x-label: Self weight, type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0,
            130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/MemberPointLoad'}
          minItems: 0
          maxItems: 200
        line_loads:
          description: Line loads.
          x-label: Line loads
          type: array
          items: {$ref: '#/components/schemas/LineLoad'}
          minItems: 0
          maxItems: 200
        vehicle:
          description: Vehicle. Live load, at its worst place.
          x-label: Vehicle
          type: array
          items: {$ref: '#/components/schemas/Axle'}
          minItems: 0
          maxItems: 40
        handling:
          description: Handling.
          x-label: Handling
          type: array
          items: {$ref: '#/components/schemas/Handling'}
          minItems: 0
          maxItems: 5
        ec: {description: 'Modulus of the concrete, in MPa.', x-label: Modulus of the concrete, type: number, minimum: 5000,
          maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. A code works it out. Otherwise it is ec.', x-label: Modulus
            of the concrete at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            730000.0, 11000000.0]}
        creep: {description: 'Creep coefficient, dimensionless. A code works it out.', x-label: Creep coefficient, type: number,
          minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. A code works it out.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. A code works it out.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        station_count: {description: 'Equal stations in each span, both ends included, dimensionless.', x-label: 'Equal stations
            in each span, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
        extra_stations:
          description: Extra stations.
          x-label: Extra stations
          type: array
          items: {$ref: '#/components/schemas/ExtraStation'}
          minItems: 0
          maxItems: 200
    Topping:
      type: object
      description: Topping.
      additionalProperties: false
      required: [b, h]
      properties:
        b: {description: 'Width of the topping, in mm. Its effective width, which also gives its weight.', x-label: Width
            of the topping, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Thickness of the topping, in mm.', x-label: Thickness of the topping, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        strength: {description: 'Strength of the topping, in MPa. Of the code''s own kind. A code''s check needs it.', x-label: Strength
            of the topping, type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out. Otherwise it is the member''s.', x-label: Modulus
            of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        density: {description: 'Unit weight of the topping, in kN/m3. By default, the member''s.', x-label: Unit weight of
            the topping, type: number, minimum: 0, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [0.0, 380.0]}
        propped: {description: Whether the member is propped while it is cast., x-label: Whether the member is propped while
            it is cast, type: boolean, default: false}
        shrinkage: {description: 'Differential shrinkage, reduced for creep, dimensionless.', x-label: 'Differential shrinkage,
            reduced for creep', type: number, minimum: -0.002, maximum: 0.002, x-unit: '1', x-unit-us: '1', default: 0}
        surface: {description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`:
            indented.', x-label: Top face of the member, type: string, enum: [very_smooth, smooth, rough, indented], default: smooth}
    MemberElasticResults:
      type: object
      description: The results, never rounded.
      required: [moment_max, moment_min, shear_max, sag, camber, steel_mass, reactions, tendons, stations]
      properties:
        moment_max: {type: number, description: 'Greatest moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        moment_min: {type: number, description: 'Least moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        shear_max: {type: number, description: 'Largest shear of dead and live load, anywhere, in kN.', x-unit: kN, x-unit-us: kip}
        sag: {type: number, description: 'Largest long-term sag, with the live load, in mm.', x-unit: mm, x-unit-us: in}
        camber: {type: number, description: 'Largest upward deflection at transfer or in the long term, as a magnitude, in
            mm.', x-unit: mm, x-unit-us: in}
        steel_mass: {type: number, description: 'Mass of the tendons, from end to end or from anchor to anchor, in kg.', x-unit: kg,
          x-unit-us: lb}
        reactions:
          type: array
          description: Each support, with upward positive.
          items:
            type: object
            description: One row.
            required: [at, dead, live_max, live_min, secondary]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              dead: {type: number, description: 'Reaction to permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              live_max: {type: number, description: 'Greatest reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              live_min: {type: number, description: 'Least reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              secondary: {type: number, description: 'Reaction to the prestress, in kN.', x-unit: kN, x-unit-us: kip}
        tendons:
          type: array
          description: Each entry of tendons, with its losses half way along it.
          items:
            type: object
            description: One row.
            required: [number, name, at, force_jacking, elongation, set_length, transmission_length, loss_friction, loss_draw_in,
              loss_elastic, loss_creep, loss_shrinkage, loss_relaxation, loss_total, fpi, fpe]
            properties:
              number: {type: integer, description: 'Its place in the list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              name: {type: [string, 'null'], description: Your name for it. Null unless it has one.}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              force_jacking: {type: [number, 'null'], description: 'Force at the jack, for one strand or cable, in kN. Null
                  unless the losses are worked out.', x-unit: kN, x-unit-us: kip}
              elongation: {type: [number, 'null'], description: 'Stretch before lock-off, both jacks together, in mm. Null
                  unless the losses are worked out.', x-unit: mm, x-unit-us: in}
              set_length: {type: [number, 'null'], description: 'Length from a jack that draw-in reaches, in m. Null unless
                  it is post-tensioned, and the losses are worked out.', x-unit: m, x-unit-us: ft}
              transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up its force, in mm.
                  Null unless it is pretensioned.', x-unit: mm, x-unit-us: in}
              loss_friction: {type: [number, 'null'], description: 'Loss by friction, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_draw_in: {type: [number, 'null'], description: 'Loss by draw-in, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_elastic: {type: [number, 'null'], description: 'Loss by elastic shortening, in MPa. Null unless the losses
                  are worked out.', x-unit: MPa, x-unit-us: psi}
              loss_creep: {type: [number, 'null'], description: 'Loss by creep, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_shrinkage: {type: [number, 'null'], description: 'Loss by shrinkage, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_relaxation: {type: [number, 'null'], description: 'Loss by relaxation, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_total: {type: [number, 'null'], description: 'All losses, in MPa. Null unless the losses are worked out.',
                x-unit: MPa, x-unit-us: psi}
              fpi: {type: number, description: 'Stress just after transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              fpe: {type: number, description: 'Stress after losses, in MPa.', x-unit: MPa, x-unit-us: psi}
        stations:
          type: array
          description: Each station, from the left.
          items:
            type: object
            description: One row.
            required: [at, side, force_initial, force, e, moment_dead, shear_dead, moment_live_max, moment_live_min, shear_live_max,
              shear_live_min, moment_secondary, shear_secondary, transfer_top, transfer_bottom, sustained_top, sustained_bottom,
              service_top, service_bottom, hogging_top, hogging_bottom, topping_top, handling_max, handling_min, deflection_at_transfer,
              deflection_live, deflection_permanent, deflection_long_term]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              side: {type: [string, 'null'], description: Which side of a step. Null unless something steps here., enum: [
                  left, right, null]}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              e: {type: [number, 'null'], description: 'Its eccentricity, in mm. Null unless a tendon reaches here.', x-unit: mm,
                x-unit-us: in}
              moment_dead: {type: number, description: 'Moment of all permanent load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_dead: {type: number, description: 'Shear of all permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_live_max: {type: number, description: 'Greatest moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_live_min: {type: number, description: 'Least moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_live_max: {type: number, description: 'Greatest shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              shear_live_min: {type: number, description: 'Least shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_secondary: {type: number, description: 'Secondary moment of the prestress after losses, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_secondary: {type: number, description: 'Secondary shear, in kN.', x-unit: kN, x-unit-us: kip}
              transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_top: {type: number, description: 'Top fibre stress under permanent load, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_bottom: {type: number, description: 'Bottom fibre stress under permanent load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_top: {type: number, description: 'Top fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_bottom: {type: number, description: 'Bottom fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_top: {type: number, description: 'Top fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_bottom: {type: number, description: 'Bottom fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              topping_top: {type: [number, 'null'], description: 'Stress at the top of the topping, under the greatest live
                  moment, in MPa. Null unless there is a topping.', x-unit: MPa, x-unit-us: psi}
              handling_max: {type: [number, 'null'], description: 'Most tensile stress in handling, in MPa. Null unless there
                  is handling.', x-unit: MPa, x-unit-us: psi}
              handling_min: {type: [number, 'null'], description: 'Most compressive stress in handling, in MPa. Null unless
                  there is handling.', x-unit: MPa, x-unit-us: psi}
              deflection_at_transfer: {type: number, description: 'Deflection at transfer, from the supports at that stage,
                  in mm.', x-unit: mm, x-unit-us: in}
              deflection_live: {type: number, description: 'Greatest deflection under live load, in mm.', x-unit: mm, x-unit-us: in}
              deflection_permanent: {type: number, description: 'Long-term deflection with no live load, in mm.', x-unit: mm,
                x-unit-us: in}
              deflection_long_term: {type: number, description: 'Long-term deflection with the live load, in mm.', x-unit: mm,
                x-unit-us: in}
    MemberElasticResponse:
      type: object
      description: 'Member: elastic analysis: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/MemberElasticResults', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    MemberElasticRow:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/MemberElasticResults', description: 'The results, never rounded.'}
    MemberIs1343Request:
      type: object
      description: Member to IS 1343.
      additionalProperties: false
      required: [length, section, tendons, fck, fci]
      properties:
        length: {description: 'Length, end to end, in m.', x-label: 'Length, end to end', type: number, minimum: 0.1, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        supports:
          description: Supports. By default, one at each end.
          x-label: Supports
          type: array
          items: {$ref: '#/components/schemas/Support'}
          minItems: 1
          maxItems: 31
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        segments:
          description: Segments.
          x-label: Segments
          type: array
          items: {$ref: '#/components/schemas/Segment'}
          minItems: 0
          maxItems: 100
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/MemberTendon'}
          minItems: 1
          maxItems: 100
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/MemberBar'}
          minItems: 0
          maxItems: 100
        stirrups: {description: 'Stirrups. Without them the member has none, and is checked so.', x-label: Stirrups, $ref: '#/components/schemas/Stirrups'}
        slab: {description: 'Whether it is a slab, which needs no minimum stirrups. By default, by its shape.', x-label: 'Whether
            it is a slab, which needs no minimum stirrups', type: boolean}
        topping: {description: Topping., x-label: Topping, $ref: '#/components/schemas/MemberCubeTopping'}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area. A topping''s weight is added.',
          x-label: Self weight, type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0,
            130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/MemberPointLoad'}
          minItems: 0
          maxItems: 200
        line_loads:
          description: Line loads.
          x-label: Line loads
          type: array
          items: {$ref: '#/components/schemas/LineLoad'}
          minItems: 0
          maxItems: 200
        vehicle:
          description: Vehicle. Live load, at its worst place.
          x-label: Vehicle
          type: array
          items: {$ref: '#/components/schemas/Axle'}
          minItems: 0
          maxItems: 40
        handling:
          description: Handling.
          x-label: Handling
          type: array
          items: {$ref: '#/components/schemas/Handling'}
          minItems: 0
          maxItems: 5
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out.', x-label: Modulus of the concrete, type: number,
          minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. A code works it out. Otherwise it is ec.', x-label: Modulus
            of the concrete at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            730000.0, 11000000.0]}
        creep: {description: 'Creep coefficient, dimensionless. A code works it out.', x-label: Creep coefficient, type: number,
          minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. A code works it out.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. A code works it out.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        station_count: {description: 'Equal stations in each span, both ends included, dimensionless.', x-label: 'Equal stations
            in each span, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
        extra_stations:
          description: Extra stations.
          x-label: Extra stations
          type: array
          items: {$ref: '#/components/schemas/ExtraStation'}
          minItems: 0
          maxItems: 200
        fck: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cube strength at transfer, in MPa.', x-label: Cube strength at transfer, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        load_factor: {description: 'Load factor, dimensionless.', x-label: Load factor, type: number, minimum: 1, maximum: 3,
          x-unit: '1', x-unit-us: '1', default: 1.5}
        age_at_transfer: {description: 'Age of the concrete at transfer, in day.', x-label: Age of the concrete at transfer,
          type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        finishes: {description: Whether there are finishes or partitions. They bring two more limits., x-label: Whether there
            are finishes or partitions, type: boolean, default: false}
        member_type: {description: 'Type of member, dimensionless. 1 allows no tension, and 2 no cracks.', x-label: Type of
            member, type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        compression_may_grow: {description: 'Whether compression is likely to grow in service. If so, its limit is lower.',
          x-label: Whether compression is likely to grow in service, type: boolean, default: true}
        limit_transfer_compression: {description: 'Limit on compression at transfer, in MPa. A magnitude. It replaces the
            code''s.', x-label: Limit on compression at transfer, type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi,
          x-range-us: [150.0, 21000.0]}
        limit_transfer_tension: {description: 'Limit on tension at transfer, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension at transfer, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [
            0.0, 2900.0]}
        limit_service_compression: {description: 'Limit on compression under service load, in MPa. A magnitude. It replaces
            the code''s.', x-label: Limit on compression under service load, type: number, minimum: 1, maximum: 150, x-unit: MPa,
          x-unit-us: psi, x-range-us: [150.0, 21000.0]}
        limit_service_tension: {description: 'Limit on tension under service load, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension under service load, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 2900.0]}
        debond_max: {description: 'Longest sleeve that a design may add, in m. It is for each straight row that has no debond
            or debond_max of its own.', x-label: Longest sleeve that a design may add, type: number, minimum: 0, maximum: 100,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 320.0]}
        debond_row_share: {description: 'Most of a row that may be sleeved, dimensionless. By default, 0.4.', x-label: Most
            of a row that may be sleeved, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        debond_share: {description: 'Most of all the strands that may be sleeved, dimensionless. By default, 0.25.', x-label: Most
            of all the strands that may be sleeved, type: number, minimum: 0, maximum: 0.9, x-unit: '1', x-unit-us: '1'}
        debond_step: {description: 'Step in the length of sleeves, in m. By default, 0.25 m.', x-label: Step in the length
            of sleeves, type: number, minimum: 0.05, maximum: 10, x-unit: m, x-unit-us: ft, x-range-us: [0.17, 32.0], x-note-us: 'By
            default, 0.82 ft.'}
        rating: {description: Whether to find the most live load that passes., x-label: Whether to find the most live load
            that passes, type: boolean, default: false}
    MemberCubeTopping:
      type: object
      description: Topping.
      additionalProperties: false
      required: [b, h]
      properties:
        b: {description: 'Width of the topping, in mm. Its effective width, which also gives its weight.', x-label: Width
            of the topping, type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        h: {description: 'Thickness of the topping, in mm.', x-label: Thickness of the topping, type: number, minimum: 10,
          maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
        strength: {description: 'Cube strength of the topping, in MPa. A code''s check needs it.', x-label: Cube strength
            of the topping, type: number, minimum: 10, maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out. Otherwise it is the member''s.', x-label: Modulus
            of the concrete, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0,
            11000000.0]}
        density: {description: 'Unit weight of the topping, in kN/m3. By default, the member''s.', x-label: Unit weight of
            the topping, type: number, minimum: 0, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [0.0, 380.0]}
        propped: {description: Whether the member is propped while it is cast., x-label: Whether the member is propped while
            it is cast, type: boolean, default: false}
        shrinkage: {description: 'Differential shrinkage, reduced for creep, dimensionless.', x-label: 'Differential shrinkage,
            reduced for creep', type: number, minimum: -0.002, maximum: 0.002, x-unit: '1', x-unit-us: '1', default: 0}
        surface: {description: 'Top face of the member. `very_smooth`: very smooth; `smooth`: smooth; `rough`: rough; `indented`:
            indented.', x-label: Top face of the member, type: string, enum: [very_smooth, smooth, rough, indented], default: smooth}
    MemberIs1343Results:
      type: object
      description: The results, never rounded.
      required: [verdict, governing_check, governing_at, utilisation, not_checked, least_fci, least_steel, live_load_factor,
        rating_check, rating, moment_max, moment_min, shear_max, sag, camber, steel_mass, reactions, tendons, stations, stirrup_zones,
        anchors, limit_transfer_compression, limit_transfer_tension, limit_service_compression, limit_service_tension]
      properties:
        verdict: {type: string, description: 'The outcome, in a sentence.'}
        governing_check: {type: string, description: 'Governing check. It is the id of the one nearest to failing, or furthest
            past it.'}
        governing_at: {type: [number, 'null'], description: 'Place of the governing check, in m. Null unless the governing
            check has a place.', x-unit: m, x-unit-us: ft}
        utilisation: {type: [number, 'null'], description: 'Utilisation of the governing check, dimensionless. Null unless
            it has a capacity.', x-unit: '1', x-unit-us: '1'}
        not_checked:
          type: array
          description: What this verdict does not cover.
          items: {type: string}
        least_fci: {type: [number, 'null'], description: 'Least fci with which it would pass, rounded up, in MPa. Null unless
            it is designed, and some fci will do.', x-unit: MPa, x-unit-us: psi}
        least_steel: {type: [boolean, 'null'], description: Whether the search showed that no design with less steel passes.
            Null unless a design is found.}
        live_load_factor: {type: [number, 'null'], description: 'Most by which all live loads may be multiplied, dimensionless.
            Null unless it is rated, and passes with no live load.', x-unit: '1', x-unit-us: '1'}
        rating_check: {type: [string, 'null'], description: The id of the check that stops more live load. Null unless it
            is rated.}
        rating: {type: [string, 'null'], description: 'The rating, in a sentence. Null unless it is rated.'}
        moment_max: {type: number, description: 'Greatest moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        moment_min: {type: number, description: 'Least moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        shear_max: {type: number, description: 'Largest shear of dead and live load, anywhere, in kN.', x-unit: kN, x-unit-us: kip}
        sag: {type: number, description: 'Largest long-term sag, with the live load, in mm.', x-unit: mm, x-unit-us: in}
        camber: {type: number, description: 'Largest upward deflection at transfer or in the long term, as a magnitude, in
            mm.', x-unit: mm, x-unit-us: in}
        steel_mass: {type: number, description: 'Mass of the tendons, from end to end or from anchor to anchor, in kg.', x-unit: kg,
          x-unit-us: lb}
        reactions:
          type: array
          description: Each support, with upward positive.
          items:
            type: object
            description: One row.
            required: [at, dead, live_max, live_min, secondary]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              dead: {type: number, description: 'Reaction to permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              live_max: {type: number, description: 'Greatest reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              live_min: {type: number, description: 'Least reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              secondary: {type: number, description: 'Reaction to the prestress, in kN.', x-unit: kN, x-unit-us: kip}
        tendons:
          type: array
          description: Each entry of tendons, with its losses half way along it.
          items:
            type: object
            description: One row.
            required: [number, name, at, force_jacking, elongation, set_length, transmission_length, loss_friction, loss_draw_in,
              loss_elastic, loss_creep, loss_shrinkage, loss_relaxation, loss_total, fpi, fpe]
            properties:
              number: {type: integer, description: 'Its place in the list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              name: {type: [string, 'null'], description: Your name for it. Null unless it has one.}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              force_jacking: {type: [number, 'null'], description: 'Force at the jack, for one strand or cable, in kN. Null
                  unless the losses are worked out.', x-unit: kN, x-unit-us: kip}
              elongation: {type: [number, 'null'], description: 'Stretch before lock-off, both jacks together, in mm. Null
                  unless the losses are worked out.', x-unit: mm, x-unit-us: in}
              set_length: {type: [number, 'null'], description: 'Length from a jack that draw-in reaches, in m. Null unless
                  it is post-tensioned, and the losses are worked out.', x-unit: m, x-unit-us: ft}
              transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up its force, in mm.
                  Null unless it is pretensioned.', x-unit: mm, x-unit-us: in}
              loss_friction: {type: [number, 'null'], description: 'Loss by friction, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_draw_in: {type: [number, 'null'], description: 'Loss by draw-in, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_elastic: {type: [number, 'null'], description: 'Loss by elastic shortening, in MPa. Null unless the losses
                  are worked out.', x-unit: MPa, x-unit-us: psi}
              loss_creep: {type: [number, 'null'], description: 'Loss by creep, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_shrinkage: {type: [number, 'null'], description: 'Loss by shrinkage, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_relaxation: {type: [number, 'null'], description: 'Loss by relaxation, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_total: {type: [number, 'null'], description: 'All losses, in MPa. Null unless the losses are worked out.',
                x-unit: MPa, x-unit-us: psi}
              fpi: {type: number, description: 'Stress just after transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              fpe: {type: number, description: 'Stress after losses, in MPa.', x-unit: MPa, x-unit-us: psi}
        stations:
          type: array
          description: Each station, from the left.
          items:
            type: object
            description: One row.
            required: [at, side, force_initial, force, e, moment_dead, shear_dead, moment_live_max, moment_live_min, shear_live_max,
              shear_live_min, moment_secondary, shear_secondary, transfer_top, transfer_bottom, sustained_top, sustained_bottom,
              service_top, service_bottom, hogging_top, hogging_bottom, topping_top, handling_max, handling_min, deflection_at_transfer,
              deflection_live, deflection_permanent, deflection_long_term, ok, moment_factored_max, moment_factored_min, moment_capacity,
              hogging_capacity, shear_factored_max, shear_factored_min, shear, web_width, vc, asv_per_spacing, spacing]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              side: {type: [string, 'null'], description: Which side of a step. Null unless something steps here., enum: [
                  left, right, null]}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              e: {type: [number, 'null'], description: 'Its eccentricity, in mm. Null unless a tendon reaches here.', x-unit: mm,
                x-unit-us: in}
              moment_dead: {type: number, description: 'Moment of all permanent load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_dead: {type: number, description: 'Shear of all permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_live_max: {type: number, description: 'Greatest moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_live_min: {type: number, description: 'Least moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_live_max: {type: number, description: 'Greatest shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              shear_live_min: {type: number, description: 'Least shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_secondary: {type: number, description: 'Secondary moment of the prestress after losses, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_secondary: {type: number, description: 'Secondary shear, in kN.', x-unit: kN, x-unit-us: kip}
              transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_top: {type: number, description: 'Top fibre stress under permanent load, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_bottom: {type: number, description: 'Bottom fibre stress under permanent load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_top: {type: number, description: 'Top fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_bottom: {type: number, description: 'Bottom fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_top: {type: number, description: 'Top fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_bottom: {type: number, description: 'Bottom fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              topping_top: {type: [number, 'null'], description: 'Stress at the top of the topping, under the greatest live
                  moment, in MPa. Null unless there is a topping.', x-unit: MPa, x-unit-us: psi}
              handling_max: {type: [number, 'null'], description: 'Most tensile stress in handling, in MPa. Null unless there
                  is handling.', x-unit: MPa, x-unit-us: psi}
              handling_min: {type: [number, 'null'], description: 'Most compressive stress in handling, in MPa. Null unless
                  there is handling.', x-unit: MPa, x-unit-us: psi}
              deflection_at_transfer: {type: number, description: 'Deflection at transfer, from the supports at that stage,
                  in mm.', x-unit: mm, x-unit-us: in}
              deflection_live: {type: number, description: 'Greatest deflection under live load, in mm.', x-unit: mm, x-unit-us: in}
              deflection_permanent: {type: number, description: 'Long-term deflection with no live load, in mm.', x-unit: mm,
                x-unit-us: in}
              deflection_long_term: {type: number, description: 'Long-term deflection with the live load, in mm.', x-unit: mm,
                x-unit-us: in}
              ok: {type: boolean, description: Whether every check at this station passes.}
              moment_factored_max: {type: number, description: 'Greatest factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_factored_min: {type: number, description: 'Least factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_capacity: {type: number, description: 'Design strength in sagging, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              hogging_capacity: {type: number, description: 'Design strength in hogging, as a magnitude, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_factored_max: {type: number, description: 'Greatest factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear_factored_min: {type: number, description: 'Least factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear: {type: [number, 'null'], description: 'The factored shear that governs the web, in kN. Null unless there
                  is a web.', x-unit: kN, x-unit-us: kip}
              web_width: {type: [number, 'null'], description: 'Narrowest net width of the web, in mm. Null unless there is
                  a web.', x-unit: mm, x-unit-us: in}
              vc: {type: [number, 'null'], description: 'Shear resistance of the concrete, in kN. Null unless there is a web.',
                x-unit: kN, x-unit-us: kip}
              asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length, in mm2/mm. Null unless
                  there are stirrups here.', x-unit: mm2/mm, x-unit-us: in2/in}
              spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless
                  there are stirrups here.', x-unit: mm, x-unit-us: in}
        stirrup_zones:
          type: array
          description: Lengths of one stirrup spacing.
          items:
            type: object
            description: One row.
            required: [start, end, spacing]
            properties:
              start: {type: number, description: 'Start of the zone, in m.', x-unit: m, x-unit-us: ft}
              end: {type: number, description: 'End of the zone, in m.', x-unit: m, x-unit-us: ft}
              spacing: {type: number, description: 'Spacing: as sent, or rounded down, in mm.', x-unit: mm, x-unit-us: in}
        anchors:
          type: array
          description: Each end of each tendon that has an anchor, in both directions.
          items:
            type: object
            description: One row.
            required: [tendon, at, direction, bearing_stress, bearing_limit, prism_side, bursting_force, steel_area, zone_start,
              zone_end]
            properties:
              tendon: {type: integer, description: 'Which entry of tendons, counted from 1, dimensionless.', x-unit: '1',
                x-unit-us: '1'}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
              bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
        limit_transfer_compression: {type: number, description: 'Limit on compression at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_tension: {type: number, description: 'Limit on tension at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_service_compression: {type: number, description: 'Limit on compression under service load, as used, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        limit_service_tension: {type: number, description: 'Limit on tension under service load, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
    MemberIs1343Response:
      type: object
      description: 'Member to IS 1343: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/MemberIs1343Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    MemberIs1343Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/MemberIs1343Results', description: 'The results, never rounded.'}
    MemberBs8110Request:
      type: object
      description: Member to BS 8110.
      additionalProperties: false
      required: [length, section, tendons, fcu, fci]
      properties:
        length: {description: 'Length, end to end, in m.', x-label: 'Length, end to end', type: number, minimum: 0.1, maximum: 1000,
          x-unit: m, x-unit-us: ft, x-range-us: [0.33, 3200.0]}
        supports:
          description: Supports. By default, one at each end.
          x-label: Supports
          type: array
          items: {$ref: '#/components/schemas/Support'}
          minItems: 1
          maxItems: 31
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        segments:
          description: Segments.
          x-label: Segments
          type: array
          items: {$ref: '#/components/schemas/Segment'}
          minItems: 0
          maxItems: 100
        tendons:
          description: Tendons.
          x-label: Tendons
          type: array
          items: {$ref: '#/components/schemas/MemberTendon'}
          minItems: 1
          maxItems: 100
        bars:
          description: Bars.
          x-label: Bars
          type: array
          items: {$ref: '#/components/schemas/MemberBar'}
          minItems: 0
          maxItems: 100
        stirrups: {description: 'Stirrups. Without them the member has none, and is checked so.', x-label: Stirrups, $ref: '#/components/schemas/Stirrups'}
        slab: {description: 'Whether it is a slab, which needs no minimum stirrups. By default, by its shape.', x-label: 'Whether
            it is a slab, which needs no minimum stirrups', type: boolean}
        topping: {description: Topping., x-label: Topping, $ref: '#/components/schemas/MemberCubeTopping'}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area. A topping''s weight is added.',
          x-label: Self weight, type: number, minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0,
            130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/MemberPointLoad'}
          minItems: 0
          maxItems: 200
        line_loads:
          description: Line loads.
          x-label: Line loads
          type: array
          items: {$ref: '#/components/schemas/LineLoad'}
          minItems: 0
          maxItems: 200
        vehicle:
          description: Vehicle. Live load, at its worst place.
          x-label: Vehicle
          type: array
          items: {$ref: '#/components/schemas/Axle'}
          minItems: 0
          maxItems: 40
        handling:
          description: Handling.
          x-label: Handling
          type: array
          items: {$ref: '#/components/schemas/Handling'}
          minItems: 0
          maxItems: 5
        ec: {description: 'Modulus of the concrete, in MPa. A code works it out.', x-label: Modulus of the concrete, type: number,
          minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [730000.0, 11000000.0]}
        eci: {description: 'Modulus of the concrete at transfer, in MPa. A code works it out. Otherwise it is ec.', x-label: Modulus
            of the concrete at transfer, type: number, minimum: 5000, maximum: 80000, x-unit: MPa, x-unit-us: psi, x-range-us: [
            730000.0, 11000000.0]}
        creep: {description: 'Creep coefficient, dimensionless. A code works it out.', x-label: Creep coefficient, type: number,
          minimum: 0, maximum: 6, x-unit: '1', x-unit-us: '1'}
        shrinkage: {description: 'Shrinkage strain after transfer, dimensionless. A code works it out.', x-label: Shrinkage
            strain after transfer, type: number, minimum: 0, maximum: 0.002, x-unit: '1', x-unit-us: '1'}
        relaxation: {description: 'Loss by relaxation, in MPa. Zero, or at least 10. A code works it out.', x-label: Loss
            by relaxation, type: number, minimum: 0, maximum: 400, x-unit: MPa, x-unit-us: psi, x-range-us: [0.0, 58000.0]}
        station_count: {description: 'Equal stations in each span, both ends included, dimensionless.', x-label: 'Equal stations
            in each span, both ends included', type: integer, minimum: 3, maximum: 201, x-unit: '1', x-unit-us: '1', default: 21}
        extra_stations:
          description: Extra stations.
          x-label: Extra stations
          type: array
          items: {$ref: '#/components/schemas/ExtraStation'}
          minItems: 0
          maxItems: 200
        fcu: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cube strength at transfer, in MPa.', x-label: Cube strength at transfer, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        load_factor_dead: {description: 'Factor on permanent load, dimensionless.', x-label: Factor on permanent load, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.4}
        load_factor_live: {description: 'Factor on live load, dimensionless.', x-label: Factor on live load, type: number,
          minimum: 1, maximum: 3, x-unit: '1', x-unit-us: '1', default: 1.6}
        age_at_transfer: {description: 'Age of the concrete at transfer, in day.', x-label: Age of the concrete at transfer,
          type: number, minimum: 0.25, maximum: 10000, x-unit: day, x-unit-us: day, default: 7}
        finishes: {description: Whether there are finishes or partitions. They bring two more limits., x-label: Whether there
            are finishes or partitions, type: boolean, default: false}
        member_type: {description: 'Class of member, dimensionless. 1 allows no tension in service, and 2 no cracks.', x-label: Class
            of member, type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        limit_transfer_compression: {description: 'Limit on compression at transfer, in MPa. A magnitude. It replaces the
            code''s.', x-label: Limit on compression at transfer, type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi,
          x-range-us: [150.0, 21000.0]}
        limit_transfer_tension: {description: 'Limit on tension at transfer, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension at transfer, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [
            0.0, 2900.0]}
        limit_service_compression: {description: 'Limit on compression under service load, in MPa. A magnitude. It replaces
            the code''s.', x-label: Limit on compression under service load, type: number, minimum: 1, maximum: 150, x-unit: MPa,
          x-unit-us: psi, x-range-us: [150.0, 21000.0]}
        limit_service_tension: {description: 'Limit on tension under service load, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension under service load, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 2900.0]}
        debond_max: {description: 'Longest sleeve that a design may add, in m. It is for each straight row that has no debond
            or debond_max of its own.', x-label: Longest sleeve that a design may add, type: number, minimum: 0, maximum: 100,
          x-unit: m, x-unit-us: ft, x-range-us: [0.0, 320.0]}
        debond_row_share: {description: 'Most of a row that may be sleeved, dimensionless. By default, 0.4.', x-label: Most
            of a row that may be sleeved, type: number, minimum: 0, maximum: 1, x-unit: '1', x-unit-us: '1'}
        debond_share: {description: 'Most of all the strands that may be sleeved, dimensionless. By default, 0.25.', x-label: Most
            of all the strands that may be sleeved, type: number, minimum: 0, maximum: 0.9, x-unit: '1', x-unit-us: '1'}
        debond_step: {description: 'Step in the length of sleeves, in m. By default, 0.25 m.', x-label: Step in the length
            of sleeves, type: number, minimum: 0.05, maximum: 10, x-unit: m, x-unit-us: ft, x-range-us: [0.17, 32.0], x-note-us: 'By
            default, 0.82 ft.'}
        rating: {description: Whether to find the most live load that passes., x-label: Whether to find the most live load
            that passes, type: boolean, default: false}
    MemberBs8110Results:
      type: object
      description: The results, never rounded.
      required: [verdict, governing_check, governing_at, utilisation, not_checked, least_fci, least_steel, live_load_factor,
        rating_check, rating, moment_max, moment_min, shear_max, sag, camber, steel_mass, reactions, tendons, stations, stirrup_zones,
        anchors, limit_transfer_compression, limit_transfer_tension, limit_service_compression, limit_service_tension]
      properties:
        verdict: {type: string, description: 'The outcome, in a sentence.'}
        governing_check: {type: string, description: 'Governing check. It is the id of the one nearest to failing, or furthest
            past it.'}
        governing_at: {type: [number, 'null'], description: 'Place of the governing check, in m. Null unless the governing
            check has a place.', x-unit: m, x-unit-us: ft}
        utilisation: {type: [number, 'null'], description: 'Utilisation of the governing check, dimensionless. Null unless
            it has a capacity.', x-unit: '1', x-unit-us: '1'}
        not_checked:
          type: array
          description: What this verdict does not cover.
          items: {type: string}
        least_fci: {type: [number, 'null'], description: 'Least fci with which it would pass, rounded up, in MPa. Null unless
            it is designed, and some fci will do.', x-unit: MPa, x-unit-us: psi}
        least_steel: {type: [boolean, 'null'], description: Whether the search showed that no design with less steel passes.
            Null unless a design is found.}
        live_load_factor: {type: [number, 'null'], description: 'Most by which all live loads may be multiplied, dimensionless.
            Null unless it is rated, and passes with no live load.', x-unit: '1', x-unit-us: '1'}
        rating_check: {type: [string, 'null'], description: The id of the check that stops more live load. Null unless it
            is rated.}
        rating: {type: [string, 'null'], description: 'The rating, in a sentence. Null unless it is rated.'}
        moment_max: {type: number, description: 'Greatest moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        moment_min: {type: number, description: 'Least moment of dead and live load, anywhere, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
        shear_max: {type: number, description: 'Largest shear of dead and live load, anywhere, in kN.', x-unit: kN, x-unit-us: kip}
        sag: {type: number, description: 'Largest long-term sag, with the live load, in mm.', x-unit: mm, x-unit-us: in}
        camber: {type: number, description: 'Largest upward deflection at transfer or in the long term, as a magnitude, in
            mm.', x-unit: mm, x-unit-us: in}
        steel_mass: {type: number, description: 'Mass of the tendons, from end to end or from anchor to anchor, in kg.', x-unit: kg,
          x-unit-us: lb}
        reactions:
          type: array
          description: Each support, with upward positive.
          items:
            type: object
            description: One row.
            required: [at, dead, live_max, live_min, secondary]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              dead: {type: number, description: 'Reaction to permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              live_max: {type: number, description: 'Greatest reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              live_min: {type: number, description: 'Least reaction to live load, in kN.', x-unit: kN, x-unit-us: kip}
              secondary: {type: number, description: 'Reaction to the prestress, in kN.', x-unit: kN, x-unit-us: kip}
        tendons:
          type: array
          description: Each entry of tendons, with its losses half way along it.
          items:
            type: object
            description: One row.
            required: [number, name, at, force_jacking, elongation, set_length, transmission_length, loss_friction, loss_draw_in,
              loss_elastic, loss_creep, loss_shrinkage, loss_relaxation, loss_total, fpi, fpe]
            properties:
              number: {type: integer, description: 'Its place in the list, counted from 1, dimensionless.', x-unit: '1', x-unit-us: '1'}
              name: {type: [string, 'null'], description: Your name for it. Null unless it has one.}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              force_jacking: {type: [number, 'null'], description: 'Force at the jack, for one strand or cable, in kN. Null
                  unless the losses are worked out.', x-unit: kN, x-unit-us: kip}
              elongation: {type: [number, 'null'], description: 'Stretch before lock-off, both jacks together, in mm. Null
                  unless the losses are worked out.', x-unit: mm, x-unit-us: in}
              set_length: {type: [number, 'null'], description: 'Length from a jack that draw-in reaches, in m. Null unless
                  it is post-tensioned, and the losses are worked out.', x-unit: m, x-unit-us: ft}
              transmission_length: {type: [number, 'null'], description: 'Length over which bond builds up its force, in mm.
                  Null unless it is pretensioned.', x-unit: mm, x-unit-us: in}
              loss_friction: {type: [number, 'null'], description: 'Loss by friction, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_draw_in: {type: [number, 'null'], description: 'Loss by draw-in, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_elastic: {type: [number, 'null'], description: 'Loss by elastic shortening, in MPa. Null unless the losses
                  are worked out.', x-unit: MPa, x-unit-us: psi}
              loss_creep: {type: [number, 'null'], description: 'Loss by creep, in MPa. Null unless the losses are worked
                  out.', x-unit: MPa, x-unit-us: psi}
              loss_shrinkage: {type: [number, 'null'], description: 'Loss by shrinkage, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_relaxation: {type: [number, 'null'], description: 'Loss by relaxation, in MPa. Null unless the losses are
                  worked out.', x-unit: MPa, x-unit-us: psi}
              loss_total: {type: [number, 'null'], description: 'All losses, in MPa. Null unless the losses are worked out.',
                x-unit: MPa, x-unit-us: psi}
              fpi: {type: number, description: 'Stress just after transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              fpe: {type: number, description: 'Stress after losses, in MPa.', x-unit: MPa, x-unit-us: psi}
        stations:
          type: array
          description: Each station, from the left.
          items:
            type: object
            description: One row.
            required: [at, side, force_initial, force, e, moment_dead, shear_dead, moment_live_max, moment_live_min, shear_live_max,
              shear_live_min, moment_secondary, shear_secondary, transfer_top, transfer_bottom, sustained_top, sustained_bottom,
              service_top, service_bottom, hogging_top, hogging_bottom, topping_top, handling_max, handling_min, deflection_at_transfer,
              deflection_live, deflection_permanent, deflection_long_term, ok, moment_factored_max, moment_factored_min, moment_capacity,
              hogging_capacity, shear_factored_max, shear_factored_min, shear, web_width, vc, asv_per_spacing, spacing]
            properties:
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              side: {type: [string, 'null'], description: Which side of a step. Null unless something steps here., enum: [
                  left, right, null]}
              force_initial: {type: number, description: 'Prestress just after transfer, in kN.', x-unit: kN, x-unit-us: kip}
              force: {type: number, description: 'Prestress after losses, in kN.', x-unit: kN, x-unit-us: kip}
              e: {type: [number, 'null'], description: 'Its eccentricity, in mm. Null unless a tendon reaches here.', x-unit: mm,
                x-unit-us: in}
              moment_dead: {type: number, description: 'Moment of all permanent load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_dead: {type: number, description: 'Shear of all permanent load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_live_max: {type: number, description: 'Greatest moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_live_min: {type: number, description: 'Least moment of live load, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              shear_live_max: {type: number, description: 'Greatest shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              shear_live_min: {type: number, description: 'Least shear of live load, in kN.', x-unit: kN, x-unit-us: kip}
              moment_secondary: {type: number, description: 'Secondary moment of the prestress after losses, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_secondary: {type: number, description: 'Secondary shear, in kN.', x-unit: kN, x-unit-us: kip}
              transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_top: {type: number, description: 'Top fibre stress under permanent load, in MPa.', x-unit: MPa, x-unit-us: psi}
              sustained_bottom: {type: number, description: 'Bottom fibre stress under permanent load, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_top: {type: number, description: 'Top fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              service_bottom: {type: number, description: 'Bottom fibre stress under the greatest live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_top: {type: number, description: 'Top fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              hogging_bottom: {type: number, description: 'Bottom fibre stress under the least live moment, in MPa.', x-unit: MPa,
                x-unit-us: psi}
              topping_top: {type: [number, 'null'], description: 'Stress at the top of the topping, under the greatest live
                  moment, in MPa. Null unless there is a topping.', x-unit: MPa, x-unit-us: psi}
              handling_max: {type: [number, 'null'], description: 'Most tensile stress in handling, in MPa. Null unless there
                  is handling.', x-unit: MPa, x-unit-us: psi}
              handling_min: {type: [number, 'null'], description: 'Most compressive stress in handling, in MPa. Null unless
                  there is handling.', x-unit: MPa, x-unit-us: psi}
              deflection_at_transfer: {type: number, description: 'Deflection at transfer, from the supports at that stage,
                  in mm.', x-unit: mm, x-unit-us: in}
              deflection_live: {type: number, description: 'Greatest deflection under live load, in mm.', x-unit: mm, x-unit-us: in}
              deflection_permanent: {type: number, description: 'Long-term deflection with no live load, in mm.', x-unit: mm,
                x-unit-us: in}
              deflection_long_term: {type: number, description: 'Long-term deflection with the live load, in mm.', x-unit: mm,
                x-unit-us: in}
              ok: {type: boolean, description: Whether every check at this station passes.}
              moment_factored_max: {type: number, description: 'Greatest factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_factored_min: {type: number, description: 'Least factored moment, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              moment_capacity: {type: number, description: 'Design strength in sagging, in kNm.', x-unit: kNm, x-unit-us: kip-ft}
              hogging_capacity: {type: number, description: 'Design strength in hogging, as a magnitude, in kNm.', x-unit: kNm,
                x-unit-us: kip-ft}
              shear_factored_max: {type: number, description: 'Greatest factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear_factored_min: {type: number, description: 'Least factored shear, in kN.', x-unit: kN, x-unit-us: kip}
              shear: {type: [number, 'null'], description: 'The factored shear that governs the web, in kN. Null unless there
                  is a web.', x-unit: kN, x-unit-us: kip}
              web_width: {type: [number, 'null'], description: 'Narrowest net width of the web, in mm. Null unless there is
                  a web.', x-unit: mm, x-unit-us: in}
              vc: {type: [number, 'null'], description: 'Shear resistance of the concrete, in kN. Null unless there is a web.',
                x-unit: kN, x-unit-us: kip}
              asv_per_spacing: {type: [number, 'null'], description: 'Stirrup area needed per length, in mm2/mm. Null unless
                  there are stirrups here.', x-unit: mm2/mm, x-unit-us: in2/in}
              spacing: {type: [number, 'null'], description: 'Largest spacing of the stirrups, not rounded, in mm. Null unless
                  there are stirrups here.', x-unit: mm, x-unit-us: in}
        stirrup_zones:
          type: array
          description: Lengths of one stirrup spacing.
          items:
            type: object
            description: One row.
            required: [start, end, spacing]
            properties:
              start: {type: number, description: 'Start of the zone, in m.', x-unit: m, x-unit-us: ft}
              end: {type: number, description: 'End of the zone, in m.', x-unit: m, x-unit-us: ft}
              spacing: {type: number, description: 'Spacing: as sent, or rounded down, in mm.', x-unit: mm, x-unit-us: in}
        anchors:
          type: array
          description: Each end of each tendon that has an anchor, in both directions.
          items:
            type: object
            description: One row.
            required: [tendon, at, direction, bearing_stress, bearing_limit, prism_side, bursting_force, steel_area, zone_start,
              zone_end]
            properties:
              tendon: {type: integer, description: 'Which entry of tendons, counted from 1, dimensionless.', x-unit: '1',
                x-unit-us: '1'}
              at: {type: number, description: 'Position, from the left end, in m.', x-unit: m, x-unit-us: ft}
              direction: {type: string, description: 'Direction of the bursting force, and of its steel.', enum: [vertical,
                  horizontal]}
              bearing_stress: {type: number, description: 'Force over the plate, less the duct, in MPa.', x-unit: MPa, x-unit-us: psi}
              bearing_limit: {type: number, description: 'Permissible bearing stress, in MPa.', x-unit: MPa, x-unit-us: psi}
              prism_side: {type: number, description: 'Side of the prism, in mm.', x-unit: mm, x-unit-us: in}
              bursting_force: {type: number, description: 'Bursting force, in kN.', x-unit: kN, x-unit-us: kip}
              steel_area: {type: [number, 'null'], description: 'Area of bursting steel, in mm2. Null unless there is fy.',
                x-unit: mm2, x-unit-us: in2}
              zone_start: {type: number, description: 'Distance from the loaded face to the start of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
              zone_end: {type: number, description: 'Distance from the loaded face to the end of the steel, in mm.', x-unit: mm,
                x-unit-us: in}
        limit_transfer_compression: {type: number, description: 'Limit on compression at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_tension: {type: number, description: 'Limit on tension at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_service_compression: {type: number, description: 'Limit on compression under service load, as used, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        limit_service_tension: {type: number, description: 'Limit on tension under service load, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
    MemberBs8110Response:
      type: object
      description: 'Member to BS 8110: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/MemberBs8110Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    MemberBs8110Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/MemberBs8110Results', description: 'The results, never rounded.'}
    ServiceabilityBs8110Request:
      type: object
      description: Service stresses to BS 8110.
      additionalProperties: false
      required: [tendon, section, span, profile, force_initial, force, fcu, fci]
      properties:
        tendon: {description: 'Type of tendon. `pretensioned`: pretensioned; `bonded`: post-tensioned and grouted; `unbonded`:
            post-tensioned, no bond.', x-label: Type of tendon, type: string, enum: [pretensioned, bonded, unbonded]}
        section: {description: Cross-section., x-label: Cross-section, $ref: '#/components/schemas/Section'}
        span: {description: 'Span, in m.', x-label: Span, type: number, minimum: 0.1, maximum: 300, x-unit: m, x-unit-us: ft,
          x-range-us: [0.33, 980.0]}
        w_self: {description: 'Self weight, in kN/m. By default, density times the gross area.', x-label: Self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0]}
        density: {description: 'Unit weight of the concrete, in kN/m3. Used if there is no w_self.', x-label: Unit weight
            of the concrete, type: number, minimum: 10, maximum: 60, x-unit: kN/m3, x-unit-us: lb/ft3, x-range-us: [64.0,
            380.0], default: 24}
        w_dead: {description: 'Dead load besides self weight, in kN/m.', x-label: Dead load besides self weight, type: number,
          minimum: 0, maximum: 2000, x-unit: kN/m, x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        w_live: {description: 'Live load, in kN/m.', x-label: Live load, type: number, minimum: 0, maximum: 2000, x-unit: kN/m,
          x-unit-us: kip/ft, x-range-us: [0.0, 130.0], default: 0}
        point_loads:
          description: Point loads.
          x-label: Point loads
          type: array
          items: {$ref: '#/components/schemas/PointLoad'}
          minItems: 0
          maxItems: 200
        profile: {description: Line of the tendon., x-label: Line of the tendon, $ref: '#/components/schemas/Profile'}
        force_initial: {description: 'Prestress just after transfer, in kN.', x-label: Prestress just after transfer, type: number,
          minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        force: {description: 'Prestress after losses, in kN.', x-label: Prestress after losses, type: number, minimum: 0,
          maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
        at: {description: 'Position, in m. From the left support. By default, midspan.', x-label: Position, type: number,
          minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
        whole_span: {description: 'Whether every section must pass. By default true, unless you send at.', x-label: Whether
            every section must pass, type: boolean}
        fcu: {description: 'Characteristic cube strength, in MPa.', x-label: Characteristic cube strength, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        fci: {description: 'Cube strength at transfer, in MPa.', x-label: Cube strength at transfer, type: number, minimum: 10,
          maximum: 200, x-unit: MPa, x-unit-us: psi, x-range-us: [1500.0, 29000.0]}
        member_type: {description: 'Class of member, dimensionless. 1 allows no tension in service, and 2 no cracks.', x-label: Class
            of member, type: integer, minimum: 1, maximum: 2, x-unit: '1', x-unit-us: '1', default: 1}
        limit_transfer_compression: {description: 'Limit on compression at transfer, in MPa. A magnitude. It replaces the
            code''s.', x-label: Limit on compression at transfer, type: number, minimum: 1, maximum: 150, x-unit: MPa, x-unit-us: psi,
          x-range-us: [150.0, 21000.0]}
        limit_transfer_tension: {description: 'Limit on tension at transfer, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension at transfer, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi, x-range-us: [
            0.0, 2900.0]}
        limit_service_compression: {description: 'Limit on compression under service load, in MPa. A magnitude. It replaces
            the code''s.', x-label: Limit on compression under service load, type: number, minimum: 1, maximum: 150, x-unit: MPa,
          x-unit-us: psi, x-range-us: [150.0, 21000.0]}
        limit_service_tension: {description: 'Limit on tension under service load, in MPa. A magnitude. It replaces the code''s.',
          x-label: Limit on tension under service load, type: number, minimum: 0, maximum: 20, x-unit: MPa, x-unit-us: psi,
          x-range-us: [0.0, 2900.0]}
    ServiceabilityBs8110Results:
      type: object
      description: The results, never rounded.
      required: [transfer_top, transfer_bottom, sustained_top, sustained_bottom, service_top, service_bottom, transfer_top_end,
        transfer_bottom_end, service_top_end, service_bottom_end, limit_transfer_compression, limit_transfer_tension, limit_service_compression,
        limit_service_tension]
      properties:
        transfer_top: {type: number, description: 'Top fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_bottom: {type: number, description: 'Bottom fibre stress at transfer, in MPa.', x-unit: MPa, x-unit-us: psi}
        sustained_top: {type: number, description: 'Top fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
        sustained_bottom: {type: number, description: 'Bottom fibre stress under sustained load, in MPa.', x-unit: MPa, x-unit-us: psi}
        service_top: {type: number, description: 'Top fibre stress under service load, in MPa.', x-unit: MPa, x-unit-us: psi}
        service_bottom: {type: number, description: 'Bottom fibre stress under service load, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_top_end: {type: number, description: 'Top fibre stress at transfer, at the ends, in MPa.', x-unit: MPa, x-unit-us: psi}
        transfer_bottom_end: {type: number, description: 'Bottom fibre stress at transfer, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        service_top_end: {type: number, description: 'Top fibre stress under service load, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        service_bottom_end: {type: number, description: 'Bottom fibre stress under service load, at the ends, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_compression: {type: number, description: 'Limit on compression at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_transfer_tension: {type: number, description: 'Limit on tension at transfer, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
        limit_service_compression: {type: number, description: 'Limit on compression under service load, as used, in MPa.',
          x-unit: MPa, x-unit-us: psi}
        limit_service_tension: {type: number, description: 'Limit on tension under service load, as used, in MPa.', x-unit: MPa,
          x-unit-us: psi}
    ServiceabilityBs8110Response:
      type: object
      description: 'Service stresses to BS 8110: the answer.'
      required: [calculation, standard, version, inputs, results, units, checks, ok, warnings, trace]
      properties:
        calculation: {type: string, description: The calculation's name.}
        standard: {type: string, description: The code of practice or method that was followed.}
        version: {type: string, description: The version of the service.}
        inputs: {type: object, description: 'The request as understood, defaults filled in. It can be posted back.', additionalProperties: true}
        results: {$ref: '#/components/schemas/ServiceabilityBs8110Results', description: 'The results, never rounded.'}
        units:
          type: object
          description: The unit of each numeric result.
          additionalProperties: {type: string}
        checks:
          type: array
          description: Each demand against its capacity.
          items: {$ref: '#/components/schemas/Check'}
        ok: {type: [boolean, 'null'], description: Whether every check passes. Null if there was nothing to check.}
        warnings:
          type: array
          description: What to know before relying on the results.
          items: {$ref: '#/components/schemas/Warning'}
        trace:
          type: array
          description: Every step, in N and mm whatever `units` is.
          items: {$ref: '#/components/schemas/Step'}
    ServiceabilityBs8110Row:
      allOf:
      - {$ref: '#/components/schemas/BatchRow'}
      - type: object
        properties:
          results: {$ref: '#/components/schemas/ServiceabilityBs8110Results', description: 'The results, never rounded.'}
    FoundOutline:
      type: object
      description: What tells a section from the others in its drawing.
      required: [layer, x, y, b, h, area]
      properties:
        layer: {type: string, description: The layer of its outline.}
        x: {type: number, description: 'Its left edge, in the drawing''s coordinates.', x-unit: as `drawing_units` says}
        y: {type: number, description: 'Its bottom edge, in the drawing''s coordinates.', x-unit: as `drawing_units` says}
        b: {type: number, description: 'Its overall width, in mm.', x-unit: mm, x-unit-us: in}
        h: {type: number, description: 'Its overall depth, in mm.', x-unit: mm, x-unit-us: in}
        area: {type: number, description: 'Its area, less its holes, in mm2.', x-unit: mm2, x-unit-us: in2}
    OutlineAnswer:
      type: object
      description: The sections in a drawing.
      required: [sections, found, drawing_units, warnings]
      properties:
        sections:
          type: array
          description: The largest first, each ready to send as a `section`.
          items: {$ref: '#/components/schemas/Section'}
        found:
          type: array
          description: Where each section was, in the same order.
          items: {$ref: '#/components/schemas/FoundOutline'}
        drawing_units: {type: string, description: The unit that the drawing was read in.}
        warnings:
          type: array
          description: What was left out, and what was in doubt.
          items: {$ref: '#/components/schemas/Warning'}
  parameters:
    format:
      name: format
      in: query
      description: The answer's format; by default from `Accept`, or `json`. `html` is a calculation sheet, and `xlsx` a workbook
        of live formulas.
      schema: {type: string, enum: [json, value, csv, xml, html, xlsx]}
    select:
      name: select
      in: query
      description: 'What `format=value` prints: a result, a cell such as `anchors.0.bursting_force`, a part of a check such
        as `checks.moment.utilisation`, or one of `ok`, `warnings`, `checks`, `failed_checks`, `max_utilisation`.'
      schema: {type: string}
    decimal:
      name: decimal
      in: query
      description: The decimal mark, for numbers read and written as text.
      schema: {type: string, enum: [point, comma]}
    errors:
      name: errors
      in: query
      description: 'With `inline`, an error is a 200 whose text starts `ERROR: `, which a spreadsheet cell can show.'
      schema: {type: string, enum: [inline]}
    trace:
      name: trace
      in: query
      description: Whether to include the trace. By default it is on for JSON and HTML, and off for XML and batches.
      schema: {type: boolean}
    tables:
      name: tables
      in: query
      description: With `false`, each result that is a table, such as `stations`, is left empty.
      schema: {type: boolean}
    project:
      name: project
      in: query
      description: The project, for the title block of a sheet or a workbook. One line of up to 120 characters.
      schema: {type: string}
    mark:
      name: mark
      in: query
      description: The member's mark, for the title block.
      schema: {type: string}
    by:
      name: by
      in: query
      description: Who designed it, for the title block.
      schema: {type: string}
    units:
      name: units
      in: query
      description: '`si` (the default), or `us` for the request, results, checks, messages and sheet in each field''s `x-unit-us`:
        in, ft, kip, kip-ft, kip/ft, psi and lb/ft3. The trace stays in N and mm. This contract''s minima, maxima and defaults
        are in SI, and `x-range-us` has round US figures inside each range.'
      schema: {type: string, enum: [si, us]}
      x-sizes: {mm: 25.4, mm2: 645.16, mm3: 16387.064, mm4: 416231.4255999999, mm2/mm: 25.4, m: 0.3048, kN: 4.4482216152605,
        kNm: 1.3558179483314003, kN/m: 14.593902937206364, MPa: 0.006894757293168361, kN/m3: 0.15708746384624617, 1/m: 3.2808398950131235,
        kg: 0.45359237, N: 4448.2216152605, Nmm: 1355817.9483314003, N/mm: 14.593902937206364, N/mm3: 1.5708746384624618e-07,
        1/mm: 0.0032808398950131233, Nmm2: 2869814.6573014637, N/mm2: 0.006894757293168361, GPa: 6.894757293168361e-06, m2: 0.09290304,
        kN/m2: 0.047880258980335835, 1/Nmm: 7.375621492772654e-07}
    anchors.0.diameter:
      name: anchors.0.diameter
      in: query
      description: Diameter of the anchor, in mm.
      schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
    anchors.0.x:
      name: anchors.0.x
      in: query
      description: Anchor's centre from the left face, in mm. By default, the middle of the block.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    bars.0.area:
      name: bars.0.area
      in: query
      description: Area, in mm2.
      schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
    bars.0.fy:
      name: bars.0.fy
      in: query
      description: Yield strength of the bars, in MPa. The standard's rules hold for this range.
      schema: {type: number, minimum: 400, maximum: 600, x-unit: MPa, x-unit-us: psi, x-range-us: [59000.0, 87000.0]}
    point_loads.0.at:
      name: point_loads.0.at
      in: query
      description: Position, in m. From the left support.
      schema: {type: number, minimum: 0, maximum: 300, x-unit: m, x-unit-us: ft, x-range-us: [0.0, 980.0]}
    point_loads.0.case:
      name: point_loads.0.case
      in: query
      description: 'Load case. `dead`: permanent; `live`: imposed.'
      schema: {type: string, enum: [dead, live]}
    point_loads.0.force:
      name: point_loads.0.force
      in: query
      description: Point load, in kN.
      schema: {type: number, minimum: 0, maximum: 500000, x-unit: kN, x-unit-us: kip, x-range-us: [0.0, 110000.0]}
    profile.e_end:
      name: profile.e_end
      in: query
      description: Eccentricity at the supports, in mm. By default 0, or e_mid if straight.
      schema: {type: number, minimum: -50000, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [-1900.0, 1900.0]}
    profile.ramp:
      name: profile.ramp
      in: query
      description: Length of the ramp from each support, in m. By default, half the span.
      schema: {type: number, minimum: 0.01, maximum: 150, x-unit: m, x-unit-us: ft, x-range-us: [0.033, 490.0]}
    section.area:
      name: section.area
      in: query
      description: Area of the section, in mm2.
      schema: {type: number, minimum: 500, maximum: 1000000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.78, 1500000.0]}
    section.bb:
      name: section.bb
      in: query
      description: Width of the bottom flange, in mm.
      schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
    section.bw:
      name: section.bw
      in: query
      description: Width of the web, or of a box's webs together, in mm.
      schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
    section.db:
      name: section.db
      in: query
      description: Depth of the bottom flange, in mm.
      schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
    section.df:
      name: section.df
      in: query
      description: Depth of the top flange, in mm.
      schema: {type: number, minimum: 5, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.2, 1900.0]}
    section.diameter:
      name: section.diameter
      in: query
      description: Diameter, in mm.
      schema: {type: number, minimum: 10, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.4, 1900.0]}
    section.ducts.0.b:
      name: section.ducts.0.b
      in: query
      description: Width of the duct, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.ducts.0.depth:
      name: section.ducts.0.depth
      in: query
      description: Depth of the duct's centre, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.ducts.0.diameter:
      name: section.ducts.0.diameter
      in: query
      description: Diameter of the duct, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.ducts.0.h:
      name: section.ducts.0.h
      in: query
      description: Height of the duct, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.first_moment:
      name: section.first_moment
      in: query
      description: First moment of the area above the centroid, in mm3.
      schema: {type: number, minimum: 100, maximum: 100000000000000.0, x-unit: mm3, x-unit-us: in3, x-range-us: [0.0062, 6100000000.0]}
    section.holes.0.points.0.x:
      name: section.holes.0.points.0.x
      in: query
      description: Distance to the right, in mm.
      schema: {type: number, minimum: -10000000000.0, maximum: 10000000000.0, x-unit: mm, x-unit-us: in, x-range-us: [-390000000.0,
          390000000.0]}
    section.holes.0.points.0.y:
      name: section.holes.0.points.0.y
      in: query
      description: Distance up, in mm.
      schema: {type: number, minimum: -10000000000.0, maximum: 10000000000.0, x-unit: mm, x-unit-us: in, x-range-us: [-390000000.0,
          390000000.0]}
    section.inertia:
      name: section.inertia
      in: query
      description: Second moment of area, in mm4.
      schema: {type: number, minimum: 1000, maximum: 1.0e+18, x-unit: mm4, x-unit-us: in4, x-range-us: [0.0025, 2400000000000.0]}
    section.points.0.x:
      name: section.points.0.x
      in: query
      description: Distance to the right, in mm.
      schema: {type: number, minimum: -10000000000.0, maximum: 10000000000.0, x-unit: mm, x-unit-us: in, x-range-us: [-390000000.0,
          390000000.0]}
    section.points.0.y:
      name: section.points.0.y
      in: query
      description: Distance up, in mm.
      schema: {type: number, minimum: -10000000000.0, maximum: 10000000000.0, x-unit: mm, x-unit-us: in, x-range-us: [-390000000.0,
          390000000.0]}
    section.steel.0.area:
      name: section.steel.0.area
      in: query
      description: Area of the steel, in mm2.
      schema: {type: number, minimum: 1, maximum: 1000000.0, x-unit: mm2, x-unit-us: in2, x-range-us: [0.0016, 1500.0]}
    section.steel.0.depth:
      name: section.steel.0.depth
      in: query
      description: Depth of the steel, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.steel.0.modular_ratio:
      name: section.steel.0.modular_ratio
      in: query
      description: Modular ratio, dimensionless. The section gains (ratio - 1) times the area.
      schema: {type: number, minimum: 1, maximum: 50, x-unit: '1', x-unit-us: '1'}
    section.voids.0.count:
      name: section.voids.0.count
      in: query
      description: Cores side by side, dimensionless.
      schema: {type: integer, minimum: 1, maximum: 200, x-unit: '1', x-unit-us: '1'}
    section.voids.0.depth:
      name: section.voids.0.depth
      in: query
      description: Depth of the cores' centre, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.voids.0.diameter:
      name: section.voids.0.diameter
      in: query
      description: Diameter of each core, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
    section.wkt:
      name: section.wkt
      in: query
      description: 'Outline as well-known text. In place of points and holes, in mm: `POLYGON ((0 0, 300 0, 300 600, 0 600,
        0 0))`. Further rings are holes.'
      schema: {type: string, minLength: 1, maxLength: 300000}
    section.y_top:
      name: section.y_top
      in: query
      description: Depth of the centroid, in mm.
      schema: {type: number, minimum: 1, maximum: 50000, x-unit: mm, x-unit-us: in, x-range-us: [0.04, 1900.0]}
  responses:
    BadRequest:
      description: The body cannot be read.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unauthorized:
      description: The service has API keys, and none of them was sent.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooLarge:
      description: The body or the batch is past a limit.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    UrlTooLong:
      description: The URL is past the limit. Use POST.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Refused:
      description: The request breaks the contract, is impossible, or is outside the method's range.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooManyRequests:
      description: A proxy in front of the service is limiting the rate.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
      headers:
        Retry-After:
          description: How many seconds to wait.
          schema: {type: string}
    Unavailable:
      description: The service is busy with other heavy work. Send the request again after `Retry-After`.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
      headers:
        Retry-After:
          description: How many seconds to wait.
          schema: {type: string}
  securitySchemes:
    keyInHeader: {type: apiKey, in: header, name: X-API-Key, description: Needed only where the service has been given keys.}
    keyAsBearer: {type: http, scheme: bearer, description: Needed only where the service has been given keys.}
    keyInQuery: {type: apiKey, in: query, name: key, description: For spreadsheet cells. Needed only where the service has
        been given keys.}
