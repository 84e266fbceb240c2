"""The joint between a diagonal and its gusset."""
