"""The diagrams that a student is asked for: their hints, and pictures of the answers."""
