"""The kinds of transverse frame. Each builds, weighs and lists its own members, and nothing else asks which it is."""
