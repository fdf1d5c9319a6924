"""Everything the app says, as plain text."""
