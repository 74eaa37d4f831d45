vec4 hx_in0, hx_in1, hx_in2, hx_in3, hx_in4, hx_out0;

#define fma(a, b, c) ((a) * (b) + (c))
#define precise
@FUNCTIONS@#undef fma
#undef precise

// By way of the entry point, which is where glslang sets up the global variables.
@TYPE@ hx_translated(@PARAMETERS@) {
@COPIES@  hx_main();
  return hx_out0.@COMPONENTS@;
}
