"""Starts `mechcheck edit` as a user would."""

import re
import signal
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def editing(file, *options):
    """Gives the address that it prints."""
    command = [sys.executable, "-m", "mechcheck", "edit", str(file), "--no-browser", *options]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.send_signal(signal.SIGINT)
            _, errors = process.communicate(timeout=20)
    assert "Traceback" not in errors
    assert process.returncode == 0
