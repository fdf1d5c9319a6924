"""Files made from a view. Each format is a generator of bytes and progress reports."""
