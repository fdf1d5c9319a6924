"""``python -m webapp`` is the ``pebblewalk`` command."""

import sys


def start() -> None:
    """Load the command and run it. Loading takes long enough for a Ctrl+C to arrive."""
    try:
        from webapp.cli.main import main

        main()
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    start()
