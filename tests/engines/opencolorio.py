"""Applies OpenColorIO's transforms to the colours of a JSON request on stdin."""

import json
import sys

import PyOpenColorIO as ocio


def processor(transform, is_inverse=False):
    direction = ocio.TRANSFORM_DIR_INVERSE if is_inverse else ocio.TRANSFORM_DIR_FORWARD
    whole = ocio.Config.CreateRaw().getProcessor(transform, direction)
    # The default takes quick approximations of pow and log.
    return whole.getOptimizedCPUProcessor(ocio.OPTIMIZATION_NONE)


def grade(style, rgb, slope, offset, power, saturation):
    transform = ocio.CDLTransform(slope=slope, offset=offset, power=power, sat=saturation[0])
    transform.setStyle(style)
    return processor(transform).applyRGB(rgb)


request = json.load(sys.stdin)
if request["name"].startswith("CDL_"):
    results = [grade(getattr(ocio, request["name"]), *row) for row in request["rows"]]
elif request["name"].endswith(".cube"):
    way = ocio.INTERP_TETRAHEDRAL if request.get("isTetrahedral") else ocio.INTERP_LINEAR
    lut = processor(ocio.FileTransform(request["name"], interpolation=way))
    results = [lut.applyRGB(row[0]) for row in request["rows"]]
else:
    built_in = processor(ocio.BuiltinTransform(request["name"]), request["isInverse"])
    results = [built_in.applyRGB(row[0]) for row in request["rows"]]
json.dump(results, sys.stdout)
