"""Downloads."""

import json
from base64 import b64encode
from collections.abc import Callable, Iterator

from flask import Blueprint, Response, jsonify, request

from webapp.exports.job import Chunks, Progress
from webapp.exports.preparing import Export, NeedsLibraries
from webapp.exports.worker import prepare_in_worker

blueprint = Blueprint("downloads", __name__)


@blueprint.errorhandler(NeedsLibraries)
def cannot_here(error: NeedsLibraries) -> tuple[Response, int]:
    """On the static site, offer the command that makes the file."""
    said = {"field": error.field, "message": error.message, "command": error.command}
    return jsonify(error=said), 400


@blueprint.get("/export.<extension>")
def download(extension: str) -> Response:
    export = _asked_for(extension)
    content = (chunk for chunk in export.chunks if not isinstance(chunk, Progress))
    response = Response(content, content_type=export.format.content_type)
    response.headers.set("Content-Disposition", "attachment", filename=export.file_name)
    return response


@blueprint.get("/internal/export.<extension>")
def download_with_progress(extension: str) -> Response:
    """Progress travels in the response itself, since another worker could not report it."""
    export = _asked_for(extension)
    lines = (json.dumps(message) + "\n" for message in _messages(export))
    return Response(lines, mimetype="application/x-ndjson")


def _asked_for(extension: str) -> Export:
    # With no script, the form sends a field for each part.
    show = {"show": ",".join(request.args.getlist("show"))}
    export = prepare_in_worker(extension, request.args.to_dict() | show)
    has_left = request.environ.get("waitress.client_disconnected", lambda: False)
    return export._replace(chunks=_while_wanted(export.chunks, has_left))


def _while_wanted(chunks: Chunks, has_left: Callable[[], bool]) -> Chunks:
    """A server otherwise notices that a reader has left only when it next sends something."""
    for chunk in chunks:
        if has_left():
            return
        yield chunk


def _messages(export: Export) -> Iterator[dict[str, object]]:
    """Progress and data as JSON objects.

    The last has the file's name, and shows that it is whole.
    """
    for chunk in export.chunks:
        yield (
            chunk._asdict() if isinstance(chunk, Progress) else {"data": b64encode(chunk).decode()}
        )
    yield {"name": export.file_name, "type": export.format.content_type, "warning": export.warning}
