"""Run a program as it is written, with some of its constants replaced, and watch its arrays.

`sites` makes the constants replaceable and `stages` the statements observable; `marking` applies
both to a submission. At run time the rewritten code reports to a `watcher`. Discovery asks for
every array that appears. A recipe with `take` asks for one, and the run stops there.
"""
