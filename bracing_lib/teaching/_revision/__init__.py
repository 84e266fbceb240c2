"""Mixed practice with spaced repetition, made from the homework sets and from a few of its own."""

# `homework` both serves this folder and exports its class, so it must be loaded first.
import bracing_lib.teaching.homework  # noqa: F401
