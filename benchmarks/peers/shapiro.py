"""What a SciPy user runs in place of `goodfit test FILE`."""
import sys

import numpy
from scipy import stats

print(stats.shapiro(numpy.loadtxt(sys.argv[1], skiprows=1)))
