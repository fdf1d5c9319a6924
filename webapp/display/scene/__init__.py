"""Layout: a snapshot becomes coordinates and labels. Only the templates write markup."""
