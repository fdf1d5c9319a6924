"""What each side panel shows. A module here feeds the template of the same name."""
