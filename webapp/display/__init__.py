"""A snapshot becomes words, coordinates, panels and, in the end, markup or JSON."""
