"""What the readers and the writers of PDF files share."""

from threading import Lock

PDFIUM = Lock()
"""To be held around every use of PDFium, which must never run in two threads at once."""
