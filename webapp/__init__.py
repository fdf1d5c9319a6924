"""The Pebblewalk web app. Only ``create_app`` is public; the submodules may change."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from flask import Flask

__all__ = ["create_app"]


def create_app() -> "Flask":
    """A WSGI app that keeps nothing about its users, so any number of workers can run it."""
    from webapp.web import app  # not sooner, or `__main__` could not catch an early Ctrl+C

    return app.create_app()
