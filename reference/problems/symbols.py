"""The symbols that problems and schemes are written in.

None carries assumptions, so two symbols with one name are always the same symbol.
"""

import sympy as sp

x, y, t = sp.symbols("x y t")
h, hy, tau = sp.symbols("h h_y tau")

#: The step along each axis.
STEP = {x: h, y: hy, t: tau}

#: hy/h. On a rectangle both steps shrink together, so expansions hold hy as `aspect` * h.
aspect = sp.Symbol("aspect ratio")

#: Where the interface lies in its cell: x0 = x[A] + theta*h, between the nodes A and A + 1.
theta = sp.Symbol("theta")

#: The grid function. In the row of node i and layer j, U(m, n) is u[i + m, j + n]: layer 0 is the
#: old one, at time t, and layer 1 the new one. A stationary row uses layer 0 alone. On a
#: rectangle the index in y stands between the two: U(m, l, n).
U = sp.Function("U")
