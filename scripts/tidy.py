#!/usr/bin/env python3
"""Runs clang-tidy on every unit of a build, and skips those that passed with the same content.

Usage: scripts/tidy.py BUILD_DIR [PART_OF_A_UNIT_NAME...]
"""

import sys
from pathlib import Path

from source_checks import ROOT, Check, library_versions, output_of, run_checks, units_of


def main() -> int:
    config = ROOT / ".clang-tidy"
    tool = output_of("clang-tidy", "--version") + library_versions() + config.read_text()
    checks = [Check(unit, ["clang-tidy", "--quiet", f"--config-file={config}", str(unit.path),
                           "--", *unit.flags])
              for unit in units_of(Path(sys.argv[1]))]
    return run_checks("clang-tidy", tool, checks, sys.argv[2:])


if __name__ == "__main__":
    sys.exit(main())
