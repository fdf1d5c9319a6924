"""JSON: the public API, and the frames that the page's own script fetches."""

from flask import Blueprint, Response, jsonify, request

from webapp.commands import carry_out
from webapp.errors import InputError
from webapp.frame import bare_frame, page_frame
from webapp.payloads import step_payload, trace_payload
from webapp.reading.numbers import read_number
from webapp.reading.query import read_walk
from webapp.reading.span import read_embed_span
from webapp.scene.overview import overview_png
from webapp.scene.picture import DEFAULT_WIDTH, NARROWEST, WIDEST
from webapp.snapshot import Snapshot
from webapp.walk import Walk

blueprint = Blueprint("api", __name__)


@blueprint.app_errorhandler(InputError)
def bad_input(error: InputError) -> tuple[Response, int]:
    return jsonify(error={"field": error.field, "message": error.message}), 400


@blueprint.get("/api/step")
def step() -> Response:
    return jsonify(step_payload(Snapshot(read_walk(request.args.to_dict()))))


@blueprint.get("/api/trace")
def trace() -> Response:
    return jsonify(trace_payload(Snapshot(read_walk(request.args.to_dict()))))


@blueprint.get("/internal/frame")
def frame() -> Response:
    return jsonify(page_frame(carry_out(request.args.to_dict()), _width()))


@blueprint.get("/internal/embed-frame")
def embed_frame() -> Response:
    params = request.args.to_dict()
    view = carry_out(params).view
    return jsonify(bare_frame(view, _width(), read_embed_span(params, view)))


@blueprint.get("/internal/overview.png")
def overview() -> Response:
    return Response(overview_png(Walk(read_walk(request.args.to_dict()))), mimetype="image/png")


def _width() -> int:
    width = read_number(request.args.get("width") or str(DEFAULT_WIDTH), "width", "The width")
    return min(max(width, NARROWEST), WIDEST)
