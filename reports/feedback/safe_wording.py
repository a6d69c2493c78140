"""The messages that are known to hold nothing of the right answer.

A key belongs here only if it speaks of the student's own files, or of how their program ran. Any
other message is left out of a hint, so new wording is hidden until someone has read it.
"""

from reference.message import Message

#: These are worded while files are being read, before anything is known of the solution.
SAFE_TOPICS = ("intake", "yaml")

_SAFE_KEYS = {
    "run": """
        place place_in_cell place_unknown left_out left_out_cells broken_cell damaged_notebook
        syntax cure_syntax cure_backslash no_code absent cure_name cure_guess advised_at found
        guess ambiguous unknown_argument alike asynchronous recipe_syntax recipe_error
        recipe_file recipe_name recipe_set exception hint_other hint_own hint_unwritten
        hint_power hint_index hint_IndexError hint_NameError hint_UnboundLocalError
        hint_ZeroDivisionError hint_OverflowError hint_TypeError hint_ValueError
        hint_LinAlgError no_module no_file forbidden stdin exit abort crash recursion channel
        none printed not_numbers empty gaps complex integers too_large not_one_value cpu sleep
        budget memory output file_size scratch threads fault_syntax fault_absent
        fault_unknown_argument fault_recipe fault_exception fault_no_module fault_no_file
        fault_forbidden fault_stdin fault_exit fault_crash fault_recursion fault_none
        fault_integers fault_unwritten fault_cpu fault_sleep fault_memory fault_output
        fault_scratch fault_threads
    """,
    "runs": """
        right source on_grid elsewhere slow misrounded counts_nodes some_layers ambiguous values
        layers misshapen lone_number count_nodes count_layers return_grid not_finite undefined
        not_checked no_program
    """,
    "rules": """
        kept_sweep kept_functions none solver function cure_solver cure_function fault_solver
        fault_function
    """,
    "place": "point point_in_time",
    "optional": "exact exact_required",
    "override": "late_by_canvas late_by_commit",
    "variants": "no_variant no_assignment",
    "batch": "worker_died",
    "roster": "perhaps_theirs",
    "export": "not_listed",
}
SAFE_KEYS = frozenset(f"{name}.{key}" for name, keys in _SAFE_KEYS.items() for key in keys.split())


def is_safe(text: Message) -> bool:
    """Whether a message, and each message in its blanks, may be shown in a hint.

    >>> is_safe(Message("run.place")), is_safe(Message("run.absent", {"cure": Message("new.key")}))
    (True, False)
    """
    if text.key not in SAFE_KEYS and text.key.partition(".")[0] not in SAFE_TOPICS:
        return False
    return all(is_safe(value) for value in text.values.values() if isinstance(value, Message))
