"""What the debugger says of Algorithm 2, built from claims that tests hold against the tree."""
