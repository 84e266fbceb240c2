import sys

from bracing_lib.cli import main

sys.exit(main())
