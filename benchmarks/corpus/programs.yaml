# The correct programs. A name is a variant's id, with a letter where the variant has several.
# The choices are the fields of `Style`.
#
# Not mutated: interface-14, which has no true solution; and those programs for the rod whose correct
# Crank-Nicolson the corner spoils, by an O(tau) error in the first step (a three-point or new-layer
# end) or by longer ringing (elements).

robin-1: {template: running, passed: all}
robin-2: {template: assembled, script: menu}
robin-3: {template: assembled, numpy: true, passed: all, closure: balance, result: "x, u"}
robin-4: {template: assembled, passed: all, closure: three-point, mean: arithmetic, grid: nx}
robin-5: {template: assembled, numpy: true, closure: ghost, grid: h, lean: true}
robin-6: {template: assembled, passed: k q f, closure: half-node, mean: harmonic, sweep: backward}
robin-7: {template: assembled, passed: all, interior: elements, grid: x}
robin-8: {template: assembled, numpy: true, passed: all, interior: expanded, closure: three-point}
robin-9: {template: running, mean: geometric, cell: simpson, result: "x, u", grid: dx}
robin-10: {template: assembled, passed: delta1 eps1 delta2 eps2, closure: balance, mean: integral, cell: simpson}
robin-11: {template: assembled, numpy: true, passed: all, lean: true, rounded: true}
robin-12: {template: assembled, interior: lumped, numpy: true, sweep: backward, script: plot}
robin-13: {template: assembled, interior: expanded, result: "u, x"}
robin-14: {template: assembled, passed: all, closure: balance, mean: resistance, cell: gauss, grid: L h}
robin-15: {template: running, passed: f, mean: arithmetic, cell: halves}
robin-16: {template: assembled, closure: three-point, rounded: true, script: guarded}
robin-3a: {template: running}
robin-14a: {template: assembled, numpy: true, passed: k q, closure: ghost, grid: x}

periodic-1: {template: assembled, passed: all, sweep: two-sweeps}
periodic-2: {template: assembled, passed: all, sweep: sherman-morrison}
periodic-3: {template: assembled, numpy: true, sweep: sherman-morrison, mean: arithmetic, grid: h}
periodic-4: {template: assembled, numpy: true, passed: all, sweep: two-sweeps, mean: harmonic, result: "x, u"}
periodic-5: {template: assembled, passed: all, interior: numerov, sweep: two-sweeps}
periodic-6: {template: assembled, passed: all, interior: expanded, sweep: sherman-morrison, grid: nx}
periodic-7: {template: assembled, sweep: two-sweeps, script: menu}
periodic-8: {template: assembled, passed: all, sweep: two-sweeps, numpy: true}
periodic-9: {template: assembled, passed: all, interior: elements, sweep: sherman-morrison}
periodic-10: {template: assembled, passed: f, sweep: backward, mean: geometric, cell: halves}
periodic-11: {template: assembled, numpy: true, sweep: two-sweeps, mean: integral, cell: simpson, grid: x}
periodic-12: {template: assembled, passed: all, sweep: two-sweeps, rounded: true}
periodic-13: {template: assembled, interior: lumped, sweep: two-sweeps, result: "x, u"}
periodic-14: {template: assembled, numpy: true, passed: k q, sweep: sherman-morrison, mean: resistance, cell: gauss}
periodic-15: {template: assembled, numpy: true, interior: numerov, sweep: sherman-morrison}
periodic-16: {template: assembled, numpy: true, interior: expanded, sweep: two-sweeps, grid: dx}
periodic-8a: {template: assembled, sweep: sherman-morrison}

interface-1: {template: counter_sweep, passed: all}
interface-2: {template: counter_sweep, script: guarded}
interface-3: {template: counter_sweep, passed: all, slip: true}
interface-4: {template: assembled, passed: all, junction: naive}
interface-5: {template: assembled, passed: all, junction: harmonic, result: "x, u"}
interface-6: {template: counter_sweep, slip: true, numpy: true, grid: h}
interface-7: {template: assembled, passed: all, interior: elements}
interface-8: {template: counter_sweep, passed: u0 u1, junction: tied-half-nodes, mean: arithmetic}
interface-9: {template: assembled, numpy: true, junction: naive, mean: arithmetic, grid: x}
interface-10: {template: counter_sweep, passed: k q f x0 u0 u1, junction: tied-half-nodes, grid: nx}
interface-11: {template: counter_sweep, passed: all, node_is_right: true}
interface-12: {template: assembled, junction: harmonic, numpy: true, sweep: backward}
interface-13: {template: counter_sweep, passed: k_alpha q_alpha f_alpha k_beta q_beta f_beta, cell: simpson, rounded: true}
interface-14: {template: counter_sweep, passed: all, result: "x, u", mutated: false}
interface-15: {template: counter_sweep}
interface-16: {template: assembled, numpy: true, passed: all, junction: naive, mean: harmonic}
interface-1a: {template: assembled, interior: lumped}
interface-11a: {template: counter_sweep, node_is_right: true, slip: true}
interface-14a: {template: counter_sweep, slip: true, mutated: false}
interface-15a: {template: assembled, passed: all, junction: harmonic}
interface-13a: {template: assembled, junction: naive, script: plot}

heat-0: {template: weighted, passed: all, closure: two-point, moment: middle}
heat-0a: {template: separate, numpy: true, closure: ghost, moment: old, result: columns}
heat-0b: {template: increments, numpy: true, passed: all, closure: ghost, result: "x, t, u"}
heat-0c: {template: weighted, closure: new-layer, grid: h tau, refuses: true}
heat-0d: {template: separate, numpy: true, passed: all, closure: three-point, result: last}
heat-1: {template: separate, numpy: true, passed: all, closure: two-point, moment: new}
heat-1a: {template: weighted, closure: three-point, moment: simpson, result: last}
heat-1b: {template: weighted, passed: all, closure: balance, moment: shifted, lean: true, grid: nx nt}
heat-1c: {template: weighted, passed: f, closure: balance, mass: elements, cell: gauss}
heat-1d: {template: separate, numpy: true, closure: ghost, moment: middle, script: plot}
heat-2: {template: weighted, closure: balance, script: menu}
heat-2a: {template: separate, numpy: true, passed: all, closure: new-layer, moment: middle, grid: x t}
heat-2b: {template: weighted, passed: all, closure: three-point, sweep: backward, result: "t, x, u"}
heat-2c: {template: separate, numpy: true, closure: two-point, moment: old, refuses: true}
heat-2d: {template: weighted, passed: all, closure: balance, cell: simpson, moment: simpson, rounded: true}
heat-3: {template: weighted, passed: all, closure: balance, corner: boundary}
heat-3a: {template: separate, numpy: true, passed: a T, closure: three-point, lean: true, result: "x, last"}
heat-3b: {template: weighted, passed: all, closure: balance, rannacher: half-steps, moment: middle}
heat-3c: {template: increments, numpy: true, closure: ghost, grid: dx dt}
heat-3d: {template: separate, numpy: true, passed: all, closure: ghost, moment: new, refuses: true, grid: N tau}
heat-4: {template: weighted, closure: two-point, lean: true, result: columns}
heat-4a: {template: separate, numpy: true, passed: all, closure: ghost, lean: true, result: "x, t, columns"}
heat-4b: {template: weighted, passed: u0 g0 g1, closure: new-layer, lean: true}
heat-4c: {template: separate, numpy: true, closure: three-point, rounded: true, corner: boundary}
heat-5: {template: weighted, passed: all, closure: balance, result: "u, x, t"}
heat-5a: {template: separate, numpy: true, closure: ghost, lean: true}
heat-5b: {template: increments, numpy: true, passed: all, closure: ghost, result: last}
heat-5c: {template: weighted, closure: two-point, lean: true, grid: N M h tau}

rod-1: {template: weighted, closure: balance, lean: true}
rod-1a: {template: weighted, passed: all, closure: balance, grid: I K h_x h_t}
rod-1b: {template: separate, numpy: true, passed: all, closure: ghost, result: "x, t, u"}
rod-1c: {template: separate, numpy: true, closure: three-point, grid: h_x h_t, result: columns, mutated: false}
rod-1d: {template: weighted, passed: k c alpha, closure: new-layer, result: last, lean: true, mutated: false}
rod-1e: {template: weighted, passed: l T, closure: balance, rannacher: steps}
rod-1f: {template: weighted, passed: all, closure: balance, mass: elements, sweep: backward, mutated: false}
rod-1g: {template: increments, numpy: true, passed: psi, closure: ghost, grid: x t}
rod-1h: {template: weighted, closure: balance, rannacher: half-steps, rounded: true}
rod-1i: {template: weighted, passed: all, closure: three-point, corner: boundary, mutated: false}

pulse-1: {template: weighted, script: guarded}
pulse-1a: {template: separate, numpy: true, passed: all, corner: boundary}
pulse-1b: {template: weighted, passed: T0 x0, grid: h tau, result: last}
pulse-1c: {template: weighted, passed: all, mass: compact}
pulse-1d: {template: separate, numpy: true, passed: T0, grid: x t, result: "x, t, columns"}

slab-0: {template: weighted, passed: all}
slab-1: {template: separate, numpy: true, corner: boundary, result: columns}
slab-2: {template: weighted, grid: h tau, result: columns}
slab-3: {template: separate, numpy: true, passed: all, result: "x, t, u"}
slab-4: {template: weighted, passed: f phi psi, corner: boundary, sweep: backward}
slab-5: {template: increments, numpy: true, passed: all}
slab-6: {template: weighted, rounded: true, script: menu}
slab-7: {template: separate, numpy: true, passed: all, grid: x t, lean: true}
slab-8: {template: weighted, passed: all, result: last, grid: nx nt}
slab-9: {template: weighted, passed: all, mass: compact}
slab-0a: {template: separate, numpy: true}
slab-4a: {template: weighted, passed: lam T, mass: elements}

# Programs that return one layer, or fix their own grid.
heat-2e: {template: weighted, closure: two-point, moment: middle, result: last}
heat-4d: {template: increments, numpy: true, closure: ghost, result: "x, last"}
rod-1j: {template: separate, numpy: true, closure: ghost, result: last}
slab-3a: {template: separate, numpy: true, result: "x, last"}
robin-7a: {template: assembled, closure: balance, fixed: "500"}
robin-10a: {template: running, passed: all, fixed: "20000", result: "x, u"}
periodic-4a: {template: assembled, numpy: true, sweep: two-sweeps, fixed: "1000"}
interface-5a: {template: counter_sweep, fixed: "40000"}
heat-1e: {template: separate, numpy: true, closure: ghost, fixed: "20 400", result: "x, t, u"}
heat-3e: {template: weighted, closure: two-point, fixed: "20 100", result: last}
heat-5d: {template: separate, numpy: true, passed: all, closure: three-point, fixed: "40 50", result: "x, last"}
rod-1k: {template: weighted, closure: balance, fixed: "32 80"}
pulse-1e: {template: separate, numpy: true, fixed: "100 200", result: "x, last"}
slab-5a: {template: weighted, fixed: "14 11", result: columns}
slab-9a: {template: separate, numpy: true, fixed: "11 9", result: last}

parabolic-1: {template: options_weighted, lean: true, script: guarded}
parabolic-1a: {template: options_separate, numpy: true, passed: all, result: "x, t, u"}
parabolic-2: {template: options_separate, numpy: true, lean: true, grid: h tau, refuses: true}
parabolic-3: {template: options_weighted, passed: all, lean: true, result: last, sweep: backward}
parabolic-3a: {template: options_separate, numpy: true, lean: true, fixed: "20 200"}
parabolic-4: {template: options_weighted, lean: true, grid: nx nt}
parabolic-4a: {template: options_separate, numpy: true, passed: all, closures: two-point balance three-point}
parabolic-5: {template: options_separate, numpy: true, passed: f, moment: middle, result: columns}
parabolic-6: {template: options_weighted, passed: all, moment: shifted, closures: three-point balance two-point}
parabolic-6a: {template: options_separate, numpy: true, moment: old, result: "x, last"}
parabolic-7: {template: options_weighted, lean: true, moment: middle, rounded: true}
parabolic-7a: {template: options_separate, numpy: true, passed: all, lean: true, grid: x t}
parabolic-8: {template: options_weighted, passed: all, lean: true, corner: boundary, result: columns}
parabolic-8a: {template: options_separate, numpy: true, lean: true, passed: T}
parabolic-9: {template: options_weighted, lean: true, closures: two-point balance three-point}
parabolic-9a: {template: options_separate, numpy: true, passed: all, grid: N K h tau}
parabolic-10: {template: options_weighted, passed: all, grid: h tau}
parabolic-10a: {template: options_separate, numpy: true, lean: true, closures: balance two-point three-point}

wave-1: {template: options_weighted, lean: true}
wave-1a: {template: options_separate, numpy: true, passed: all, lean: true, refuses: true, result: "x, t, u"}
wave-2: {template: options_weighted, passed: all, wave_weight: "0.5"}
wave-2a: {template: options_separate, numpy: true, lean: true, closures: two-point balance three-point}
wave-3: {template: options_separate, numpy: true, lean: true, grid: h tau, result: columns}
wave-3a: {template: options_weighted, lean: true, wave_weight: "0.3", fixed: "40 40"}
wave-4: {template: options_weighted, lean: true, derivatives: small-step, grid: nx nt}
wave-4a: {template: options_separate, numpy: true, passed: all, lean: true, result: last}
wave-5: {template: options_weighted, passed: all, lean: true, sweep: backward, result: "x, last"}
wave-6: {template: options_separate, numpy: true, lean: true, derivatives: small-step, grid: x t}
wave-6a: {template: options_weighted, lean: true, passed: psi1 T, wave_weight: "0.25"}
wave-7: {template: options_weighted, lean: true, rounded: true}
wave-7a: {template: options_separate, numpy: true, passed: all}
wave-8: {template: options_weighted, passed: all, wave_weight: "0.5", result: columns}
wave-9: {template: options_separate, numpy: true, lean: true, passed: f}
wave-9a: {template: options_weighted, passed: all, grid: h tau}
wave-10: {template: options_weighted, lean: true, wave_weight: "0.5", closures: three-point two-point balance}
wave-10a: {template: options_separate, numpy: true, passed: all, derivatives: small-step}

transport-1: {template: transport, moment: old}
transport-1a: {template: transport, numpy: true, passed: all, lax_wendroff: two-step, outflow: box, result: "x, t, u"}
transport-2: {template: transport, lean: true, outflow: upwind, grid: h tau, refuses: true}
transport-2a: {template: transport, numpy: true, passed: all, lean: true, outflow: quadratic, result: last}
transport-3: {template: transport, passed: all, moment: new, outflow: upwind}
transport-3a: {template: transport, numpy: true, lax_wendroff: maccormack, moment: middle, result: columns}
transport-3b: {template: transport, lax_wendroff: characteristic, outflow: box, fixed: "40 80"}
transport-4: {template: transport, lean: true, moment: old, grid: nx nt}
transport-4a: {template: transport, numpy: true, passed: all, lean: true, lax_wendroff: characteristic, outflow: upwind}
transport-5: {template: transport, numpy: true, lean: true, moment: old, lax_wendroff: two-step, grid: x t}
transport-5a: {template: transport, numpy: true, passed: all, lean: true, lax_wendroff: maccormack, outflow: box, moment: middle}
transport-6: {template: transport, lean: true, script: plot}
transport-6a: {template: transport, numpy: true, passed: all, lean: true, lax_wendroff: two-step, result: "x, last"}
transport-7: {template: transport, lean: true, outflow: upwind, rounded: true}
transport-7a: {template: transport, numpy: true, passed: all, lean: true, lax_wendroff: maccormack}
transport-8: {template: transport, numpy: true, lean: true, outflow: upwind}
transport-8a: {template: transport, passed: all, lean: true, result: columns}

elliptic-1: {template: iterations, lean: true, corner: boundary}
elliptic-2: {template: iterations, lean: true, order: columns, omega: "1.5", result: "u, count"}
elliptic-2a: {template: iterations, passed: all, closure: three-point, omega: optimal, axes: yx}
elliptic-3: {template: iterations, passed: all, order: backwards, corner: boundary, grid: hx hy}
elliptic-4: {template: iterations, lean: true, closure: three-point, order: red-black, omega: optimal}
elliptic-5: {template: iterations, lean: true, omega: "1.3", eps: "1e-9", result: "u, count", axes: yx}
elliptic-6: {template: iterations, passed: all, lean: true, closure: three-point, order: columns, grid: x y}
elliptic-7: {template: iterations, numpy: true, lean: true, guess: interpolated, omega: optimal, corner: boundary}
elliptic-8: {template: iterations, passed: all, order: red-black, guess: interpolated, result: "u, count"}
elliptic-9: {template: iterations, lean: true, order: backwards, omega: "1.4", eps: "1e-8", grid: hx hy}
elliptic-10: {template: iterations, passed: all, order: columns, corner: boundary, axes: yx}

plate-1: {template: splitting, lean: true, corner: boundary}
plate-1a: {template: splitting, numpy: true, passed: all, half_layer: corrected, order: columns, axes: xyt}
plate-2: {template: splitting, numpy: true, lean: true, half_layer: new, result: last}
plate-3: {template: splitting, passed: all, lean: true, half_layer: corrected, grid: hx hy tau, axes: tyx}
plate-4: {template: splitting, numpy: true, lean: true, corner: boundary, order: columns}
plate-5: {template: splitting, numpy: true, passed: all, lean: true, closure: three-point, grid: x y t}
plate-6: {template: splitting, lean: true, half_layer: new, result: last, axes: yx}
plate-7: {template: splitting, numpy: true, passed: all, moment: middle, corner: boundary}
plate-8: {template: splitting, numpy: true, order: columns, half_layer: new}
plate-9: {template: splitting, passed: all, moment: middle, closure: three-point, half_layer: corrected}
plate-10: {template: splitting, numpy: true, moment: middle, corner: boundary, axes: xyt}
