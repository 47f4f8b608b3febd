#!/usr/bin/env python3
"""Prints the tables of docs/size.md from the JSON of `goodfit power` on standard input."""
import json
import sys
from collections import defaultdict

sizes = defaultdict(lambda: defaultdict(dict))
for cell in json.load(sys.stdin)["cells"]:
    sizes[cell["against"]][cell["test"]][cell["n"]] = f"{100 * cell['power']:.1f}"

print("| Law | n = 20 | n = 50 | n = 200 |\n|---|---|---|---|")
for law, tests in sizes.items():
    print(f"| `{law}` | " + " | ".join(tests["combined"].values()) + " |")
