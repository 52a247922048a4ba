"""Fills IMAGE where MASK is not zero by OpenCV's FSR_BEST, writes OUT, and prints the seconds."""
import sys
import time

import cv2
import numpy as np

known = (cv2.imread(sys.argv[2], cv2.IMREAD_GRAYSCALE) == 0).astype("u1")
image = cv2.imread(sys.argv[1], cv2.IMREAD_UNCHANGED)
image[known == 0] = 0
filled = np.zeros_like(image)
began = time.perf_counter()
cv2.xphoto.inpaint(image, known, filled, cv2.xphoto.INPAINT_FSR_BEST)
print(time.perf_counter() - began)
cv2.imwrite(sys.argv[3], filled)
