"""``python -m webapp`` is the ``pebblewalk`` command."""

from webapp.cli.main import main

if __name__ == "__main__":
    main()
