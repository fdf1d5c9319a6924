"""The orders in which the combinations can be listed: one record a file, and their registry."""
