Texture2D<float4> hx_input0 : register(t0);
Texture2D<float4> hx_input1 : register(t1);
Texture2D<float4> hx_input2 : register(t2);

#line 1
@SOURCE@

float4 main(float4 hx_position : SV_Position) : SV_Target {
  int3 hx_pixel = int3(hx_position.xy, 0);
  float4 hx_argument0 = hx_input0.Load(hx_pixel);
  float4 hx_argument1 = hx_input1.Load(hx_pixel);
  float4 hx_argument2 = hx_input2.Load(hx_pixel);
  return float4(@RESULT@);
}
