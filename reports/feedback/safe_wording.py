"""The messages that are known to hold nothing of the right answer.

A key belongs here only if it speaks of the student's own files, or of how their program ran. Any
other message is left out of a hint, so new wording is hidden until someone has read it.
"""

from reference.message import Message

#: These are worded while files are being read or built, before anything is known of the solution.
SAFE_TOPICS = ("intake", "yaml", "tools")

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
        recipe_take recipe_which_file python2 fault_python2
    """,
    "found": """
        ran ran_own_grid returned plotted variable end_time other_value several several_fault
        unsure unsure_fault nothing absent only_model stopped nothing_fault analytic
        analytic_unfound
    """,
    "table": """
        unreadable too_large sheet range line on_line lines point steps not_found wanted_points
        wanted_steps wanted_grid wanted_line unsaved nothing_to_judge read read_line
        missing_cell no_value other_steps few_digits few_digits_for needs_reader only_model
        no_formula several awaits_choice fault_not_found fault_steps fault_several
        fault_only_model
    """,
    "runs": """
        right source on_grid elsewhere slow misrounded counts_nodes some_layers ambiguous values
        layers misshapen lone_number count_nodes count_layers return_grid not_finite undefined
        not_checked no_program miscount_remark awaits_review for_options no_option own_grid
        extra_layer grew_on_own_grid
    """,
    "rules": """
        kept_sweep kept_functions none solver function cure_solver cure_function fault_solver
        fault_function nothing_solved
    """,
    "fault": "misrounded not_finite misshapen no_exact no_option",
    "place": "point point_in_time",
    "plane": "table tables point point_in_time some_node not_finite diverges never_stops",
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
    is_known = text.key in SAFE_KEYS or text.key.partition(".")[0] in SAFE_TOPICS
    return is_known and has_safe_blanks(text)


def has_safe_blanks(text: Message) -> bool:
    """Whether each message that fills one of its blanks is safe."""
    return all(is_safe(value) for value in text.values.values() if isinstance(value, Message))
