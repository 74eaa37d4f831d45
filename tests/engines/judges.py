"""Answers a JSON request on stdin by matplotlib, colorspacious, psd-tools or libplacebo."""

import ctypes
import json
import sys

import numpy


def colour_map(name, rows):
    import matplotlib

    table = numpy.array(matplotlib.colormaps[name].colors)
    places = numpy.linspace(0, 1, len(table))
    return [[numpy.interp(t, places, table[:, i]) for i in range(3)] for [[t]] in rows]


def simulate(kind, rows):
    from colorspacious.cvd import machado_et_al_2009_matrix as matrix

    return [(matrix(kind, round(100 * it, 3)) @ rgb).clip(0, 1).tolist() for rgb, [it] in rows]


def blend(mode, rows):
    from psd_tools.composite import blend as modes

    layers = numpy.array([rows])
    return getattr(modes, mode)(layers[:, :, 0], layers[:, :, 1])[0].tolist()


class ToneMapParams(ctypes.Structure):
    """pl_tone_map_params of libplacebo 4.208."""

    _fields_ = [
        ("function", ctypes.c_void_p),
        ("param", ctypes.c_float),
        ("scalings", ctypes.c_int * 2),
        ("lut_size", ctypes.c_size_t),
        ("input_range", ctypes.c_float * 2),
        ("output_range", ctypes.c_float * 2),
    ]


def tone_map(name, rows):
    library = ctypes.CDLL("libplacebo.so.208")
    library.pl_tone_map_sample.restype = ctypes.c_float
    function = ctypes.addressof(ctypes.c_char.in_dll(library, f"pl_tone_map_{name}"))
    in_nits = (2, 2)
    knee_offset = 0.5
    results = []
    for rgb, [peak], [white] in rows:
        params = ToneMapParams(function, knee_offset, in_nits, 0, (0, peak), (0, white))
        nits = white * max(rgb)
        shown = library.pl_tone_map_sample(ctypes.c_float(nits), ctypes.byref(params))
        results.append([it * shown / nits for it in rgb])
    return results


request = json.load(sys.stdin)
judges = {it.__name__: it for it in (colour_map, simulate, blend, tone_map)}
json.dump(judges[request["judge"]](request["name"], request["rows"]), sys.stdout)
