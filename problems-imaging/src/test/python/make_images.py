"""Writes src/test/resources/images with tifffile, Pillow and libtiff, as a check independent of our writers.

Every image has 21 x 18 pixels, and its samples are offset + factor * level(x, y, channel + frame).
"""
import subprocess
from pathlib import Path

import numpy as np
import tifffile
from PIL import Image, ImageOps

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "images"


def level(channels=1):
    y, x, channel = np.mgrid[:18, :21, :channels]
    return ((7 * x + 13 * y + 50 * channel + x * y) % 256).squeeze()


def tiff(name, samples, **options):
    tifffile.imwrite(FOLDER / name, samples, **{"metadata": None, **options})


def pillow(name, samples, **options):
    Image.fromarray(samples).save(FOLDER / name, **options)


def palette(name):
    image = Image.fromarray(level().astype("u1"), "P")
    image.putpalette([(index + 50 * channel) % 256 for index in range(256) for channel in range(3)])
    image.save(FOLDER / name)


grey, rgb, deep = level().astype("u1"), level(3).astype("u1"), (257 * level()).astype("u2")
floats = (level() / 4 - 20).astype("f4")
frames = (257 * level(5)).astype("u2").transpose(2, 0, 1)

pillow("grey.png", grey)
pillow("grey-alpha.png", level(2).astype("u1"))
pillow("rgba.png", level(4).astype("u1"))
pillow("deep.png", deep)
pillow("profile.png", rgb, icc_profile=b"a profile")
palette("palette.png")
palette("palette.tif")
pillow("bits.png", grey > 127)
pillow("bits.tif", grey > 127)
pillow("bits-fax.tif", grey > 127, compression="group4")
pillow("bits-fax-white.tif", grey <= 127, compression="group4", tiffinfo={262: 0})
pillow("lzw.tif", rgb, compression="tiff_lzw", tiffinfo={317: 2})
pillow("packbits.tif", rgb, compression="packbits")
pillow("float-predictor.tif", floats, compression="tiff_adobe_deflate", tiffinfo={317: 3})
pillow("jpeg.tif", grey, compression="jpeg", quality=100)
tiff("big-endian.tif", deep, byteorder=">", compression="zlib", predictor=True, rowsperstrip=5)
tiff("tiles.tif", rgb, tile=(16, 16), compression="zlib")
tiff("planes.tif", rgb.transpose(2, 0, 1), photometric="rgb", planarconfig="separate")
tiff("bigtiff.tif", floats.astype("f8"), bigtiff=True, byteorder=">", compression="zlib")
tiff("signed.tif", (100 * level() - 20000).astype("i2"))
tiff("wide.tif", (16_000_001 * level()).astype("u4"))
tiff("half.tif", floats.astype("f2"))
tiff("cmyk.tif", level(4).astype("u1"), photometric="separated")
Image.fromarray(rgb).convert("CMYK").save(FOLDER / "cmyk.jpg")

tiff("pages.tif", frames, compression="zlib", resolution=(1e5, 1e5), resolutionunit="CENTIMETER")
tiff("one-directory.tif", frames, imagej=True, truncate=True, resolution=(10, 10), metadata={"axes": "TYX", "unit": "um"})
tiff("stack.ome.tif", frames, compression="zlib", metadata={"axes": "TYX", "PhysicalSizeX": 0.1})

for orientation in range(1, 9):
    exif = Image.Exif()
    exif[274] = orientation
    pillow(f"turned-{orientation}.jpg", grey[:4, :6] * 2, quality=100, optimize=True, exif=exif)
    upright = ImageOps.exif_transpose(Image.open(FOLDER / f"turned-{orientation}.jpg"))
    pillow(f"turned-{orientation}.png", np.array(upright))
pillow("progressive.jpg", rgb, quality=100, subsampling=0, progressive=True, icc_profile=b"a profile")

# Stacks of several axes. A plane's samples are 100 * channel + 10 * z + time, counted from 0.
planes = np.fromfunction(lambda t, z, c, y, x: 100 * c + 10 * z + t, (4, 3, 2, 1, 2)).astype("u2")
tiff("hyperstack.tif", planes, imagej=True, metadata={"axes": "TZCYX"})
tiff("hyperstack.ome.tif", planes.transpose(2, 0, 1, 3, 4), photometric="minisblack",
     metadata={"axes": "CTZYX", "Channel": {"Name": ["GFP", "Cy5"]}})
tiff("shaped.tif", planes.transpose(1, 2, 0, 3, 4), photometric="minisblack", metadata={"axes": "ZCTYX"})
with tifffile.TiffWriter(FOLDER / "positions.ome.tif") as writer:
    for channel, name in enumerate(("left", "right")):
        writer.write(planes[:, 0, channel], photometric="minisblack", metadata={"axes": "TYX", "Name": name})

tiff("lzma.tif", deep, compression="lzma", predictor=True)
for name, source, options in (
    ("bits-fax-big.tif", "bits.tif", ["-c", "g3:2d", "-f", "lsb2msb", "-r", "5"]),
    ("jpeg-big.tif", "packbits.tif", ["-c", "jpeg:r:100", "-t", "-w", "16", "-l", "16"]),
):
    subprocess.run(["tiffcp", "-8", *options, FOLDER / source, FOLDER / name], check=True)

exif = Image.Exif()
exif.update({274: 6, 271: "A maker", 0x8769: {0x9003: "1999:07:14 09:30:00"}, 0x8825: {2: (48.0, 8.0, 13.5)}})
for name in ("notes.jpg", "notes.png"):
    pillow(name, grey, exif=exif, dpi=(300, 150))
