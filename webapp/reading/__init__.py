"""Typed text and URLs become values here, or an ``InputError`` that names the cause."""
