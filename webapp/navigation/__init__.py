"""From a link to a moment of the walk, and from there to the next link."""
