"""How numbers are written, the limits, and the one error that users see."""
