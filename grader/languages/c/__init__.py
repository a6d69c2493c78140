"""C and C++: mend the text, mark it, compile it once in the sandbox, and run it for each call.

`reading` and `declarations` understand the files. `sites`, `arrays`, `stages` and `entries` rewrite
them, as `marking` directs. `building` compiles them with the code in `runtime`, and `runner` runs
the result.
"""
