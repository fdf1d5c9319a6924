"""Typed text becomes values here, or an ``InputError`` that names the cause."""
