"""The Pebblewalk web app. Only ``create_app`` is public; the submodules may change."""

from webapp.web.app import create_app

__all__ = ["create_app"]
