"""HTTP. A view function reads the request, calls one thing, and wraps the result."""
