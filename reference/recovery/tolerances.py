"""The few sizes by which all of judging tells a difference that matters from one that does not.

Each is a share of the solution's size, unless it says otherwise.
"""

#: A difference below this harms nothing. It is what pi typed as 3.14159 or an iterative solve
#: leaves, and a fifth of the courses' usual accuracy.
NEGLIGIBLE = 2e-5

#: A datum rounded to three digits or more is off by less than this. A larger error is a mistake.
ROUNDED = 2e-3

#: A difference this large shows on a plot. No grid worth using leaves it as discretisation error.
GROSS = 0.1

#: One quantity is clearly larger than another if it is this many times larger. Valid
#: discretisations of one order have errors within a few times of each other, and round-off within
#: a few times of its estimate, so one decimal order separates a cause from such scatter.
CLEARLY = 10
