#!/usr/bin/env python3
"""Makes the reference pages that come from the program's own catalogs and help.

Usage: scripts/reference.py update|check [PATH_OF_FIELDBENCH_CLI]
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
CLI = sys.argv[2] if len(sys.argv) > 2 else str(ROOT / "build" / "bin" / "fieldbench-cli")
GENERATED = "`scripts/reference.py` makes this page from the program."
# Addresses whose options bring out more of a catalog than the bare kind does.
VARIANTS = {"vc2": ["vc2?type=d", "vc2?type=c1", "vc2?type=c6"]}


def cli(*arguments: str) -> str:
    return subprocess.run([CLI, *arguments], capture_output=True, text=True, check=True,
                          env={**os.environ, "FIELDBENCH_LANG": "en"}).stdout


def kinds() -> list[dict[str, Any]]:
    return list(json.loads(cli("kinds", "--json"))["kinds"])


def row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def shape(point: dict[str, Any]) -> str:
    """The same for points that differ only in their numbers."""
    text = " ".join(point[key] for key in ("name", "title", "unit", "access"))
    return re.sub(r"[0-9][0-9A-F]*", "#", text)


def point_rows(points: list[dict[str, Any]]) -> list[str]:
    rows = [row("Name", "Number", "Access", "Unit", "Meaning"), "|---|---|---|---|---|"]
    start = 0
    while start < len(points):
        end = start
        while end + 1 < len(points) and shape(points[end + 1]) == shape(points[start]):
            end += 1
        end = end if end - start >= 4 else start
        first, last = points[start], points[end]
        name, number = (first[key] + (f" … {last[key]}" if end > start else "")
                        for key in ("name", "number"))
        meaning = first["title"] + (f" ({first['manualTitle']})" if first["manualTitle"] else "")
        choices = ", ".join(f"{c['value']} {c['name']}" for c in first.get("choices", []))
        rows.append(row(f"`{name}`", "" if number == name else f"`{number}`", first["access"],
                        first["unit"], meaning + (f": {choices}" if choices else "")))
        start = end + 1
    return rows


def points_page() -> list[str]:
    lines = ["# Points", "", f"Of numbered blocks, the first is listed. {GENERATED}"]
    for kind in kinds():
        for address in VARIANTS.get(kind["kind"], [kind["kind"]]):
            points = json.loads(cli("points", address, "--json"))["points"]
            lines += ["", f"## {address}", "", *point_rows(points)]
    return lines


def verbs_under(*subject: str) -> list[str]:
    text = cli(*subject, "--help")
    if " VERB ...\n" not in text:
        return [" ".join(subject)]
    names = re.findall(r"^  ([a-z][a-z0-9-]*)  ", text, re.MULTILINE)
    return [verb for name in names for verb in verbs_under(*subject, name)]


def verbs_page() -> list[str]:
    lines = ["# Verbs", "", "Every verb also takes the [common options](cli.md#common-options). "
             + GENERATED, "", "```", cli("--help").strip(), "```"]
    first_with_summary: dict[str, str] = {}
    for verb in verbs_under():
        text = re.sub(r"\nCommon options:\n(  .*\n)+", "", cli(*verb.split(), "--help")).strip()
        first = first_with_summary.setdefault(text.partition("\n")[0], verb)
        lines += ["", f"## {verb}", ""]
        lines += ["```", text, "```"] if first == verb else [f"The same as `{first}`."]
    return lines


def unlisted_assumptions() -> list[str]:
    """The page says how to check each, which no program knows, so it is only compared."""
    page = " ".join((ROOT / "docs" / "assumptions.md").read_text().split())
    return [text for kind in kinds() for text in kind["assumptions"] if text not in page]


def main() -> int:
    problems = [f"docs/assumptions.md lacks: {text}" for text in unlisted_assumptions()]
    for name, lines in (("points.md", points_page()), ("verbs.md", verbs_page())):
        path, text = ROOT / "docs" / name, "\n".join(lines) + "\n"
        if sys.argv[1:2] == ["update"]:
            path.write_text(text)
        elif path.read_text() != text:
            problems.append(f"docs/{name} is out of date: run scripts/reference.py update")
    print("\n".join(problems) or "The reference pages are current.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
