"""The ``pebblewalk`` command."""
