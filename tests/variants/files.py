"""Assignment files for tests: one example, and changes made to it."""

from importlib.resources import files

import pytest

from reference.message import InputError
from reports.wording import say
from variants.catalogue import Catalogue

ROD = """\
format: 1
id: rod
title: {en: Cooling of a rod, ru: Остывание стержня}
inputs:
  l: number
  psi: function of x
  T: number
  k: number
  c: number
  alpha: number
  u_env: number
problem:
  domain: [0, l]
  end_time: T
  c: c
  k: k
  initial: u_env + psi
  left: u = u_env
  right: -k*u_x = alpha*(u - u_env)
grid: {I: nx, K: nt, h_x: h, h_t: tau}
parts:
  implicit: {scheme: implicit, order: {space: 2, time: 1}}
  crank_nicolson: {scheme: crank-nicolson, order: {space: 2, time: 2}}
rubric: {runs: 10, grid: 30, convergence: 20, order-claim: 15, stability-claim: 15, exact: 10}
variants:
  1: {l: 2, T: 20, k: 0.04, c: 2, alpha: 0.01, u_env: 0, psi: sin(pi*x/l)}
"""


def bundled(name):
    return (files("variants") / "bundled" / f"{name}.yaml").read_text("utf-8")


def changed(text, changes):
    for old, new in changes.items():
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def written(folder, text, name="own.yaml"):
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder / name


def first_variant(folder, text):
    catalogue = Catalogue()
    assignment = catalogue.resolve(str(written(folder, text)))
    return catalogue.variant(catalogue.variant_ids(assignment)[0])


def refusal(action, *arguments, **options):
    """The English words of the InputError that the action raises; it must have Russian ones too."""
    with pytest.raises(InputError) as caught:
        action(*arguments, **options)
    assert say(caught.value.reason, "ru") != say(caught.value.reason, "en")
    return say(caught.value.reason)
