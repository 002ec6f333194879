"""The records: who was given what, what they typed, and their marks."""

from . import access, lti, photos, problems, signing
from .database import Store, open_store

__all__ = ["Store", "access", "lti", "open_store", "photos", "problems", "signing"]
