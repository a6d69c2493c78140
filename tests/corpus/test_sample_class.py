"""Each sample student gets the verdict that their work was written to earn."""

import json
from pathlib import Path

import grader
from tests.command import gridmark
from tests.grader.languages.external.running import needs

SAMPLE_CLASS = Path(grader.__file__).parent / "sample_class"
RIGHT = [
    "grace_ghostnode",
    "polly_pulsewright",
    "progonkin",
    "setkina",
    "sterzhneva",
    "tablitsyna",
    "ukazatelev",
    "vera_vectorwright",
    "vstrechnaya",
]
#: The one mistake of each of the others: its part, its check, and the places that describe it.
MISTAKES = {
    "barry_backward": ("crank_nicolson", "grid", {"interior", "time"}),
    "dvukhtochkin": ("crank_nicolson", "order-claim", set()),
    "floyd_fluxless": ("solve", "grid", {"interface"}),
    "matrichnaya": ("solve", "rules", set()),
    "noel_nodewise": ("solve", "grid", {"interior"}),
    "otto_offbyone": ("implicit", "runs", set()),
    "sally_signflip": ("solve", "grid", {"right"}),
}


@needs("c", "c++", "octave")
def test_the_sample_class(tmp_path):
    done = gridmark("grade", SAMPLE_CLASS, "--out", tmp_path, "--no-pdf", "--jobs", 1)
    assert done.returncode == 0, done.stderr
    records = {path.stem: json.loads(path.read_bytes()) for path in tmp_path.glob("results/*.json")}
    assert records.keys() == {*RIGHT, *MISTAKES}
    assert {name: records[name]["score"] for name in RIGHT} == dict.fromkeys(RIGHT, 100)
    for name, (part, kind, places) in MISTAKES.items():
        lost = [c for c in records[name]["checks"] if c["status"] in ("fail", "review")]
        (root,) = (check for check in lost if not check["caused_by"])
        assert (root["part"], root["kind"], root["status"]) == (part, kind, "fail"), name
        assert not places or places & set(root["where"]), name
