"""What libraries have dropped or tightened since about 2018, put back for students' programs.

A student's own numpy may be years older than ours. Nothing here changes what a call that works
today returns: names are added, and a call is tried the old way only when the library refuses it.
"""

from . import old_numpy, old_pandas, old_scipy, old_standard_library, old_sympy, rewriting
from .on_import import when_imported
from .rewriting import tolerant

__all__ = ["restore_old_names", "tolerant"]


def restore_old_names() -> None:
    """Adapt numpy and the standard library at once, and the others when they are imported."""
    old_standard_library.restore()
    old_numpy.restore()
    rewriting.install_hooks()
    when_imported(old_scipy.RESTORERS | old_pandas.RESTORERS | old_sympy.RESTORERS)
