"""Write programs of the corpus as submission folders: `python -m benchmarks.corpus FOLDER`."""

import argparse
from pathlib import Path

from benchmarks.corpus.cases import cases
from benchmarks.corpus.mutants import SEED
from benchmarks.corpus.programs import correct_programs


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.corpus", description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "patterns", nargs="*", help="such as 'rod-1.sign' or '*'; by default, the correct programs"
    )
    parser.add_argument("--seed", type=int, default=SEED, help="of the systematic edits")
    options = parser.parse_args()
    chosen = cases(options.patterns or list(correct_programs()), options.seed)
    for program in chosen:
        program.write(options.folder / program.name)
    print(f"{len(chosen)} submissions in {options.folder}")


if __name__ == "__main__":
    main()
