"""What the web app refuses. The library, ``list`` and ``count`` have no limit but memory."""

BOXES = 200
PEBBLES = 1_000
CAPACITY = 1_000
NAME_LENGTH = 40
TEXT_LENGTH = 12_000  # room for the most boxes, each with the longest name
STEP_DIGITS = 400  # the largest count within the limits has 233
REPLAYED_STEPS = 1_000_000
SEARCHED_ROWS = 100_000  # of a source that cannot seek
EXPORTED_PICTURES = 500
EXPORTED_ROWS = 1_000_000
WATCHES = 12
