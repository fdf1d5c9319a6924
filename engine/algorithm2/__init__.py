"""The repaired Algorithm 2 as the library runs it, for speed rather than for show."""
