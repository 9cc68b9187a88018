#!/usr/bin/env python3
"""Times a plan of eight independent 2 s tasks, four at a time, against the ideal 4 s."""
import json
import os
import secrets
import socket
import statistics
import subprocess
import sys
import tempfile
import urllib.request
from datetime import datetime, timezone
from pathlib import Path

SEXTANT = Path(__file__).resolve().parent.parent / "sextant"
TASKS, AT_ONCE, SECONDS, ROUNDS, GOAL = 8, 4, 2, 5, 1.25
IDEAL = TASKS / AT_ONCE * SECONDS


def write_plan(project):
    plan = project / ".workflow/active/WFS-benchmark"
    (plan / ".task").mkdir(parents=True)
    (plan / "IMPL_PLAN.md").write_text("## Execution strategy\n\nParallel\n")
    (plan / "TODO_LIST.md").write_text("")
    for number in range(1, TASKS + 1):
        task = {"id": f"IMPL-{number}", "title": "Wait, then write a file"}
        (plan / f".task/IMPL-{number}.json").write_text(json.dumps(task))
    subprocess.run(["git", "init", "-q"], cwd=project, check=True)


def execute(project, settings):
    """Seconds for the whole run, and from the first agent's start to the last merge."""
    write_plan(project)
    request = urllib.request.Request(
        f"http://127.0.0.1:{settings['SEXTANT_PORT']}/api/v1/runs",
        json.dumps({"pack": "execute", "input": {"workspace": str(project), "auto": True, "parallel": AT_ONCE}}).encode(),
        {"Authorization": f"Bearer {settings['SEXTANT_TOKEN']}", "Content-Type": "application/json", "Prefer": "wait=60"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        run = json.load(response)
    if run["status"] != "completed":
        sys.exit(f"The run is {run['status']}: {run['result']}")
    tasks = [task for task in run["tasks"] if "IMPL-" in task["name"]]
    return (moment(run["finished_at"]) - moment(run["created_at"]),
            max(moment(task["finished_at"]) for task in tasks) - min(moment(task["started_at"]) for task in tasks))


def moment(text):
    whole, _, fraction = text.rstrip("Z").partition(".")
    return datetime.fromisoformat(whole).replace(tzinfo=timezone.utc).timestamp() + float(f"0.{fraction}")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def main():
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary).resolve()
        settings = {name: value for name, value in os.environ.items()
                    if not name.startswith("SEXTANT_") or name == "SEXTANT_LIB"}
        settings.update(
            SEXTANT_HOME=str(folder / "home"), SEXTANT_PORT=str(free_port()), SEXTANT_TOKEN=secrets.token_hex(32),
            SEXTANT_WORKSPACES=str(folder),
            SEXTANT_AGENT_COMMAND=json.dumps(["sh", "-c", f"sleep {SECONDS}; date > $SEXTANT_TASK"]))
        try:
            subprocess.run([SEXTANT, "runs"], env=settings, check=True, stdout=subprocess.DEVNULL)
            execute(folder / "warm-up", settings)
            rounds = [execute(folder / f"project-{number}", settings) for number in range(ROUNDS)]
        finally:
            subprocess.run([SEXTANT, "stop"], env=settings, check=False, stdout=subprocess.DEVNULL)
    whole, tasks = (statistics.median(times) for times in zip(*rounds))
    print(f"Median of {ROUNDS} runs on a warm server. The ideal is {IDEAL:.0f} s, and the goal {GOAL}x.")
    print(f"Whole run, with snapshot, applying and archiving: {whole:.2f} s, {whole / IDEAL:.2f}x")
    print(f"First agent's start to last merge:                {tasks:.2f} s, {tasks / IDEAL:.2f}x")
    return 0 if whole <= GOAL * IDEAL else 1


if __name__ == "__main__":
    sys.exit(main())
