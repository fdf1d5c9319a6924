"""The ways in which people write a multiset: one file a notation, and their registry."""
