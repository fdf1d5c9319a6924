import os
import platform
import sys

from tests.bench import (
    browsing,
    checking,
    classroom,
    debugging,
    generating,
    loading,
    reading,
    rendering,
)

GROUPS = {
    "generating": generating.run,
    "reading": reading.run,
    "checking": checking.run,
    "rendering": rendering.run,
    "debugging": debugging.run,
    "browsing": browsing.run,
    "classroom": classroom.run,
    "loading": loading.run,
}

if unknown := set(sys.argv[1:]) - GROUPS.keys():
    sys.exit(f"No benchmark {unknown.pop()}; choose from {', '.join(GROUPS)}.")
print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
for name in sys.argv[1:] or GROUPS:
    GROUPS[name]()
