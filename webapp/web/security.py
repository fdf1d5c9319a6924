"""Response headers. Nothing inline runs, nothing loads from elsewhere, only /embed is framed."""

from flask import Response, request

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'"
)


def add_headers(response: Response) -> Response:
    embedded = request.endpoint == "pages.embed"
    # Even `frame-ancestors *` would shut out a course page that is opened from disk.
    framing = "" if embedded else "; frame-ancestors 'none'"
    response.headers["Content-Security-Policy"] = POLICY + framing
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "no-referrer"
    if not embedded:
        response.headers["X-Frame-Options"] = "DENY"
    return response
