"""Quick child processes for the tests that call the product in their own process.

The product spawns its workers, and each spends a second importing it. Here they are forked from a
server that has done that once. Tests that start a whole command, and all on Windows, spawn them.
"""

import multiprocessing
from multiprocessing import context

PRELOADED = [
    "problembank.authoring.checking",
    "problembank.graders.trials",
    "problembank.services.browsing.time_limits",
]


def fork_in_place_of_spawning():
    if "forkserver" in multiprocessing.get_all_start_methods():
        multiprocessing.set_forkserver_preload(PRELOADED)
        context.SpawnProcess._Popen = staticmethod(context.ForkServerProcess._Popen)
