"""A teacher's own problems: the list, the editor, what stands beside it, and versions."""

from . import classes, editing, listing, previews, versions
from .frame import pages

__all__ = ["classes", "editing", "listing", "pages", "previews", "versions"]
