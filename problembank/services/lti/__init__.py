"""The server as an LTI 1.3 tool: platforms, launches, courses and their gradebooks.

`protocol` holds all that needs the library, which is slow to load: import it where it is used.
No platform is called while a transaction is open.
"""
