"""Runs clang-tidy on the project's sources, skipping those that have passed as they are."""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "stringscope" / "tidy"
FOLDERS = [ROOT / name for name in ("app", "core", "library", "ui", "tests")]


def fingerprint(source: Path, command: str, version: bytes) -> str:
    """Covers all that the verdict depends on, but not where the checkout is."""
    words = shlex.split(command)
    del words[words.index("-o") : words.index("-o") + 2]
    # With -fdirectives-only, macros and comments stay as they were written.
    expanded = subprocess.run(
        [*words, "-E", "-fdirectives-only"], capture_output=True, check=False
    ).stdout
    settings = [folder / ".clang-tidy" for folder in source.parents if folder.is_relative_to(ROOT)]
    parts = [version, command.encode(), source.read_bytes(), expanded]
    parts += [file.read_bytes() for file in settings if file.exists()]
    return hashlib.sha256(b"\0".join(parts).replace(bytes(ROOT), b"")).hexdigest()


def passes(source: Path, command: str, build: Path, version: bytes) -> bool:
    verdict = CACHE / fingerprint(source, command, version)
    if verdict.exists():
        return True
    result = subprocess.run(
        ["clang-tidy", "--quiet", "-p", build, source], capture_output=True, text=True, check=False
    )
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    verdict.touch()
    return True


def main(build: Path) -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output(["clang-tidy", "--version"]).splitlines()[0]
    entries = json.loads((build / "compile_commands.json").read_text())
    commands: dict[Path, str] = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    sources = sorted(source for folder in FOLDERS for source in folder.rglob("*.cpp"))
    if unbuilt := [str(source) for source in sources if source not in commands]:
        print("These are in no target:", *unbuilt)
        return 1
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda path: passes(path, commands[path], build, version), sources))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
