"""Where a hall stands, and the wind and the snow that it gets there."""
