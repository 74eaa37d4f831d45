// The weights of red, green and blue in luma, as the video standards round them.
// Source: ITU-R BT.601, BT.709 and BT.2020.

const vec3 HX_LUMA_601 = vec3(0.299, 0.587, 0.114);

const vec3 HX_LUMA_709 = vec3(0.2126, 0.7152, 0.0722);

const vec3 HX_LUMA_2020 = vec3(0.2627, 0.6780, 0.0593);
