"""Where a view's rows come from. Callers ask a source what it can do, never which it is."""
