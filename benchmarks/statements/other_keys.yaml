# Wording keys that state no row and no slip, by topic. They give a verdict, a place, a measured
# number, advice, or what follows from a row that is itself checked. A key that is neither here nor
# in `audit.SLIPS` is counted as unchecked.
grid:
  exact right right_nearly probed unlisted worst worst_by its_error assigned other_value term
  term_below inconsistent unrelated conditional low_h low_tau given_value unstable_row unknown_row
  look_interior look_end look_interface look_seam beside some_nodes later_steps first_steps
  maybe_initial stays falls_slowly one_grid blows_up blows_up_implicit grows assigned_weight
  layers_all some_grids_advice probe_fails must_blow_up blew_up_rightly refused_unstable
  doubt_fixed_grid doubt_method doubt_order doubt_rounding doubt_constant
  exact_once doubt_steps doubt_other_scheme doubt_digits own_unstable
  on_all_layers on_all_grids node_advice long_steps starts_at interface_on_node_advice hardly_falls
  part_returned
  look_interior_explicit look_end_explicit
  doubt_step_h unequal_ends given_exactly assigned_on_sheet assigned_any_stable first_layer other_closure_allowed doubt_closure shown_by_probes
runs:
  right source on_grid elsewhere slow some_layers ambiguous values layers misshapen lone_number
  count_nodes count_layers return_grid not_finite grew undefined not_checked no_program our_fault
  awaits_review own_grid grew_on_own_grid for_options same_for_options own_step no_option
convergence:
  right one_grid short undecided then order no_error no_change error corner ringing interface
  no_solution coarse faster high_order new_layer_end
  blows_up unstable order_alone beneath_error not_the_scheme looks_low doubt_low
accuracy:
  right right_as_is beyond short fixed_grid needs no_points trivial not_asked out_of_reach reached
  to_its_digits few_digits still_falls missed
plane:
  on_side point point_in_time some_node table tables not_finite diverges never_stops exact own_row
  equations_right side_value side_unmet interior_unmet does_not_fall falls_slowly low_order
  mend_source mend_closure unmeasured other_interior never_arrives slow_in_time beside_side
  mend_half_layer no_short_steps is_jacobi is_seidel is_sor partly_fresh method_untold ignores_eps
  stops_too_early_to_tell iteration_covers how_order how_order_stationary silent_step false_order
