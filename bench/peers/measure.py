"""Run a command under a time limit, and print its cost as JSON: measure.py SECONDS COMMAND..."""
import json
import resource
import subprocess
import sys
import time

limit, *command = sys.argv[1:]
start = time.perf_counter()
try:
    done = subprocess.run(command, timeout=float(limit), capture_output=True, text=True)
    failure = None if done.returncode == 0 else (done.stderr.strip().splitlines() or ["ended by a signal"])[-1]
except subprocess.TimeoutExpired:
    failure = f"not done in {limit} s"
seconds = time.perf_counter() - start
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
cost = {"seconds": seconds, "cpuSeconds": usage.ru_utime + usage.ru_stime, "mebibytes": peak_bytes / 2**20}
print(json.dumps({**cost, "failure": failure}))
