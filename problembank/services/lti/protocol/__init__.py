"""LTI's messages and services, over PyLTI1p3.

The library's Flask layer is not used: it keeps a launch's state in cookies, lacks the page that
checks for them, and shares access tokens among all the clients of an issuer.
"""
