"""Published and independently computed values."""

import json
from pathlib import Path

ROOT = Path(__file__).parent.parent
KNOWN = json.loads((ROOT / "tests/known_values.json").read_text())
EXAMPLE_1 = ((1, 2, 2, 1, 1), 4)
STALE_UP1 = ((1, 3, 1, 1, 1, 1), 4)
NO_FONT = "\N{KHITAN SMALL SCRIPT CHARACTER-18B00}"  # a letter that hardly any machine can draw
