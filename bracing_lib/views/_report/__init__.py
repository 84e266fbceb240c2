"""Results as tables, and a hall's calculation report."""
