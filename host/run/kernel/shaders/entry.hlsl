#line 1
@SOURCE@

void main(float4 hx_argument0 : TEXCOORD0, float4 hx_argument1 : TEXCOORD1,
          float4 hx_argument2 : TEXCOORD2, float4 hx_argument3 : TEXCOORD3,
          float4 hx_argument4 : TEXCOORD4, out float4 hx_output : SV_Target) {
  hx_output = float4(@RESULT@);
}
