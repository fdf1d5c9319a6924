"""The app factory."""

import mimetypes

from flask import Flask

from webapp.display import assets, rendering
from webapp.web import api, caching, downloads, lesson_editor, pages, pasting, security


def create_app() -> Flask:
    """The routes, with what only a server needs: compression, and a cache of answers."""
    app = create_routes()
    app.after_request(caching.compress_static)
    if not app.debug:
        caching.keep_answers(app, {pages.blueprint.name, api.blueprint.name})
    return app


def create_routes() -> Flask:
    """All that the static site needs of it."""
    # Windows may map .js to text/plain, which browsers refuse to run as a module.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("font/woff2", ".woff2")
    for suffix in (".py", ".c"):  # programs to copy, so shown rather than downloaded
        mimetypes.add_type("text/plain", suffix)
    # Templates are drawn through `rendering`, which the command line shares.
    app = Flask(__name__, static_folder=assets.STATIC, template_folder=None)
    if app.debug:
        rendering.reload_edited_templates()
    for routes in (pages, api, lesson_editor, pasting, downloads):
        app.register_blueprint(routes.blueprint)
    app.after_request(security.add_headers)
    return app
