# Only Python comes from conda. postBuild installs the rest, in the versions of constraints.txt.
name: bracing-workbook
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
