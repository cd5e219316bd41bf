"""How large a request may be. Each limit is well above what a real job needs."""

BODY_BYTES = 2 * 1024 * 1024
BATCH_BYTES = 16 * 1024 * 1024
URL_BYTES = 8190
NESTING = 16
JSON_CONTAINERS = 200_000
VALUES = 1_000_000
BATCH_ROWS = 10_000
BEAM_BATCH_ROWS = 1000
CSV_COLUMNS = 2000
# A polygon's text, at the most points and full precision.
CELL_CHARACTERS = 256 * 1024
WORKBOOK_BYTES = 32 * 1024 * 1024
WORKBOOK_CELLS = 500_000
WORKBOOK_PARTS = 5000
# In a part that is held whole, such as the styles or the shared texts.
WORKBOOK_ELEMENTS = 200_000
POLYGON_POINTS = 5000
LIST_ITEMS = 200
ANCHORS = 100
SECTION_PARTS = 100
# A whole beam integrates over its section at every station.
BEAM_POLYGON_POINTS = 500
BEAM_DUCTS = 20
SUPPORTS = 31
SEGMENTS = 100
TENDONS = 100
DESIGNED_TENDONS = 30
PATH_POINTS = 200
AXLES = 40
HANDLINGS = 5
