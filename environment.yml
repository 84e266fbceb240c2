name: bracing-workbook
channels:
  - conda-forge
dependencies:
  - python=3.12
  - jupyterlab>=4.2,<5
  - ipywidgets>=7.7,<9
  - anywidget>=0.9.13,<1
  - numpy>=2.0
  - scipy>=1.13
  - threadpoolctl>=3.5
  - sympy>=1.13
  - matplotlib>=3.9
  - jupytext>=1.16
  - markdown-it-py>=3
  - mdit-py-plugins>=0.4
  - pyparsing>=3,<4
  - openpyxl>=3.1
  - jinja2>=3.1
  - tqdm>=4.66
  - fonttools>=4.50
  - pip
  - pip:
      - latex2mathml>=3.77
      - font-source-sans-pro==0.0.1
      - font-source-serif-pro==0.0.1
      - ziamath>=0.13
      - handcalcs==1.11.0
