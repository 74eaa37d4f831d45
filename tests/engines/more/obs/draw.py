"""Draws each NAME.effect that is named over the floats in NAME.in, into NAME.out, with libobs."""

import ctypes
import sys
from pathlib import Path

SIDE = 64
TEXEL_BYTES = 16
# From libobs's headers.
X11_EGL = 1
GS_RGBA32F = 10
GS_NEITHER = 2

obs = ctypes.CDLL("libobs.so.0")


def pointer(function, *arguments):
    function.restype = ctypes.c_void_p
    result = function(*arguments)
    if not result:
        sys.exit(f"{function.__name__} failed")
    return ctypes.c_void_p(result)


def load(name):
    messages = ctypes.c_char_p()
    obs.gs_effect_create_from_file.restype = ctypes.c_void_p
    effect = obs.gs_effect_create_from_file(f"{name}.effect".encode(), ctypes.byref(messages))
    if not effect or messages.value:
        sys.exit(f"{name}: {(messages.value or b'').decode()}")
    return ctypes.c_void_p(effect)


def draw(name):
    effect = load(name)
    texels = Path(f"{name}.in").read_bytes()
    levels = (ctypes.c_char_p * 1)(texels)
    width = len(texels) // TEXEL_BYTES // SIDE
    texture = pointer(obs.gs_texture_create, width, SIDE, GS_RGBA32F, 1, levels, 0)
    target = pointer(obs.gs_texrender_create, GS_RGBA32F, 0)
    obs.gs_texrender_begin(target, SIDE, SIDE)
    obs.gs_enable_blending(False)
    obs.gs_set_cull_mode(GS_NEITHER)
    obs.gs_ortho(*map(ctypes.c_float, (0, SIDE, 0, SIDE, -1, 1)))
    obs.gs_effect_set_texture(pointer(obs.gs_effect_get_param_by_name, effect, b"image"), texture)
    obs.gs_effect_loop.restype = ctypes.c_bool
    while obs.gs_effect_loop(effect, b"Draw"):
        obs.gs_draw_sprite(texture, 0, SIDE, SIDE)
    obs.gs_texrender_end(target)

    stage = pointer(obs.gs_stagesurface_create, SIDE, SIDE, GS_RGBA32F)
    obs.gs_stage_texture(stage, pointer(obs.gs_texrender_get_texture, target))
    data, stride = ctypes.c_void_p(), ctypes.c_uint32()
    obs.gs_stagesurface_map(stage, ctypes.byref(data), ctypes.byref(stride))
    Path(f"{name}.out").write_bytes(ctypes.string_at(data, SIDE * stride.value))
    obs.gs_stagesurface_unmap(stage)


obs.obs_set_nix_platform(X11_EGL)
obs.obs_set_nix_platform_display(pointer(ctypes.CDLL("libX11.so.6").XOpenDisplay, None))
graphics = ctypes.c_void_p()
if obs.gs_create(ctypes.byref(graphics), b"libobs-opengl.so.29", 0) != 0:
    sys.exit("libobs has no graphics")
obs.gs_enter_context(graphics)
for argument in sys.argv[1:]:
    draw(argument)
