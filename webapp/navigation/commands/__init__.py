"""Buttons and keys send ``do=verb:argument``, which turns one view into another."""
