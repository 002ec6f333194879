"""The records: who was given what, what they typed, and their marks."""

from . import access, photos, problems, signing
from .database import Store, open_store

__all__ = ["Store", "access", "open_store", "photos", "problems", "signing"]
