"""Python runs this at start-up in the fault tests' processes, so that a worker can be caught mid-job.

The member named Fatal kills its worker. The one named Slow waits for as long as the file at TRAP exists,
and says which process holds it.
"""

import os
import signal
import sys
import time
from pathlib import Path

if "--queues=calculations" in sys.orig_argv:
    import mechanics

    real, trap = mechanics.assess, Path(os.environ["TRAP"])

    def assess(member, **options):
        if member["name"] == "Fatal":
            os.kill(os.getpid(), signal.SIGKILL)
        if member["name"] == "Slow" and trap.exists():
            with trap.open("r+") as file:
                file.write(str(os.getpid()))
            while trap.exists():
                time.sleep(0.01)
        return real(member, **options)

    mechanics.assess = assess
