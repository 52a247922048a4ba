"""Prints the least seconds that scikit-image needs to fill IMAGE where MASK is not zero."""
import sys
import timeit

from skimage import io, restoration

missing = io.imread(sys.argv[2]) != 0
damaged = io.imread(sys.argv[1]) * ~missing / 255
print(min(timeit.repeat(lambda: restoration.inpaint_biharmonic(damaged, missing), number=1, repeat=3)))
