"""The desk behind a double click: one for each user, on the records in their own folder."""
