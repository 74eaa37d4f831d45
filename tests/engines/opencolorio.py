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


def each_channel(values):
    return ocio.GradingRGBM(*values, 1)


def contrast(rgb, amount, pivot):
    transform = ocio.ExposureContrastTransform(contrast=amount[0], pivot=pivot[0])
    return processor(transform).applyRGB(rgb)


def exposure(rgb, stops):
    return processor(ocio.ExposureContrastTransform(exposure=stops[0])).applyRGB(rgb)


def lift_gamma_gain(rgb, lift, gamma, gain):
    """Their lift and gain give (x + lift) / (1 / gain + lift), so ours are put in those terms."""
    grade = ocio.GradingPrimary(ocio.GRADING_VIDEO)
    lifts = [it / (1 - it) for it in lift]
    grade.lift = ocio.GradingRGBM(*lifts, 0)
    grade.gain = each_channel(1 / (1 / (g * (1 - it)) - up) for g, it, up in zip(gain, lift, lifts))
    grade.gamma = each_channel(gamma)
    grade.clampBlack, grade.clampWhite = 0, 1
    return processor(ocio.GradingPrimaryTransform(grade, ocio.GRADING_VIDEO)).applyRGB(rgb)


grades = {it.__name__: it for it in (contrast, exposure, lift_gamma_gain)}
request = json.load(sys.stdin)
if request["name"] in grades:
    results = [grades[request["name"]](*row) for row in request["rows"]]
elif request["name"].startswith("CDL_"):
    results = [grade(getattr(ocio, request["name"]), *row) for row in request["rows"]]
elif request["name"].endswith(".cube"):
    way = ocio.INTERP_TETRAHEDRAL if request.get("isTetrahedral") else ocio.INTERP_LINEAR
    lut = processor(ocio.FileTransform(request["name"], interpolation=way))
    results = [lut.applyRGB(row[0]) for row in request["rows"]]
else:
    built_in = processor(ocio.BuiltinTransform(request["name"]), request["isInverse"])
    results = [built_in.applyRGB(row[0]) for row in request["rows"]]
json.dump(results, sys.stdout)
