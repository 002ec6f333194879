"""Marking a diagram's boxes by the rest of the diagram, and naming its mistakes."""
