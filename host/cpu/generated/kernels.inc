// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN

HWY_INLINE Values<1> hx_acescc_to_linear(const Values<1>& in) {
  const auto v0 = hn::MulAdd(in[0], all(17.52F), all(-9.72F));
  const auto v1 = hn::Min(v0, all(16.0F));
  const auto v2 = exp2(v1);
  const auto v3 = hn::Sub(all(3.0517578e-05F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::Sub(v2, v4);
  return {v5};
}

HWY_INLINE Values<1> hx_acescct_to_linear(const Values<1>& in) {
  const auto v0 = hn::MulAdd(in[0], all(-0.0625F), all(0.009703197F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(in[0], all(17.52F), all(-9.72F));
  const auto v3 = hn::Max(v2, all(-7.0F));
  const auto v4 = hn::Min(v3, all(16.0F));
  const auto v5 = exp2(v4);
  const auto v6 = hn::MulAdd(v1, all(-1.5179924F), v5);
  return {v6};
}

HWY_INLINE Values<3> hx_acescg_to_linear(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-1.705051F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(0.083258875F), v2);
  const auto v4 = hn::MulAdd(v1, all(0.13025641F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(0.010548319F), v4);
  const auto v6 = hn::MulAdd(v1, all(0.024003357F), in[1]);
  const auto v7 = hn::MulAdd(v0, all(-1.1529723F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_anaglyph_amber_blue(const Values<6>& in) {
  const auto v0 = hn::Mul(all(1.062F), in[0]);
  const auto v1 = hn::MulAdd(all(-0.205F), in[1], v0);
  const auto v2 = hn::MulAdd(all(0.299F), in[2], v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::Mul(all(-0.026F), in[0]);
  const auto v5 = hn::MulAdd(all(0.908F), in[1], v4);
  const auto v6 = hn::MulAdd(all(0.068F), in[2], v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Mul(all(0.006F), in[3]);
  const auto v9 = hn::MulAdd(all(0.062F), in[4], v8);
  const auto v10 = hn::MulAdd(all(-0.017F), in[5], v9);
  const auto v11 = saturate(v10);
  const auto v12 = hn::Add(v7, v11);
  const auto v13 = saturate(v12);
  const auto v14 = hn::Mul(all(-0.038F), in[0]);
  const auto v15 = hn::MulAdd(all(-0.173F), in[1], v14);
  const auto v16 = hn::MulAdd(all(0.022F), in[2], v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::Mul(all(0.094F), in[3]);
  const auto v19 = hn::MulAdd(all(0.185F), in[4], v18);
  const auto v20 = hn::MulAdd(all(0.911F), in[5], v19);
  const auto v21 = hn::Add(v17, v20);
  const auto v22 = saturate(v21);
  return {v3, v13, v22};
}

HWY_INLINE Values<3> hx_anaglyph_amber_blue_neutral(const Values<6>& in) {
  const auto v0 = hn::Mul(all(1.062F), in[0]);
  const auto v1 = hn::MulAdd(all(-0.205F), in[1], v0);
  const auto v2 = hn::MulAdd(all(0.299F), in[2], v1);
  const auto v3 = hn::MulAdd(all(-0.016F), in[3], v2);
  const auto v4 = hn::MulAdd(all(-0.123F), in[4], v3);
  const auto v5 = hn::MulAdd(all(-0.017F), in[5], v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::Mul(all(-0.026F), in[0]);
  const auto v8 = hn::MulAdd(all(0.908F), in[1], v7);
  const auto v9 = hn::MulAdd(all(0.068F), in[2], v8);
  const auto v10 = hn::MulAdd(all(0.006F), in[3], v9);
  const auto v11 = hn::MulAdd(all(0.062F), in[4], v10);
  const auto v12 = hn::MulAdd(all(-0.017F), in[5], v11);
  const auto v13 = saturate(v12);
  const auto v14 = hn::Mul(all(-0.038F), in[0]);
  const auto v15 = hn::MulAdd(all(-0.173F), in[1], v14);
  const auto v16 = hn::MulAdd(all(0.022F), in[2], v15);
  const auto v17 = hn::MulAdd(all(0.094F), in[3], v16);
  const auto v18 = hn::MulAdd(all(0.185F), in[4], v17);
  const auto v19 = hn::MulAdd(all(0.911F), in[5], v18);
  const auto v20 = saturate(v19);
  return {v6, v13, v20};
}

HWY_INLINE Values<3> hx_anaglyph_colour(const Values<6>& in) {
  return {in[0], in[4], in[5]};
}

HWY_INLINE Values<3> hx_anaglyph_green_magenta(const Values<6>& in) {
  const auto v0 = hn::Mul(all(0.529F), in[3]);
  const auto v1 = hn::MulAdd(all(0.705F), in[4], v0);
  const auto v2 = hn::MulAdd(all(0.024F), in[5], v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::Mul(all(0.284F), in[0]);
  const auto v5 = hn::MulAdd(all(0.668F), in[1], v4);
  const auto v6 = hn::MulAdd(all(0.143F), in[2], v5);
  const auto v7 = saturate(v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Mul(all(0.009F), in[3]);
  const auto v10 = hn::MulAdd(all(0.075F), in[4], v9);
  const auto v11 = hn::MulAdd(all(0.937F), in[5], v10);
  const auto v12 = hn::Mul(all(-0.015F), in[0]);
  const auto v13 = hn::MulAdd(all(-0.027F), in[1], v12);
  const auto v14 = hn::MulAdd(all(0.021F), in[2], v13);
  const auto v15 = saturate(v14);
  const auto v16 = hn::Add(v11, v15);
  const auto v17 = saturate(v16);
  return {v3, v8, v17};
}

HWY_INLINE Values<3> hx_anaglyph_green_magenta_neutral(const Values<6>& in) {
  const auto v0 = hn::Mul(all(-0.062F), in[0]);
  const auto v1 = hn::MulAdd(all(-0.158F), in[1], v0);
  const auto v2 = hn::MulAdd(all(-0.039F), in[2], v1);
  const auto v3 = hn::MulAdd(all(0.529F), in[3], v2);
  const auto v4 = hn::MulAdd(all(0.705F), in[4], v3);
  const auto v5 = hn::MulAdd(all(0.024F), in[5], v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::Mul(all(0.284F), in[0]);
  const auto v8 = hn::MulAdd(all(0.668F), in[1], v7);
  const auto v9 = hn::MulAdd(all(0.143F), in[2], v8);
  const auto v10 = hn::MulAdd(all(-0.016F), in[3], v9);
  const auto v11 = hn::MulAdd(all(-0.015F), in[4], v10);
  const auto v12 = hn::MulAdd(all(-0.065F), in[5], v11);
  const auto v13 = saturate(v12);
  const auto v14 = hn::Mul(all(-0.015F), in[0]);
  const auto v15 = hn::MulAdd(all(-0.027F), in[1], v14);
  const auto v16 = hn::MulAdd(all(0.021F), in[2], v15);
  const auto v17 = hn::MulAdd(all(0.009F), in[3], v16);
  const auto v18 = hn::MulAdd(all(0.075F), in[4], v17);
  const auto v19 = hn::MulAdd(all(0.937F), in[5], v18);
  const auto v20 = saturate(v19);
  return {v6, v13, v20};
}

HWY_INLINE Values<3> hx_anaglyph_grey(const Values<6>& in) {
  const auto v0 = hn::Mul(in[0], all(0.212639F));
  const auto v1 = hn::MulAdd(in[1], all(0.71516865F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.07219231F), v1);
  const auto v3 = hn::Mul(in[3], all(0.212639F));
  const auto v4 = hn::MulAdd(in[4], all(0.71516865F), v3);
  const auto v5 = hn::MulAdd(in[5], all(0.07219231F), v4);
  return {v2, v5, v5};
}

HWY_INLINE Values<3> hx_anaglyph_half_colour(const Values<6>& in) {
  const auto v0 = hn::Mul(in[0], all(0.212639F));
  const auto v1 = hn::MulAdd(in[1], all(0.71516865F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.07219231F), v1);
  return {v2, in[4], in[5]};
}

HWY_INLINE Values<3> hx_anaglyph_red_cyan(const Values<6>& in) {
  const auto v0 = hn::Mul(all(0.437F), in[0]);
  const auto v1 = hn::MulAdd(all(0.449F), in[1], v0);
  const auto v2 = hn::MulAdd(all(0.164F), in[2], v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::Mul(all(0.377F), in[3]);
  const auto v5 = hn::MulAdd(all(0.761F), in[4], v4);
  const auto v6 = hn::MulAdd(all(0.009F), in[5], v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Mul(all(-0.026F), in[3]);
  const auto v9 = hn::MulAdd(all(-0.093F), in[4], v8);
  const auto v10 = hn::MulAdd(all(1.234F), in[5], v9);
  const auto v11 = saturate(v10);
  return {v3, v7, v11};
}

HWY_INLINE Values<3> hx_anaglyph_red_cyan_neutral(const Values<6>& in) {
  const auto v0 = hn::Mul(all(0.437F), in[0]);
  const auto v1 = hn::MulAdd(all(0.449F), in[1], v0);
  const auto v2 = hn::MulAdd(all(0.164F), in[2], v1);
  const auto v3 = hn::MulAdd(all(-0.011F), in[3], v2);
  const auto v4 = hn::MulAdd(all(-0.032F), in[4], v3);
  const auto v5 = hn::MulAdd(all(-0.007F), in[5], v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::Mul(all(-0.062F), in[0]);
  const auto v8 = hn::MulAdd(all(-0.062F), in[1], v7);
  const auto v9 = hn::MulAdd(all(-0.024F), in[2], v8);
  const auto v10 = hn::MulAdd(all(0.377F), in[3], v9);
  const auto v11 = hn::MulAdd(all(0.761F), in[4], v10);
  const auto v12 = hn::MulAdd(all(0.009F), in[5], v11);
  const auto v13 = saturate(v12);
  const auto v14 = hn::Mul(all(-0.048F), in[0]);
  const auto v15 = hn::MulAdd(all(-0.05F), in[1], v14);
  const auto v16 = hn::MulAdd(all(-0.017F), in[2], v15);
  const auto v17 = hn::MulAdd(all(-0.026F), in[3], v16);
  const auto v18 = hn::MulAdd(all(-0.093F), in[4], v17);
  const auto v19 = hn::MulAdd(all(1.234F), in[5], v18);
  const auto v20 = saturate(v19);
  return {v6, v13, v20};
}

HWY_INLINE Values<1> hx_apple_log_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(in[0], all(0.20855531F));
  const auto v1 = saturate(in[0]);
  const auto v2 = hn::Sqrt(v1);
  const auto v3 = hn::MulAdd(v2, all(0.14542149F), all(-0.05641088F));
  const auto v4 = hn::MulAdd(in[0], all(11.6952505F), all(-8.10913F));
  const auto v5 = hn::Min(v4, all(16.0F));
  const auto v6 = exp2(v5);
  const auto v7 = hn::Add(v6, all(-0.00964052F));
  const auto v8 = hn::IfThenElse(v0, v3, v7);
  return {v8};
}

HWY_INLINE Values<1> hx_blend_add(const Values<2>& in) {
  const auto v0 = hn::Add(in[0], in[1]);
  const auto v1 = saturate(v0);
  return {v1};
}

HWY_INLINE Values<3> hx_blend_color(const Values<6>& in) {
  const auto v0 = hn::Mul(in[3], all(0.3F));
  const auto v1 = hn::MulAdd(in[4], all(0.59F), v0);
  const auto v2 = hn::MulAdd(in[5], all(0.11F), v1);
  const auto v3 = hn::Sub(in[3], v2);
  const auto v4 = hn::Mul(in[0], all(0.3F));
  const auto v5 = hn::MulAdd(in[1], all(0.59F), v4);
  const auto v6 = hn::MulAdd(in[2], all(0.11F), v5);
  const auto v7 = hn::NegMulAdd(v6, v6, v6);
  const auto v8 = hn::Lt(all(0.0F), v7);
  const auto v9 = hn::Neg(v3);
  const auto v10 = hn::Sub(in[4], v2);
  const auto v11 = hn::Neg(v10);
  const auto v12 = hn::Max(v9, v11);
  const auto v13 = hn::Sub(in[5], v2);
  const auto v14 = hn::Neg(v13);
  const auto v15 = hn::Max(v12, v14);
  const auto v16 = hn::NegMulAdd(v15, v6, v15);
  const auto v17 = hn::Max(v3, v10);
  const auto v18 = hn::Max(v17, v13);
  const auto v19 = hn::Mul(v18, v6);
  const auto v20 = hn::Max(v16, v19);
  const auto v21 = hn::Max(v20, v7);
  const auto v22 = hn::Div(v7, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::IfThenElseZero(v8, v23);
  const auto v25 = hn::MulAdd(v3, v24, v6);
  const auto v26 = saturate(v25);
  const auto v27 = hn::MulAdd(v10, v24, v6);
  const auto v28 = saturate(v27);
  const auto v29 = hn::MulAdd(v13, v24, v6);
  const auto v30 = saturate(v29);
  return {v26, v28, v30};
}

HWY_INLINE Values<1> hx_blend_color_burn(const Values<2>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[0]);
  const auto v1 = hn::Max(in[1], v0);
  const auto v2 = hn::Floor(in[0]);
  const auto v3 = hn::Max(v1, v2);
  const auto v4 = hn::Div(v0, v3);
  const auto v5 = hn::Sub(all(1.0F), v4);
  const auto v6 = saturate(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_blend_color_dodge(const Values<2>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::Neg(v0);
  const auto v2 = hn::Floor(v1);
  const auto v3 = hn::MulAdd(in[1], v2, all(1.0F));
  const auto v4 = hn::Max(v3, v0);
  const auto v5 = hn::Div(in[0], v4);
  const auto v6 = saturate(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_blend_darken(const Values<2>& in) {
  const auto v0 = hn::Min(in[0], in[1]);
  return {v0};
}

HWY_INLINE Values<3> hx_blend_darker_color(const Values<6>& in) {
  const auto v0 = hn::Sub(in[5], in[2]);
  const auto v1 = hn::Sub(in[4], in[1]);
  const auto v2 = hn::Sub(in[3], in[0]);
  const auto v3 = hn::Mul(v2, all(0.3F));
  const auto v4 = hn::MulAdd(v1, all(0.59F), v3);
  const auto v5 = hn::MulAdd(v0, all(0.11F), v4);
  const auto v6 = hn::Lt(v5, all(0.0F));
  const auto v7 = hn::IfThenElse(v6, in[3], in[0]);
  const auto v8 = hn::IfThenElse(v6, in[4], in[1]);
  const auto v9 = hn::IfThenElse(v6, in[5], in[2]);
  return {v7, v8, v9};
}

HWY_INLINE Values<1> hx_blend_difference(const Values<2>& in) {
  const auto v0 = hn::Sub(in[0], in[1]);
  const auto v1 = hn::Abs(v0);
  return {v1};
}

HWY_INLINE Values<1> hx_blend_divide(const Values<2>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::Max(in[1], v0);
  const auto v2 = hn::Neg(v0);
  const auto v3 = hn::Floor(v2);
  const auto v4 = hn::Neg(v3);
  const auto v5 = hn::Sub(all(1.0F), v4);
  const auto v6 = hn::Max(v1, v5);
  const auto v7 = hn::Div(in[0], v6);
  const auto v8 = saturate(v7);
  return {v8};
}

HWY_INLINE Values<1> hx_blend_exclusion(const Values<2>& in) {
  const auto v0 = hn::MulAdd(in[0], all(-2.0F), all(1.0F));
  const auto v1 = hn::MulAdd(in[1], v0, in[0]);
  const auto v2 = saturate(v1);
  return {v2};
}

HWY_INLINE Values<1> hx_blend_hard_light(const Values<2>& in) {
  const auto v0 = hn::MulAdd(all(2.0F), in[1], all(-1.0F));
  const auto v1 = hn::Abs(v0);
  const auto v2 = hn::NegMulAdd(in[0], v1, in[0]);
  const auto v3 = hn::Max(v0, all(0.0F));
  const auto v4 = hn::Add(v2, v3);
  const auto v5 = saturate(v4);
  return {v5};
}

HWY_INLINE Values<1> hx_blend_hard_mix(const Values<2>& in) {
  const auto v0 = hn::Add(in[0], in[1]);
  const auto v1 = hn::Eq(v0, all(1.0F));
  const auto v2 = hn::Mul(all(2.0F), in[0]);
  const auto v3 = hn::IfThenElse(v1, v2, v0);
  const auto v4 = hn::Lt(all(1.0F), v3);
  const auto v5 = hn::IfThenElseZero(v4, all(1.0F));
  return {v5};
}

HWY_INLINE Values<3> hx_blend_hue(const Values<6>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Mul(in[0], all(0.3F));
  const auto v6 = hn::MulAdd(in[1], all(0.59F), v5);
  const auto v7 = hn::MulAdd(in[2], all(0.11F), v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Min(in[3], in[4]);
  const auto v10 = hn::Min(v9, in[5]);
  const auto v11 = hn::Sub(in[5], v10);
  const auto v12 = hn::Sub(in[3], v10);
  const auto v13 = hn::Sub(in[4], v10);
  const auto v14 = hn::Max(v12, v13);
  const auto v15 = hn::Max(v14, v11);
  const auto v16 = hn::Lt(all(0.0F), v15);
  const auto v17 = hn::IfThenElse(v16, v15, all(1.0F));
  const auto v18 = hn::Div(v11, v17);
  const auto v19 = saturate(v18);
  const auto v20 = hn::Div(v13, v17);
  const auto v21 = saturate(v20);
  const auto v22 = hn::Div(v12, v17);
  const auto v23 = saturate(v22);
  const auto v24 = hn::Mul(v23, all(0.3F));
  const auto v25 = hn::MulAdd(v21, all(0.59F), v24);
  const auto v26 = hn::MulAdd(v19, all(0.11F), v25);
  const auto v27 = hn::Lt(v8, v26);
  const auto v28 = hn::IfThenZeroElse(v27, all(1.0F));
  const auto v29 = hn::Sub(v8, v28);
  const auto v30 = hn::Sub(v26, v28);
  const auto v31 = hn::Div(v29, v30);
  const auto v32 = hn::Min(v4, v31);
  const auto v33 = hn::NegMulAdd(v32, v26, v8);
  const auto v34 = hn::MulAdd(v32, v23, v33);
  const auto v35 = saturate(v34);
  const auto v36 = hn::MulAdd(v32, v21, v33);
  const auto v37 = saturate(v36);
  const auto v38 = hn::MulAdd(v32, v19, v33);
  const auto v39 = saturate(v38);
  return {v35, v37, v39};
}

HWY_INLINE Values<1> hx_blend_lighten(const Values<2>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  return {v0};
}

HWY_INLINE Values<3> hx_blend_lighter_color(const Values<6>& in) {
  const auto v0 = hn::Sub(in[5], in[2]);
  const auto v1 = hn::Sub(in[4], in[1]);
  const auto v2 = hn::Sub(in[3], in[0]);
  const auto v3 = hn::Mul(v2, all(0.3F));
  const auto v4 = hn::MulAdd(v1, all(0.59F), v3);
  const auto v5 = hn::MulAdd(v0, all(0.11F), v4);
  const auto v6 = hn::Lt(all(0.0F), v5);
  const auto v7 = hn::IfThenElse(v6, in[3], in[0]);
  const auto v8 = hn::IfThenElse(v6, in[4], in[1]);
  const auto v9 = hn::IfThenElse(v6, in[5], in[2]);
  return {v7, v8, v9};
}

HWY_INLINE Values<1> hx_blend_linear_burn(const Values<2>& in) {
  const auto v0 = hn::Add(in[0], in[1]);
  const auto v1 = hn::Add(v0, all(-1.0F));
  const auto v2 = saturate(v1);
  return {v2};
}

HWY_INLINE Values<1> hx_blend_linear_light(const Values<2>& in) {
  const auto v0 = hn::MulAdd(all(2.0F), in[1], all(-1.0F));
  const auto v1 = hn::Add(in[0], v0);
  const auto v2 = saturate(v1);
  return {v2};
}

HWY_INLINE Values<3> hx_blend_luminosity(const Values<6>& in) {
  const auto v0 = hn::Mul(in[0], all(0.3F));
  const auto v1 = hn::MulAdd(in[1], all(0.59F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.11F), v1);
  const auto v3 = hn::Sub(in[0], v2);
  const auto v4 = hn::Mul(in[3], all(0.3F));
  const auto v5 = hn::MulAdd(in[4], all(0.59F), v4);
  const auto v6 = hn::MulAdd(in[5], all(0.11F), v5);
  const auto v7 = hn::NegMulAdd(v6, v6, v6);
  const auto v8 = hn::Lt(all(0.0F), v7);
  const auto v9 = hn::Neg(v3);
  const auto v10 = hn::Sub(in[1], v2);
  const auto v11 = hn::Neg(v10);
  const auto v12 = hn::Max(v9, v11);
  const auto v13 = hn::Sub(in[2], v2);
  const auto v14 = hn::Neg(v13);
  const auto v15 = hn::Max(v12, v14);
  const auto v16 = hn::NegMulAdd(v15, v6, v15);
  const auto v17 = hn::Max(v3, v10);
  const auto v18 = hn::Max(v17, v13);
  const auto v19 = hn::Mul(v18, v6);
  const auto v20 = hn::Max(v16, v19);
  const auto v21 = hn::Max(v20, v7);
  const auto v22 = hn::Div(v7, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::IfThenElseZero(v8, v23);
  const auto v25 = hn::MulAdd(v3, v24, v6);
  const auto v26 = saturate(v25);
  const auto v27 = hn::MulAdd(v10, v24, v6);
  const auto v28 = saturate(v27);
  const auto v29 = hn::MulAdd(v13, v24, v6);
  const auto v30 = saturate(v29);
  return {v26, v28, v30};
}

HWY_INLINE Values<1> hx_blend_multiply(const Values<2>& in) {
  const auto v0 = hn::Mul(in[0], in[1]);
  return {v0};
}

HWY_INLINE Values<1> hx_blend_overlay(const Values<2>& in) {
  const auto v0 = hn::MulAdd(all(2.0F), in[0], all(-1.0F));
  const auto v1 = hn::Abs(v0);
  const auto v2 = hn::NegMulAdd(in[1], v1, in[1]);
  const auto v3 = hn::Max(v0, all(0.0F));
  const auto v4 = hn::Add(v2, v3);
  const auto v5 = saturate(v4);
  return {v5};
}

HWY_INLINE Values<1> hx_blend_pin_light(const Values<2>& in) {
  const auto v0 = hn::MulAdd(all(2.0F), in[1], all(-1.0F));
  const auto v1 = hn::Max(in[0], v0);
  const auto v2 = hn::Mul(all(2.0F), in[1]);
  const auto v3 = hn::Min(v1, v2);
  return {v3};
}

HWY_INLINE Values<3> hx_blend_saturation(const Values<6>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Min(in[3], in[4]);
  const auto v3 = hn::Min(v2, in[5]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Mul(in[0], all(0.3F));
  const auto v6 = hn::MulAdd(in[1], all(0.59F), v5);
  const auto v7 = hn::MulAdd(in[2], all(0.11F), v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Min(in[0], in[1]);
  const auto v10 = hn::Min(v9, in[2]);
  const auto v11 = hn::Sub(in[2], v10);
  const auto v12 = hn::Sub(in[0], v10);
  const auto v13 = hn::Sub(in[1], v10);
  const auto v14 = hn::Max(v12, v13);
  const auto v15 = hn::Max(v14, v11);
  const auto v16 = hn::Lt(all(0.0F), v15);
  const auto v17 = hn::IfThenElse(v16, v15, all(1.0F));
  const auto v18 = hn::Div(v11, v17);
  const auto v19 = saturate(v18);
  const auto v20 = hn::Div(v13, v17);
  const auto v21 = saturate(v20);
  const auto v22 = hn::Div(v12, v17);
  const auto v23 = saturate(v22);
  const auto v24 = hn::Mul(v23, all(0.3F));
  const auto v25 = hn::MulAdd(v21, all(0.59F), v24);
  const auto v26 = hn::MulAdd(v19, all(0.11F), v25);
  const auto v27 = hn::Lt(v8, v26);
  const auto v28 = hn::IfThenZeroElse(v27, all(1.0F));
  const auto v29 = hn::Sub(v8, v28);
  const auto v30 = hn::Sub(v26, v28);
  const auto v31 = hn::Div(v29, v30);
  const auto v32 = hn::Min(v4, v31);
  const auto v33 = hn::NegMulAdd(v32, v26, v8);
  const auto v34 = hn::MulAdd(v32, v23, v33);
  const auto v35 = saturate(v34);
  const auto v36 = hn::MulAdd(v32, v21, v33);
  const auto v37 = saturate(v36);
  const auto v38 = hn::MulAdd(v32, v19, v33);
  const auto v39 = saturate(v38);
  return {v35, v37, v39};
}

HWY_INLINE Values<1> hx_blend_screen(const Values<2>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[0]);
  const auto v1 = hn::MulAdd(in[1], v0, in[0]);
  const auto v2 = saturate(v1);
  return {v2};
}

HWY_INLINE Values<1> hx_blend_soft_light(const Values<2>& in) {
  const auto v0 = hn::MulAdd(all(2.0F), in[1], all(-1.0F));
  const auto v1 = hn::Lt(all(0.0F), v0);
  const auto v2 = hn::Max(in[0], all(0.25F));
  const auto v3 = hn::Sqrt(v2);
  const auto v4 = hn::MulAdd(in[0], all(-2.5198421F), all(0.62996054F));
  const auto v5 = saturate(v4);
  const auto v6 = hn::Mul(v5, v5);
  const auto v7 = hn::MulAdd(v6, v5, v2);
  const auto v8 = hn::Sub(v3, v7);
  const auto v9 = hn::NegMulAdd(in[0], in[0], in[0]);
  const auto v10 = hn::IfThenElse(v1, v8, v9);
  const auto v11 = hn::MulAdd(v0, v10, in[0]);
  const auto v12 = saturate(v11);
  return {v12};
}

HWY_INLINE Values<1> hx_blend_subtract(const Values<2>& in) {
  const auto v0 = hn::Sub(in[0], in[1]);
  const auto v1 = saturate(v0);
  return {v1};
}

HWY_INLINE Values<1> hx_blend_vivid_light(const Values<2>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[1]);
  const auto v1 = hn::Min(in[1], v0);
  const auto v2 = hn::Lt(all(0.0F), v1);
  const auto v3 = hn::Sub(all(1.0F), in[0]);
  const auto v4 = hn::Abs(v3);
  const auto v5 = hn::MulSub(all(2.0F), in[1], v4);
  const auto v6 = hn::Min(v5, in[0]);
  const auto v7 = hn::Div(v6, v1);
  const auto v8 = hn::Mul(all(0.5F), v7);
  const auto v9 = saturate(v8);
  const auto v10 = hn::IfThenElse(v2, v9, in[1]);
  return {v10};
}

HWY_INLINE Values<1> hx_bt1886_to_linear(const Values<1>& in) {
  const auto v0 = hn::Max(in[0], all(0.0F));
  const auto v1 = power(v0, kPower2_4, kPower2_4Low, kPower2_4High);
  return {v1};
}

HWY_INLINE Values<1> hx_bt709_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(in[0], all(0.081F));
  const auto v1 = hn::Mul(in[0], all(0.22222222F));
  const auto v2 = hn::MulAdd(in[0], all(0.9099181F), all(0.0900819F));
  const auto v3 = power(v2, kPower2_2222223, kPower2_2222223Low, kPower2_2222223High);
  const auto v4 = hn::IfThenElse(v0, v1, v3);
  return {v4};
}

HWY_INLINE Values<3> hx_cdl(const Values<13>& in) {
  const auto v0 = hn::MulAdd(in[0], in[3], in[6]);
  const auto v1 = saturate(v0);
  const auto v2 = hn::Max(in[9], all(0.0009765625F));
  const auto v3 = power(v1, v2);
  const auto v4 = hn::MulAdd(in[2], in[5], in[8]);
  const auto v5 = saturate(v4);
  const auto v6 = hn::Max(in[11], all(0.0009765625F));
  const auto v7 = power(v5, v6);
  const auto v8 = hn::MulAdd(in[1], in[4], in[7]);
  const auto v9 = saturate(v8);
  const auto v10 = hn::Max(in[10], all(0.0009765625F));
  const auto v11 = power(v9, v10);
  const auto v12 = hn::Mul(v3, all(0.2126F));
  const auto v13 = hn::MulAdd(v11, all(0.7152F), v12);
  const auto v14 = hn::MulAdd(v7, all(0.0722F), v13);
  const auto v15 = hn::NegMulAdd(v14, in[12], v14);
  const auto v16 = hn::MulAdd(v3, in[12], v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::MulAdd(v11, in[12], v15);
  const auto v19 = saturate(v18);
  const auto v20 = hn::MulAdd(v7, in[12], v15);
  const auto v21 = saturate(v20);
  return {v17, v19, v21};
}

HWY_INLINE Values<3> hx_cdl_unclamped(const Values<13>& in) {
  const auto v0 = hn::MulAdd(in[0], in[3], in[6]);
  const auto v1 = hn::Max(v0, all(0.0F));
  const auto v2 = hn::Max(in[9], all(0.0009765625F));
  const auto v3 = hn::Min(v2, all(4.0F));
  const auto v4 = power(v1, v3);
  const auto v5 = hn::Min(v0, all(0.0F));
  const auto v6 = hn::Add(v4, v5);
  const auto v7 = hn::MulAdd(in[2], in[5], in[8]);
  const auto v8 = hn::Max(v7, all(0.0F));
  const auto v9 = hn::Max(in[11], all(0.0009765625F));
  const auto v10 = hn::Min(v9, all(4.0F));
  const auto v11 = power(v8, v10);
  const auto v12 = hn::Min(v7, all(0.0F));
  const auto v13 = hn::Add(v11, v12);
  const auto v14 = hn::MulAdd(in[1], in[4], in[7]);
  const auto v15 = hn::Max(v14, all(0.0F));
  const auto v16 = hn::Max(in[10], all(0.0009765625F));
  const auto v17 = hn::Min(v16, all(4.0F));
  const auto v18 = power(v15, v17);
  const auto v19 = hn::Min(v14, all(0.0F));
  const auto v20 = hn::Add(v18, v19);
  const auto v21 = hn::Mul(v6, all(0.2126F));
  const auto v22 = hn::MulAdd(v20, all(0.7152F), v21);
  const auto v23 = hn::MulAdd(v13, all(0.0722F), v22);
  const auto v24 = hn::NegMulAdd(v23, in[12], v23);
  const auto v25 = hn::MulAdd(v6, in[12], v24);
  const auto v26 = hn::MulAdd(v20, in[12], v24);
  const auto v27 = hn::MulAdd(v13, in[12], v24);
  return {v25, v26, v27};
}

HWY_INLINE Values<4> hx_chroma_key(const Values<9>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Sub(in[5], v1);
  const auto v3 = hn::Min(in[3], in[4]);
  const auto v4 = hn::Min(v3, in[5]);
  const auto v5 = hn::Sub(v1, v4);
  const auto v6 = hn::MulAdd(all(4.0F), v2, v5);
  const auto v7 = hn::Lt(all(0.0F), v6);
  const auto v8 = hn::IfThenElseZero(v7, all(1.0F));
  const auto v9 = hn::Sub(in[4], v1);
  const auto v10 = hn::MulAdd(all(4.0F), v9, v5);
  const auto v11 = hn::Lt(all(0.0F), v10);
  const auto v12 = hn::IfThenElseZero(v11, all(1.0F));
  const auto v13 = hn::Sub(in[3], v1);
  const auto v14 = hn::MulAdd(all(4.0F), v13, v5);
  const auto v15 = hn::Lt(all(0.0F), v14);
  const auto v16 = hn::IfThenElseZero(v15, all(1.0F));
  const auto v17 = hn::Mul(v16, all(0.2126F));
  const auto v18 = hn::MulAdd(v12, all(0.7152F), v17);
  const auto v19 = hn::MulAdd(v8, all(0.0722F), v18);
  const auto v20 = hn::Sub(v19, v16);
  const auto v21 = hn::Sub(all(1.0F), v16);
  const auto v22 = hn::Max(in[0], v21);
  const auto v23 = hn::Sub(all(1.0F), v12);
  const auto v24 = hn::Max(in[1], v23);
  const auto v25 = hn::Min(v22, v24);
  const auto v26 = hn::Sub(all(1.0F), v8);
  const auto v27 = hn::Max(in[2], v26);
  const auto v28 = hn::Min(v25, v27);
  const auto v29 = hn::Sub(in[0], v16);
  const auto v30 = hn::Sub(in[1], v12);
  const auto v31 = hn::Max(v29, v30);
  const auto v32 = hn::Sub(in[2], v8);
  const auto v33 = hn::Max(v31, v32);
  const auto v34 = hn::Sub(v28, v33);
  const auto v35 = hn::Max(v16, v12);
  const auto v36 = hn::Max(v35, v8);
  const auto v37 = hn::Max(in[3], v21);
  const auto v38 = hn::Max(in[4], v23);
  const auto v39 = hn::Min(v37, v38);
  const auto v40 = hn::Max(in[5], v26);
  const auto v41 = hn::Min(v39, v40);
  const auto v42 = hn::Sub(in[3], v16);
  const auto v43 = hn::Sub(in[4], v12);
  const auto v44 = hn::Max(v42, v43);
  const auto v45 = hn::Sub(in[5], v8);
  const auto v46 = hn::Max(v44, v45);
  const auto v47 = hn::Sub(v41, v46);
  const auto v48 = hn::Max(v47, all(0.0009765625F));
  const auto v49 = hn::Div(v36, v48);
  const auto v50 = hn::Mul(v34, v49);
  const auto v51 = hn::Max(v50, all(0.0F));
  const auto v52 = hn::NegMulAdd(v51, in[3], in[0]);
  const auto v53 = hn::Sub(all(1.0F), v51);
  const auto v54 = hn::Max(v53, in[6]);
  const auto v55 = hn::Max(v54, all(0.0625F));
  const auto v56 = hn::Sub(all(1.0F), v55);
  const auto v57 = hn::Div(v56, v55);
  const auto v58 = hn::MulAdd(v52, v57, v52);
  const auto v59 = saturate(v58);
  const auto v60 = hn::Sub(v59, v16);
  const auto v61 = hn::NegMulAdd(v51, in[4], in[1]);
  const auto v62 = hn::MulAdd(v61, v57, v61);
  const auto v63 = saturate(v62);
  const auto v64 = hn::Sub(v63, v12);
  const auto v65 = hn::Max(v60, v64);
  const auto v66 = hn::NegMulAdd(v51, in[5], in[2]);
  const auto v67 = hn::MulAdd(v66, v57, v66);
  const auto v68 = saturate(v67);
  const auto v69 = hn::Sub(v68, v8);
  const auto v70 = hn::Max(v65, v69);
  const auto v71 = hn::Add(v59, v16);
  const auto v72 = hn::Add(v63, v12);
  const auto v73 = hn::Min(v71, v72);
  const auto v74 = hn::Add(v68, v8);
  const auto v75 = hn::Min(v73, v74);
  const auto v76 = hn::Sub(v70, v75);
  const auto v77 = hn::Sub(all(0.7F), v76);
  const auto v78 = hn::Min(v76, v77);
  const auto v79 = saturate(v78);
  const auto v80 = hn::Max(v59, v21);
  const auto v81 = hn::Max(v63, v23);
  const auto v82 = hn::Min(v80, v81);
  const auto v83 = hn::Max(v68, v26);
  const auto v84 = hn::Min(v82, v83);
  const auto v85 = hn::Sub(v84, v70);
  const auto v86 = hn::MulAdd(all(0.5F), v79, v85);
  const auto v87 = saturate(v86);
  const auto v88 = hn::Mul(v87, in[8]);
  const auto v89 = hn::MulAdd(v20, v88, v59);
  const auto v90 = saturate(v89);
  const auto v91 = hn::Sub(v19, v12);
  const auto v92 = hn::MulAdd(v91, v88, v63);
  const auto v93 = saturate(v92);
  const auto v94 = hn::Sub(v19, v8);
  const auto v95 = hn::MulAdd(v94, v88, v68);
  const auto v96 = saturate(v95);
  const auto v97 = hn::Sub(all(1.0F), in[6]);
  const auto v98 = hn::Sub(v97, v51);
  const auto v99 = hn::Min(in[7], v97);
  const auto v100 = hn::Max(v99, all(6.1035156e-05F));
  const auto v101 = hn::Div(v98, v100);
  const auto v102 = saturate(v101);
  return {v90, v93, v96, v102};
}

HWY_INLINE Values<1> hx_clamp(const Values<3>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Min(v0, in[2]);
  return {v1};
}

HWY_INLINE Values<1> hx_clog3_to_linear(const Values<1>& in) {
  const auto v0 = hn::Add(in[0], all(-0.12512219F));
  const auto v1 = hn::Mul(v0, all(0.4555855F));
  const auto v2 = hn::Max(v1, all(-0.0126F));
  const auto v3 = hn::Min(v2, all(0.0126F));
  const auto v4 = hn::Lt(v0, all(0.0F));
  const auto v5 = hn::Abs(v0);
  const auto v6 = hn::MulAdd(v5, all(9.044959F), all(-0.2501539F));
  const auto v7 = hn::Max(v6, all(0.0F));
  const auto v8 = hn::Min(v7, all(19.0F));
  const auto v9 = hn::Add(v8, all(-3.7825544F));
  const auto v10 = exp2(v9);
  const auto v11 = hn::Add(v10, all(-0.07266708F));
  const auto v12 = hn::Neg(v11);
  const auto v13 = hn::IfThenElse(v4, v12, v11);
  const auto v14 = hn::Add(v3, v13);
  return {v14};
}

HWY_INLINE Values<3> hx_cmyk_to_rgb(const Values<4>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[3]);
  const auto v1 = hn::NegMulAdd(in[0], v0, v0);
  const auto v2 = saturate(v1);
  const auto v3 = hn::NegMulAdd(in[1], v0, v0);
  const auto v4 = saturate(v3);
  const auto v5 = hn::NegMulAdd(in[2], v0, v0);
  const auto v6 = saturate(v5);
  return {v2, v4, v6};
}

HWY_INLINE Values<3> hx_colormap_gradient(const Values<10>& in) {
  const auto v0 = hn::MulAdd(in[0], all(-2.0F), all(1.0F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(in[0], all(2.0F), all(-1.0F));
  const auto v3 = saturate(v2);
  const auto v4 = hn::Sub(all(1.0F), v1);
  const auto v5 = hn::Sub(v4, v3);
  const auto v6 = hn::Mul(in[4], v5);
  const auto v7 = hn::MulAdd(in[7], v3, v6);
  const auto v8 = hn::MulAdd(in[1], v1, v7);
  const auto v9 = hn::Mul(in[5], v5);
  const auto v10 = hn::MulAdd(in[8], v3, v9);
  const auto v11 = hn::MulAdd(in[2], v1, v10);
  const auto v12 = hn::Mul(in[6], v5);
  const auto v13 = hn::MulAdd(in[9], v3, v12);
  const auto v14 = hn::MulAdd(in[3], v1, v13);
  return {v8, v11, v14};
}

HWY_INLINE Values<3> hx_colormap_inferno(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(all(2.0F), v0, all(-1.0F));
  const auto v2 = hn::MulAdd(all(0.5271F), v1, all(0.1016F));
  const auto v3 = hn::MulAdd(v2, v1, all(-0.6249F));
  const auto v4 = hn::MulAdd(v3, v1, all(-0.3314F));
  const auto v5 = hn::MulAdd(v4, v1, all(-0.1348F));
  const auto v6 = hn::MulAdd(v5, v1, all(0.7171F));
  const auto v7 = hn::MulAdd(v6, v1, all(0.7271F));
  const auto v8 = saturate(v7);
  const auto v9 = hn::Sub(all(-0.64F), v1);
  const auto v10 = saturate(v9);
  const auto v11 = hn::MulAdd(all(-0.252F), v1, all(0.1361F));
  const auto v12 = hn::MulAdd(v11, v1, all(0.4527F));
  const auto v13 = hn::MulAdd(v12, v1, all(0.4546F));
  const auto v14 = hn::MulAdd(v13, v1, all(0.2146F));
  const auto v15 = hn::MulAdd(all(0.465F), v10, v14);
  const auto v16 = saturate(v15);
  const auto v17 = hn::Add(v1, all(-0.57F));
  const auto v18 = saturate(v17);
  const auto v19 = hn::MulAdd(all(0.3014F), v1, all(0.4733F));
  const auto v20 = hn::MulAdd(v19, v1, all(-0.4641F));
  const auto v21 = hn::MulAdd(v20, v1, all(-0.4986F));
  const auto v22 = hn::MulAdd(v21, v1, all(0.3335F));
  const auto v23 = hn::MulAdd(all(-0.5306F), v10, v22);
  const auto v24 = hn::MulAdd(all(1.1825F), v18, v23);
  const auto v25 = saturate(v24);
  return {v8, v16, v25};
}

HWY_INLINE Values<3> hx_colormap_magma(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(all(2.0F), v0, all(-1.0F));
  const auto v2 = hn::Sub(all(0.29F), v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::MulAdd(all(-0.1201F), v1, all(-0.1683F));
  const auto v5 = hn::MulAdd(v4, v1, all(0.4565F));
  const auto v6 = hn::MulAdd(v5, v1, all(0.8092F));
  const auto v7 = hn::MulAdd(all(-0.3121F), v3, v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Add(v1, all(0.75F));
  const auto v10 = saturate(v9);
  const auto v11 = hn::MulAdd(all(0.1128F), v1, all(-0.1168F));
  const auto v12 = hn::MulAdd(v11, v1, all(0.0385F));
  const auto v13 = hn::MulAdd(v12, v1, all(0.88F));
  const auto v14 = hn::MulAdd(v13, v1, all(0.6206F));
  const auto v15 = hn::MulAdd(all(-0.5343F), v10, v14);
  const auto v16 = saturate(v15);
  const auto v17 = hn::Sub(all(0.4F), v1);
  const auto v18 = saturate(v17);
  const auto v19 = hn::MulAdd(all(-0.1808F), v1, all(0.1745F));
  const auto v20 = hn::MulAdd(v19, v1, all(0.5471F));
  const auto v21 = hn::MulAdd(v20, v1, all(-0.3272F));
  const auto v22 = hn::MulAdd(v21, v1, all(0.2819F));
  const auto v23 = hn::MulAdd(v22, v1, all(0.2541F));
  const auto v24 = hn::MulAdd(all(0.5534F), v18, v23);
  const auto v25 = saturate(v24);
  return {v8, v16, v25};
}

HWY_INLINE Values<3> hx_colormap_plasma(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(all(2.0F), v0, all(-1.0F));
  const auto v2 = hn::MulAdd(all(-0.1059F), v1, all(-0.0595F));
  const auto v3 = hn::MulAdd(v2, v1, all(-0.1915F));
  const auto v4 = hn::MulAdd(v3, v1, all(0.4972F));
  const auto v5 = hn::MulAdd(v4, v1, all(0.7924F));
  const auto v6 = saturate(v5);
  const auto v7 = hn::Sub(all(-0.5F), v1);
  const auto v8 = saturate(v7);
  const auto v9 = hn::MulAdd(all(0.1184F), v1, all(0.5778F));
  const auto v10 = hn::MulAdd(v9, v1, all(0.2707F));
  const auto v11 = hn::MulAdd(all(0.4214F), v8, v10);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Sub(all(0.95F), v1);
  const auto v14 = saturate(v13);
  const auto v15 = hn::MulAdd(all(0.0901F), v1, all(0.3139F));
  const auto v16 = hn::MulAdd(v15, v1, all(-0.3803F));
  const auto v17 = hn::MulAdd(v16, v1, all(-0.6703F));
  const auto v18 = hn::MulAdd(v17, v1, all(0.7851F));
  const auto v19 = hn::MulAdd(all(-0.331F), v14, v18);
  const auto v20 = saturate(v19);
  return {v6, v12, v20};
}

HWY_INLINE Values<3> hx_colormap_turbo(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(all(2.0F), v0, all(-1.0F));
  const auto v2 = hn::Sub(all(-0.64F), v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::Sub(all(-0.37F), v1);
  const auto v5 = saturate(v4);
  const auto v6 = hn::Sub(all(-0.26F), v1);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(all(-0.467F), v1, all(0.661F));
  const auto v9 = hn::MulAdd(v8, v1, all(0.8453F));
  const auto v10 = hn::MulAdd(v9, v1, all(-1.498F));
  const auto v11 = hn::MulAdd(v10, v1, all(-1.2606F));
  const auto v12 = hn::MulAdd(v11, v1, all(1.5741F));
  const auto v13 = hn::MulAdd(v12, v1, all(0.6343F));
  const auto v14 = hn::MulAdd(all(1.0796F), v7, v13);
  const auto v15 = hn::MulAdd(all(1.1963F), v5, v14);
  const auto v16 = hn::MulAdd(all(-1.0743F), v3, v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::MulAdd(all(-0.4417F), v1, all(0.1432F));
  const auto v19 = hn::MulAdd(v18, v1, all(1.3158F));
  const auto v20 = hn::MulAdd(v19, v1, all(0.0984F));
  const auto v21 = hn::MulAdd(v20, v1, all(-1.8264F));
  const auto v22 = hn::MulAdd(v21, v1, all(-0.2608F));
  const auto v23 = hn::MulAdd(v22, v1, all(0.9963F));
  const auto v24 = saturate(v23);
  const auto v25 = hn::Add(v1, all(-0.29F));
  const auto v26 = saturate(v25);
  const auto v27 = hn::Sub(all(-0.24F), v1);
  const auto v28 = saturate(v27);
  const auto v29 = hn::MulAdd(all(-1.267F), v1, all(-1.5551F));
  const auto v30 = hn::MulAdd(v29, v1, all(4.0272F));
  const auto v31 = hn::MulAdd(v30, v1, all(3.4014F));
  const auto v32 = hn::MulAdd(v31, v1, all(-5.3128F));
  const auto v33 = hn::MulAdd(v32, v1, all(-1.2809F));
  const auto v34 = hn::MulAdd(v33, v1, all(3.0805F));
  const auto v35 = hn::MulAdd(v34, v1, all(-0.715F));
  const auto v36 = hn::MulAdd(v35, v1, all(0.2451F));
  const auto v37 = hn::MulAdd(all(-0.9137F), v28, v36);
  const auto v38 = hn::MulAdd(all(-0.8655F), v26, v37);
  const auto v39 = saturate(v38);
  return {v17, v24, v39};
}

HWY_INLINE Values<3> hx_colormap_viridis(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(all(2.0F), v0, all(-1.0F));
  const auto v2 = hn::Add(v1, all(-0.25F));
  const auto v3 = saturate(v2);
  const auto v4 = hn::MulAdd(all(-0.1805F), v1, all(0.2296F));
  const auto v5 = hn::MulAdd(v4, v1, all(0.486F));
  const auto v6 = hn::MulAdd(v5, v1, all(-0.0552F));
  const auto v7 = hn::MulAdd(v6, v1, all(0.127F));
  const auto v8 = hn::MulAdd(all(0.5269F), v3, v7);
  const auto v9 = saturate(v8);
  const auto v10 = hn::MulAdd(all(-0.0199F), v1, all(-0.1096F));
  const auto v11 = hn::MulAdd(v10, v1, all(0.4704F));
  const auto v12 = hn::MulAdd(v11, v1, all(0.5741F));
  const auto v13 = saturate(v12);
  const auto v14 = hn::MulAdd(all(0.5866F), v1, all(0.4215F));
  const auto v15 = hn::MulAdd(v14, v1, all(-0.7645F));
  const auto v16 = hn::MulAdd(v15, v1, all(-0.4456F));
  const auto v17 = hn::MulAdd(v16, v1, all(-0.1287F));
  const auto v18 = hn::MulAdd(v17, v1, all(-0.0766F));
  const auto v19 = hn::MulAdd(v18, v1, all(0.5431F));
  const auto v20 = saturate(v19);
  return {v9, v13, v20};
}

HWY_INLINE Values<4> hx_composite_over(const Values<8>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[7]);
  const auto v1 = hn::MulAdd(in[0], v0, in[4]);
  const auto v2 = hn::MulAdd(in[1], v0, in[5]);
  const auto v3 = hn::MulAdd(in[2], v0, in[6]);
  const auto v4 = hn::MulAdd(in[3], v0, in[7]);
  return {v1, v2, v3, v4};
}

HWY_INLINE Values<1> hx_contrast_ratio(const Values<6>& in) {
  const auto v0 = hn::Mul(in[0], all(0.2126F));
  const auto v1 = hn::MulAdd(in[1], all(0.7152F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.0722F), v1);
  const auto v3 = hn::Abs(v2);
  const auto v4 = hn::Add(v3, all(0.05F));
  const auto v5 = hn::Mul(in[3], all(0.2126F));
  const auto v6 = hn::MulAdd(in[4], all(0.7152F), v5);
  const auto v7 = hn::MulAdd(in[5], all(0.0722F), v6);
  const auto v8 = hn::Abs(v7);
  const auto v9 = hn::Add(v8, all(0.05F));
  const auto v10 = hn::Max(v4, v9);
  const auto v11 = hn::Min(v4, v9);
  const auto v12 = hn::Div(v10, v11);
  return {v12};
}

HWY_INLINE Values<1> hx_css_brightness(const Values<2>& in) {
  const auto v0 = hn::Mul(in[0], in[1]);
  const auto v1 = saturate(v0);
  return {v1};
}

HWY_INLINE Values<1> hx_css_contrast(const Values<2>& in) {
  const auto v0 = hn::MulAdd(all(-0.5F), in[1], all(0.5F));
  const auto v1 = hn::MulAdd(in[0], in[1], v0);
  const auto v2 = saturate(v1);
  return {v2};
}

HWY_INLINE Values<3> hx_css_grayscale(const Values<4>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[3]);
  const auto v1 = saturate(v0);
  const auto v2 = hn::Mul(in[0], all(0.2126F));
  const auto v3 = hn::MulAdd(in[1], all(0.7152F), v2);
  const auto v4 = hn::MulAdd(in[2], all(0.0722F), v3);
  const auto v5 = hn::NegMulAdd(v4, v1, v4);
  const auto v6 = hn::MulAdd(in[0], v1, v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(in[1], v1, v5);
  const auto v9 = saturate(v8);
  const auto v10 = hn::MulAdd(in[2], v1, v5);
  const auto v11 = saturate(v10);
  return {v7, v9, v11};
}

HWY_INLINE Values<3> hx_css_hue_rotate(const Values<4>& in) {
  const auto v0 = hn::Floor(in[3]);
  const auto v1 = hn::Sub(in[3], v0);
  const auto v2 = hn::MulAdd(v1, all(6.2831855F), all(-3.1415927F));
  const auto v3 = sine(v2);
  const auto v4 = hn::Mul(in[0], all(0.213F));
  const auto v5 = hn::MulAdd(in[1], all(0.715F), v4);
  const auto v6 = hn::MulAdd(in[2], all(0.072F), v5);
  const auto v7 = hn::Sub(in[2], v6);
  const auto v8 = cosine(v2);
  const auto v9 = hn::Sub(in[0], v6);
  const auto v10 = hn::NegMulAdd(v8, v9, v6);
  const auto v11 = hn::NegMulAdd(v3, v7, v10);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Mul(in[0], all(0.143F));
  const auto v14 = hn::MulAdd(in[1], all(0.14F), v13);
  const auto v15 = hn::MulAdd(in[2], all(-0.283F), v14);
  const auto v16 = hn::Sub(in[1], v6);
  const auto v17 = hn::NegMulAdd(v8, v16, v6);
  const auto v18 = hn::NegMulAdd(v3, v15, v17);
  const auto v19 = saturate(v18);
  const auto v20 = hn::NegMulAdd(v8, v7, v6);
  const auto v21 = hn::MulAdd(v3, v9, v20);
  const auto v22 = saturate(v21);
  return {v12, v19, v22};
}

HWY_INLINE Values<2> hx_css_hue_turn(const Values<1>& in) {
  const auto v0 = hn::Floor(in[0]);
  const auto v1 = hn::Sub(in[0], v0);
  const auto v2 = hn::Add(v1, all(-0.5F));
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(all(-6.5286584F), v3, all(25.973276F));
  const auto v5 = hn::MulAdd(v4, v3, all(-60.17118F));
  const auto v6 = hn::MulAdd(v5, v3, all(85.45092F));
  const auto v7 = hn::MulAdd(v6, v3, all(-64.939186F));
  const auto v8 = hn::MulAdd(v7, v3, all(19.739206F));
  const auto v9 = hn::MulAdd(v8, v3, all(-1.0F));
  const auto v10 = v9;
  const auto v11 = v2;
  const auto v12 = hn::MulAdd(all(12.471244F), v3, all(-41.35553F));
  const auto v13 = hn::MulAdd(v12, v3, all(76.620804F));
  const auto v14 = hn::MulAdd(v13, v3, all(-81.60094F));
  const auto v15 = hn::MulAdd(v14, v3, all(41.34164F));
  const auto v16 = hn::MulAdd(v15, v3, all(-6.2831855F));
  const auto v17 = hn::Mul(v11, v16);
  return {v10, v17};
}

HWY_INLINE Values<1> hx_css_invert(const Values<2>& in) {
  const auto v0 = saturate(in[1]);
  const auto v1 = hn::MulAdd(all(-2.0F), v0, all(1.0F));
  const auto v2 = hn::MulAdd(in[0], v1, v0);
  const auto v3 = saturate(v2);
  return {v3};
}

HWY_INLINE Values<3> hx_css_saturate(const Values<4>& in) {
  const auto v0 = hn::Mul(in[0], all(0.213F));
  const auto v1 = hn::MulAdd(in[1], all(0.715F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.072F), v1);
  const auto v3 = hn::NegMulAdd(v2, in[3], v2);
  const auto v4 = hn::MulAdd(in[0], in[3], v3);
  const auto v5 = saturate(v4);
  const auto v6 = hn::MulAdd(in[1], in[3], v3);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(in[2], in[3], v3);
  const auto v9 = saturate(v8);
  return {v5, v7, v9};
}

HWY_INLINE Values<3> hx_css_sepia(const Values<4>& in) {
  const auto v0 = hn::Mul(in[0], all(-0.607F));
  const auto v1 = hn::MulAdd(in[1], all(0.769F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.189F), v1);
  const auto v3 = saturate(in[3]);
  const auto v4 = hn::MulAdd(v2, v3, in[0]);
  const auto v5 = saturate(v4);
  const auto v6 = hn::Mul(in[0], all(0.349F));
  const auto v7 = hn::MulAdd(in[1], all(-0.314F), v6);
  const auto v8 = hn::MulAdd(in[2], all(0.168F), v7);
  const auto v9 = hn::MulAdd(v8, v3, in[1]);
  const auto v10 = saturate(v9);
  const auto v11 = hn::Mul(in[0], all(0.272F));
  const auto v12 = hn::MulAdd(in[1], all(0.534F), v11);
  const auto v13 = hn::MulAdd(in[2], all(-0.869F), v12);
  const auto v14 = hn::MulAdd(v13, v3, in[2]);
  const auto v15 = saturate(v14);
  return {v5, v10, v15};
}

HWY_INLINE Values<3> hx_css_turn_hue(const Values<5>& in) {
  const auto v0 = hn::Mul(in[0], all(0.213F));
  const auto v1 = hn::MulAdd(in[1], all(0.715F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.072F), v1);
  const auto v3 = hn::Sub(in[2], v2);
  const auto v4 = hn::Sub(in[0], v2);
  const auto v5 = hn::MulAdd(in[3], v4, v2);
  const auto v6 = hn::MulAdd(in[4], v3, v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Mul(all(-0.2970979F), v3);
  const auto v9 = hn::MulAdd(all(0.10129371F), v4, v8);
  const auto v10 = hn::Sub(in[1], v2);
  const auto v11 = hn::MulAdd(in[3], v10, v2);
  const auto v12 = hn::MulAdd(in[4], v9, v11);
  const auto v13 = saturate(v12);
  const auto v14 = hn::MulAdd(in[3], v3, v2);
  const auto v15 = hn::NegMulAdd(in[4], v4, v14);
  const auto v16 = saturate(v15);
  return {v7, v13, v16};
}

HWY_INLINE Values<3> hx_daltonize_deuteranopia(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[0]);
  const auto v1 = hn::MulAdd(v0, all(-0.0F), in[0]);
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(v0, all(-0.20232475F), in[1]);
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v0, all(-0.51741093F), in[2]);
  const auto v6 = saturate(v5);
  return {v2, v4, v6};
}

HWY_INLINE Values<3> hx_daltonize_protanopia(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[0]);
  const auto v1 = hn::MulAdd(v0, all(-0.0F), in[0]);
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(v0, all(-0.5089494F), in[1]);
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v0, all(-0.6173267F), in[2]);
  const auto v6 = saturate(v5);
  return {v2, v4, v6};
}

HWY_INLINE Values<3> hx_daltonize_tritanopia(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.7411589F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.666049F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v1, all(-0.0750979F), in[1]);
  const auto v6 = hn::MulAdd(v0, all(-0.339668F), v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(v1, all(-0.0F), in[1]);
  const auto v9 = hn::MulAdd(v0, all(-1.0F), v8);
  const auto v10 = saturate(v9);
  return {v4, v7, v10};
}

HWY_INLINE Values<1> hx_delta_e_2000(const Values<6>& in) {
  const auto v0 = in[5];
  const auto v1 = hn::Mul(in[1], in[1]);
  const auto v2 = hn::MulAdd(in[2], in[2], v1);
  const auto v3 = hn::Sqrt(v2);
  const auto v4 = hn::Mul(in[4], in[4]);
  const auto v5 = hn::MulAdd(in[5], in[5], v4);
  const auto v6 = hn::Sqrt(v5);
  const auto v7 = hn::Add(v3, v6);
  const auto v8 = hn::MulAdd(v7, all(0.02F), all(8.6736174e-19F));
  const auto v9 = hn::Mul(v8, v8);
  const auto v10 = hn::Mul(v9, v9);
  const auto v11 = hn::MulAdd(v10, v10, v8);
  const auto v12 = inverse_sqrt(v11);
  const auto v13 = hn::Mul(v10, v12);
  const auto v14 = hn::MulAdd(all(-0.5F), v13, all(1.5F));
  const auto v15 = hn::Mul(in[4], v14);
  const auto v16 = hn::MulAdd(v0, v0, all(7.888609e-31F));
  const auto v17 = hn::MulAdd(v15, v15, v16);
  const auto v18 = inverse_sqrt(v17);
  const auto v19 = hn::Mul(v0, v18);
  const auto v20 = hn::Mul(v15, v18);
  const auto v21 = hn::Mul(v20, v15);
  const auto v22 = hn::MulAdd(v19, v0, v21);
  const auto v23 = in[2];
  const auto v24 = hn::Mul(in[1], v14);
  const auto v25 = hn::MulAdd(v23, v23, all(7.888609e-31F));
  const auto v26 = hn::MulAdd(v24, v24, v25);
  const auto v27 = inverse_sqrt(v26);
  const auto v28 = hn::Mul(v23, v27);
  const auto v29 = hn::Mul(v24, v27);
  const auto v30 = hn::Mul(v29, v24);
  const auto v31 = hn::MulAdd(v28, v23, v30);
  const auto v32 = hn::Sub(v22, v31);
  const auto v33 = hn::Add(v31, v22);
  const auto v34 = hn::MulAdd(all(0.0225F), v33, all(1.0F));
  const auto v35 = hn::Div(v32, v34);
  const auto v36 = hn::MulAdd(v33, all(0.02F), all(8.6736174e-19F));
  const auto v37 = hn::Mul(v36, v36);
  const auto v38 = hn::Mul(v37, v37);
  const auto v39 = hn::MulAdd(v38, v38, v36);
  const auto v40 = inverse_sqrt(v39);
  const auto v41 = hn::Mul(v38, v40);
  const auto v42 = hn::Mul(all(2.0F), v41);
  const auto v43 = hn::Mul(v28, v20);
  const auto v44 = hn::Eq(v28, all(0.0F));
  const auto v45 = hn::IfThenElse(v44, v29, v28);
  const auto v46 = hn::Lt(all(0.0F), v45);
  const auto v47 = hn::IfThenElse(v46, all(2.0e-06F), all(-2.0e-06F));
  const auto v48 = hn::MulAdd(v29, v19, v47);
  const auto v49 = hn::Lt(v43, v48);
  const auto v50 = hn::IfThenElse(v49, all(1.0F), all(-1.0F));
  const auto v51 = hn::MulSub(v15, v18, v29);
  const auto v52 = hn::MulAdd(v23, v27, v19);
  const auto v53 = hn::NegMulAdd(v50, v51, v52);
  const auto v54 = hn::MulSub(v0, v18, v28);
  const auto v55 = hn::MulAdd(v24, v27, v20);
  const auto v56 = hn::MulAdd(v50, v54, v55);
  const auto v57 = hn::MulAdd(v53, v53, all(7.888609e-31F));
  const auto v58 = hn::MulAdd(v56, v56, v57);
  const auto v59 = inverse_sqrt(v58);
  const auto v60 = hn::Mul(v53, v59);
  const auto v61 = hn::Mul(v56, v59);
  const auto v62 = hn::Mul(v61, all(0.08715574F));
  const auto v63 = hn::MulAdd(v60, all(-0.9961947F), v62);
  const auto v64 = hn::Sub(all(1.0F), v63);
  const auto v65 = hn::MulAdd(v64, all(0.028571429F), all(0.08888889F));
  const auto v66 = hn::MulAdd(v65, v64, all(0.33333334F));
  const auto v67 = hn::MulAdd(v66, v64, all(2.0F));
  const auto v68 = hn::Mul(v67, v64);
  const auto v69 = hn::Mul(v68, all(-5.25249F));
  const auto v70 = hn::Mul(all(1.442695F), v69);
  const auto v71 = exp2(v70);
  const auto v72 = hn::Mul(all(1.0471976F), v71);
  const auto v73 = hn::Mul(v72, v72);
  const auto v74 = hn::MulAdd(v73, all(-0.0001984127F), all(0.008333334F));
  const auto v75 = hn::MulAdd(v74, v73, all(-0.16666667F));
  const auto v76 = hn::MulAdd(v75, v73, all(1.0F));
  const auto v77 = hn::Mul(v76, v72);
  const auto v78 = hn::Mul(v42, v77);
  const auto v79 = hn::Mul(v31, v22);
  const auto v80 = hn::Sqrt(v79);
  const auto v81 = hn::Mul(v60, v51);
  const auto v82 = hn::MulSub(v61, v54, v81);
  const auto v83 = hn::Mul(v80, v82);
  const auto v84 = hn::Mul(all(0.0075F), v33);
  const auto v85 = hn::MulAdd(all(-1.4256104F), v61, all(-0.1337964F));
  const auto v86 = hn::MulAdd(v85, v61, all(0.7128052F));
  const auto v87 = hn::MulAdd(v86, v61, all(-0.0515509F));
  const auto v88 = hn::MulAdd(all(-0.7263848F), v61, all(1.272988F));
  const auto v89 = hn::MulAdd(v88, v61, all(1.2063848F));
  const auto v90 = hn::MulAdd(v89, v61, all(-1.1019653F));
  const auto v91 = hn::MulAdd(v90, v61, all(0.6692019F));
  const auto v92 = hn::MulAdd(v60, v87, v91);
  const auto v93 = hn::MulAdd(v84, v92, all(1.0F));
  const auto v94 = hn::Div(v83, v93);
  const auto v95 = hn::NegMulAdd(v78, v94, v35);
  const auto v96 = hn::Sub(in[3], in[0]);
  const auto v97 = hn::Add(in[0], in[3]);
  const auto v98 = hn::MulAdd(all(0.5F), v97, all(-50.0F));
  const auto v99 = hn::Mul(v98, v98);
  const auto v100 = hn::Mul(all(0.015F), v99);
  const auto v101 = hn::MulAdd(v98, v98, all(20.0F));
  const auto v102 = inverse_sqrt(v101);
  const auto v103 = hn::MulAdd(v100, v102, all(1.0F));
  const auto v104 = hn::Div(v96, v103);
  const auto v105 = hn::Mul(v94, v94);
  const auto v106 = hn::MulAdd(v104, v104, v105);
  const auto v107 = hn::MulAdd(v35, v95, v106);
  const auto v108 = hn::Abs(v107);
  const auto v109 = hn::Sqrt(v108);
  return {v109};
}

HWY_INLINE Values<1> hx_delta_e_ok(const Values<6>& in) {
  const auto v0 = hn::Sub(in[2], in[5]);
  const auto v1 = hn::Sub(in[1], in[4]);
  const auto v2 = hn::Sub(in[0], in[3]);
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(v1, v1, v3);
  const auto v5 = hn::MulAdd(v0, v0, v4);
  const auto v6 = hn::Sqrt(v5);
  return {v6};
}

HWY_INLINE Values<3> hx_despill(const Values<7>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Sub(in[5], v1);
  const auto v3 = hn::Min(in[3], in[4]);
  const auto v4 = hn::Min(v3, in[5]);
  const auto v5 = hn::Sub(v1, v4);
  const auto v6 = hn::MulAdd(all(4.0F), v2, v5);
  const auto v7 = hn::Lt(all(0.0F), v6);
  const auto v8 = hn::IfThenElseZero(v7, all(1.0F));
  const auto v9 = hn::Sub(in[4], v1);
  const auto v10 = hn::MulAdd(all(4.0F), v9, v5);
  const auto v11 = hn::Lt(all(0.0F), v10);
  const auto v12 = hn::IfThenElseZero(v11, all(1.0F));
  const auto v13 = hn::Sub(in[3], v1);
  const auto v14 = hn::MulAdd(all(4.0F), v13, v5);
  const auto v15 = hn::Lt(all(0.0F), v14);
  const auto v16 = hn::IfThenElseZero(v15, all(1.0F));
  const auto v17 = hn::Mul(v16, all(0.2126F));
  const auto v18 = hn::MulAdd(v12, all(0.7152F), v17);
  const auto v19 = hn::MulAdd(v8, all(0.0722F), v18);
  const auto v20 = hn::Sub(v19, v16);
  const auto v21 = hn::Sub(in[0], v16);
  const auto v22 = hn::Sub(in[1], v12);
  const auto v23 = hn::Max(v21, v22);
  const auto v24 = hn::Sub(in[2], v8);
  const auto v25 = hn::Max(v23, v24);
  const auto v26 = hn::Add(in[0], v16);
  const auto v27 = hn::Add(in[1], v12);
  const auto v28 = hn::Min(v26, v27);
  const auto v29 = hn::Add(in[2], v8);
  const auto v30 = hn::Min(v28, v29);
  const auto v31 = hn::Sub(v25, v30);
  const auto v32 = hn::Sub(all(0.7F), v31);
  const auto v33 = hn::Min(v31, v32);
  const auto v34 = saturate(v33);
  const auto v35 = hn::Sub(all(1.0F), v16);
  const auto v36 = hn::Max(in[0], v35);
  const auto v37 = hn::Sub(all(1.0F), v12);
  const auto v38 = hn::Max(in[1], v37);
  const auto v39 = hn::Min(v36, v38);
  const auto v40 = hn::Sub(all(1.0F), v8);
  const auto v41 = hn::Max(in[2], v40);
  const auto v42 = hn::Min(v39, v41);
  const auto v43 = hn::Sub(v42, v25);
  const auto v44 = hn::MulAdd(all(0.5F), v34, v43);
  const auto v45 = saturate(v44);
  const auto v46 = hn::Mul(v45, in[6]);
  const auto v47 = hn::MulAdd(v20, v46, in[0]);
  const auto v48 = saturate(v47);
  const auto v49 = hn::Sub(v19, v12);
  const auto v50 = hn::MulAdd(v49, v46, in[1]);
  const auto v51 = saturate(v50);
  const auto v52 = hn::Sub(v19, v8);
  const auto v53 = hn::MulAdd(v52, v46, in[2]);
  const auto v54 = saturate(v53);
  return {v48, v51, v54};
}

HWY_INLINE Values<3> hx_display_to_hlg(const Values<4>& in) {
  const auto v0 = hn::Max(in[0], all(0.0F));
  const auto v1 = hn::Max(in[3], all(100.0F));
  const auto v2 = hn::Div(all(1.0F), v1);
  const auto v3 = hn::Mul(v0, v2);
  const auto v4 = hn::Max(in[2], all(0.0F));
  const auto v5 = hn::Mul(v4, v2);
  const auto v6 = hn::Max(in[1], all(0.0F));
  const auto v7 = hn::Mul(v6, v2);
  const auto v8 = hn::Mul(v3, all(0.2627F));
  const auto v9 = hn::MulAdd(v7, all(0.678F), v8);
  const auto v10 = hn::MulAdd(v5, all(0.0593F), v9);
  const auto v11 = hn::Max(v10, all(7.888609e-31F));
  const auto v12 = log2(v1);
  const auto v13 = hn::MulAdd(v12, all(0.1264326F), all(-0.06F));
  const auto v14 = hn::Div(all(1.0F), v13);
  const auto v15 = hn::Add(v14, all(-1.0F));
  const auto v16 = power(v11, v15);
  const auto v17 = hn::Mul(v3, v16);
  const auto v18 = hn::Mul(all(3.0F), v17);
  const auto v19 = saturate(v18);
  const auto v20 = hn::Sqrt(v19);
  const auto v21 = hn::Le(v20, all(0.5F));
  const auto v22 = hn::MulAdd(v3, v16, all(-0.02372241F));
  const auto v23 = hn::Abs(v22);
  const auto v24 = log2(v23);
  const auto v25 = hn::MulAdd(all(0.12395743F), v24, all(1.0042934F));
  const auto v26 = hn::IfThenElse(v21, v20, v25);
  const auto v27 = hn::Mul(v7, v16);
  const auto v28 = hn::Mul(all(3.0F), v27);
  const auto v29 = saturate(v28);
  const auto v30 = hn::Sqrt(v29);
  const auto v31 = hn::Le(v30, all(0.5F));
  const auto v32 = hn::MulAdd(v7, v16, all(-0.02372241F));
  const auto v33 = hn::Abs(v32);
  const auto v34 = log2(v33);
  const auto v35 = hn::MulAdd(all(0.12395743F), v34, all(1.0042934F));
  const auto v36 = hn::IfThenElse(v31, v30, v35);
  const auto v37 = hn::Mul(v5, v16);
  const auto v38 = hn::Mul(all(3.0F), v37);
  const auto v39 = saturate(v38);
  const auto v40 = hn::Sqrt(v39);
  const auto v41 = hn::Le(v40, all(0.5F));
  const auto v42 = hn::MulAdd(v5, v16, all(-0.02372241F));
  const auto v43 = hn::Abs(v42);
  const auto v44 = log2(v43);
  const auto v45 = hn::MulAdd(all(0.12395743F), v44, all(1.0042934F));
  const auto v46 = hn::IfThenElse(v41, v40, v45);
  return {v26, v36, v46};
}

HWY_INLINE Values<3> hx_dither(const Values<6>& in) {
  const auto v0 = hn::Mul(in[3], all(0.03125F));
  const auto v1 = hn::Floor(v0);
  const auto v2 = hn::Sub(v0, v1);
  const auto v3 = hn::Mul(in[4], all(0.25F));
  const auto v4 = hn::Floor(v3);
  const auto v5 = hn::Sub(v3, v4);
  const auto v6 = hn::MulAdd(all(13.0F), v2, v5);
  const auto v7 = hn::Floor(v6);
  const auto v8 = hn::Sub(v6, v7);
  const auto v9 = hn::Add(v8, all(-0.5F));
  const auto v10 = hn::Neg(in[5]);
  const auto v11 = exp2(v10);
  const auto v12 = hn::MulAdd(v9, v11, in[0]);
  const auto v13 = saturate(v12);
  const auto v14 = hn::MulAdd(v9, v11, in[1]);
  const auto v15 = saturate(v14);
  const auto v16 = hn::MulAdd(v9, v11, in[2]);
  const auto v17 = saturate(v16);
  return {v13, v15, v17};
}

HWY_INLINE Values<1> hx_exposure(const Values<2>& in) {
  const auto v0 = hn::Min(in[1], all(64.0F));
  const auto v1 = exp2(v0);
  const auto v2 = hn::Mul(in[0], v1);
  return {v2};
}

HWY_INLINE Values<3> hx_false_color(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.212639F));
  const auto v1 = hn::MulAdd(in[1], all(0.71516865F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.07219231F), v1);
  const auto v3 = hn::Max(v2, all(0.0009765625F));
  const auto v4 = log2(v3);
  const auto v5 = hn::Add(v4, all(2.973931F));
  const auto v6 = hn::Floor(v5);
  const auto v7 = hn::Eq(v6, all(0.0F));
  const auto v8 = hn::MulAdd(v6, all(0.083333336F), all(0.5F));
  const auto v9 = saturate(v8);
  const auto v10 = hn::MulAdd(all(2.0F), v9, all(-1.0F));
  const auto v11 = hn::Sub(all(-0.64F), v10);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Sub(all(-0.37F), v10);
  const auto v14 = saturate(v13);
  const auto v15 = hn::Sub(all(-0.26F), v10);
  const auto v16 = saturate(v15);
  const auto v17 = hn::MulAdd(all(-0.467F), v10, all(0.661F));
  const auto v18 = hn::MulAdd(v17, v10, all(0.8453F));
  const auto v19 = hn::MulAdd(v18, v10, all(-1.498F));
  const auto v20 = hn::MulAdd(v19, v10, all(-1.2606F));
  const auto v21 = hn::MulAdd(v20, v10, all(1.5741F));
  const auto v22 = hn::MulAdd(v21, v10, all(0.6343F));
  const auto v23 = hn::MulAdd(all(1.0796F), v16, v22);
  const auto v24 = hn::MulAdd(all(1.1963F), v14, v23);
  const auto v25 = hn::MulAdd(all(-1.0743F), v12, v24);
  const auto v26 = saturate(v25);
  const auto v27 = hn::IfThenElse(v7, all(0.5F), v26);
  const auto v28 = hn::MulAdd(all(-0.4417F), v10, all(0.1432F));
  const auto v29 = hn::MulAdd(v28, v10, all(1.3158F));
  const auto v30 = hn::MulAdd(v29, v10, all(0.0984F));
  const auto v31 = hn::MulAdd(v30, v10, all(-1.8264F));
  const auto v32 = hn::MulAdd(v31, v10, all(-0.2608F));
  const auto v33 = hn::MulAdd(v32, v10, all(0.9963F));
  const auto v34 = saturate(v33);
  const auto v35 = hn::IfThenElse(v7, all(0.5F), v34);
  const auto v36 = hn::Add(v10, all(-0.29F));
  const auto v37 = saturate(v36);
  const auto v38 = hn::Sub(all(-0.24F), v10);
  const auto v39 = saturate(v38);
  const auto v40 = hn::MulAdd(all(-1.267F), v10, all(-1.5551F));
  const auto v41 = hn::MulAdd(v40, v10, all(4.0272F));
  const auto v42 = hn::MulAdd(v41, v10, all(3.4014F));
  const auto v43 = hn::MulAdd(v42, v10, all(-5.3128F));
  const auto v44 = hn::MulAdd(v43, v10, all(-1.2809F));
  const auto v45 = hn::MulAdd(v44, v10, all(3.0805F));
  const auto v46 = hn::MulAdd(v45, v10, all(-0.715F));
  const auto v47 = hn::MulAdd(v46, v10, all(0.2451F));
  const auto v48 = hn::MulAdd(all(-0.9137F), v39, v47);
  const auto v49 = hn::MulAdd(all(-0.8655F), v37, v48);
  const auto v50 = saturate(v49);
  const auto v51 = hn::IfThenElse(v7, all(0.5F), v50);
  return {v27, v35, v51};
}

HWY_INLINE Values<1> hx_gamma_to_linear(const Values<2>& in) {
  const auto v0 = hn::Lt(in[0], all(0.0F));
  const auto v1 = hn::Abs(in[0]);
  const auto v2 = hn::Max(in[1], all(0.125F));
  const auto v3 = hn::Min(v2, all(8.0F));
  const auto v4 = power(v1, v3);
  const auto v5 = hn::Neg(v4);
  const auto v6 = hn::IfThenElse(v0, v5, v4);
  return {v6};
}

HWY_INLINE Values<3> hx_hcv_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Floor(in[0]);
  const auto v1 = hn::Sub(in[0], v0);
  const auto v2 = hn::MulAdd(v1, all(6.0F), all(-3.0F));
  const auto v3 = hn::Abs(v2);
  const auto v4 = hn::Sub(all(2.0F), v3);
  const auto v5 = saturate(v4);
  const auto v6 = hn::NegMulAdd(in[1], v5, in[2]);
  const auto v7 = hn::MulAdd(v1, all(6.0F), all(-2.0F));
  const auto v8 = hn::Abs(v7);
  const auto v9 = hn::Add(v8, all(-1.0F));
  const auto v10 = saturate(v9);
  const auto v11 = hn::NegMulAdd(in[1], v10, in[2]);
  const auto v12 = hn::MulAdd(v10, all(-2.0F), v3);
  const auto v13 = saturate(v12);
  const auto v14 = hn::NegMulAdd(in[1], v13, in[2]);
  return {v6, v11, v14};
}

HWY_INLINE Values<3> hx_hcy709_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Floor(in[0]);
  const auto v1 = hn::Sub(in[0], v0);
  const auto v2 = hn::MulAdd(v1, all(6.0F), all(-4.0F));
  const auto v3 = hn::Abs(v2);
  const auto v4 = hn::Sub(all(2.0F), v3);
  const auto v5 = saturate(v4);
  const auto v6 = hn::MulAdd(v1, all(-6.0F), all(2.0F));
  const auto v7 = hn::Abs(v6);
  const auto v8 = hn::Sub(all(2.0F), v7);
  const auto v9 = saturate(v8);
  const auto v10 = hn::Max(v6, v2);
  const auto v11 = saturate(v10);
  const auto v12 = hn::Mul(v11, all(0.2126F));
  const auto v13 = hn::MulAdd(v9, all(0.7152F), v12);
  const auto v14 = hn::MulAdd(v5, all(0.0722F), v13);
  const auto v15 = hn::Lt(in[2], v14);
  const auto v16 = hn::IfThenZeroElse(v15, all(1.0F));
  const auto v17 = hn::Sub(in[2], v16);
  const auto v18 = hn::Mul(in[1], v17);
  const auto v19 = hn::Sub(v14, v16);
  const auto v20 = hn::Div(v18, v19);
  const auto v21 = hn::NegMulAdd(v20, v14, in[2]);
  const auto v22 = hn::MulAdd(v20, v11, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::MulAdd(v20, v9, v21);
  const auto v25 = saturate(v24);
  const auto v26 = hn::MulAdd(v20, v5, v21);
  const auto v27 = saturate(v26);
  return {v23, v25, v27};
}

HWY_INLINE Values<3> hx_hcy_shift_hue(const Values<4>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(all(-0.299F), v1, in[1]);
  const auto v3 = hn::MulAdd(all(-0.114F), v0, v2);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(all(1.0F), v3);
  const auto v8 = hn::Mul(v6, v7);
  const auto v9 = hn::Max(in[0], in[1]);
  const auto v10 = hn::Max(v9, in[2]);
  const auto v11 = hn::Sub(v10, v3);
  const auto v12 = hn::Mul(v11, v3);
  const auto v13 = hn::Max(v8, v12);
  const auto v14 = hn::Lt(in[1], in[2]);
  const auto v15 = hn::Sub(in[2], v5);
  const auto v16 = hn::Abs(v15);
  const auto v17 = hn::Add(v1, v16);
  const auto v18 = hn::Sub(v10, v5);
  const auto v19 = hn::Lt(all(0.0F), v18);
  const auto v20 = hn::IfThenElse(v19, v18, all(1.0F));
  const auto v21 = hn::Div(v17, v20);
  const auto v22 = hn::Add(v21, all(1.0F));
  const auto v23 = hn::Neg(v22);
  const auto v24 = hn::IfThenElse(v14, v23, v22);
  const auto v25 = hn::MulAdd(v24, all(0.16666667F), in[3]);
  const auto v26 = hn::Floor(v25);
  const auto v27 = hn::Sub(v25, v26);
  const auto v28 = hn::MulAdd(v27, all(6.0F), all(-4.0F));
  const auto v29 = hn::Abs(v28);
  const auto v30 = hn::Sub(all(2.0F), v29);
  const auto v31 = saturate(v30);
  const auto v32 = hn::MulAdd(v27, all(-6.0F), all(2.0F));
  const auto v33 = hn::Abs(v32);
  const auto v34 = hn::Sub(all(2.0F), v33);
  const auto v35 = saturate(v34);
  const auto v36 = hn::Max(v32, v28);
  const auto v37 = saturate(v36);
  const auto v38 = hn::Mul(v37, all(0.299F));
  const auto v39 = hn::MulAdd(v35, all(0.587F), v38);
  const auto v40 = hn::MulAdd(v31, all(0.114F), v39);
  const auto v41 = hn::Max(v40, v3);
  const auto v42 = hn::NegMulAdd(v40, v3, v41);
  const auto v43 = hn::Div(v13, v42);
  const auto v44 = hn::NegMulAdd(v43, v40, v3);
  const auto v45 = hn::MulAdd(v43, v37, v44);
  const auto v46 = saturate(v45);
  const auto v47 = hn::MulAdd(v43, v35, v44);
  const auto v48 = saturate(v47);
  const auto v49 = hn::MulAdd(v43, v31, v44);
  const auto v50 = saturate(v49);
  return {v46, v48, v50};
}

HWY_INLINE Values<3> hx_hcy_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Floor(in[0]);
  const auto v1 = hn::Sub(in[0], v0);
  const auto v2 = hn::MulAdd(v1, all(6.0F), all(-4.0F));
  const auto v3 = hn::Abs(v2);
  const auto v4 = hn::Sub(all(2.0F), v3);
  const auto v5 = saturate(v4);
  const auto v6 = hn::MulAdd(v1, all(-6.0F), all(2.0F));
  const auto v7 = hn::Abs(v6);
  const auto v8 = hn::Sub(all(2.0F), v7);
  const auto v9 = saturate(v8);
  const auto v10 = hn::Max(v6, v2);
  const auto v11 = saturate(v10);
  const auto v12 = hn::Mul(v11, all(0.299F));
  const auto v13 = hn::MulAdd(v9, all(0.587F), v12);
  const auto v14 = hn::MulAdd(v5, all(0.114F), v13);
  const auto v15 = hn::Lt(in[2], v14);
  const auto v16 = hn::IfThenZeroElse(v15, all(1.0F));
  const auto v17 = hn::Sub(in[2], v16);
  const auto v18 = hn::Mul(in[1], v17);
  const auto v19 = hn::Sub(v14, v16);
  const auto v20 = hn::Div(v18, v19);
  const auto v21 = hn::NegMulAdd(v20, v14, in[2]);
  const auto v22 = hn::MulAdd(v20, v11, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::MulAdd(v20, v9, v21);
  const auto v25 = saturate(v24);
  const auto v26 = hn::MulAdd(v20, v5, v21);
  const auto v27 = saturate(v26);
  return {v23, v25, v27};
}

HWY_INLINE Values<3> hx_hlg_to_display(const Values<4>& in) {
  const auto v0 = hn::Mul(all(0.5F), in[0]);
  const auto v1 = saturate(v0);
  const auto v2 = hn::Le(v1, all(0.25F));
  const auto v3 = hn::Mul(v1, v1);
  const auto v4 = hn::MulAdd(v1, all(16.134571F), all(-8.516959F));
  const auto v5 = exp2(v4);
  const auto v6 = hn::Add(v5, all(0.017791808F));
  const auto v7 = hn::IfThenElse(v2, v3, v6);
  const auto v8 = hn::Max(in[3], all(100.0F));
  const auto v9 = log2(v8);
  const auto v10 = hn::MulAdd(v9, all(0.1264326F), all(-1.06F));
  const auto v11 = hn::Mul(all(0.5F), in[2]);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Le(v12, all(0.25F));
  const auto v14 = hn::Mul(v12, v12);
  const auto v15 = hn::MulAdd(v12, all(16.134571F), all(-8.516959F));
  const auto v16 = exp2(v15);
  const auto v17 = hn::Add(v16, all(0.017791808F));
  const auto v18 = hn::IfThenElse(v13, v14, v17);
  const auto v19 = hn::Mul(all(0.5F), in[1]);
  const auto v20 = saturate(v19);
  const auto v21 = hn::Le(v20, all(0.25F));
  const auto v22 = hn::Mul(v20, v20);
  const auto v23 = hn::MulAdd(v20, all(16.134571F), all(-8.516959F));
  const auto v24 = exp2(v23);
  const auto v25 = hn::Add(v24, all(0.017791808F));
  const auto v26 = hn::IfThenElse(v21, v22, v25);
  const auto v27 = hn::Mul(v7, all(0.35026667F));
  const auto v28 = hn::MulAdd(v26, all(0.904F), v27);
  const auto v29 = hn::MulAdd(v18, all(0.07906667F), v28);
  const auto v30 = hn::Lt(all(0.0F), v29);
  const auto v31 = hn::IfThenElse(v30, v29, all(1.0F));
  const auto v32 = log2(v31);
  const auto v33 = hn::MulAdd(v10, v32, all(0.4150375F));
  const auto v34 = exp2(v33);
  const auto v35 = hn::Mul(in[3], v34);
  const auto v36 = hn::Mul(v7, v35);
  const auto v37 = hn::Mul(v26, v35);
  const auto v38 = hn::Mul(v18, v35);
  return {v36, v37, v38};
}

HWY_INLINE Values<3> hx_hlg_to_display_fast10(const Values<4>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::Add(v0, all(-0.52F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(all(0.19591083F), v2, all(1.4957108F));
  const auto v4 = hn::MulAdd(v3, v2, all(0.11523371F));
  const auto v5 = hn::MulAdd(v4, v2, all(0.57775635F));
  const auto v6 = hn::Mul(v0, v5);
  const auto v7 = hn::Mul(v6, v6);
  const auto v8 = saturate(in[2]);
  const auto v9 = hn::Add(v8, all(-0.52F));
  const auto v10 = saturate(v9);
  const auto v11 = hn::MulAdd(all(0.19591083F), v10, all(1.4957108F));
  const auto v12 = hn::MulAdd(v11, v10, all(0.11523371F));
  const auto v13 = hn::MulAdd(v12, v10, all(0.57775635F));
  const auto v14 = hn::Mul(v8, v13);
  const auto v15 = hn::Mul(v14, v14);
  const auto v16 = saturate(in[1]);
  const auto v17 = hn::Add(v16, all(-0.52F));
  const auto v18 = saturate(v17);
  const auto v19 = hn::MulAdd(all(0.19591083F), v18, all(1.4957108F));
  const auto v20 = hn::MulAdd(v19, v18, all(0.11523371F));
  const auto v21 = hn::MulAdd(v20, v18, all(0.57775635F));
  const auto v22 = hn::Mul(v16, v21);
  const auto v23 = hn::Mul(v22, v22);
  const auto v24 = hn::Mul(v7, all(0.2627F));
  const auto v25 = hn::MulAdd(v23, all(0.678F), v24);
  const auto v26 = hn::MulAdd(v15, all(0.0593F), v25);
  const auto v27 = hn::Add(v26, all(7.888609e-31F));
  const auto v28 = hn::Max(in[3], all(100.0F));
  const auto v29 = log2(v28);
  const auto v30 = hn::MulAdd(v29, all(0.1264326F), all(-1.06F));
  const auto v31 = power(v27, v30);
  const auto v32 = hn::Mul(in[3], v31);
  const auto v33 = hn::Mul(v7, v32);
  const auto v34 = hn::Mul(v23, v32);
  const auto v35 = hn::Mul(v15, v32);
  return {v33, v34, v35};
}

HWY_INLINE Values<1> hx_hlg_to_linear(const Values<1>& in) {
  const auto v0 = hn::Max(in[0], all(0.0F));
  const auto v1 = hn::Min(v0, all(2.0F));
  const auto v2 = hn::Le(v1, all(0.5F));
  const auto v3 = hn::Mul(v1, v1);
  const auto v4 = hn::Mul(v3, all(0.33333334F));
  const auto v5 = hn::Add(v1, all(-1.0042934F));
  const auto v6 = hn::Mul(v5, all(8.067286F));
  const auto v7 = exp2(v6);
  const auto v8 = hn::Add(v7, all(0.02372241F));
  const auto v9 = hn::IfThenElse(v2, v4, v8);
  return {v9};
}

HWY_INLINE Values<1> hx_hlg_to_linear_fast10(const Values<1>& in) {
  const auto v0 = hn::Add(in[0], all(-0.52F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(all(0.19591083F), v1, all(1.4957108F));
  const auto v3 = hn::MulAdd(v2, v1, all(0.11523371F));
  const auto v4 = hn::MulAdd(v3, v1, all(0.57775635F));
  const auto v5 = hn::Mul(in[0], v4);
  const auto v6 = hn::Mul(v5, v5);
  return {v6};
}

HWY_INLINE Values<3> hx_hsl_adjust(const Values<6>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Sub(all(1.0F), v1);
  const auto v6 = hn::Min(v3, v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Lt(all(0.0F), v4);
  const auto v9 = hn::IfThenElse(v8, v4, all(1.0F));
  const auto v10 = hn::MulAdd(all(2.0F), v7, v9);
  const auto v11 = hn::Div(v4, v10);
  const auto v12 = hn::Mul(v11, in[4]);
  const auto v13 = saturate(v12);
  const auto v14 = hn::MulAdd(all(-0.5F), v4, v1);
  const auto v15 = hn::Mul(v14, in[5]);
  const auto v16 = saturate(v15);
  const auto v17 = hn::MulAdd(all(2.0F), v16, all(-1.0F));
  const auto v18 = hn::Abs(v17);
  const auto v19 = hn::NegMulAdd(v13, v18, v13);
  const auto v20 = hn::Lt(in[1], in[2]);
  const auto v21 = hn::Sub(in[1], in[0]);
  const auto v22 = hn::Sub(in[2], v3);
  const auto v23 = hn::Abs(v22);
  const auto v24 = hn::Add(v21, v23);
  const auto v25 = hn::Div(v24, v9);
  const auto v26 = hn::Add(v25, all(1.0F));
  const auto v27 = hn::Neg(v26);
  const auto v28 = hn::IfThenElse(v20, v27, v26);
  const auto v29 = hn::MulAdd(v28, all(0.16666667F), in[3]);
  const auto v30 = hn::Floor(v29);
  const auto v31 = hn::Sub(v29, v30);
  const auto v32 = hn::MulAdd(v31, all(-6.0F), all(2.0F));
  const auto v33 = hn::MulAdd(v31, all(6.0F), all(-4.0F));
  const auto v34 = hn::Max(v32, v33);
  const auto v35 = saturate(v34);
  const auto v36 = hn::MulAdd(all(-0.5F), v19, v16);
  const auto v37 = hn::MulAdd(v19, v35, v36);
  const auto v38 = saturate(v37);
  const auto v39 = hn::Abs(v32);
  const auto v40 = hn::Sub(all(2.0F), v39);
  const auto v41 = saturate(v40);
  const auto v42 = hn::MulAdd(v19, v41, v36);
  const auto v43 = saturate(v42);
  const auto v44 = hn::Abs(v33);
  const auto v45 = hn::Sub(all(2.0F), v44);
  const auto v46 = saturate(v45);
  const auto v47 = hn::MulAdd(v19, v46, v36);
  const auto v48 = saturate(v47);
  return {v38, v43, v48};
}

HWY_INLINE Values<3> hx_hsl_to_hsv(const Values<3>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[2]);
  const auto v1 = hn::Min(in[2], v0);
  const auto v2 = hn::Mul(in[1], v1);
  const auto v3 = hn::Lt(all(0.0F), v2);
  const auto v4 = hn::IfThenElseZero(v3, in[0]);
  const auto v5 = hn::MulAdd(in[1], v1, in[2]);
  const auto v6 = hn::IfThenElse(v3, v5, all(1.0F));
  const auto v7 = hn::Div(v2, v6);
  const auto v8 = hn::Mul(all(2.0F), v7);
  const auto v9 = saturate(v8);
  const auto v10 = saturate(v5);
  return {v4, v9, v10};
}

HWY_INLINE Values<3> hx_hsl_to_rgb(const Values<3>& in) {
  const auto v0 = hn::MulAdd(all(2.0F), in[2], all(-1.0F));
  const auto v1 = hn::Abs(v0);
  const auto v2 = hn::NegMulAdd(in[1], v1, in[1]);
  const auto v3 = hn::Floor(in[0]);
  const auto v4 = hn::Sub(in[0], v3);
  const auto v5 = hn::MulAdd(v4, all(-6.0F), all(2.0F));
  const auto v6 = hn::MulAdd(v4, all(6.0F), all(-4.0F));
  const auto v7 = hn::Max(v5, v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::MulAdd(all(-0.5F), v2, in[2]);
  const auto v10 = hn::MulAdd(v2, v8, v9);
  const auto v11 = saturate(v10);
  const auto v12 = hn::Abs(v5);
  const auto v13 = hn::Sub(all(2.0F), v12);
  const auto v14 = saturate(v13);
  const auto v15 = hn::MulAdd(v2, v14, v9);
  const auto v16 = saturate(v15);
  const auto v17 = hn::Abs(v6);
  const auto v18 = hn::Sub(all(2.0F), v17);
  const auto v19 = saturate(v18);
  const auto v20 = hn::MulAdd(v2, v19, v9);
  const auto v21 = saturate(v20);
  return {v11, v16, v21};
}

HWY_INLINE Values<3> hx_hsv_adjust(const Values<6>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Mul(v4, in[4]);
  const auto v6 = hn::Min(v5, v1);
  const auto v7 = hn::Mul(v6, in[5]);
  const auto v8 = hn::Lt(in[1], in[2]);
  const auto v9 = hn::Sub(in[1], in[0]);
  const auto v10 = hn::Sub(in[2], v3);
  const auto v11 = hn::Abs(v10);
  const auto v12 = hn::Add(v9, v11);
  const auto v13 = hn::Lt(all(0.0F), v4);
  const auto v14 = hn::IfThenElse(v13, v4, all(1.0F));
  const auto v15 = hn::Div(v12, v14);
  const auto v16 = hn::Add(v15, all(1.0F));
  const auto v17 = hn::Neg(v16);
  const auto v18 = hn::IfThenElse(v8, v17, v16);
  const auto v19 = hn::MulAdd(v18, all(0.16666667F), in[3]);
  const auto v20 = hn::Floor(v19);
  const auto v21 = hn::Sub(v19, v20);
  const auto v22 = hn::MulAdd(v21, all(-6.0F), all(2.0F));
  const auto v23 = hn::MulAdd(v21, all(6.0F), all(-4.0F));
  const auto v24 = hn::Max(v22, v23);
  const auto v25 = saturate(v24);
  const auto v26 = hn::MulSub(v1, in[5], v7);
  const auto v27 = hn::MulAdd(v7, v25, v26);
  const auto v28 = hn::Abs(v22);
  const auto v29 = hn::Sub(all(2.0F), v28);
  const auto v30 = saturate(v29);
  const auto v31 = hn::MulAdd(v7, v30, v26);
  const auto v32 = hn::Abs(v23);
  const auto v33 = hn::Sub(all(2.0F), v32);
  const auto v34 = saturate(v33);
  const auto v35 = hn::MulAdd(v7, v34, v26);
  return {v27, v31, v35};
}

HWY_INLINE Values<3> hx_hsv_scale_saturation(const Values<4>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Sub(v1, in[0]);
  const auto v3 = hn::Abs(v1);
  const auto v4 = hn::Sub(v1, in[1]);
  const auto v5 = hn::Max(v2, v4);
  const auto v6 = hn::Sub(v1, in[2]);
  const auto v7 = hn::Max(v5, v6);
  const auto v8 = hn::Lt(all(1.1754944e-38F), v7);
  const auto v9 = hn::IfThenElse(v8, v7, all(1.0F));
  const auto v10 = hn::Div(v3, v9);
  const auto v11 = hn::Min(in[3], v10);
  const auto v12 = hn::NegMulAdd(v2, v11, v1);
  const auto v13 = hn::NegMulAdd(v4, v11, v1);
  const auto v14 = hn::NegMulAdd(v6, v11, v1);
  return {v12, v13, v14};
}

HWY_INLINE Values<3> hx_hsv_shift_hue(const Values<4>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Lt(in[1], in[2]);
  const auto v6 = hn::Sub(in[1], in[0]);
  const auto v7 = hn::Sub(in[2], v3);
  const auto v8 = hn::Abs(v7);
  const auto v9 = hn::Add(v6, v8);
  const auto v10 = hn::Lt(all(0.0F), v4);
  const auto v11 = hn::IfThenElse(v10, v4, all(1.0F));
  const auto v12 = hn::Div(v9, v11);
  const auto v13 = hn::Add(v12, all(1.0F));
  const auto v14 = hn::Neg(v13);
  const auto v15 = hn::IfThenElse(v5, v14, v13);
  const auto v16 = hn::MulAdd(v15, all(0.16666667F), in[3]);
  const auto v17 = hn::Floor(v16);
  const auto v18 = hn::Sub(v16, v17);
  const auto v19 = hn::MulAdd(v18, all(6.0F), all(-3.0F));
  const auto v20 = hn::Abs(v19);
  const auto v21 = hn::Sub(all(2.0F), v20);
  const auto v22 = saturate(v21);
  const auto v23 = hn::NegMulAdd(v4, v22, v1);
  const auto v24 = hn::MulAdd(v18, all(6.0F), all(-2.0F));
  const auto v25 = hn::Abs(v24);
  const auto v26 = hn::Add(v25, all(-1.0F));
  const auto v27 = saturate(v26);
  const auto v28 = hn::NegMulAdd(v4, v27, v1);
  const auto v29 = hn::MulAdd(v27, all(-2.0F), v20);
  const auto v30 = saturate(v29);
  const auto v31 = hn::NegMulAdd(v4, v30, v1);
  return {v23, v28, v31};
}

HWY_INLINE Values<3> hx_hsv_to_hsl(const Values<3>& in) {
  const auto v0 = hn::Mul(in[1], in[2]);
  const auto v1 = hn::Mul(all(0.5F), v0);
  const auto v2 = hn::Lt(all(0.0F), v1);
  const auto v3 = hn::IfThenElseZero(v2, in[0]);
  const auto v4 = hn::MulAdd(all(-0.5F), v0, in[2]);
  const auto v5 = hn::Sub(all(1.0F), v4);
  const auto v6 = hn::Min(v4, v5);
  const auto v7 = hn::IfThenElse(v2, v6, all(1.0F));
  const auto v8 = hn::Div(v1, v7);
  const auto v9 = saturate(v8);
  return {v3, v9, v4};
}

HWY_INLINE Values<3> hx_hsv_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Mul(in[1], in[2]);
  const auto v1 = hn::Floor(in[0]);
  const auto v2 = hn::Sub(in[0], v1);
  const auto v3 = hn::MulAdd(v2, all(6.0F), all(-3.0F));
  const auto v4 = hn::Abs(v3);
  const auto v5 = hn::Sub(all(2.0F), v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::NegMulAdd(v0, v6, in[2]);
  const auto v8 = hn::MulAdd(v2, all(6.0F), all(-2.0F));
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v9, all(-1.0F));
  const auto v11 = saturate(v10);
  const auto v12 = hn::NegMulAdd(v0, v11, in[2]);
  const auto v13 = hn::MulAdd(v11, all(-2.0F), v4);
  const auto v14 = saturate(v13);
  const auto v15 = hn::NegMulAdd(v0, v14, in[2]);
  return {v7, v12, v15};
}

HWY_INLINE Values<3> hx_hsv_to_rgb_fast(const Values<3>& in) {
  const auto v0 = hn::Mul(in[1], in[2]);
  const auto v1 = hn::MulAdd(in[0], all(6.0F), all(-3.0F));
  const auto v2 = hn::Abs(v1);
  const auto v3 = hn::Sub(all(2.0F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::NegMulAdd(v0, v4, in[2]);
  const auto v6 = hn::MulAdd(in[0], all(6.0F), all(-2.0F));
  const auto v7 = hn::Abs(v6);
  const auto v8 = hn::Add(v7, all(-1.0F));
  const auto v9 = saturate(v8);
  const auto v10 = hn::NegMulAdd(v0, v9, in[2]);
  const auto v11 = hn::MulAdd(v9, all(-2.0F), v2);
  const auto v12 = saturate(v11);
  const auto v13 = hn::NegMulAdd(v0, v12, in[2]);
  return {v5, v10, v13};
}

HWY_INLINE Values<3> hx_hsv_turn_hue(const Values<6>& in) {
  const auto v0 = hn::Min(in[0], in[1]);
  const auto v1 = hn::Min(v0, in[2]);
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Sub(v3, v1);
  const auto v5 = hn::Sub(v1, v4);
  const auto v6 = hn::Lt(in[1], in[2]);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Add(v7, v8);
  const auto v10 = hn::Neg(v9);
  const auto v11 = hn::IfThenElse(v6, v10, v9);
  const auto v12 = hn::MulAdd(in[3], v4, v11);
  const auto v13 = hn::Abs(v12);
  const auto v14 = hn::MulAdd(v4, all(-3.0F), v13);
  const auto v15 = hn::Abs(v14);
  const auto v16 = hn::Add(v5, v15);
  const auto v17 = hn::Max(v16, v1);
  const auto v18 = hn::Min(v17, v3);
  const auto v19 = hn::MulAdd(in[4], v4, v11);
  const auto v20 = hn::Abs(v19);
  const auto v21 = hn::MulAdd(v4, all(-3.0F), v20);
  const auto v22 = hn::Abs(v21);
  const auto v23 = hn::Add(v5, v22);
  const auto v24 = hn::Max(v23, v1);
  const auto v25 = hn::Min(v24, v3);
  const auto v26 = hn::MulAdd(in[5], v4, v11);
  const auto v27 = hn::Abs(v26);
  const auto v28 = hn::MulAdd(v4, all(-3.0F), v27);
  const auto v29 = hn::Abs(v28);
  const auto v30 = hn::Add(v5, v29);
  const auto v31 = hn::Max(v30, v1);
  const auto v32 = hn::Min(v31, v3);
  return {v18, v25, v32};
}

HWY_INLINE Values<3> hx_hue_to_rgb(const Values<1>& in) {
  const auto v0 = hn::Floor(in[0]);
  const auto v1 = hn::Sub(in[0], v0);
  const auto v2 = hn::MulAdd(v1, all(-6.0F), all(2.0F));
  const auto v3 = hn::MulAdd(v1, all(6.0F), all(-4.0F));
  const auto v4 = hn::Max(v2, v3);
  const auto v5 = saturate(v4);
  const auto v6 = hn::Abs(v2);
  const auto v7 = hn::Sub(all(2.0F), v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Abs(v3);
  const auto v10 = hn::Sub(all(2.0F), v9);
  const auto v11 = saturate(v10);
  return {v5, v8, v11};
}

HWY_INLINE Values<3> hx_hue_turn(const Values<1>& in) {
  const auto v0 = hn::Add(in[0], all(0.5F));
  const auto v1 = hn::Floor(v0);
  const auto v2 = hn::Sub(v0, v1);
  const auto v3 = hn::MulAdd(all(6.0F), v2, all(-3.0F));
  const auto v4 = hn::Add(in[0], all(0.16666667F));
  const auto v5 = hn::Floor(v4);
  const auto v6 = hn::Sub(v4, v5);
  const auto v7 = hn::MulAdd(all(6.0F), v6, all(-3.0F));
  const auto v8 = hn::Add(in[0], all(-0.16666667F));
  const auto v9 = hn::Floor(v8);
  const auto v10 = hn::Sub(v8, v9);
  const auto v11 = hn::MulAdd(all(6.0F), v10, all(-3.0F));
  return {v3, v7, v11};
}

HWY_INLINE Values<3> hx_hwb_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[1], in[2]);
  const auto v1 = hn::Sub(all(1.0F), v0);
  const auto v2 = saturate(v1);
  const auto v3 = hn::Floor(in[0]);
  const auto v4 = hn::Sub(in[0], v3);
  const auto v5 = hn::MulAdd(v4, all(-6.0F), all(2.0F));
  const auto v6 = hn::MulAdd(v4, all(6.0F), all(-4.0F));
  const auto v7 = hn::Max(v5, v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Max(v0, all(1.0F));
  const auto v10 = hn::Div(in[1], v9);
  const auto v11 = hn::MulAdd(v2, v8, v10);
  const auto v12 = hn::Abs(v5);
  const auto v13 = hn::Sub(all(2.0F), v12);
  const auto v14 = saturate(v13);
  const auto v15 = hn::MulAdd(v2, v14, v10);
  const auto v16 = hn::Abs(v6);
  const auto v17 = hn::Sub(all(2.0F), v16);
  const auto v18 = saturate(v17);
  const auto v19 = hn::MulAdd(v2, v18, v10);
  return {v11, v15, v19};
}

HWY_INLINE Values<3> hx_ictcp_to_rec2020(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[1], all(-0.008609037F), in[0]);
  const auto v1 = hn::MulAdd(in[2], all(-0.111029625F), v0);
  const auto v2 = saturate(v1);
  const auto v3 = power(v2, kPower0_012683313, kPower0_012683313Low, kPower0_012683313High);
  const auto v4 = hn::Sub(all(1.0087793F), v3);
  const auto v5 = hn::Div(all(0.009249088F), v4);
  const auto v6 = hn::Add(v5, all(-0.053511705F));
  const auto v7 = saturate(v6);
  const auto v8 = power(v7, kPower6_277395, kPower6_277395Low, kPower6_277395High);
  const auto v9 = saturate(v8);
  const auto v10 = hn::MulAdd(in[1], all(0.56003135F), in[0]);
  const auto v11 = hn::MulAdd(in[2], all(-0.32062718F), v10);
  const auto v12 = saturate(v11);
  const auto v13 = power(v12, kPower0_012683313, kPower0_012683313Low, kPower0_012683313High);
  const auto v14 = hn::Sub(all(1.0087793F), v13);
  const auto v15 = hn::Div(all(0.009249088F), v14);
  const auto v16 = hn::Add(v15, all(-0.053511705F));
  const auto v17 = saturate(v16);
  const auto v18 = power(v17, kPower6_277395, kPower6_277395Low, kPower6_277395High);
  const auto v19 = saturate(v18);
  const auto v20 = hn::Sub(v9, v19);
  const auto v21 = hn::MulAdd(in[1], all(0.008609037F), in[0]);
  const auto v22 = hn::MulAdd(in[2], all(0.111029625F), v21);
  const auto v23 = saturate(v22);
  const auto v24 = power(v23, kPower0_012683313, kPower0_012683313Low, kPower0_012683313High);
  const auto v25 = hn::Sub(all(1.0087793F), v24);
  const auto v26 = hn::Div(all(0.009249088F), v25);
  const auto v27 = hn::Add(v26, all(-0.053511705F));
  const auto v28 = saturate(v27);
  const auto v29 = power(v28, kPower6_277395, kPower6_277395Low, kPower6_277395High);
  const auto v30 = saturate(v29);
  const auto v31 = hn::Sub(v9, v30);
  const auto v32 = hn::MulAdd(v31, all(-3.4366066F), v9);
  const auto v33 = hn::MulAdd(v20, all(-0.06984542F), v32);
  const auto v34 = hn::MulAdd(v31, all(0.79132956F), v9);
  const auto v35 = hn::MulAdd(v20, all(0.19227089F), v34);
  const auto v36 = hn::MulAdd(v31, all(0.0259499F), v9);
  const auto v37 = hn::MulAdd(v20, all(-1.1248636F), v36);
  return {v33, v35, v37};
}

HWY_INLINE Values<3> hx_kelvin_to_linear(const Values<1>& in) {
  const auto v0 = hn::MulAdd(in[0], all(7.142857e-05F), all(-0.071428575F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(all(1581.9395F), v1, all(756.0949F));
  const auto v3 = hn::MulAdd(v2, v1, all(423.4891F));
  const auto v4 = hn::MulAdd(v3, v1, all(55.292877F));
  const auto v5 = hn::MulAdd(v4, v1, all(9.427124F));
  const auto v6 = hn::MulAdd(all(5302.6465F), v1, all(834.3626F));
  const auto v7 = hn::MulAdd(v6, v1, all(20.24155F));
  const auto v8 = hn::MulAdd(v7, v1, all(-3.2025464F));
  const auto v9 = hn::MulAdd(v8, v1, all(-0.18797757F));
  const auto v10 = hn::Max(v5, v9);
  const auto v11 = hn::Div(v5, v10);
  const auto v12 = saturate(v11);
  const auto v13 = hn::MulAdd(all(2193.2913F), v1, all(1106.522F));
  const auto v14 = hn::MulAdd(v13, v1, all(243.21786F));
  const auto v15 = hn::MulAdd(v14, v1, all(32.028675F));
  const auto v16 = hn::MulAdd(v15, v1, all(0.081464626F));
  const auto v17 = hn::Div(v16, v10);
  const auto v18 = saturate(v17);
  const auto v19 = hn::Div(v9, v10);
  const auto v20 = saturate(v19);
  return {v12, v18, v20};
}

HWY_INLINE Values<3> hx_lab_d50_to_xyz(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[0], all(0.00862069F), all(0.13793103F));
  const auto v1 = hn::MulAdd(in[1], all(0.002F), v0);
  const auto v2 = hn::Max(v1, all(0.20689656F));
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(all(-0.6666667F), v2, v1);
  const auto v5 = hn::Mul(v3, v4);
  const auto v6 = hn::Mul(v5, all(2.892887F));
  const auto v7 = hn::Max(v0, all(0.20689656F));
  const auto v8 = hn::Mul(v7, v7);
  const auto v9 = hn::MulAdd(all(-0.6666667F), v7, v0);
  const auto v10 = hn::Mul(v8, v9);
  const auto v11 = hn::Mul(v10, all(3.0F));
  const auto v12 = hn::NegMulAdd(in[2], all(0.005F), v0);
  const auto v13 = hn::Max(v12, all(0.20689656F));
  const auto v14 = hn::Mul(v13, v13);
  const auto v15 = hn::MulAdd(all(-0.6666667F), v13, v12);
  const auto v16 = hn::Mul(v14, v15);
  const auto v17 = hn::Mul(v16, all(2.4753137F));
  return {v6, v11, v17};
}

HWY_INLINE Values<3> hx_lab_d65_to_xyz(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[0], all(0.00862069F), all(0.13793103F));
  const auto v1 = hn::MulAdd(in[1], all(0.002F), v0);
  const auto v2 = hn::Max(v1, all(0.20689656F));
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(all(-0.6666667F), v2, v1);
  const auto v5 = hn::Mul(v3, v4);
  const auto v6 = hn::Mul(v5, all(2.8513677F));
  const auto v7 = hn::Max(v0, all(0.20689656F));
  const auto v8 = hn::Mul(v7, v7);
  const auto v9 = hn::MulAdd(all(-0.6666667F), v7, v0);
  const auto v10 = hn::Mul(v8, v9);
  const auto v11 = hn::Mul(v10, all(3.0F));
  const auto v12 = hn::NegMulAdd(in[2], all(0.005F), v0);
  const auto v13 = hn::Max(v12, all(0.20689656F));
  const auto v14 = hn::Mul(v13, v13);
  const auto v15 = hn::MulAdd(all(-0.6666667F), v13, v12);
  const auto v16 = hn::Mul(v14, v15);
  const auto v17 = hn::Mul(v16, all(3.2671733F));
  return {v6, v11, v17};
}

HWY_INLINE Values<3> hx_lab_to_lch(const Values<3>& in) {
  const auto v0 = hn::Abs(in[1]);
  const auto v1 = hn::Abs(in[2]);
  const auto v2 = hn::Add(v0, v1);
  const auto v3 = hn::Lt(all(0.0F), v2);
  const auto v4 = hn::IfThenElse(v3, v2, all(1.0F));
  const auto v5 = hn::Div(v1, v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::MulAdd(all(2.0F), v6, all(-1.0F));
  const auto v8 = hn::Mul(v7, v7);
  const auto v9 = hn::MulAdd(all(0.5F), v8, all(0.5F));
  const auto v10 = hn::Sqrt(v9);
  const auto v11 = hn::Mul(v2, v10);
  const auto v12 = hn::Lt(v11, all(0.0015F));
  const auto v13 = hn::Lt(in[2], all(0.0F));
  const auto v14 = hn::Lt(in[1], all(0.0F));
  const auto v15 = hn::MulAdd(all(0.00124546F), v8, all(-0.00591904F));
  const auto v16 = hn::MulAdd(v15, v8, all(0.01344575F));
  const auto v17 = hn::MulAdd(v16, v8, all(-0.02155991F));
  const auto v18 = hn::MulAdd(v17, v8, all(0.03167839F));
  const auto v19 = hn::MulAdd(v18, v8, all(-0.05304559F));
  const auto v20 = hn::MulAdd(v19, v8, all(0.15915494F));
  const auto v21 = hn::MulAdd(v7, v20, all(-0.125F));
  const auto v22 = hn::Neg(v21);
  const auto v23 = hn::IfThenElse(v14, v22, v21);
  const auto v24 = hn::Add(all(0.25F), v23);
  const auto v25 = hn::Abs(v24);
  const auto v26 = hn::Neg(v25);
  const auto v27 = hn::IfThenElse(v13, v26, v25);
  const auto v28 = hn::Floor(v27);
  const auto v29 = hn::Sub(v27, v28);
  const auto v30 = hn::IfThenZeroElse(v12, v29);
  return {in[0], v11, v30};
}

HWY_INLINE Values<3> hx_lch_to_lab(const Values<3>& in) {
  const auto v0 = hn::Floor(in[2]);
  const auto v1 = hn::Sub(in[2], v0);
  const auto v2 = hn::Add(v1, all(-0.5F));
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(all(-6.5286584F), v3, all(25.973276F));
  const auto v5 = hn::MulAdd(v4, v3, all(-60.17118F));
  const auto v6 = hn::MulAdd(v5, v3, all(85.45092F));
  const auto v7 = hn::MulAdd(v6, v3, all(-64.939186F));
  const auto v8 = hn::MulAdd(v7, v3, all(19.739206F));
  const auto v9 = hn::MulAdd(v8, v3, all(-1.0F));
  const auto v10 = hn::Mul(in[1], v9);
  const auto v11 = hn::Mul(in[1], v2);
  const auto v12 = hn::MulAdd(all(12.471244F), v3, all(-41.35553F));
  const auto v13 = hn::MulAdd(v12, v3, all(76.620804F));
  const auto v14 = hn::MulAdd(v13, v3, all(-81.60094F));
  const auto v15 = hn::MulAdd(v14, v3, all(41.34164F));
  const auto v16 = hn::MulAdd(v15, v3, all(-6.2831855F));
  const auto v17 = hn::Mul(v11, v16);
  return {in[0], v10, v17};
}

HWY_INLINE Values<3> hx_levels(const Values<8>& in) {
  const auto v0 = hn::Sub(in[0], in[3]);
  const auto v1 = hn::Sub(in[4], in[3]);
  const auto v2 = hn::Max(v1, all(6.1035156e-05F));
  const auto v3 = hn::Div(v0, v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::Max(in[5], all(0.1F));
  const auto v6 = hn::Div(all(1.0F), v5);
  const auto v7 = power(v4, v6);
  const auto v8 = hn::Sub(in[7], in[6]);
  const auto v9 = hn::MulAdd(v7, v8, in[6]);
  const auto v10 = hn::Sub(in[1], in[3]);
  const auto v11 = hn::Div(v10, v2);
  const auto v12 = saturate(v11);
  const auto v13 = power(v12, v6);
  const auto v14 = hn::MulAdd(v13, v8, in[6]);
  const auto v15 = hn::Sub(in[2], in[3]);
  const auto v16 = hn::Div(v15, v2);
  const auto v17 = saturate(v16);
  const auto v18 = power(v17, v6);
  const auto v19 = hn::MulAdd(v18, v8, in[6]);
  return {v9, v14, v19};
}

HWY_INLINE Values<1> hx_lift_gamma_gain(const Values<4>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[0]);
  const auto v1 = hn::MulAdd(in[1], v0, in[0]);
  const auto v2 = hn::Mul(v1, in[3]);
  const auto v3 = saturate(v2);
  const auto v4 = hn::Max(in[2], all(0.25F));
  const auto v5 = hn::Div(all(1.0F), v4);
  const auto v6 = power(v3, v5);
  const auto v7 = saturate(v6);
  return {v7};
}

HWY_INLINE Values<1> hx_linear_to_acescc(const Values<1>& in) {
  const auto v0 = hn::Mul(all(0.5F), in[0]);
  const auto v1 = saturate(v0);
  const auto v2 = hn::Add(v1, all(1.5258789e-05F));
  const auto v3 = hn::Max(in[0], v2);
  const auto v4 = log2(v3);
  const auto v5 = hn::MulAdd(v4, all(0.057077624F), all(0.55479455F));
  return {v5};
}

HWY_INLINE Values<1> hx_linear_to_acescct(const Values<1>& in) {
  const auto v0 = hn::MulAdd(in[0], all(10.540237F), all(0.07290553F));
  const auto v1 = hn::Max(in[0], all(0.0078125F));
  const auto v2 = log2(v1);
  const auto v3 = hn::MulAdd(v2, all(0.057077624F), all(0.55479455F));
  const auto v4 = hn::Min(v0, v3);
  return {v4};
}

HWY_INLINE Values<3> hx_linear_to_acescg(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.6130974F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.047379453F), v2);
  const auto v4 = hn::MulAdd(v1, all(-0.07019372F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(-0.013452398F), v4);
  const auto v6 = hn::MulAdd(v1, all(-0.020615593F), in[1]);
  const auto v7 = hn::MulAdd(v0, all(-0.86981463F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<1> hx_linear_to_apple_log(const Values<1>& in) {
  const auto v0 = hn::Lt(in[0], all(0.01F));
  const auto v1 = hn::MulAdd(in[0], all(6.8765626F), all(0.38791293F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::Add(in[0], all(0.00964052F));
  const auto v5 = hn::Abs(v4);
  const auto v6 = log2(v5);
  const auto v7 = hn::MulAdd(v6, all(0.08550479F), all(0.69336945F));
  const auto v8 = hn::IfThenElse(v0, v3, v7);
  return {v8};
}

HWY_INLINE Values<1> hx_linear_to_bt1886(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.0F), in[0]);
  const auto v1 = power(in[0], kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v2 = hn::IfThenElseZero(v0, v1);
  return {v2};
}

HWY_INLINE Values<1> hx_linear_to_bt709(const Values<1>& in) {
  const auto v0 = hn::Lt(in[0], all(0.018F));
  const auto v1 = hn::Mul(all(4.5F), in[0]);
  const auto v2 = power(in[0], kPower0_45, kPower0_45Low, kPower0_45High);
  const auto v3 = hn::MulAdd(all(1.099F), v2, all(-0.09899998F));
  const auto v4 = hn::IfThenElse(v0, v1, v3);
  return {v4};
}

HWY_INLINE Values<1> hx_linear_to_clog3(const Values<1>& in) {
  const auto v0 = hn::Mul(in[0], all(2.1949775F));
  const auto v1 = hn::Abs(in[0]);
  const auto v2 = hn::Max(v1, all(0.0126F));
  const auto v3 = hn::Add(v2, all(0.060067076F));
  const auto v4 = log2(v3);
  const auto v5 = hn::MulAdd(v4, all(0.11055882F), all(0.44585148F));
  const auto v6 = hn::Neg(v5);
  const auto v7 = hn::Max(v0, v6);
  const auto v8 = hn::Min(v7, v5);
  const auto v9 = hn::Add(v8, all(0.12512219F));
  return {v9};
}

HWY_INLINE Values<1> hx_linear_to_gamma(const Values<2>& in) {
  const auto v0 = hn::Lt(in[0], all(0.0F));
  const auto v1 = hn::Neg(in[0]);
  const auto v2 = hn::Lt(v1, all(0.0F));
  const auto v3 = hn::IfThenElseZero(v2, all(1.0F));
  const auto v4 = hn::IfThenElse(v0, all(-1.0F), v3);
  const auto v5 = hn::Abs(in[0]);
  const auto v6 = hn::Div(all(1.0F), in[1]);
  const auto v7 = hn::Max(v6, all(0.125F));
  const auto v8 = hn::Min(v7, all(8.0F));
  const auto v9 = power(v5, v8);
  const auto v10 = hn::Mul(v4, v9);
  return {v10};
}

HWY_INLINE Values<1> hx_linear_to_gamma_fast(const Values<2>& in) {
  const auto v0 = hn::Lt(in[0], all(0.0F));
  const auto v1 = hn::Abs(in[0]);
  const auto v2 = hn::Div(all(1.0F), in[1]);
  const auto v3 = hn::Max(v2, all(0.125F));
  const auto v4 = hn::Min(v3, all(8.0F));
  const auto v5 = power(v1, v4);
  const auto v6 = hn::Neg(v5);
  const auto v7 = hn::IfThenElse(v0, v6, v5);
  return {v7};
}

HWY_INLINE Values<1> hx_linear_to_hlg(const Values<1>& in) {
  const auto v0 = hn::Mul(all(3.0F), in[0]);
  const auto v1 = saturate(v0);
  const auto v2 = hn::Sqrt(v1);
  const auto v3 = hn::Le(v2, all(0.5F));
  const auto v4 = hn::Add(in[0], all(-0.02372241F));
  const auto v5 = hn::Abs(v4);
  const auto v6 = log2(v5);
  const auto v7 = hn::MulAdd(all(0.12395743F), v6, all(1.0042934F));
  const auto v8 = hn::IfThenElse(v3, v2, v7);
  return {v8};
}

HWY_INLINE Values<1> hx_linear_to_log3g10(const Values<1>& in) {
  const auto v0 = hn::Lt(all(-0.01F), in[0]);
  const auto v1 = hn::Add(in[0], all(0.016411271F));
  const auto v2 = hn::Abs(v1);
  const auto v3 = log2(v2);
  const auto v4 = hn::MulAdd(v3, all(0.06751561F), all(0.49186295F));
  const auto v5 = hn::MulAdd(in[0], all(15.192689F), all(0.15192689F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_logc3(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.010591F), in[0]);
  const auto v1 = hn::Add(in[0], all(0.009408959F));
  const auto v2 = hn::Abs(v1);
  const auto v3 = log2(v2);
  const auto v4 = hn::MulAdd(v3, all(0.07441161F), all(0.5696262F));
  const auto v5 = hn::MulAdd(in[0], all(5.367655F), all(0.092809F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_logc4(const Values<1>& in) {
  const auto v0 = hn::Lt(all(-0.018056996F), in[0]);
  const auto v1 = hn::Add(in[0], all(0.028676067F));
  const auto v2 = hn::Abs(v1);
  const auto v3 = log2(v2);
  const auto v4 = hn::MulAdd(v3, all(0.06479542F), all(0.42487645F));
  const auto v5 = hn::MulAdd(in[0], all(8.803033F), all(0.15895633F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<3> hx_linear_to_okhsl(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[0]);
  const auto v1 = hn::Sub(in[1], in[2]);
  const auto v2 = hn::Mul(v1, all(-4.180654F));
  const auto v3 = hn::MulAdd(v0, all(0.98880833F), v2);
  const auto v4 = hn::Mul(all(8.0F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(-1.695228F), v4);
  const auto v6 = hn::MulAdd(v1, all(-0.8591756F), v5);
  const auto v7 = hn::Max(v6, all(7.888609e-31F));
  const auto v8 = hn::Div(v3, v7);
  const auto v9 = hn::Max(v8, all(-0.875F));
  const auto v10 = hn::Min(v9, all(7.0F));
  const auto v11 = hn::Add(v10, all(1.0F));
  const auto v12 = power(v11, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v13 = hn::MulAdd(v12, v12, v12);
  const auto v14 = hn::Add(v13, all(1.0F));
  const auto v15 = hn::Div(v10, v14);
  const auto v16 = hn::Mul(v1, all(0.44760767F));
  const auto v17 = hn::MulAdd(v0, all(-1.6025437F), v16);
  const auto v18 = hn::Div(v17, v7);
  const auto v19 = hn::Max(v18, all(-0.875F));
  const auto v20 = hn::Min(v19, all(7.0F));
  const auto v21 = hn::Add(v20, all(1.0F));
  const auto v22 = power(v21, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v23 = hn::MulAdd(v22, v22, v22);
  const auto v24 = hn::Add(v23, all(1.0F));
  const auto v25 = hn::Div(v20, v24);
  const auto v26 = hn::Mul(v25, all(1.9779985F));
  const auto v27 = hn::MulAdd(v15, all(0.4505937F), v26);
  const auto v28 = hn::Abs(v27);
  const auto v29 = hn::Mul(v25, all(0.025904043F));
  const auto v30 = hn::MulAdd(v15, all(-0.80867577F), v29);
  const auto v31 = hn::Abs(v30);
  const auto v32 = hn::Add(v28, v31);
  const auto v33 = hn::Lt(all(0.0F), v32);
  const auto v34 = hn::IfThenElse(v33, v32, all(1.0F));
  const auto v35 = hn::Div(v31, v34);
  const auto v36 = saturate(v35);
  const auto v37 = hn::MulAdd(all(2.0F), v36, all(-1.0F));
  const auto v38 = hn::Mul(v37, v37);
  const auto v39 = hn::MulAdd(all(0.5F), v38, all(0.5F));
  const auto v40 = hn::Sqrt(v39);
  const auto v41 = hn::Mul(v32, v40);
  const auto v42 = hn::Lt(v41, all(8.6736174e-19F));
  const auto v43 = hn::Lt(v30, all(0.0F));
  const auto v44 = hn::Lt(v27, all(0.0F));
  const auto v45 = hn::MulAdd(all(0.00124546F), v38, all(-0.00591904F));
  const auto v46 = hn::MulAdd(v45, v38, all(0.01344575F));
  const auto v47 = hn::MulAdd(v46, v38, all(-0.02155991F));
  const auto v48 = hn::MulAdd(v47, v38, all(0.03167839F));
  const auto v49 = hn::MulAdd(v48, v38, all(-0.05304559F));
  const auto v50 = hn::MulAdd(v49, v38, all(0.15915494F));
  const auto v51 = hn::MulAdd(v37, v50, all(-0.125F));
  const auto v52 = hn::Neg(v51);
  const auto v53 = hn::IfThenElse(v44, v52, v51);
  const auto v54 = hn::Add(all(0.25F), v53);
  const auto v55 = hn::Abs(v54);
  const auto v56 = hn::Neg(v55);
  const auto v57 = hn::IfThenElse(v43, v56, v55);
  const auto v58 = hn::Floor(v57);
  const auto v59 = hn::Sub(v57, v58);
  const auto v60 = hn::IfThenZeroElse(v42, v59);
  const auto v61 = hn::MulAdd(v25, all(0.21045427F), all(1.0F));
  const auto v62 = hn::MulAdd(v15, all(-0.004072043F), v61);
  const auto v63 = hn::Div(v41, v62);
  const auto v64 = hn::Floor(v60);
  const auto v65 = hn::Sub(v60, v64);
  const auto v66 = hn::Add(v65, all(-0.5F));
  const auto v67 = hn::Mul(v66, v66);
  const auto v68 = hn::MulAdd(all(-6.5286584F), v67, all(25.973276F));
  const auto v69 = hn::MulAdd(v68, v67, all(-60.17118F));
  const auto v70 = hn::MulAdd(v69, v67, all(85.45092F));
  const auto v71 = hn::MulAdd(v70, v67, all(-64.939186F));
  const auto v72 = hn::MulAdd(v71, v67, all(19.739206F));
  const auto v73 = hn::MulAdd(v72, v67, all(-1.0F));
  const auto v74 = v73;
  const auto v75 = v66;
  const auto v76 = hn::MulAdd(all(12.471244F), v67, all(-41.35553F));
  const auto v77 = hn::MulAdd(v76, v67, all(76.620804F));
  const auto v78 = hn::MulAdd(v77, v67, all(-81.60094F));
  const auto v79 = hn::MulAdd(v78, v67, all(41.34164F));
  const auto v80 = hn::MulAdd(v79, v67, all(-6.2831855F));
  const auto v81 = hn::Mul(v75, v80);
  const auto v82 = hn::MulAdd(v74, all(4.69891F), all(-4.2489457F));
  const auto v83 = hn::MulAdd(v81, all(5.387708F), v82);
  const auto v84 = hn::MulAdd(v81, all(-10.02301F), all(-2.1370494F));
  const auto v85 = hn::MulAdd(v74, v83, v84);
  const auto v86 = hn::MulAdd(v81, all(1.751984F), all(-2.1955736F));
  const auto v87 = hn::MulAdd(v74, v85, v86);
  const auto v88 = hn::MulAdd(v81, all(4.1590123F), all(7.4477897F));
  const auto v89 = hn::MulAdd(v74, v87, v88);
  const auto v90 = hn::Div(all(1.0F), v89);
  const auto v91 = hn::Add(v90, all(0.11516993F));
  const auto v92 = v91;
  const auto v93 = hn::MulAdd(v74, all(-0.14661872F), all(0.00299215F));
  const auto v94 = hn::MulAdd(v81, all(-0.45399567F), v93);
  const auto v95 = hn::MulAdd(v81, all(0.6122399F), all(-0.27087942F));
  const auto v96 = hn::MulAdd(v74, v94, v95);
  const auto v97 = hn::MulAdd(v81, all(0.9014812F), all(0.40370613F));
  const auto v98 = hn::MulAdd(v74, v96, v97);
  const auto v99 = hn::MulAdd(v81, all(-0.6812438F), all(1.6132032F));
  const auto v100 = hn::MulAdd(v74, v98, v99);
  const auto v101 = hn::Div(all(1.0F), v100);
  const auto v102 = hn::Add(v101, all(0.11239642F));
  const auto v103 = hn::Mul(all(0.5F), v62);
  const auto v104 = power(v6, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v105 = hn::Mul(v103, v104);
  const auto v106 = hn::MulAdd(v105, all(0.5854369F), all(-0.073F));
  const auto v107 = hn::MulAdd(v106, v106, all(0.00528F));
  const auto v108 = hn::Sqrt(v107);
  const auto v109 = hn::Add(v106, all(-0.03F));
  const auto v110 = hn::Add(v108, v109);
  const auto v111 = hn::Abs(v110);
  const auto v112 = hn::Min(v111, v105);
  const auto v113 = hn::MulAdd(v112, all(1.1708738F), all(0.035126213F));
  const auto v114 = hn::Add(v112, all(0.206F));
  const auto v115 = hn::Mul(v112, v114);
  const auto v116 = hn::Max(v115, all(9.094947e-13F));
  const auto v117 = hn::Div(v113, v116);
  const auto v118 = hn::Add(v117, all(-1.0F));
  const auto v119 = hn::Max(v118, all(9.536743e-07F));
  const auto v120 = hn::Min(v119, all(1024.0F));
  const auto v121 = hn::Mul(v102, v120);
  const auto v122 = hn::Mul(v92, v121);
  const auto v123 = hn::Mul(v121, v121);
  const auto v124 = hn::Mul(v92, v92);
  const auto v125 = hn::Mul(v124, v124);
  const auto v126 = hn::MulAdd(v123, v123, v125);
  const auto v127 = hn::Sqrt(v126);
  const auto v128 = inverse_sqrt(v127);
  const auto v129 = hn::Mul(v122, v128);
  const auto v130 = hn::Mul(all(0.9F), v129);
  const auto v131 = hn::Add(v60, all(-0.4073366F));
  const auto v132 = hn::Abs(v131);
  const auto v133 = hn::Lt(all(0.3261314F), v132);
  const auto v134 = hn::Mul(v74, all(-0.105561346F));
  const auto v135 = hn::MulAdd(v81, all(-0.06385417F), v134);
  const auto v136 = hn::Mul(v135, v135);
  const auto v137 = hn::Mul(v74, all(-0.08948418F));
  const auto v138 = hn::MulAdd(v81, all(-1.2914855F), v137);
  const auto v139 = hn::Mul(v138, v138);
  const auto v140 = hn::Mul(v139, v138);
  const auto v141 = hn::MulSub(v136, v135, v140);
  const auto v142 = hn::Mul(v74, all(0.39633778F));
  const auto v143 = hn::MulAdd(v81, all(0.21580376F), v142);
  const auto v144 = hn::Mul(v143, v143);
  const auto v145 = hn::Mul(v144, v143);
  const auto v146 = hn::MulSub(v136, v135, v145);
  const auto v147 = hn::Mul(v136, v135);
  const auto v148 = hn::MulAdd(v146, all(1.268438F), v147);
  const auto v149 = hn::MulAdd(v141, all(0.34131938F), v148);
  const auto v150 = hn::Lt(all(0.3958204F), v60);
  const auto v151 = hn::MulAdd(v146, all(-4.0767417F), v147);
  const auto v152 = hn::MulAdd(v141, all(-0.2309699F), v151);
  const auto v153 = hn::MulAdd(v146, all(0.004196076F), v147);
  const auto v154 = hn::MulAdd(v141, all(-1.7076147F), v153);
  const auto v155 = hn::IfThenElse(v150, v152, v154);
  const auto v156 = hn::IfThenElse(v133, v149, v155);
  const auto v157 = hn::MulAdd(v74, all(0.12541074F), all(-0.45954403F));
  const auto v158 = hn::MulAdd(v81, all(-0.14503203F), v157);
  const auto v159 = hn::MulAdd(v81, all(0.08285427F), all(0.73956513F));
  const auto v160 = hn::MulAdd(v74, v158, v159);
  const auto v161 = hn::MulAdd(v74, all(0.755152F), all(1.7657673F));
  const auto v162 = hn::MulAdd(v81, all(0.5677124F), v161);
  const auto v163 = hn::MulAdd(v81, all(0.5966264F), all(1.1908628F));
  const auto v164 = hn::MulAdd(v74, v162, v163);
  const auto v165 = hn::MulAdd(v74, all(-0.50559604F), all(-0.00915799F));
  const auto v166 = hn::MulAdd(v81, all(0.00692167F), v165);
  const auto v167 = hn::MulAdd(v81, all(-1.1513021F), all(1.3573365F));
  const auto v168 = hn::MulAdd(v74, v166, v167);
  const auto v169 = hn::IfThenElse(v150, v164, v168);
  const auto v170 = hn::IfThenElse(v133, v160, v169);
  const auto v171 = hn::MulSub(v135, v135, v139);
  const auto v172 = hn::MulSub(v135, v135, v144);
  const auto v173 = hn::MulAdd(v172, all(1.268438F), v136);
  const auto v174 = hn::MulAdd(v171, all(0.34131938F), v173);
  const auto v175 = hn::Mul(all(3.0F), v174);
  const auto v176 = hn::MulAdd(v172, all(-4.0767417F), v136);
  const auto v177 = hn::MulAdd(v171, all(-0.2309699F), v176);
  const auto v178 = hn::Mul(all(3.0F), v177);
  const auto v179 = hn::MulAdd(v172, all(0.004196076F), v136);
  const auto v180 = hn::MulAdd(v171, all(-1.7076147F), v179);
  const auto v181 = hn::Mul(all(3.0F), v180);
  const auto v182 = hn::IfThenElse(v150, v178, v181);
  const auto v183 = hn::IfThenElse(v133, v175, v182);
  const auto v184 = hn::MulAdd(v156, v170, v183);
  const auto v185 = hn::Mul(v81, all(0.0012944937F));
  const auto v186 = hn::MulAdd(v74, all(-2.24303F), v185);
  const auto v187 = hn::Mul(v81, all(2.3780794F));
  const auto v188 = hn::MulAdd(v74, all(5.8327947F), v187);
  const auto v189 = hn::Mul(v81, all(-6.4840474F));
  const auto v190 = hn::MulAdd(v74, all(-0.24064124F), v189);
  const auto v191 = hn::IfThenElse(v150, v188, v190);
  const auto v192 = hn::IfThenElse(v133, v186, v191);
  const auto v193 = hn::MulAdd(v184, v170, v192);
  const auto v194 = hn::MulAdd(v193, v170, all(1.0F));
  const auto v195 = hn::MulAdd(v156, v170, v184);
  const auto v196 = hn::MulAdd(v195, v170, v193);
  const auto v197 = hn::MulAdd(v156, v170, v195);
  const auto v198 = hn::Mul(v194, v197);
  const auto v199 = hn::MulSub(v196, v196, v198);
  const auto v200 = hn::Div(v196, v199);
  const auto v201 = hn::NegMulAdd(v194, v200, v170);
  const auto v202 = hn::MulAdd(v152, v201, v178);
  const auto v203 = hn::MulAdd(v202, v201, v188);
  const auto v204 = hn::MulAdd(v203, v201, all(1.0F));
  const auto v205 = hn::MulAdd(v149, v201, v175);
  const auto v206 = hn::MulAdd(v205, v201, v186);
  const auto v207 = hn::MulAdd(v206, v201, all(1.0F));
  const auto v208 = hn::Max(v204, v207);
  const auto v209 = hn::MulAdd(v154, v201, v181);
  const auto v210 = hn::MulAdd(v209, v201, v190);
  const auto v211 = hn::MulAdd(v210, v201, all(1.0F));
  const auto v212 = hn::Max(v208, v211);
  const auto v213 = power(v212, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v214 = hn::Add(v213, all(-1.0F));
  const auto v215 = hn::Div(v201, v214);
  const auto v216 = hn::Mul(v215, v120);
  const auto v217 = v201;
  const auto v218 = hn::Lt(v216, v217);
  const auto v219 = hn::Min(v217, v216);
  const auto v220 = hn::MulAdd(v152, v219, v178);
  const auto v221 = hn::MulAdd(v152, v219, v220);
  const auto v222 = hn::MulAdd(v220, v219, v188);
  const auto v223 = hn::MulAdd(v221, v219, v222);
  const auto v224 = hn::Neg(v120);
  const auto v225 = hn::Add(v120, all(3.0F));
  const auto v226 = hn::MulAdd(v225, v120, all(3.0F));
  const auto v227 = hn::Mul(v224, v226);
  const auto v228 = hn::MulAdd(v222, v219, v227);
  const auto v229 = hn::MulAdd(v152, v219, v221);
  const auto v230 = hn::Mul(v228, v229);
  const auto v231 = hn::MulSub(v223, v223, v230);
  const auto v232 = hn::Div(v223, v231);
  const auto v233 = hn::Le(all(0.0F), v232);
  const auto v234 = hn::Neg(v228);
  const auto v235 = hn::Mul(v234, v232);
  const auto v236 = hn::IfThenElse(v233, v235, all(16.0F));
  const auto v237 = hn::MulAdd(v149, v219, v175);
  const auto v238 = hn::MulAdd(v149, v219, v237);
  const auto v239 = hn::MulAdd(v237, v219, v186);
  const auto v240 = hn::MulAdd(v238, v219, v239);
  const auto v241 = hn::MulAdd(v239, v219, v227);
  const auto v242 = hn::MulAdd(v149, v219, v238);
  const auto v243 = hn::Mul(v241, v242);
  const auto v244 = hn::MulSub(v240, v240, v243);
  const auto v245 = hn::Div(v240, v244);
  const auto v246 = hn::Le(all(0.0F), v245);
  const auto v247 = hn::Neg(v241);
  const auto v248 = hn::Mul(v247, v245);
  const auto v249 = hn::IfThenElse(v246, v248, all(16.0F));
  const auto v250 = hn::Min(v236, v249);
  const auto v251 = hn::MulAdd(v154, v219, v181);
  const auto v252 = hn::MulAdd(v154, v219, v251);
  const auto v253 = hn::MulAdd(v251, v219, v190);
  const auto v254 = hn::MulAdd(v252, v219, v253);
  const auto v255 = hn::MulAdd(v253, v219, v227);
  const auto v256 = hn::MulAdd(v154, v219, v252);
  const auto v257 = hn::Mul(v255, v256);
  const auto v258 = hn::MulSub(v254, v254, v257);
  const auto v259 = hn::Div(v254, v258);
  const auto v260 = hn::Le(all(0.0F), v259);
  const auto v261 = hn::Neg(v255);
  const auto v262 = hn::Mul(v261, v259);
  const auto v263 = hn::IfThenElse(v260, v262, all(16.0F));
  const auto v264 = hn::Min(v250, v263);
  const auto v265 = hn::Add(v219, v264);
  const auto v266 = hn::IfThenElse(v218, v265, v219);
  const auto v267 = hn::Mul(v130, v266);
  const auto v268 = hn::Div(v267, v219);
  const auto v269 = hn::Lt(v63, v268);
  const auto v270 = hn::Sub(v63, v268);
  const auto v271 = hn::Lt(v270, all(0.0F));
  const auto v272 = hn::IfThenZeroElse(v271, v268);
  const auto v273 = hn::Sub(v63, v272);
  const auto v274 = hn::Sub(v266, v268);
  const auto v275 = hn::IfThenElse(v271, v268, v274);
  const auto v276 = hn::Mul(v273, v275);
  const auto v277 = hn::Mul(all(6.25F), v120);
  const auto v278 = hn::MulAdd(v277, v120, all(1.5625F));
  const auto v279 = inverse_sqrt(v278);
  const auto v280 = hn::Mul(v120, v279);
  const auto v281 = hn::Mul(all(0.8F), v280);
  const auto v282 = hn::Mul(all(0.3125F), v268);
  const auto v283 = hn::Mul(v282, v268);
  const auto v284 = hn::Div(v283, v280);
  const auto v285 = hn::IfThenElse(v271, v281, v284);
  const auto v286 = hn::Sub(v275, v273);
  const auto v287 = hn::Mul(v285, v286);
  const auto v288 = hn::Mul(all(-0.09F), v273);
  const auto v289 = hn::Mul(v288, v275);
  const auto v290 = hn::Max(v287, v289);
  const auto v291 = hn::MulAdd(v273, v275, v290);
  const auto v292 = hn::Div(v276, v291);
  const auto v293 = hn::Mul(all(0.8F), v292);
  const auto v294 = hn::MulAdd(all(0.2F), v292, all(0.8F));
  const auto v295 = hn::IfThenElse(v269, v293, v294);
  return {v60, v295, v112};
}

HWY_INLINE Values<3> hx_linear_to_okhsv(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[0]);
  const auto v1 = hn::Sub(in[1], in[2]);
  const auto v2 = hn::Mul(v1, all(-4.180654F));
  const auto v3 = hn::MulAdd(v0, all(0.98880833F), v2);
  const auto v4 = hn::Mul(all(8.0F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(-1.695228F), v4);
  const auto v6 = hn::MulAdd(v1, all(-0.8591756F), v5);
  const auto v7 = hn::Max(v6, all(7.888609e-31F));
  const auto v8 = hn::Div(v3, v7);
  const auto v9 = hn::Max(v8, all(-0.875F));
  const auto v10 = hn::Min(v9, all(7.0F));
  const auto v11 = hn::Add(v10, all(1.0F));
  const auto v12 = power(v11, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v13 = hn::MulAdd(v12, v12, v12);
  const auto v14 = hn::Add(v13, all(1.0F));
  const auto v15 = hn::Div(v10, v14);
  const auto v16 = hn::Mul(v1, all(0.44760767F));
  const auto v17 = hn::MulAdd(v0, all(-1.6025437F), v16);
  const auto v18 = hn::Div(v17, v7);
  const auto v19 = hn::Max(v18, all(-0.875F));
  const auto v20 = hn::Min(v19, all(7.0F));
  const auto v21 = hn::Add(v20, all(1.0F));
  const auto v22 = power(v21, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v23 = hn::MulAdd(v22, v22, v22);
  const auto v24 = hn::Add(v23, all(1.0F));
  const auto v25 = hn::Div(v20, v24);
  const auto v26 = hn::Mul(v25, all(1.9779985F));
  const auto v27 = hn::MulAdd(v15, all(0.4505937F), v26);
  const auto v28 = hn::Abs(v27);
  const auto v29 = hn::Mul(v25, all(0.025904043F));
  const auto v30 = hn::MulAdd(v15, all(-0.80867577F), v29);
  const auto v31 = hn::Abs(v30);
  const auto v32 = hn::Add(v28, v31);
  const auto v33 = hn::Lt(all(0.0F), v32);
  const auto v34 = hn::IfThenElse(v33, v32, all(1.0F));
  const auto v35 = hn::Div(v31, v34);
  const auto v36 = saturate(v35);
  const auto v37 = hn::MulAdd(all(2.0F), v36, all(-1.0F));
  const auto v38 = hn::Mul(v37, v37);
  const auto v39 = hn::MulAdd(all(0.5F), v38, all(0.5F));
  const auto v40 = hn::Sqrt(v39);
  const auto v41 = hn::Mul(v32, v40);
  const auto v42 = hn::Lt(v41, all(8.6736174e-19F));
  const auto v43 = hn::Lt(v30, all(0.0F));
  const auto v44 = hn::Lt(v27, all(0.0F));
  const auto v45 = hn::MulAdd(all(0.00124546F), v38, all(-0.00591904F));
  const auto v46 = hn::MulAdd(v45, v38, all(0.01344575F));
  const auto v47 = hn::MulAdd(v46, v38, all(-0.02155991F));
  const auto v48 = hn::MulAdd(v47, v38, all(0.03167839F));
  const auto v49 = hn::MulAdd(v48, v38, all(-0.05304559F));
  const auto v50 = hn::MulAdd(v49, v38, all(0.15915494F));
  const auto v51 = hn::MulAdd(v37, v50, all(-0.125F));
  const auto v52 = hn::Neg(v51);
  const auto v53 = hn::IfThenElse(v44, v52, v51);
  const auto v54 = hn::Add(all(0.25F), v53);
  const auto v55 = hn::Abs(v54);
  const auto v56 = hn::Neg(v55);
  const auto v57 = hn::IfThenElse(v43, v56, v55);
  const auto v58 = hn::Floor(v57);
  const auto v59 = hn::Sub(v57, v58);
  const auto v60 = hn::IfThenZeroElse(v42, v59);
  const auto v61 = hn::Add(v60, all(-0.4073366F));
  const auto v62 = hn::Abs(v61);
  const auto v63 = hn::Lt(all(0.3261314F), v62);
  const auto v64 = hn::Floor(v60);
  const auto v65 = hn::Sub(v60, v64);
  const auto v66 = hn::Add(v65, all(-0.5F));
  const auto v67 = v66;
  const auto v68 = hn::Mul(v66, v66);
  const auto v69 = hn::MulAdd(all(12.471244F), v68, all(-41.35553F));
  const auto v70 = hn::MulAdd(v69, v68, all(76.620804F));
  const auto v71 = hn::MulAdd(v70, v68, all(-81.60094F));
  const auto v72 = hn::MulAdd(v71, v68, all(41.34164F));
  const auto v73 = hn::MulAdd(v72, v68, all(-6.2831855F));
  const auto v74 = hn::Mul(v67, v73);
  const auto v75 = hn::MulAdd(all(-6.5286584F), v68, all(25.973276F));
  const auto v76 = hn::MulAdd(v75, v68, all(-60.17118F));
  const auto v77 = hn::MulAdd(v76, v68, all(85.45092F));
  const auto v78 = hn::MulAdd(v77, v68, all(-64.939186F));
  const auto v79 = hn::MulAdd(v78, v68, all(19.739206F));
  const auto v80 = hn::MulAdd(v79, v68, all(-1.0F));
  const auto v81 = v80;
  const auto v82 = hn::Mul(v81, all(-0.105561346F));
  const auto v83 = hn::MulAdd(v74, all(-0.06385417F), v82);
  const auto v84 = hn::Mul(v83, v83);
  const auto v85 = hn::Mul(v81, all(-0.08948418F));
  const auto v86 = hn::MulAdd(v74, all(-1.2914855F), v85);
  const auto v87 = hn::Mul(v86, v86);
  const auto v88 = hn::Mul(v87, v86);
  const auto v89 = hn::MulSub(v84, v83, v88);
  const auto v90 = hn::Mul(v81, all(0.39633778F));
  const auto v91 = hn::MulAdd(v74, all(0.21580376F), v90);
  const auto v92 = hn::Mul(v91, v91);
  const auto v93 = hn::Mul(v92, v91);
  const auto v94 = hn::MulSub(v84, v83, v93);
  const auto v95 = hn::Mul(v84, v83);
  const auto v96 = hn::MulAdd(v94, all(1.268438F), v95);
  const auto v97 = hn::MulAdd(v89, all(0.34131938F), v96);
  const auto v98 = hn::Lt(all(0.3958204F), v60);
  const auto v99 = hn::MulAdd(v94, all(-4.0767417F), v95);
  const auto v100 = hn::MulAdd(v89, all(-0.2309699F), v99);
  const auto v101 = hn::MulAdd(v94, all(0.004196076F), v95);
  const auto v102 = hn::MulAdd(v89, all(-1.7076147F), v101);
  const auto v103 = hn::IfThenElse(v98, v100, v102);
  const auto v104 = hn::IfThenElse(v63, v97, v103);
  const auto v105 = hn::MulAdd(v81, all(0.12541074F), all(-0.45954403F));
  const auto v106 = hn::MulAdd(v74, all(-0.14503203F), v105);
  const auto v107 = hn::MulAdd(v74, all(0.08285427F), all(0.73956513F));
  const auto v108 = hn::MulAdd(v81, v106, v107);
  const auto v109 = hn::MulAdd(v81, all(0.755152F), all(1.7657673F));
  const auto v110 = hn::MulAdd(v74, all(0.5677124F), v109);
  const auto v111 = hn::MulAdd(v74, all(0.5966264F), all(1.1908628F));
  const auto v112 = hn::MulAdd(v81, v110, v111);
  const auto v113 = hn::MulAdd(v81, all(-0.50559604F), all(-0.00915799F));
  const auto v114 = hn::MulAdd(v74, all(0.00692167F), v113);
  const auto v115 = hn::MulAdd(v74, all(-1.1513021F), all(1.3573365F));
  const auto v116 = hn::MulAdd(v81, v114, v115);
  const auto v117 = hn::IfThenElse(v98, v112, v116);
  const auto v118 = hn::IfThenElse(v63, v108, v117);
  const auto v119 = hn::MulSub(v83, v83, v87);
  const auto v120 = hn::MulSub(v83, v83, v92);
  const auto v121 = hn::MulAdd(v120, all(1.268438F), v84);
  const auto v122 = hn::MulAdd(v119, all(0.34131938F), v121);
  const auto v123 = hn::Mul(all(3.0F), v122);
  const auto v124 = hn::MulAdd(v120, all(-4.0767417F), v84);
  const auto v125 = hn::MulAdd(v119, all(-0.2309699F), v124);
  const auto v126 = hn::Mul(all(3.0F), v125);
  const auto v127 = hn::MulAdd(v120, all(0.004196076F), v84);
  const auto v128 = hn::MulAdd(v119, all(-1.7076147F), v127);
  const auto v129 = hn::Mul(all(3.0F), v128);
  const auto v130 = hn::IfThenElse(v98, v126, v129);
  const auto v131 = hn::IfThenElse(v63, v123, v130);
  const auto v132 = hn::MulAdd(v104, v118, v131);
  const auto v133 = hn::Mul(v74, all(0.0012944937F));
  const auto v134 = hn::MulAdd(v81, all(-2.24303F), v133);
  const auto v135 = hn::Mul(v74, all(2.3780794F));
  const auto v136 = hn::MulAdd(v81, all(5.8327947F), v135);
  const auto v137 = hn::Mul(v74, all(-6.4840474F));
  const auto v138 = hn::MulAdd(v81, all(-0.24064124F), v137);
  const auto v139 = hn::IfThenElse(v98, v136, v138);
  const auto v140 = hn::IfThenElse(v63, v134, v139);
  const auto v141 = hn::MulAdd(v132, v118, v140);
  const auto v142 = hn::MulAdd(v141, v118, all(1.0F));
  const auto v143 = hn::MulAdd(v104, v118, v132);
  const auto v144 = hn::MulAdd(v143, v118, v141);
  const auto v145 = hn::MulAdd(v104, v118, v143);
  const auto v146 = hn::Mul(v142, v145);
  const auto v147 = hn::MulSub(v144, v144, v146);
  const auto v148 = hn::Div(v144, v147);
  const auto v149 = hn::NegMulAdd(v142, v148, v118);
  const auto v150 = hn::MulAdd(v100, v149, v126);
  const auto v151 = hn::MulAdd(v150, v149, v136);
  const auto v152 = hn::MulAdd(v151, v149, all(1.0F));
  const auto v153 = hn::MulAdd(v97, v149, v123);
  const auto v154 = hn::MulAdd(v153, v149, v134);
  const auto v155 = hn::MulAdd(v154, v149, all(1.0F));
  const auto v156 = hn::Max(v152, v155);
  const auto v157 = hn::MulAdd(v102, v149, v129);
  const auto v158 = hn::MulAdd(v157, v149, v138);
  const auto v159 = hn::MulAdd(v158, v149, all(1.0F));
  const auto v160 = hn::Max(v156, v159);
  const auto v161 = power(v160, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v162 = hn::Add(v161, all(-1.0F));
  const auto v163 = hn::Div(v149, v162);
  const auto v164 = hn::MulAdd(all(2.0F), v163, all(1.0F));
  const auto v165 = hn::MulAdd(v25, all(0.21045427F), all(1.0F));
  const auto v166 = hn::MulAdd(v15, all(-0.004072043F), v165);
  const auto v167 = hn::Div(v41, v166);
  const auto v168 = hn::Mul(all(1.1F), v149);
  const auto v169 = hn::Min(v167, v168);
  const auto v170 = hn::Mul(v164, v169);
  const auto v171 = hn::Mul(v170, v149);
  const auto v172 = hn::Sub(v149, v169);
  const auto v173 = hn::MulAdd(v163, v172, v171);
  const auto v174 = hn::Div(v171, v173);
  const auto v175 = hn::Add(v169, v163);
  const auto v176 = hn::Div(v163, v175);
  const auto v177 = hn::Add(v176, all(0.206F));
  const auto v178 = hn::Mul(v176, v177);
  const auto v179 = hn::MulAdd(v176, all(1.1708738F), all(0.035126213F));
  const auto v180 = hn::Div(v178, v179);
  const auto v181 = hn::Max(in[0], in[1]);
  const auto v182 = hn::Max(v181, in[2]);
  const auto v183 = power(v182, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v184 = hn::Mul(v180, v183);
  const auto v185 = hn::MulAdd(v184, all(0.5854369F), all(-0.073F));
  const auto v186 = hn::MulAdd(v185, v185, all(0.00528F));
  const auto v187 = hn::Sqrt(v186);
  const auto v188 = hn::Add(v185, all(-0.03F));
  const auto v189 = hn::Add(v187, v188);
  const auto v190 = hn::Abs(v189);
  const auto v191 = hn::Min(v190, v184);
  const auto v192 = hn::Div(v191, v176);
  return {v60, v174, v192};
}

HWY_INLINE Values<3> hx_linear_to_oklab(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::Mul(all(8.0F), in[1]);
  const auto v3 = hn::MulAdd(v1, all(-0.70641965F), v2);
  const auto v4 = hn::MulAdd(v0, all(-5.0398297F), v3);
  const auto v5 = hn::Lt(v4, all(0.0F));
  const auto v6 = hn::Abs(v4);
  const auto v7 = log2(v6);
  const auto v8 = hn::MulAdd(v7, all(0.33333334F), all(-1.0F));
  const auto v9 = exp2(v8);
  const auto v10 = hn::Neg(v9);
  const auto v11 = hn::IfThenElse(v5, v10, v9);
  const auto v12 = hn::MulAdd(v1, all(-1.695228F), v2);
  const auto v13 = hn::MulAdd(v0, all(-0.8591756F), v12);
  const auto v14 = hn::Lt(v13, all(0.0F));
  const auto v15 = hn::Abs(v13);
  const auto v16 = log2(v15);
  const auto v17 = hn::MulAdd(v16, all(0.33333334F), all(-1.0F));
  const auto v18 = exp2(v17);
  const auto v19 = hn::Neg(v18);
  const auto v20 = hn::IfThenElse(v14, v19, v18);
  const auto v21 = hn::Sub(v11, v20);
  const auto v22 = hn::MulAdd(v1, all(-3.2977717F), v2);
  const auto v23 = hn::MulAdd(v0, all(-0.41156796F), v22);
  const auto v24 = hn::Lt(v23, all(0.0F));
  const auto v25 = hn::Abs(v23);
  const auto v26 = log2(v25);
  const auto v27 = hn::MulAdd(v26, all(0.33333334F), all(-1.0F));
  const auto v28 = exp2(v27);
  const auto v29 = hn::Neg(v28);
  const auto v30 = hn::IfThenElse(v24, v29, v28);
  const auto v31 = hn::Sub(v30, v20);
  const auto v32 = hn::MulAdd(v31, all(0.21045427F), v20);
  const auto v33 = hn::MulAdd(v21, all(-0.004072043F), v32);
  const auto v34 = hn::Mul(v31, all(1.9779985F));
  const auto v35 = hn::MulAdd(v21, all(0.4505937F), v34);
  const auto v36 = hn::Mul(v31, all(0.025904043F));
  const auto v37 = hn::MulAdd(v21, all(-0.80867577F), v36);
  return {v33, v35, v37};
}

HWY_INLINE Values<3> hx_linear_to_oklab_unsigned(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.088302456F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.6299787F), v2);
  const auto v4 = power(v3, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v5 = hn::MulAdd(v1, all(-0.2119035F), in[1]);
  const auto v6 = hn::MulAdd(v0, all(-0.10739695F), v5);
  const auto v7 = power(v6, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v8 = hn::Sub(v4, v7);
  const auto v9 = hn::MulAdd(v1, all(-0.41222146F), in[1]);
  const auto v10 = hn::MulAdd(v0, all(-0.051445995F), v9);
  const auto v11 = power(v10, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v12 = hn::Sub(v11, v7);
  const auto v13 = hn::MulAdd(v12, all(0.21045427F), v7);
  const auto v14 = hn::MulAdd(v8, all(-0.004072043F), v13);
  const auto v15 = hn::Mul(v12, all(1.9779985F));
  const auto v16 = hn::MulAdd(v8, all(0.4505937F), v15);
  const auto v17 = hn::Mul(v12, all(0.025904043F));
  const auto v18 = hn::MulAdd(v8, all(-0.80867577F), v17);
  return {v14, v16, v18};
}

HWY_INLINE Values<3> hx_linear_to_p3(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.82246196F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.0F), v2);
  const auto v4 = hn::MulAdd(v1, all(-0.0331942F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(-0.0F), v4);
  const auto v6 = hn::MulAdd(v1, all(-0.017082632F), in[1]);
  const auto v7 = hn::MulAdd(v0, all(-0.91051996F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<1> hx_linear_to_pq(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = power(v0, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v2 = hn::Add(v1, all(0.053511705F));
  const auto v3 = hn::Div(all(0.009249063F), v2);
  const auto v4 = hn::Sub(all(1.0087793F), v3);
  const auto v5 = saturate(v4);
  const auto v6 = power(v5, all(78.84375F));
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_pq_fast10(const Values<1>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::Add(v0, all(2.9802322e-08F));
  const auto v2 = saturate(v1);
  const auto v3 = log2(v2);
  const auto v4 = hn::MulAdd(all(8.099867e-09F), v3, all(5.502899e-07F));
  const auto v5 = hn::MulAdd(v4, v3, all(8.662727e-06F));
  const auto v6 = hn::MulAdd(v5, v3, all(-0.000101866484F));
  const auto v7 = hn::MulAdd(v6, v3, all(-0.0012544958F));
  const auto v8 = hn::MulAdd(v7, v3, all(0.07177551F));
  const auto v9 = hn::MulAdd(v8, v3, all(0.9996671F));
  const auto v10 = saturate(v9);
  return {v10};
}

HWY_INLINE Values<1> hx_linear_to_prophoto(const Values<1>& in) {
  const auto v0 = hn::Mul(all(16.0F), in[0]);
  const auto v1 = power(in[0], kPower0_5555556, kPower0_5555556Low, kPower0_5555556High);
  const auto v2 = hn::Neg(v1);
  const auto v3 = hn::Max(v0, v2);
  const auto v4 = hn::Min(v3, v1);
  return {v4};
}

HWY_INLINE Values<3> hx_linear_to_rec2020(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.6274039F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.043313067F), v2);
  const auto v4 = hn::MulAdd(v1, all(-0.06909729F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(-0.011362316F), v4);
  const auto v6 = hn::MulAdd(v1, all(-0.01639144F), in[1]);
  const auto v7 = hn::MulAdd(v0, all(-0.89559525F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<4> hx_linear_to_rgbe(const Values<3>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::Abs(in[1]);
  const auto v2 = hn::Max(v0, v1);
  const auto v3 = hn::Abs(in[2]);
  const auto v4 = hn::Max(v2, v3);
  const auto v5 = hn::MulAdd(v4, all(2.0039139F), all(1.3945222e-31F));
  const auto v6 = log2(v5);
  const auto v7 = hn::Floor(v6);
  const auto v8 = hn::Sub(all(0.0056466484F), v7);
  const auto v9 = exp2(v8);
  const auto v10 = hn::Mul(in[0], v9);
  const auto v11 = hn::Mul(in[1], v9);
  const auto v12 = hn::Mul(in[2], v9);
  const auto v13 = hn::MulAdd(v7, all(0.003921569F), all(0.5019608F));
  return {v10, v11, v12, v13};
}

HWY_INLINE Values<4> hx_linear_to_rgbm(const Values<3>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Mul(v1, all(42.5F));
  const auto v3 = hn::Neg(v2);
  const auto v4 = hn::Floor(v3);
  const auto v5 = hn::Neg(v4);
  const auto v6 = hn::Max(v5, all(1.0F));
  const auto v7 = hn::Min(v6, all(255.0F));
  const auto v8 = hn::Div(all(42.5F), v7);
  const auto v9 = hn::Mul(in[0], v8);
  const auto v10 = saturate(v9);
  const auto v11 = hn::Mul(in[1], v8);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Mul(in[2], v8);
  const auto v14 = saturate(v13);
  const auto v15 = hn::Mul(v7, all(0.003921569F));
  const auto v16 = saturate(v15);
  return {v10, v12, v14, v16};
}

HWY_INLINE Values<1> hx_linear_to_slog3(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.01125F), in[0]);
  const auto v1 = hn::Add(in[0], all(0.01F));
  const auto v2 = hn::Abs(v1);
  const auto v3 = log2(v2);
  const auto v4 = hn::MulAdd(v3, all(0.07694951F), all(0.5949227F));
  const auto v5 = hn::MulAdd(in[0], all(6.6219435F), all(0.092864126F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_srgb(const Values<1>& in) {
  const auto v0 = hn::Mul(all(12.92F), in[0]);
  const auto v1 = hn::Max(in[0], all(0.0031308F));
  const auto v2 = power(v1, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(all(1.055F), v2, all(-0.054999948F));
  const auto v4 = hn::Min(v0, v3);
  return {v4};
}

HWY_INLINE Values<1> hx_linear_to_srgb10(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(13217.16F), all(0.5F));
  const auto v2 = power(v0, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(v2, all(1079.2649F), all(-55.765F));
  const auto v4 = hn::Max(v3, all(41.880283F));
  const auto v5 = hn::Min(v1, v4);
  const auto v6 = hn::Floor(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_srgb10_limited(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(11317.92F), all(64.5F));
  const auto v2 = power(v0, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(v2, all(924.17993F), all(16.32F));
  const auto v4 = hn::Max(v3, all(99.93414F));
  const auto v5 = hn::Min(v1, v4);
  const auto v6 = hn::Floor(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_srgb16(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(846712.2F), all(0.5F));
  const auto v2 = power(v0, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(v2, all(69139.42F), all(-3603.925F));
  const auto v4 = hn::Max(v3, all(2651.3865F));
  const auto v5 = hn::Min(v1, v4);
  const auto v6 = hn::Floor(v5);
  return {v6};
}

HWY_INLINE Values<3> hx_linear_to_srgb565(const Values<3>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(400.52F), all(0.5F));
  const auto v2 = power(v0, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(v2, all(32.704998F), all(-1.205F));
  const auto v4 = hn::Max(v3, all(1.753948F));
  const auto v5 = hn::Min(v1, v4);
  const auto v6 = hn::Floor(v5);
  const auto v7 = saturate(in[1]);
  const auto v8 = hn::MulAdd(v7, all(813.96F), all(0.5F));
  const auto v9 = power(v7, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v10 = hn::MulAdd(v9, all(66.465F), all(-2.965F));
  const auto v11 = hn::Max(v10, all(3.048346F));
  const auto v12 = hn::Min(v8, v11);
  const auto v13 = hn::Floor(v12);
  const auto v14 = saturate(in[2]);
  const auto v15 = hn::MulAdd(v14, all(400.52F), all(0.5F));
  const auto v16 = power(v14, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v17 = hn::MulAdd(v16, all(32.704998F), all(-1.205F));
  const auto v18 = hn::Max(v17, all(1.753948F));
  const auto v19 = hn::Min(v15, v18);
  const auto v20 = hn::Floor(v19);
  return {v6, v13, v20};
}

HWY_INLINE Values<1> hx_linear_to_srgb8(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(3294.6F), all(0.5F));
  const auto v2 = power(v0, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(v2, all(269.025F), all(-13.525F));
  const auto v4 = hn::Max(v3, all(10.8147335F));
  const auto v5 = hn::Min(v1, v4);
  const auto v6 = hn::Floor(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_srgb8_limited(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(2829.48F), all(16.5F));
  const auto v2 = power(v0, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(v2, all(231.04498F), all(4.455F));
  const auto v4 = hn::Max(v3, all(25.358536F));
  const auto v5 = hn::Min(v1, v4);
  const auto v6 = hn::Floor(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_srgb_fast(const Values<1>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::MulAdd(all(86.03891F), v0, all(0.6593993F));
  const auto v2 = inverse_sqrt(v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::MulAdd(all(2.9599586F), v3, all(9.9685545F));
  const auto v5 = hn::MulAdd(v4, v3, all(-0.10474F));
  const auto v6 = hn::Mul(in[0], v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_srgb_fast10(const Values<1>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::MulAdd(all(134.0F), v0, all(0.54F));
  const auto v2 = inverse_sqrt(v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::MulAdd(all(-16.750048F), v3, all(35.24362F));
  const auto v5 = hn::MulAdd(v4, v3, all(-29.262922F));
  const auto v6 = hn::MulAdd(v5, v3, all(12.189055F));
  const auto v7 = hn::MulAdd(v6, v3, all(11.541458F));
  const auto v8 = hn::MulAdd(v7, v3, all(-0.06874086F));
  const auto v9 = hn::Mul(in[0], v8);
  return {v9};
}

HWY_INLINE Values<4> hx_linear_to_srgb_premultiplied(const Values<4>& in) {
  const auto v0 = hn::Lt(all(0.0F), in[3]);
  const auto v1 = hn::IfThenElse(v0, in[3], all(1.0F));
  const auto v2 = hn::Div(in[0], v1);
  const auto v3 = hn::Mul(all(12.92F), v2);
  const auto v4 = hn::Max(v2, all(0.0031308F));
  const auto v5 = power(v4, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v6 = hn::MulAdd(all(1.055F), v5, all(-0.054999948F));
  const auto v7 = hn::Min(v3, v6);
  const auto v8 = saturate(v7);
  const auto v9 = hn::Mul(v8, in[3]);
  const auto v10 = hn::Div(in[1], v1);
  const auto v11 = hn::Mul(all(12.92F), v10);
  const auto v12 = hn::Max(v10, all(0.0031308F));
  const auto v13 = power(v12, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v14 = hn::MulAdd(all(1.055F), v13, all(-0.054999948F));
  const auto v15 = hn::Min(v11, v14);
  const auto v16 = saturate(v15);
  const auto v17 = hn::Mul(v16, in[3]);
  const auto v18 = hn::Div(in[2], v1);
  const auto v19 = hn::Mul(all(12.92F), v18);
  const auto v20 = hn::Max(v18, all(0.0031308F));
  const auto v21 = power(v20, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v22 = hn::MulAdd(all(1.055F), v21, all(-0.054999948F));
  const auto v23 = hn::Min(v19, v22);
  const auto v24 = saturate(v23);
  const auto v25 = hn::Mul(v24, in[3]);
  return {v9, v17, v25, in[3]};
}

HWY_INLINE Values<1> hx_linear_to_srgb_rough(const Values<1>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::MulAdd(all(108.02265F), v0, all(0.2790323F));
  const auto v2 = inverse_sqrt(v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::MulAdd(all(12.036834F), v3, all(-0.1566306F));
  const auto v5 = hn::Mul(in[0], v4);
  return {v5};
}

HWY_INLINE Values<1> hx_linear_to_srgb_signed(const Values<1>& in) {
  const auto v0 = hn::Mul(all(12.92F), in[0]);
  const auto v1 = hn::Abs(in[0]);
  const auto v2 = hn::Max(v1, all(0.0031308F));
  const auto v3 = power(v2, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v4 = hn::MulAdd(all(1.055F), v3, all(-0.054999948F));
  const auto v5 = hn::Neg(v4);
  const auto v6 = hn::Max(v0, v5);
  const auto v7 = hn::Min(v6, v4);
  return {v7};
}

HWY_INLINE Values<1> hx_linear_to_srgb_unit(const Values<1>& in) {
  const auto v0 = hn::Mul(in[0], all(319.40717F));
  const auto v1 = saturate(v0);
  const auto v2 = power(in[0], kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v3 = hn::MulAdd(all(1.055F), v2, all(-0.09544989F));
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v1, all(0.0404501F), v4);
  const auto v6 = saturate(v5);
  return {v6};
}

HWY_INLINE Values<1> hx_linear_to_vlog(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.01F), in[0]);
  const auto v1 = hn::Add(in[0], all(0.00873F));
  const auto v2 = hn::Abs(v1);
  const auto v3 = log2(v2);
  const auto v4 = hn::MulAdd(v3, all(0.07270296F), all(0.598206F));
  const auto v5 = hn::MulAdd(in[0], all(5.6000104F), all(0.12499958F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<3> hx_linear_to_xyz(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.4123908F));
  const auto v1 = hn::MulAdd(in[1], all(0.35758433F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.1804808F), v1);
  const auto v3 = hn::Mul(in[0], all(0.212639F));
  const auto v4 = hn::MulAdd(in[1], all(0.71516865F), v3);
  const auto v5 = hn::MulAdd(in[2], all(0.07219231F), v4);
  const auto v6 = hn::Mul(in[0], all(0.019330818F));
  const auto v7 = hn::MulAdd(in[1], all(0.11919478F), v6);
  const auto v8 = hn::MulAdd(in[2], all(0.95053214F), v7);
  return {v2, v5, v8};
}

HWY_INLINE Values<1> hx_log3g10_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.0F), in[0]);
  const auto v1 = hn::MulAdd(in[0], all(14.81139F), all(-7.285174F));
  const auto v2 = hn::Min(v1, all(16.0F));
  const auto v3 = exp2(v2);
  const auto v4 = hn::Add(v3, all(-0.016411271F));
  const auto v5 = hn::MulAdd(in[0], all(0.06582113F), all(-0.01F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_log_contrast(const Values<3>& in) {
  const auto v0 = hn::Lt(all(0.0F), in[0]);
  const auto v1 = hn::Abs(in[0]);
  const auto v2 = log2(v1);
  const auto v3 = hn::Max(in[1], all(0.25F));
  const auto v4 = hn::Max(in[2], all(0.01F));
  const auto v5 = log2(v4);
  const auto v6 = hn::Sub(all(1.0F), v3);
  const auto v7 = hn::Mul(v5, v6);
  const auto v8 = hn::MulAdd(v2, v3, v7);
  const auto v9 = hn::Min(v8, all(15.0F));
  const auto v10 = exp2(v9);
  const auto v11 = hn::IfThenElse(v0, v10, in[0]);
  return {v11};
}

HWY_INLINE Values<1> hx_logc3_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.149658F), in[0]);
  const auto v1 = hn::MulAdd(in[0], all(13.438764F), all(-7.6550717F));
  const auto v2 = hn::Min(v1, all(16.0F));
  const auto v3 = exp2(v2);
  const auto v4 = hn::Add(v3, all(-0.009408959F));
  const auto v5 = hn::MulAdd(in[0], all(0.1863011F), all(-0.017290419F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_logc4_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.0F), in[0]);
  const auto v1 = hn::MulAdd(in[0], all(15.433189F), all(-6.5571985F));
  const auto v2 = hn::Min(v1, all(16.0F));
  const auto v3 = exp2(v2);
  const auto v4 = hn::Add(v3, all(-0.028676067F));
  const auto v5 = hn::MulAdd(in[0], all(0.11359721F), all(-0.018056996F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_luminance(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.212639F));
  const auto v1 = hn::MulAdd(in[1], all(0.71516865F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.07219231F), v1);
  return {v2};
}

HWY_INLINE Values<4> hx_lut_strip_uv(const Values<4>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::Div(all(1.0F), in[3]);
  const auto v2 = saturate(v1);
  const auto v3 = hn::Sub(all(1.0F), v2);
  const auto v4 = hn::Mul(all(0.5F), v2);
  const auto v5 = hn::MulAdd(v0, v3, v4);
  const auto v6 = saturate(in[2]);
  const auto v7 = hn::Add(in[3], all(-1.0F));
  const auto v8 = hn::Mul(v6, v7);
  const auto v9 = hn::Floor(v8);
  const auto v10 = hn::Add(v5, v9);
  const auto v11 = hn::Mul(v10, v2);
  const auto v12 = saturate(in[1]);
  const auto v13 = hn::MulAdd(v12, v3, v4);
  const auto v14 = hn::MulAdd(v10, v2, v2);
  const auto v15 = hn::MulSub(v6, v7, v9);
  return {v11, v13, v14, v15};
}

HWY_INLINE Values<3> hx_lut_tetrahedral_texel(const Values<5>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::Add(in[3], all(-1.0F));
  const auto v2 = hn::Mul(v0, v1);
  const auto v3 = hn::Floor(v2);
  const auto v4 = hn::Add(in[3], all(-2.0F));
  const auto v5 = hn::Min(v3, v4);
  const auto v6 = hn::MulSub(v0, v1, v5);
  const auto v7 = hn::Add(in[4], all(-1.5F));
  const auto v8 = hn::Abs(v7);
  const auto v9 = hn::Lt(v8, all(1.0F));
  const auto v10 = hn::Lt(in[4], all(1.5F));
  const auto v11 = saturate(in[1]);
  const auto v12 = hn::Mul(v11, v1);
  const auto v13 = hn::Floor(v12);
  const auto v14 = hn::Min(v13, v4);
  const auto v15 = hn::MulSub(v11, v1, v14);
  const auto v16 = saturate(in[2]);
  const auto v17 = hn::Mul(v16, v1);
  const auto v18 = hn::Floor(v17);
  const auto v19 = hn::Min(v18, v4);
  const auto v20 = hn::MulSub(v16, v1, v19);
  const auto v21 = hn::Max(v15, v20);
  const auto v22 = hn::Max(v6, v21);
  const auto v23 = hn::Min(v15, v20);
  const auto v24 = hn::Max(v6, v23);
  const auto v25 = hn::Min(v24, v21);
  const auto v26 = hn::IfThenElse(v10, v22, v25);
  const auto v27 = hn::IfThenElse(v10, all(2.0F), all(-1.0F));
  const auto v28 = hn::IfThenElse(v9, v26, v27);
  const auto v29 = hn::Lt(v6, v28);
  const auto v30 = hn::IfThenZeroElse(v29, all(1.0F));
  const auto v31 = hn::Add(v5, v30);
  const auto v32 = hn::Lt(v15, v28);
  const auto v33 = hn::IfThenZeroElse(v32, all(1.0F));
  const auto v34 = hn::Add(v14, v33);
  const auto v35 = hn::Lt(v20, v28);
  const auto v36 = hn::IfThenZeroElse(v35, all(1.0F));
  const auto v37 = hn::Add(v19, v36);
  return {v31, v34, v37};
}

HWY_INLINE Values<4> hx_lut_tetrahedral_weights(const Values<4>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::Add(in[3], all(-1.0F));
  const auto v2 = hn::Mul(v0, v1);
  const auto v3 = hn::Floor(v2);
  const auto v4 = hn::Add(in[3], all(-2.0F));
  const auto v5 = hn::Min(v3, v4);
  const auto v6 = hn::MulSub(v0, v1, v5);
  const auto v7 = saturate(in[1]);
  const auto v8 = hn::Mul(v7, v1);
  const auto v9 = hn::Floor(v8);
  const auto v10 = hn::Min(v9, v4);
  const auto v11 = hn::MulSub(v7, v1, v10);
  const auto v12 = saturate(in[2]);
  const auto v13 = hn::Mul(v12, v1);
  const auto v14 = hn::Floor(v13);
  const auto v15 = hn::Min(v14, v4);
  const auto v16 = hn::MulSub(v12, v1, v15);
  const auto v17 = hn::Max(v11, v16);
  const auto v18 = hn::Max(v6, v17);
  const auto v19 = hn::Sub(all(1.0F), v18);
  const auto v20 = hn::Min(v11, v16);
  const auto v21 = hn::Max(v6, v20);
  const auto v22 = hn::Min(v21, v17);
  const auto v23 = hn::Sub(v18, v22);
  const auto v24 = hn::Min(v6, v20);
  const auto v25 = hn::Sub(v22, v24);
  return {v19, v23, v25, v24};
}

HWY_INLINE Values<1> hx_lut_uvw(const Values<2>& in) {
  const auto v0 = hn::Div(all(1.0F), in[1]);
  const auto v1 = saturate(v0);
  const auto v2 = hn::Sub(all(1.0F), v1);
  const auto v3 = hn::Mul(all(0.5F), v1);
  const auto v4 = hn::MulAdd(in[0], v2, v3);
  return {v4};
}

HWY_INLINE Values<1> hx_mask_distance(const Values<8>& in) {
  const auto v0 = hn::Sub(in[2], in[5]);
  const auto v1 = hn::Sub(in[1], in[4]);
  const auto v2 = hn::Sub(in[0], in[3]);
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(v1, v1, v3);
  const auto v5 = hn::MulAdd(v0, v0, v4);
  const auto v6 = hn::Sqrt(v5);
  const auto v7 = hn::Sub(in[6], v6);
  const auto v8 = hn::Max(in[7], all(6.1035156e-05F));
  const auto v9 = hn::Div(v7, v8);
  const auto v10 = hn::Add(v9, all(1.0F));
  const auto v11 = saturate(v10);
  return {v11};
}

HWY_INLINE Values<1> hx_mask_hue(const Values<7>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Max(in[6], all(6.1035156e-05F));
  const auto v6 = hn::Div(v4, v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Lt(in[1], in[2]);
  const auto v9 = hn::Sub(in[1], in[0]);
  const auto v10 = hn::Sub(in[2], v3);
  const auto v11 = hn::Abs(v10);
  const auto v12 = hn::Add(v9, v11);
  const auto v13 = hn::Lt(all(0.0F), v4);
  const auto v14 = hn::IfThenElse(v13, v4, all(1.0F));
  const auto v15 = hn::Div(v12, v14);
  const auto v16 = hn::Add(v15, all(1.0F));
  const auto v17 = hn::Neg(v16);
  const auto v18 = hn::IfThenElse(v8, v17, v16);
  const auto v19 = hn::Sub(all(0.5F), in[3]);
  const auto v20 = hn::Floor(v19);
  const auto v21 = hn::Sub(v19, v20);
  const auto v22 = hn::MulAdd(v18, all(0.16666667F), v21);
  const auto v23 = hn::Floor(v22);
  const auto v24 = hn::Sub(v22, v23);
  const auto v25 = hn::Add(v24, all(-0.5F));
  const auto v26 = hn::Abs(v25);
  const auto v27 = hn::Sub(in[4], v26);
  const auto v28 = hn::Max(in[5], all(6.1035156e-05F));
  const auto v29 = hn::Div(v27, v28);
  const auto v30 = hn::Add(v29, all(1.0F));
  const auto v31 = saturate(v30);
  const auto v32 = hn::Mul(v7, v31);
  return {v32};
}

HWY_INLINE Values<3> hx_matrix(const Values<15>& in) {
  const auto v0 = hn::Mul(in[0], in[3]);
  const auto v1 = hn::MulAdd(in[1], in[4], v0);
  const auto v2 = hn::MulAdd(in[2], in[5], v1);
  const auto v3 = hn::Add(v2, in[12]);
  const auto v4 = hn::Mul(in[0], in[6]);
  const auto v5 = hn::MulAdd(in[1], in[7], v4);
  const auto v6 = hn::MulAdd(in[2], in[8], v5);
  const auto v7 = hn::Add(v6, in[13]);
  const auto v8 = hn::Mul(in[0], in[9]);
  const auto v9 = hn::MulAdd(in[1], in[10], v8);
  const auto v10 = hn::MulAdd(in[2], in[11], v9);
  const auto v11 = hn::Add(v10, in[14]);
  return {v3, v7, v11};
}

HWY_INLINE Values<1> hx_mix(const Values<3>& in) {
  const auto v0 = hn::Eq(in[2], all(0.0F));
  const auto v1 = hn::Eq(in[2], all(1.0F));
  const auto v2 = hn::Sub(in[1], in[0]);
  const auto v3 = hn::MulAdd(in[2], v2, in[0]);
  const auto v4 = hn::IfThenElse(v1, in[1], v3);
  const auto v5 = hn::IfThenElse(v0, in[0], v4);
  return {v5};
}

HWY_INLINE Values<3> hx_mix_hsl(const Values<7>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Min(in[3], in[4]);
  const auto v3 = hn::Min(v2, in[5]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Sub(all(1.0F), v1);
  const auto v6 = hn::Min(v3, v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Lt(all(0.0F), v4);
  const auto v9 = hn::IfThenElse(v8, v4, all(1.0F));
  const auto v10 = hn::MulAdd(all(2.0F), v7, v9);
  const auto v11 = hn::Div(v4, v10);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Max(in[0], in[1]);
  const auto v14 = hn::Max(v13, in[2]);
  const auto v15 = hn::Min(in[0], in[1]);
  const auto v16 = hn::Min(v15, in[2]);
  const auto v17 = hn::Sub(v14, v16);
  const auto v18 = hn::Sub(all(1.0F), v14);
  const auto v19 = hn::Min(v16, v18);
  const auto v20 = saturate(v19);
  const auto v21 = hn::Lt(all(0.0F), v17);
  const auto v22 = hn::IfThenElse(v21, v17, all(1.0F));
  const auto v23 = hn::MulAdd(all(2.0F), v20, v22);
  const auto v24 = hn::Div(v17, v23);
  const auto v25 = saturate(v24);
  const auto v26 = hn::Sub(v12, v25);
  const auto v27 = hn::MulAdd(in[6], v26, v25);
  const auto v28 = hn::MulAdd(all(-0.5F), v4, v1);
  const auto v29 = hn::MulAdd(all(-0.5F), v17, v14);
  const auto v30 = hn::Sub(v28, v29);
  const auto v31 = hn::MulAdd(in[6], v30, v29);
  const auto v32 = hn::MulAdd(all(2.0F), v31, all(-1.0F));
  const auto v33 = hn::Abs(v32);
  const auto v34 = hn::NegMulAdd(v27, v33, v27);
  const auto v35 = hn::MulSub(v4, all(333.33334F), v1);
  const auto v36 = hn::Lt(all(0.0F), v35);
  const auto v37 = hn::Lt(in[4], in[5]);
  const auto v38 = hn::IfThenElse(v37, all(-5.0F), all(1.0F));
  const auto v39 = hn::Sub(in[4], in[3]);
  const auto v40 = hn::Sub(in[5], v3);
  const auto v41 = hn::Abs(v40);
  const auto v42 = hn::Add(v39, v41);
  const auto v43 = hn::MulAdd(v38, v4, v42);
  const auto v44 = hn::Abs(v43);
  const auto v45 = hn::Mul(all(6.0F), v9);
  const auto v46 = hn::Div(v44, v45);
  const auto v47 = saturate(v46);
  const auto v48 = hn::MulSub(v17, all(333.33334F), v14);
  const auto v49 = hn::Lt(all(0.0F), v48);
  const auto v50 = hn::Lt(in[1], in[2]);
  const auto v51 = hn::IfThenElse(v50, all(-5.0F), all(1.0F));
  const auto v52 = hn::Sub(in[1], in[0]);
  const auto v53 = hn::Sub(in[2], v16);
  const auto v54 = hn::Abs(v53);
  const auto v55 = hn::Add(v52, v54);
  const auto v56 = hn::MulAdd(v51, v17, v55);
  const auto v57 = hn::Abs(v56);
  const auto v58 = hn::Mul(all(6.0F), v22);
  const auto v59 = hn::Div(v57, v58);
  const auto v60 = saturate(v59);
  const auto v61 = hn::IfThenElse(v49, v60, v47);
  const auto v62 = hn::Sub(v47, v61);
  const auto v63 = hn::IfThenElseZero(v36, v62);
  const auto v64 = hn::MulAdd(all(0.999998F), v63, all(0.5F));
  const auto v65 = hn::Floor(v64);
  const auto v66 = hn::Sub(v63, v65);
  const auto v67 = hn::MulAdd(in[6], v66, v61);
  const auto v68 = hn::Floor(v67);
  const auto v69 = hn::Sub(v67, v68);
  const auto v70 = hn::MulAdd(v69, all(-6.0F), all(2.0F));
  const auto v71 = hn::MulAdd(v69, all(6.0F), all(-4.0F));
  const auto v72 = hn::Max(v70, v71);
  const auto v73 = saturate(v72);
  const auto v74 = hn::MulAdd(all(-0.5F), v34, v31);
  const auto v75 = hn::MulAdd(v34, v73, v74);
  const auto v76 = saturate(v75);
  const auto v77 = hn::Abs(v70);
  const auto v78 = hn::Sub(all(2.0F), v77);
  const auto v79 = saturate(v78);
  const auto v80 = hn::MulAdd(v34, v79, v74);
  const auto v81 = saturate(v80);
  const auto v82 = hn::Abs(v71);
  const auto v83 = hn::Sub(all(2.0F), v82);
  const auto v84 = saturate(v83);
  const auto v85 = hn::MulAdd(v34, v84, v74);
  const auto v86 = saturate(v85);
  return {v76, v81, v86};
}

HWY_INLINE Values<4> hx_mix_hsl_alpha(const Values<9>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[8]);
  const auto v1 = hn::Abs(v0);
  const auto v2 = hn::Mul(in[7], in[8]);
  const auto v3 = hn::MulAdd(in[3], v1, v2);
  const auto v4 = hn::Lt(all(0.0F), v3);
  const auto v5 = hn::Div(v2, v3);
  const auto v6 = saturate(v5);
  const auto v7 = hn::IfThenElseZero(v4, v6);
  const auto v8 = hn::Max(in[4], in[5]);
  const auto v9 = hn::Max(v8, in[6]);
  const auto v10 = hn::Min(in[4], in[5]);
  const auto v11 = hn::Min(v10, in[6]);
  const auto v12 = hn::Sub(v9, v11);
  const auto v13 = hn::Sub(all(1.0F), v9);
  const auto v14 = hn::Min(v11, v13);
  const auto v15 = saturate(v14);
  const auto v16 = hn::Lt(all(0.0F), v12);
  const auto v17 = hn::IfThenElse(v16, v12, all(1.0F));
  const auto v18 = hn::MulAdd(all(2.0F), v15, v17);
  const auto v19 = hn::Div(v12, v18);
  const auto v20 = saturate(v19);
  const auto v21 = hn::Max(in[0], in[1]);
  const auto v22 = hn::Max(v21, in[2]);
  const auto v23 = hn::Min(in[0], in[1]);
  const auto v24 = hn::Min(v23, in[2]);
  const auto v25 = hn::Sub(v22, v24);
  const auto v26 = hn::Sub(all(1.0F), v22);
  const auto v27 = hn::Min(v24, v26);
  const auto v28 = saturate(v27);
  const auto v29 = hn::Lt(all(0.0F), v25);
  const auto v30 = hn::IfThenElse(v29, v25, all(1.0F));
  const auto v31 = hn::MulAdd(all(2.0F), v28, v30);
  const auto v32 = hn::Div(v25, v31);
  const auto v33 = saturate(v32);
  const auto v34 = hn::Sub(v20, v33);
  const auto v35 = hn::MulAdd(v7, v34, v33);
  const auto v36 = hn::MulAdd(all(-0.5F), v12, v9);
  const auto v37 = hn::MulAdd(all(-0.5F), v25, v22);
  const auto v38 = hn::Sub(v36, v37);
  const auto v39 = hn::MulAdd(v7, v38, v37);
  const auto v40 = hn::MulAdd(all(2.0F), v39, all(-1.0F));
  const auto v41 = hn::Abs(v40);
  const auto v42 = hn::NegMulAdd(v35, v41, v35);
  const auto v43 = hn::MulSub(v12, all(333.33334F), v9);
  const auto v44 = hn::Lt(all(0.0F), v43);
  const auto v45 = hn::Lt(in[5], in[6]);
  const auto v46 = hn::IfThenElse(v45, all(-5.0F), all(1.0F));
  const auto v47 = hn::Sub(in[5], in[4]);
  const auto v48 = hn::Sub(in[6], v11);
  const auto v49 = hn::Abs(v48);
  const auto v50 = hn::Add(v47, v49);
  const auto v51 = hn::MulAdd(v46, v12, v50);
  const auto v52 = hn::Abs(v51);
  const auto v53 = hn::Mul(all(6.0F), v17);
  const auto v54 = hn::Div(v52, v53);
  const auto v55 = saturate(v54);
  const auto v56 = hn::MulSub(v25, all(333.33334F), v22);
  const auto v57 = hn::Lt(all(0.0F), v56);
  const auto v58 = hn::Lt(in[1], in[2]);
  const auto v59 = hn::IfThenElse(v58, all(-5.0F), all(1.0F));
  const auto v60 = hn::Sub(in[1], in[0]);
  const auto v61 = hn::Sub(in[2], v24);
  const auto v62 = hn::Abs(v61);
  const auto v63 = hn::Add(v60, v62);
  const auto v64 = hn::MulAdd(v59, v25, v63);
  const auto v65 = hn::Abs(v64);
  const auto v66 = hn::Mul(all(6.0F), v30);
  const auto v67 = hn::Div(v65, v66);
  const auto v68 = saturate(v67);
  const auto v69 = hn::IfThenElse(v57, v68, v55);
  const auto v70 = hn::Sub(v55, v69);
  const auto v71 = hn::IfThenElseZero(v44, v70);
  const auto v72 = hn::MulAdd(all(0.999998F), v71, all(0.5F));
  const auto v73 = hn::Floor(v72);
  const auto v74 = hn::Sub(v71, v73);
  const auto v75 = hn::MulAdd(in[8], v74, v69);
  const auto v76 = hn::Floor(v75);
  const auto v77 = hn::Sub(v75, v76);
  const auto v78 = hn::MulAdd(v77, all(-6.0F), all(2.0F));
  const auto v79 = hn::MulAdd(v77, all(6.0F), all(-4.0F));
  const auto v80 = hn::Max(v78, v79);
  const auto v81 = saturate(v80);
  const auto v82 = hn::MulAdd(all(-0.5F), v42, v39);
  const auto v83 = hn::MulAdd(v42, v81, v82);
  const auto v84 = saturate(v83);
  const auto v85 = hn::Abs(v78);
  const auto v86 = hn::Sub(all(2.0F), v85);
  const auto v87 = saturate(v86);
  const auto v88 = hn::MulAdd(v42, v87, v82);
  const auto v89 = saturate(v88);
  const auto v90 = hn::Abs(v79);
  const auto v91 = hn::Sub(all(2.0F), v90);
  const auto v92 = saturate(v91);
  const auto v93 = hn::MulAdd(v42, v92, v82);
  const auto v94 = saturate(v93);
  return {v84, v89, v94, v3};
}

HWY_INLINE Values<3> hx_mix_hsl_longer(const Values<7>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Min(in[3], in[4]);
  const auto v3 = hn::Min(v2, in[5]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Sub(all(1.0F), v1);
  const auto v6 = hn::Min(v3, v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::Lt(all(0.0F), v4);
  const auto v9 = hn::IfThenElse(v8, v4, all(1.0F));
  const auto v10 = hn::MulAdd(all(2.0F), v7, v9);
  const auto v11 = hn::Div(v4, v10);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Max(in[0], in[1]);
  const auto v14 = hn::Max(v13, in[2]);
  const auto v15 = hn::Min(in[0], in[1]);
  const auto v16 = hn::Min(v15, in[2]);
  const auto v17 = hn::Sub(v14, v16);
  const auto v18 = hn::Sub(all(1.0F), v14);
  const auto v19 = hn::Min(v16, v18);
  const auto v20 = saturate(v19);
  const auto v21 = hn::Lt(all(0.0F), v17);
  const auto v22 = hn::IfThenElse(v21, v17, all(1.0F));
  const auto v23 = hn::MulAdd(all(2.0F), v20, v22);
  const auto v24 = hn::Div(v17, v23);
  const auto v25 = saturate(v24);
  const auto v26 = hn::Sub(v12, v25);
  const auto v27 = hn::MulAdd(in[6], v26, v25);
  const auto v28 = hn::MulAdd(all(-0.5F), v4, v1);
  const auto v29 = hn::MulAdd(all(-0.5F), v17, v14);
  const auto v30 = hn::Sub(v28, v29);
  const auto v31 = hn::MulAdd(in[6], v30, v29);
  const auto v32 = hn::MulAdd(all(2.0F), v31, all(-1.0F));
  const auto v33 = hn::Abs(v32);
  const auto v34 = hn::NegMulAdd(v27, v33, v27);
  const auto v35 = hn::MulSub(v4, all(333.33334F), v1);
  const auto v36 = hn::Lt(all(0.0F), v35);
  const auto v37 = hn::Lt(in[4], in[5]);
  const auto v38 = hn::IfThenElse(v37, all(-5.0F), all(1.0F));
  const auto v39 = hn::Sub(in[4], in[3]);
  const auto v40 = hn::Sub(in[5], v3);
  const auto v41 = hn::Abs(v40);
  const auto v42 = hn::Add(v39, v41);
  const auto v43 = hn::MulAdd(v38, v4, v42);
  const auto v44 = hn::Abs(v43);
  const auto v45 = hn::Mul(all(6.0F), v9);
  const auto v46 = hn::Div(v44, v45);
  const auto v47 = saturate(v46);
  const auto v48 = hn::MulSub(v17, all(333.33334F), v14);
  const auto v49 = hn::Lt(all(0.0F), v48);
  const auto v50 = hn::Lt(in[1], in[2]);
  const auto v51 = hn::IfThenElse(v50, all(-5.0F), all(1.0F));
  const auto v52 = hn::Sub(in[1], in[0]);
  const auto v53 = hn::Sub(in[2], v16);
  const auto v54 = hn::Abs(v53);
  const auto v55 = hn::Add(v52, v54);
  const auto v56 = hn::MulAdd(v51, v17, v55);
  const auto v57 = hn::Abs(v56);
  const auto v58 = hn::Mul(all(6.0F), v22);
  const auto v59 = hn::Div(v57, v58);
  const auto v60 = saturate(v59);
  const auto v61 = hn::IfThenElse(v49, v60, v47);
  const auto v62 = hn::Sub(v47, v61);
  const auto v63 = hn::IfThenElseZero(v36, v62);
  const auto v64 = hn::Abs(v63);
  const auto v65 = hn::Lt(v64, all(0.499999F));
  const auto v66 = hn::Lt(all(0.0F), v63);
  const auto v67 = hn::IfThenElse(v66, all(-1.0F), all(1.0F));
  const auto v68 = hn::Add(v63, v67);
  const auto v69 = hn::IfThenElse(v65, v68, v63);
  const auto v70 = hn::MulAdd(in[6], v69, v61);
  const auto v71 = hn::Floor(v70);
  const auto v72 = hn::Sub(v70, v71);
  const auto v73 = hn::MulAdd(v72, all(-6.0F), all(2.0F));
  const auto v74 = hn::MulAdd(v72, all(6.0F), all(-4.0F));
  const auto v75 = hn::Max(v73, v74);
  const auto v76 = saturate(v75);
  const auto v77 = hn::MulAdd(all(-0.5F), v34, v31);
  const auto v78 = hn::MulAdd(v34, v76, v77);
  const auto v79 = saturate(v78);
  const auto v80 = hn::Abs(v73);
  const auto v81 = hn::Sub(all(2.0F), v80);
  const auto v82 = saturate(v81);
  const auto v83 = hn::MulAdd(v34, v82, v77);
  const auto v84 = saturate(v83);
  const auto v85 = hn::Abs(v74);
  const auto v86 = hn::Sub(all(2.0F), v85);
  const auto v87 = saturate(v86);
  const auto v88 = hn::MulAdd(v34, v87, v77);
  const auto v89 = saturate(v88);
  return {v79, v84, v89};
}

HWY_INLINE Values<3> hx_mix_hsv(const Values<7>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Abs(v1);
  const auto v6 = hn::Eq(v4, all(0.0F));
  const auto v7 = hn::IfThenElseZero(v6, all(1.0F));
  const auto v8 = hn::Add(v5, v7);
  const auto v9 = hn::Div(v4, v8);
  const auto v10 = saturate(v9);
  const auto v11 = hn::Sub(all(1.0F), in[6]);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Max(in[3], in[4]);
  const auto v14 = hn::Max(v13, in[5]);
  const auto v15 = hn::Min(in[3], in[4]);
  const auto v16 = hn::Min(v15, in[5]);
  const auto v17 = hn::Sub(v14, v16);
  const auto v18 = hn::Abs(v14);
  const auto v19 = hn::Eq(v17, all(0.0F));
  const auto v20 = hn::IfThenElseZero(v19, all(1.0F));
  const auto v21 = hn::Add(v18, v20);
  const auto v22 = hn::Div(v17, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::Mul(v23, in[6]);
  const auto v25 = hn::MulAdd(v10, v12, v24);
  const auto v26 = hn::Mul(v14, in[6]);
  const auto v27 = hn::MulAdd(v1, v12, v26);
  const auto v28 = hn::Mul(v25, v27);
  const auto v29 = hn::Add(v23, all(-0.003F));
  const auto v30 = hn::Lt(all(0.0F), v29);
  const auto v31 = hn::Lt(in[4], in[5]);
  const auto v32 = hn::IfThenElse(v31, all(-5.0F), all(1.0F));
  const auto v33 = hn::Sub(in[4], in[3]);
  const auto v34 = hn::Sub(in[5], v16);
  const auto v35 = hn::Abs(v34);
  const auto v36 = hn::Add(v33, v35);
  const auto v37 = hn::MulAdd(v32, v17, v36);
  const auto v38 = hn::Abs(v37);
  const auto v39 = hn::MulAdd(all(6.0F), v17, v20);
  const auto v40 = hn::Div(v38, v39);
  const auto v41 = saturate(v40);
  const auto v42 = hn::Add(v10, all(-0.003F));
  const auto v43 = hn::Lt(all(0.0F), v42);
  const auto v44 = hn::Lt(in[1], in[2]);
  const auto v45 = hn::IfThenElse(v44, all(-5.0F), all(1.0F));
  const auto v46 = hn::Sub(in[1], in[0]);
  const auto v47 = hn::Sub(in[2], v3);
  const auto v48 = hn::Abs(v47);
  const auto v49 = hn::Add(v46, v48);
  const auto v50 = hn::MulAdd(v45, v4, v49);
  const auto v51 = hn::Abs(v50);
  const auto v52 = hn::MulAdd(all(6.0F), v4, v7);
  const auto v53 = hn::Div(v51, v52);
  const auto v54 = saturate(v53);
  const auto v55 = hn::IfThenElse(v43, v54, v41);
  const auto v56 = hn::Sub(v41, v55);
  const auto v57 = hn::IfThenElseZero(v30, v56);
  const auto v58 = hn::MulAdd(all(0.999998F), v57, all(0.5F));
  const auto v59 = hn::Floor(v58);
  const auto v60 = hn::Sub(v57, v59);
  const auto v61 = hn::MulAdd(in[6], v60, v55);
  const auto v62 = hn::Floor(v61);
  const auto v63 = hn::Sub(v61, v62);
  const auto v64 = hn::MulAdd(v63, all(6.0F), all(-3.0F));
  const auto v65 = hn::Abs(v64);
  const auto v66 = hn::Sub(all(2.0F), v65);
  const auto v67 = saturate(v66);
  const auto v68 = hn::NegMulAdd(v28, v67, v27);
  const auto v69 = hn::MulAdd(v63, all(6.0F), all(-2.0F));
  const auto v70 = hn::Abs(v69);
  const auto v71 = hn::Add(v70, all(-1.0F));
  const auto v72 = saturate(v71);
  const auto v73 = hn::NegMulAdd(v28, v72, v27);
  const auto v74 = hn::MulAdd(v72, all(-2.0F), v65);
  const auto v75 = saturate(v74);
  const auto v76 = hn::NegMulAdd(v28, v75, v27);
  return {v68, v73, v76};
}

HWY_INLINE Values<3> hx_mix_hsv_longer(const Values<7>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Abs(v1);
  const auto v6 = hn::Eq(v4, all(0.0F));
  const auto v7 = hn::IfThenElseZero(v6, all(1.0F));
  const auto v8 = hn::Add(v5, v7);
  const auto v9 = hn::Div(v4, v8);
  const auto v10 = saturate(v9);
  const auto v11 = hn::Sub(all(1.0F), in[6]);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Max(in[3], in[4]);
  const auto v14 = hn::Max(v13, in[5]);
  const auto v15 = hn::Min(in[3], in[4]);
  const auto v16 = hn::Min(v15, in[5]);
  const auto v17 = hn::Sub(v14, v16);
  const auto v18 = hn::Abs(v14);
  const auto v19 = hn::Eq(v17, all(0.0F));
  const auto v20 = hn::IfThenElseZero(v19, all(1.0F));
  const auto v21 = hn::Add(v18, v20);
  const auto v22 = hn::Div(v17, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::Mul(v23, in[6]);
  const auto v25 = hn::MulAdd(v10, v12, v24);
  const auto v26 = hn::Mul(v14, in[6]);
  const auto v27 = hn::MulAdd(v1, v12, v26);
  const auto v28 = hn::Mul(v25, v27);
  const auto v29 = hn::Add(v23, all(-0.003F));
  const auto v30 = hn::Lt(all(0.0F), v29);
  const auto v31 = hn::Lt(in[4], in[5]);
  const auto v32 = hn::IfThenElse(v31, all(-5.0F), all(1.0F));
  const auto v33 = hn::Sub(in[4], in[3]);
  const auto v34 = hn::Sub(in[5], v16);
  const auto v35 = hn::Abs(v34);
  const auto v36 = hn::Add(v33, v35);
  const auto v37 = hn::MulAdd(v32, v17, v36);
  const auto v38 = hn::Abs(v37);
  const auto v39 = hn::MulAdd(all(6.0F), v17, v20);
  const auto v40 = hn::Div(v38, v39);
  const auto v41 = saturate(v40);
  const auto v42 = hn::Add(v10, all(-0.003F));
  const auto v43 = hn::Lt(all(0.0F), v42);
  const auto v44 = hn::Lt(in[1], in[2]);
  const auto v45 = hn::IfThenElse(v44, all(-5.0F), all(1.0F));
  const auto v46 = hn::Sub(in[1], in[0]);
  const auto v47 = hn::Sub(in[2], v3);
  const auto v48 = hn::Abs(v47);
  const auto v49 = hn::Add(v46, v48);
  const auto v50 = hn::MulAdd(v45, v4, v49);
  const auto v51 = hn::Abs(v50);
  const auto v52 = hn::MulAdd(all(6.0F), v4, v7);
  const auto v53 = hn::Div(v51, v52);
  const auto v54 = saturate(v53);
  const auto v55 = hn::IfThenElse(v43, v54, v41);
  const auto v56 = hn::Sub(v41, v55);
  const auto v57 = hn::IfThenElseZero(v30, v56);
  const auto v58 = hn::Abs(v57);
  const auto v59 = hn::Lt(v58, all(0.499999F));
  const auto v60 = hn::Lt(all(0.0F), v57);
  const auto v61 = hn::IfThenElse(v60, all(-1.0F), all(1.0F));
  const auto v62 = hn::Add(v57, v61);
  const auto v63 = hn::IfThenElse(v59, v62, v57);
  const auto v64 = hn::MulAdd(in[6], v63, v55);
  const auto v65 = hn::Floor(v64);
  const auto v66 = hn::Sub(v64, v65);
  const auto v67 = hn::MulAdd(v66, all(6.0F), all(-3.0F));
  const auto v68 = hn::Abs(v67);
  const auto v69 = hn::Sub(all(2.0F), v68);
  const auto v70 = saturate(v69);
  const auto v71 = hn::NegMulAdd(v28, v70, v27);
  const auto v72 = hn::MulAdd(v66, all(6.0F), all(-2.0F));
  const auto v73 = hn::Abs(v72);
  const auto v74 = hn::Add(v73, all(-1.0F));
  const auto v75 = saturate(v74);
  const auto v76 = hn::NegMulAdd(v28, v75, v27);
  const auto v77 = hn::MulAdd(v75, all(-2.0F), v68);
  const auto v78 = saturate(v77);
  const auto v79 = hn::NegMulAdd(v28, v78, v27);
  return {v71, v76, v79};
}

HWY_INLINE Values<1> hx_mix_hue(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[0]);
  const auto v1 = hn::MulAdd(all(0.999998F), v0, all(0.5F));
  const auto v2 = hn::Floor(v1);
  const auto v3 = hn::Sub(v0, v2);
  const auto v4 = hn::MulAdd(in[2], v3, in[0]);
  const auto v5 = hn::Floor(v4);
  const auto v6 = hn::Sub(v4, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_mix_hue_longer(const Values<3>& in) {
  const auto v0 = hn::Floor(in[1]);
  const auto v1 = hn::Sub(in[1], v0);
  const auto v2 = hn::Floor(in[0]);
  const auto v3 = hn::Sub(in[0], v2);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Abs(v4);
  const auto v6 = hn::Lt(v5, all(0.499999F));
  const auto v7 = hn::Lt(all(0.0F), v4);
  const auto v8 = hn::IfThenElse(v7, all(-1.0F), all(1.0F));
  const auto v9 = hn::Add(v4, v8);
  const auto v10 = hn::IfThenElse(v6, v9, v4);
  const auto v11 = hn::MulAdd(in[2], v10, v3);
  const auto v12 = hn::Floor(v11);
  const auto v13 = hn::Sub(v11, v12);
  return {v13};
}

HWY_INLINE Values<3> hx_mix_oklab(const Values<7>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::Mul(all(8.0F), in[1]);
  const auto v3 = hn::MulAdd(v1, all(-1.695228F), v2);
  const auto v4 = hn::MulAdd(v0, all(-0.8591756F), v3);
  const auto v5 = power(v4, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v6 = hn::Lt(v4, all(0.0F));
  const auto v7 = hn::MulAdd(all(-0.5F), in[6], all(0.5F));
  const auto v8 = hn::Neg(v7);
  const auto v9 = hn::IfThenElse(v6, v8, v7);
  const auto v10 = hn::Sub(in[4], in[5]);
  const auto v11 = hn::Sub(in[4], in[3]);
  const auto v12 = hn::Mul(all(8.0F), in[4]);
  const auto v13 = hn::MulAdd(v11, all(-1.695228F), v12);
  const auto v14 = hn::MulAdd(v10, all(-0.8591756F), v13);
  const auto v15 = power(v14, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v16 = hn::Lt(v14, all(0.0F));
  const auto v17 = hn::Mul(all(0.5F), in[6]);
  const auto v18 = hn::Neg(v17);
  const auto v19 = hn::IfThenElse(v16, v18, v17);
  const auto v20 = hn::Mul(v15, v19);
  const auto v21 = hn::MulAdd(v5, v9, v20);
  const auto v22 = hn::Mul(v21, v21);
  const auto v23 = hn::MulAdd(v1, all(-0.70641965F), v2);
  const auto v24 = hn::MulAdd(v0, all(-5.0398297F), v23);
  const auto v25 = power(v24, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v26 = hn::Lt(v24, all(0.0F));
  const auto v27 = hn::IfThenElse(v26, v8, v7);
  const auto v28 = hn::MulAdd(v11, all(-0.70641965F), v12);
  const auto v29 = hn::MulAdd(v10, all(-5.0398297F), v28);
  const auto v30 = power(v29, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v31 = hn::Lt(v29, all(0.0F));
  const auto v32 = hn::IfThenElse(v31, v18, v17);
  const auto v33 = hn::Mul(v30, v32);
  const auto v34 = hn::MulAdd(v25, v27, v33);
  const auto v35 = hn::Mul(v34, v34);
  const auto v36 = hn::Mul(v35, v34);
  const auto v37 = hn::MulSub(v22, v21, v36);
  const auto v38 = hn::MulAdd(v1, all(-3.2977717F), v2);
  const auto v39 = hn::MulAdd(v0, all(-0.41156796F), v38);
  const auto v40 = power(v39, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v41 = hn::Lt(v39, all(0.0F));
  const auto v42 = hn::IfThenElse(v41, v8, v7);
  const auto v43 = hn::MulAdd(v11, all(-3.2977717F), v12);
  const auto v44 = hn::MulAdd(v10, all(-0.41156796F), v43);
  const auto v45 = power(v44, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v46 = hn::Lt(v44, all(0.0F));
  const auto v47 = hn::IfThenElse(v46, v18, v17);
  const auto v48 = hn::Mul(v45, v47);
  const auto v49 = hn::MulAdd(v40, v42, v48);
  const auto v50 = hn::Mul(v49, v49);
  const auto v51 = hn::Mul(v50, v49);
  const auto v52 = hn::MulSub(v22, v21, v51);
  const auto v53 = hn::Mul(v22, v21);
  const auto v54 = hn::MulAdd(v52, all(-4.0767417F), v53);
  const auto v55 = hn::MulAdd(v37, all(-0.2309699F), v54);
  const auto v56 = hn::MulAdd(v52, all(1.268438F), v53);
  const auto v57 = hn::MulAdd(v37, all(0.34131938F), v56);
  const auto v58 = hn::MulAdd(v52, all(0.004196076F), v53);
  const auto v59 = hn::MulAdd(v37, all(-1.7076147F), v58);
  return {v55, v57, v59};
}

HWY_INLINE Values<4> hx_mix_oklab_alpha(const Values<9>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::Mul(all(8.0F), in[1]);
  const auto v3 = hn::MulAdd(v1, all(-1.695228F), v2);
  const auto v4 = hn::MulAdd(v0, all(-0.8591756F), v3);
  const auto v5 = power(v4, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v6 = hn::Lt(v4, all(0.0F));
  const auto v7 = hn::Sub(all(1.0F), in[8]);
  const auto v8 = hn::Abs(v7);
  const auto v9 = hn::Mul(in[7], in[8]);
  const auto v10 = hn::MulAdd(in[3], v8, v9);
  const auto v11 = hn::Lt(all(0.0F), v10);
  const auto v12 = hn::Div(v9, v10);
  const auto v13 = saturate(v12);
  const auto v14 = hn::IfThenElseZero(v11, v13);
  const auto v15 = hn::MulAdd(all(-0.5F), v14, all(0.5F));
  const auto v16 = hn::Neg(v15);
  const auto v17 = hn::IfThenElse(v6, v16, v15);
  const auto v18 = hn::Sub(in[5], in[6]);
  const auto v19 = hn::Sub(in[5], in[4]);
  const auto v20 = hn::Mul(all(8.0F), in[5]);
  const auto v21 = hn::MulAdd(v19, all(-1.695228F), v20);
  const auto v22 = hn::MulAdd(v18, all(-0.8591756F), v21);
  const auto v23 = power(v22, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v24 = hn::Lt(v22, all(0.0F));
  const auto v25 = hn::Mul(all(0.5F), v14);
  const auto v26 = hn::Neg(v25);
  const auto v27 = hn::IfThenElse(v24, v26, v25);
  const auto v28 = hn::Mul(v23, v27);
  const auto v29 = hn::MulAdd(v5, v17, v28);
  const auto v30 = hn::Mul(v29, v29);
  const auto v31 = hn::MulAdd(v1, all(-0.70641965F), v2);
  const auto v32 = hn::MulAdd(v0, all(-5.0398297F), v31);
  const auto v33 = power(v32, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v34 = hn::Lt(v32, all(0.0F));
  const auto v35 = hn::IfThenElse(v34, v16, v15);
  const auto v36 = hn::MulAdd(v19, all(-0.70641965F), v20);
  const auto v37 = hn::MulAdd(v18, all(-5.0398297F), v36);
  const auto v38 = power(v37, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v39 = hn::Lt(v37, all(0.0F));
  const auto v40 = hn::IfThenElse(v39, v26, v25);
  const auto v41 = hn::Mul(v38, v40);
  const auto v42 = hn::MulAdd(v33, v35, v41);
  const auto v43 = hn::Mul(v42, v42);
  const auto v44 = hn::Mul(v43, v42);
  const auto v45 = hn::MulSub(v30, v29, v44);
  const auto v46 = hn::MulAdd(v1, all(-3.2977717F), v2);
  const auto v47 = hn::MulAdd(v0, all(-0.41156796F), v46);
  const auto v48 = power(v47, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v49 = hn::Lt(v47, all(0.0F));
  const auto v50 = hn::IfThenElse(v49, v16, v15);
  const auto v51 = hn::MulAdd(v19, all(-3.2977717F), v20);
  const auto v52 = hn::MulAdd(v18, all(-0.41156796F), v51);
  const auto v53 = power(v52, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v54 = hn::Lt(v52, all(0.0F));
  const auto v55 = hn::IfThenElse(v54, v26, v25);
  const auto v56 = hn::Mul(v53, v55);
  const auto v57 = hn::MulAdd(v48, v50, v56);
  const auto v58 = hn::Mul(v57, v57);
  const auto v59 = hn::Mul(v58, v57);
  const auto v60 = hn::MulSub(v30, v29, v59);
  const auto v61 = hn::Mul(v30, v29);
  const auto v62 = hn::MulAdd(v60, all(-4.0767417F), v61);
  const auto v63 = hn::MulAdd(v45, all(-0.2309699F), v62);
  const auto v64 = hn::MulAdd(v60, all(1.268438F), v61);
  const auto v65 = hn::MulAdd(v45, all(0.34131938F), v64);
  const auto v66 = hn::MulAdd(v60, all(0.004196076F), v61);
  const auto v67 = hn::MulAdd(v45, all(-1.7076147F), v66);
  return {v63, v65, v67, v10};
}

HWY_INLINE Values<3> hx_mix_oklch(const Values<7>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Min(in[3], in[4]);
  const auto v3 = hn::Min(v2, in[5]);
  const auto v4 = hn::MulSub(all(0.993F), v1, v3);
  const auto v5 = hn::Lt(all(0.0F), v4);
  const auto v6 = hn::Sub(in[4], in[5]);
  const auto v7 = hn::Sub(in[4], in[3]);
  const auto v8 = hn::Mul(all(8.0F), in[4]);
  const auto v9 = hn::MulAdd(v7, all(-0.70641965F), v8);
  const auto v10 = hn::MulAdd(v6, all(-5.0398297F), v9);
  const auto v11 = hn::Abs(v10);
  const auto v12 = log2(v11);
  const auto v13 = hn::MulAdd(v12, all(0.33333334F), all(-1.0F));
  const auto v14 = exp2(v13);
  const auto v15 = hn::MulAdd(v7, all(-1.695228F), v8);
  const auto v16 = hn::MulAdd(v6, all(-0.8591756F), v15);
  const auto v17 = hn::Abs(v16);
  const auto v18 = log2(v17);
  const auto v19 = hn::MulAdd(v18, all(0.33333334F), all(-1.0F));
  const auto v20 = exp2(v19);
  const auto v21 = hn::Sub(v14, v20);
  const auto v22 = hn::MulAdd(v7, all(-3.2977717F), v8);
  const auto v23 = hn::MulAdd(v6, all(-0.41156796F), v22);
  const auto v24 = hn::Abs(v23);
  const auto v25 = log2(v24);
  const auto v26 = hn::MulAdd(v25, all(0.33333334F), all(-1.0F));
  const auto v27 = exp2(v26);
  const auto v28 = hn::Sub(v27, v20);
  const auto v29 = hn::Mul(v28, all(1.9779985F));
  const auto v30 = hn::MulAdd(v21, all(0.4505937F), v29);
  const auto v31 = hn::Abs(v30);
  const auto v32 = hn::Mul(v28, all(0.025904043F));
  const auto v33 = hn::MulAdd(v21, all(-0.80867577F), v32);
  const auto v34 = hn::Abs(v33);
  const auto v35 = hn::Add(v31, v34);
  const auto v36 = hn::Max(v35, all(6.1035156e-05F));
  const auto v37 = hn::Div(v34, v36);
  const auto v38 = saturate(v37);
  const auto v39 = hn::MulAdd(all(2.0F), v38, all(-1.0F));
  const auto v40 = hn::Mul(v39, v39);
  const auto v41 = hn::MulAdd(all(0.5F), v40, all(0.5F));
  const auto v42 = hn::Sqrt(v41);
  const auto v43 = hn::Mul(v35, v42);
  const auto v44 = hn::IfThenElseZero(v5, v43);
  const auto v45 = hn::Max(in[0], in[1]);
  const auto v46 = hn::Max(v45, in[2]);
  const auto v47 = hn::Min(in[0], in[1]);
  const auto v48 = hn::Min(v47, in[2]);
  const auto v49 = hn::MulSub(all(0.993F), v46, v48);
  const auto v50 = hn::Lt(all(0.0F), v49);
  const auto v51 = hn::Sub(in[1], in[2]);
  const auto v52 = hn::Sub(in[1], in[0]);
  const auto v53 = hn::Mul(all(8.0F), in[1]);
  const auto v54 = hn::MulAdd(v52, all(-0.70641965F), v53);
  const auto v55 = hn::MulAdd(v51, all(-5.0398297F), v54);
  const auto v56 = hn::Abs(v55);
  const auto v57 = log2(v56);
  const auto v58 = hn::MulAdd(v57, all(0.33333334F), all(-1.0F));
  const auto v59 = exp2(v58);
  const auto v60 = hn::MulAdd(v52, all(-1.695228F), v53);
  const auto v61 = hn::MulAdd(v51, all(-0.8591756F), v60);
  const auto v62 = hn::Abs(v61);
  const auto v63 = log2(v62);
  const auto v64 = hn::MulAdd(v63, all(0.33333334F), all(-1.0F));
  const auto v65 = exp2(v64);
  const auto v66 = hn::Sub(v59, v65);
  const auto v67 = hn::MulAdd(v52, all(-3.2977717F), v53);
  const auto v68 = hn::MulAdd(v51, all(-0.41156796F), v67);
  const auto v69 = hn::Abs(v68);
  const auto v70 = log2(v69);
  const auto v71 = hn::MulAdd(v70, all(0.33333334F), all(-1.0F));
  const auto v72 = exp2(v71);
  const auto v73 = hn::Sub(v72, v65);
  const auto v74 = hn::Mul(v73, all(1.9779985F));
  const auto v75 = hn::MulAdd(v66, all(0.4505937F), v74);
  const auto v76 = hn::Abs(v75);
  const auto v77 = hn::Mul(v73, all(0.025904043F));
  const auto v78 = hn::MulAdd(v66, all(-0.80867577F), v77);
  const auto v79 = hn::Abs(v78);
  const auto v80 = hn::Add(v76, v79);
  const auto v81 = hn::Max(v80, all(6.1035156e-05F));
  const auto v82 = hn::Div(v79, v81);
  const auto v83 = saturate(v82);
  const auto v84 = hn::MulAdd(all(2.0F), v83, all(-1.0F));
  const auto v85 = hn::Mul(v84, v84);
  const auto v86 = hn::MulAdd(all(0.5F), v85, all(0.5F));
  const auto v87 = hn::Sqrt(v86);
  const auto v88 = hn::Mul(v80, v87);
  const auto v89 = hn::IfThenElseZero(v50, v88);
  const auto v90 = hn::Sub(v44, v89);
  const auto v91 = hn::MulAdd(in[6], v90, v89);
  const auto v92 = hn::Neg(v91);
  const auto v93 = hn::Lt(v33, all(0.0F));
  const auto v94 = hn::Lt(v30, all(0.0F));
  const auto v95 = hn::MulAdd(all(-0.00213621F), v40, all(0.00920228F));
  const auto v96 = hn::MulAdd(v95, v40, all(-0.01943376F));
  const auto v97 = hn::MulAdd(v96, v40, all(0.03123073F));
  const auto v98 = hn::MulAdd(v97, v40, all(-0.05301799F));
  const auto v99 = hn::MulAdd(v98, v40, all(0.15915494F));
  const auto v100 = hn::MulAdd(v39, v99, all(-0.125F));
  const auto v101 = hn::Neg(v100);
  const auto v102 = hn::IfThenElse(v94, v101, v100);
  const auto v103 = hn::Sub(all(0.25F), v102);
  const auto v104 = hn::Neg(v103);
  const auto v105 = hn::IfThenElse(v93, v103, v104);
  const auto v106 = hn::Lt(v78, all(0.0F));
  const auto v107 = hn::Lt(v75, all(0.0F));
  const auto v108 = hn::MulAdd(all(-0.00213621F), v85, all(0.00920228F));
  const auto v109 = hn::MulAdd(v108, v85, all(-0.01943376F));
  const auto v110 = hn::MulAdd(v109, v85, all(0.03123073F));
  const auto v111 = hn::MulAdd(v110, v85, all(-0.05301799F));
  const auto v112 = hn::MulAdd(v111, v85, all(0.15915494F));
  const auto v113 = hn::MulAdd(v84, v112, all(-0.125F));
  const auto v114 = hn::Neg(v113);
  const auto v115 = hn::IfThenElse(v107, v114, v113);
  const auto v116 = hn::Sub(all(0.25F), v115);
  const auto v117 = hn::Neg(v116);
  const auto v118 = hn::IfThenElse(v106, v116, v117);
  const auto v119 = hn::IfThenElse(v50, v118, v105);
  const auto v120 = hn::Sub(v105, v119);
  const auto v121 = hn::IfThenElseZero(v5, v120);
  const auto v122 = hn::MulAdd(all(0.999998F), v121, all(0.5F));
  const auto v123 = hn::Floor(v122);
  const auto v124 = hn::Sub(v121, v123);
  const auto v125 = hn::MulAdd(in[6], v124, v119);
  const auto v126 = hn::Floor(v125);
  const auto v127 = hn::Sub(v125, v126);
  const auto v128 = hn::Add(v127, all(-0.5F));
  const auto v129 = hn::Mul(v92, v128);
  const auto v130 = hn::Mul(v128, v128);
  const auto v131 = hn::MulAdd(all(12.471244F), v130, all(-41.35553F));
  const auto v132 = hn::MulAdd(v131, v130, all(76.620804F));
  const auto v133 = hn::MulAdd(v132, v130, all(-81.60094F));
  const auto v134 = hn::MulAdd(v133, v130, all(41.34164F));
  const auto v135 = hn::MulAdd(v134, v130, all(-6.2831855F));
  const auto v136 = hn::Mul(v129, v135);
  const auto v137 = hn::MulAdd(all(21.071106F), v130, all(-58.815994F));
  const auto v138 = hn::MulAdd(v137, v130, all(85.28439F));
  const auto v139 = hn::MulAdd(v138, v130, all(-64.93066F));
  const auto v140 = hn::MulAdd(v139, v130, all(19.73908F));
  const auto v141 = hn::MulAdd(v140, v130, all(-1.0F));
  const auto v142 = hn::Mul(v92, v141);
  const auto v143 = hn::MulAdd(v28, all(0.21045427F), v20);
  const auto v144 = hn::MulAdd(v21, all(-0.004072043F), v143);
  const auto v145 = hn::MulAdd(v73, all(0.21045427F), v65);
  const auto v146 = hn::MulAdd(v66, all(-0.004072043F), v145);
  const auto v147 = hn::Sub(v144, v146);
  const auto v148 = hn::MulAdd(in[6], v147, v146);
  const auto v149 = hn::MulAdd(v142, all(-0.105561346F), v148);
  const auto v150 = hn::MulAdd(v136, all(-0.06385417F), v149);
  const auto v151 = hn::Mul(v150, v150);
  const auto v152 = hn::MulAdd(v142, all(-0.08948418F), v148);
  const auto v153 = hn::MulAdd(v136, all(-1.2914855F), v152);
  const auto v154 = hn::Mul(v153, v153);
  const auto v155 = hn::Mul(v154, v153);
  const auto v156 = hn::MulSub(v151, v150, v155);
  const auto v157 = hn::MulAdd(v142, all(0.39633778F), v148);
  const auto v158 = hn::MulAdd(v136, all(0.21580376F), v157);
  const auto v159 = hn::Mul(v158, v158);
  const auto v160 = hn::Mul(v159, v158);
  const auto v161 = hn::MulSub(v151, v150, v160);
  const auto v162 = hn::Mul(v151, v150);
  const auto v163 = hn::MulAdd(v161, all(-4.0767417F), v162);
  const auto v164 = hn::MulAdd(v156, all(-0.2309699F), v163);
  const auto v165 = hn::MulAdd(v161, all(1.268438F), v162);
  const auto v166 = hn::MulAdd(v156, all(0.34131938F), v165);
  const auto v167 = hn::MulAdd(v161, all(0.004196076F), v162);
  const auto v168 = hn::MulAdd(v156, all(-1.7076147F), v167);
  return {v164, v166, v168};
}

HWY_INLINE Values<4> hx_mix_oklch_alpha(const Values<9>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[8]);
  const auto v1 = hn::Abs(v0);
  const auto v2 = hn::Mul(in[7], in[8]);
  const auto v3 = hn::MulAdd(in[3], v1, v2);
  const auto v4 = hn::Lt(all(0.0F), v3);
  const auto v5 = hn::Div(v2, v3);
  const auto v6 = saturate(v5);
  const auto v7 = hn::IfThenElseZero(v4, v6);
  const auto v8 = hn::Max(in[4], in[5]);
  const auto v9 = hn::Max(v8, in[6]);
  const auto v10 = hn::Min(in[4], in[5]);
  const auto v11 = hn::Min(v10, in[6]);
  const auto v12 = hn::MulSub(all(0.993F), v9, v11);
  const auto v13 = hn::Lt(all(0.0F), v12);
  const auto v14 = hn::Sub(in[5], in[6]);
  const auto v15 = hn::Sub(in[5], in[4]);
  const auto v16 = hn::Mul(all(8.0F), in[5]);
  const auto v17 = hn::MulAdd(v15, all(-0.70641965F), v16);
  const auto v18 = hn::MulAdd(v14, all(-5.0398297F), v17);
  const auto v19 = hn::Abs(v18);
  const auto v20 = log2(v19);
  const auto v21 = hn::MulAdd(v20, all(0.33333334F), all(-1.0F));
  const auto v22 = exp2(v21);
  const auto v23 = hn::MulAdd(v15, all(-1.695228F), v16);
  const auto v24 = hn::MulAdd(v14, all(-0.8591756F), v23);
  const auto v25 = hn::Abs(v24);
  const auto v26 = log2(v25);
  const auto v27 = hn::MulAdd(v26, all(0.33333334F), all(-1.0F));
  const auto v28 = exp2(v27);
  const auto v29 = hn::Sub(v22, v28);
  const auto v30 = hn::MulAdd(v15, all(-3.2977717F), v16);
  const auto v31 = hn::MulAdd(v14, all(-0.41156796F), v30);
  const auto v32 = hn::Abs(v31);
  const auto v33 = log2(v32);
  const auto v34 = hn::MulAdd(v33, all(0.33333334F), all(-1.0F));
  const auto v35 = exp2(v34);
  const auto v36 = hn::Sub(v35, v28);
  const auto v37 = hn::Mul(v36, all(1.9779985F));
  const auto v38 = hn::MulAdd(v29, all(0.4505937F), v37);
  const auto v39 = hn::Abs(v38);
  const auto v40 = hn::Mul(v36, all(0.025904043F));
  const auto v41 = hn::MulAdd(v29, all(-0.80867577F), v40);
  const auto v42 = hn::Abs(v41);
  const auto v43 = hn::Add(v39, v42);
  const auto v44 = hn::Max(v43, all(6.1035156e-05F));
  const auto v45 = hn::Div(v42, v44);
  const auto v46 = saturate(v45);
  const auto v47 = hn::MulAdd(all(2.0F), v46, all(-1.0F));
  const auto v48 = hn::Mul(v47, v47);
  const auto v49 = hn::MulAdd(all(0.5F), v48, all(0.5F));
  const auto v50 = hn::Sqrt(v49);
  const auto v51 = hn::Mul(v43, v50);
  const auto v52 = hn::IfThenElseZero(v13, v51);
  const auto v53 = hn::Max(in[0], in[1]);
  const auto v54 = hn::Max(v53, in[2]);
  const auto v55 = hn::Min(in[0], in[1]);
  const auto v56 = hn::Min(v55, in[2]);
  const auto v57 = hn::MulSub(all(0.993F), v54, v56);
  const auto v58 = hn::Lt(all(0.0F), v57);
  const auto v59 = hn::Sub(in[1], in[2]);
  const auto v60 = hn::Sub(in[1], in[0]);
  const auto v61 = hn::Mul(all(8.0F), in[1]);
  const auto v62 = hn::MulAdd(v60, all(-0.70641965F), v61);
  const auto v63 = hn::MulAdd(v59, all(-5.0398297F), v62);
  const auto v64 = hn::Abs(v63);
  const auto v65 = log2(v64);
  const auto v66 = hn::MulAdd(v65, all(0.33333334F), all(-1.0F));
  const auto v67 = exp2(v66);
  const auto v68 = hn::MulAdd(v60, all(-1.695228F), v61);
  const auto v69 = hn::MulAdd(v59, all(-0.8591756F), v68);
  const auto v70 = hn::Abs(v69);
  const auto v71 = log2(v70);
  const auto v72 = hn::MulAdd(v71, all(0.33333334F), all(-1.0F));
  const auto v73 = exp2(v72);
  const auto v74 = hn::Sub(v67, v73);
  const auto v75 = hn::MulAdd(v60, all(-3.2977717F), v61);
  const auto v76 = hn::MulAdd(v59, all(-0.41156796F), v75);
  const auto v77 = hn::Abs(v76);
  const auto v78 = log2(v77);
  const auto v79 = hn::MulAdd(v78, all(0.33333334F), all(-1.0F));
  const auto v80 = exp2(v79);
  const auto v81 = hn::Sub(v80, v73);
  const auto v82 = hn::Mul(v81, all(1.9779985F));
  const auto v83 = hn::MulAdd(v74, all(0.4505937F), v82);
  const auto v84 = hn::Abs(v83);
  const auto v85 = hn::Mul(v81, all(0.025904043F));
  const auto v86 = hn::MulAdd(v74, all(-0.80867577F), v85);
  const auto v87 = hn::Abs(v86);
  const auto v88 = hn::Add(v84, v87);
  const auto v89 = hn::Max(v88, all(6.1035156e-05F));
  const auto v90 = hn::Div(v87, v89);
  const auto v91 = saturate(v90);
  const auto v92 = hn::MulAdd(all(2.0F), v91, all(-1.0F));
  const auto v93 = hn::Mul(v92, v92);
  const auto v94 = hn::MulAdd(all(0.5F), v93, all(0.5F));
  const auto v95 = hn::Sqrt(v94);
  const auto v96 = hn::Mul(v88, v95);
  const auto v97 = hn::IfThenElseZero(v58, v96);
  const auto v98 = hn::Sub(v52, v97);
  const auto v99 = hn::MulAdd(v7, v98, v97);
  const auto v100 = hn::Neg(v99);
  const auto v101 = hn::Lt(v41, all(0.0F));
  const auto v102 = hn::Lt(v38, all(0.0F));
  const auto v103 = hn::MulAdd(all(-0.00213621F), v48, all(0.00920228F));
  const auto v104 = hn::MulAdd(v103, v48, all(-0.01943376F));
  const auto v105 = hn::MulAdd(v104, v48, all(0.03123073F));
  const auto v106 = hn::MulAdd(v105, v48, all(-0.05301799F));
  const auto v107 = hn::MulAdd(v106, v48, all(0.15915494F));
  const auto v108 = hn::MulAdd(v47, v107, all(-0.125F));
  const auto v109 = hn::Neg(v108);
  const auto v110 = hn::IfThenElse(v102, v109, v108);
  const auto v111 = hn::Sub(all(0.25F), v110);
  const auto v112 = hn::Neg(v111);
  const auto v113 = hn::IfThenElse(v101, v111, v112);
  const auto v114 = hn::Lt(v86, all(0.0F));
  const auto v115 = hn::Lt(v83, all(0.0F));
  const auto v116 = hn::MulAdd(all(-0.00213621F), v93, all(0.00920228F));
  const auto v117 = hn::MulAdd(v116, v93, all(-0.01943376F));
  const auto v118 = hn::MulAdd(v117, v93, all(0.03123073F));
  const auto v119 = hn::MulAdd(v118, v93, all(-0.05301799F));
  const auto v120 = hn::MulAdd(v119, v93, all(0.15915494F));
  const auto v121 = hn::MulAdd(v92, v120, all(-0.125F));
  const auto v122 = hn::Neg(v121);
  const auto v123 = hn::IfThenElse(v115, v122, v121);
  const auto v124 = hn::Sub(all(0.25F), v123);
  const auto v125 = hn::Neg(v124);
  const auto v126 = hn::IfThenElse(v114, v124, v125);
  const auto v127 = hn::IfThenElse(v58, v126, v113);
  const auto v128 = hn::Sub(v113, v127);
  const auto v129 = hn::IfThenElseZero(v13, v128);
  const auto v130 = hn::MulAdd(all(0.999998F), v129, all(0.5F));
  const auto v131 = hn::Floor(v130);
  const auto v132 = hn::Sub(v129, v131);
  const auto v133 = hn::MulAdd(in[8], v132, v127);
  const auto v134 = hn::Floor(v133);
  const auto v135 = hn::Sub(v133, v134);
  const auto v136 = hn::Add(v135, all(-0.5F));
  const auto v137 = hn::Mul(v100, v136);
  const auto v138 = hn::Mul(v136, v136);
  const auto v139 = hn::MulAdd(all(12.471244F), v138, all(-41.35553F));
  const auto v140 = hn::MulAdd(v139, v138, all(76.620804F));
  const auto v141 = hn::MulAdd(v140, v138, all(-81.60094F));
  const auto v142 = hn::MulAdd(v141, v138, all(41.34164F));
  const auto v143 = hn::MulAdd(v142, v138, all(-6.2831855F));
  const auto v144 = hn::Mul(v137, v143);
  const auto v145 = hn::MulAdd(all(21.071106F), v138, all(-58.815994F));
  const auto v146 = hn::MulAdd(v145, v138, all(85.28439F));
  const auto v147 = hn::MulAdd(v146, v138, all(-64.93066F));
  const auto v148 = hn::MulAdd(v147, v138, all(19.73908F));
  const auto v149 = hn::MulAdd(v148, v138, all(-1.0F));
  const auto v150 = hn::Mul(v100, v149);
  const auto v151 = hn::MulAdd(v36, all(0.21045427F), v28);
  const auto v152 = hn::MulAdd(v29, all(-0.004072043F), v151);
  const auto v153 = hn::MulAdd(v81, all(0.21045427F), v73);
  const auto v154 = hn::MulAdd(v74, all(-0.004072043F), v153);
  const auto v155 = hn::Sub(v152, v154);
  const auto v156 = hn::MulAdd(v7, v155, v154);
  const auto v157 = hn::MulAdd(v150, all(-0.105561346F), v156);
  const auto v158 = hn::MulAdd(v144, all(-0.06385417F), v157);
  const auto v159 = hn::Mul(v158, v158);
  const auto v160 = hn::MulAdd(v150, all(-0.08948418F), v156);
  const auto v161 = hn::MulAdd(v144, all(-1.2914855F), v160);
  const auto v162 = hn::Mul(v161, v161);
  const auto v163 = hn::Mul(v162, v161);
  const auto v164 = hn::MulSub(v159, v158, v163);
  const auto v165 = hn::MulAdd(v150, all(0.39633778F), v156);
  const auto v166 = hn::MulAdd(v144, all(0.21580376F), v165);
  const auto v167 = hn::Mul(v166, v166);
  const auto v168 = hn::Mul(v167, v166);
  const auto v169 = hn::MulSub(v159, v158, v168);
  const auto v170 = hn::Mul(v159, v158);
  const auto v171 = hn::MulAdd(v169, all(-4.0767417F), v170);
  const auto v172 = hn::MulAdd(v164, all(-0.2309699F), v171);
  const auto v173 = hn::MulAdd(v169, all(1.268438F), v170);
  const auto v174 = hn::MulAdd(v164, all(0.34131938F), v173);
  const auto v175 = hn::MulAdd(v169, all(0.004196076F), v170);
  const auto v176 = hn::MulAdd(v164, all(-1.7076147F), v175);
  return {v172, v174, v176, v3};
}

HWY_INLINE Values<3> hx_mix_oklch_longer(const Values<7>& in) {
  const auto v0 = hn::Max(in[3], in[4]);
  const auto v1 = hn::Max(v0, in[5]);
  const auto v2 = hn::Min(in[3], in[4]);
  const auto v3 = hn::Min(v2, in[5]);
  const auto v4 = hn::MulSub(all(0.993F), v1, v3);
  const auto v5 = hn::Lt(all(0.0F), v4);
  const auto v6 = hn::Sub(in[4], in[5]);
  const auto v7 = hn::Sub(in[4], in[3]);
  const auto v8 = hn::Mul(all(8.0F), in[4]);
  const auto v9 = hn::MulAdd(v7, all(-0.70641965F), v8);
  const auto v10 = hn::MulAdd(v6, all(-5.0398297F), v9);
  const auto v11 = hn::Abs(v10);
  const auto v12 = log2(v11);
  const auto v13 = hn::MulAdd(v12, all(0.33333334F), all(-1.0F));
  const auto v14 = exp2(v13);
  const auto v15 = hn::MulAdd(v7, all(-1.695228F), v8);
  const auto v16 = hn::MulAdd(v6, all(-0.8591756F), v15);
  const auto v17 = hn::Abs(v16);
  const auto v18 = log2(v17);
  const auto v19 = hn::MulAdd(v18, all(0.33333334F), all(-1.0F));
  const auto v20 = exp2(v19);
  const auto v21 = hn::Sub(v14, v20);
  const auto v22 = hn::MulAdd(v7, all(-3.2977717F), v8);
  const auto v23 = hn::MulAdd(v6, all(-0.41156796F), v22);
  const auto v24 = hn::Abs(v23);
  const auto v25 = log2(v24);
  const auto v26 = hn::MulAdd(v25, all(0.33333334F), all(-1.0F));
  const auto v27 = exp2(v26);
  const auto v28 = hn::Sub(v27, v20);
  const auto v29 = hn::Mul(v28, all(1.9779985F));
  const auto v30 = hn::MulAdd(v21, all(0.4505937F), v29);
  const auto v31 = hn::Abs(v30);
  const auto v32 = hn::Mul(v28, all(0.025904043F));
  const auto v33 = hn::MulAdd(v21, all(-0.80867577F), v32);
  const auto v34 = hn::Abs(v33);
  const auto v35 = hn::Add(v31, v34);
  const auto v36 = hn::Max(v35, all(6.1035156e-05F));
  const auto v37 = hn::Div(v34, v36);
  const auto v38 = saturate(v37);
  const auto v39 = hn::MulAdd(all(2.0F), v38, all(-1.0F));
  const auto v40 = hn::Mul(v39, v39);
  const auto v41 = hn::MulAdd(all(0.5F), v40, all(0.5F));
  const auto v42 = hn::Sqrt(v41);
  const auto v43 = hn::Mul(v35, v42);
  const auto v44 = hn::IfThenElseZero(v5, v43);
  const auto v45 = hn::Max(in[0], in[1]);
  const auto v46 = hn::Max(v45, in[2]);
  const auto v47 = hn::Min(in[0], in[1]);
  const auto v48 = hn::Min(v47, in[2]);
  const auto v49 = hn::MulSub(all(0.993F), v46, v48);
  const auto v50 = hn::Lt(all(0.0F), v49);
  const auto v51 = hn::Sub(in[1], in[2]);
  const auto v52 = hn::Sub(in[1], in[0]);
  const auto v53 = hn::Mul(all(8.0F), in[1]);
  const auto v54 = hn::MulAdd(v52, all(-0.70641965F), v53);
  const auto v55 = hn::MulAdd(v51, all(-5.0398297F), v54);
  const auto v56 = hn::Abs(v55);
  const auto v57 = log2(v56);
  const auto v58 = hn::MulAdd(v57, all(0.33333334F), all(-1.0F));
  const auto v59 = exp2(v58);
  const auto v60 = hn::MulAdd(v52, all(-1.695228F), v53);
  const auto v61 = hn::MulAdd(v51, all(-0.8591756F), v60);
  const auto v62 = hn::Abs(v61);
  const auto v63 = log2(v62);
  const auto v64 = hn::MulAdd(v63, all(0.33333334F), all(-1.0F));
  const auto v65 = exp2(v64);
  const auto v66 = hn::Sub(v59, v65);
  const auto v67 = hn::MulAdd(v52, all(-3.2977717F), v53);
  const auto v68 = hn::MulAdd(v51, all(-0.41156796F), v67);
  const auto v69 = hn::Abs(v68);
  const auto v70 = log2(v69);
  const auto v71 = hn::MulAdd(v70, all(0.33333334F), all(-1.0F));
  const auto v72 = exp2(v71);
  const auto v73 = hn::Sub(v72, v65);
  const auto v74 = hn::Mul(v73, all(1.9779985F));
  const auto v75 = hn::MulAdd(v66, all(0.4505937F), v74);
  const auto v76 = hn::Abs(v75);
  const auto v77 = hn::Mul(v73, all(0.025904043F));
  const auto v78 = hn::MulAdd(v66, all(-0.80867577F), v77);
  const auto v79 = hn::Abs(v78);
  const auto v80 = hn::Add(v76, v79);
  const auto v81 = hn::Max(v80, all(6.1035156e-05F));
  const auto v82 = hn::Div(v79, v81);
  const auto v83 = saturate(v82);
  const auto v84 = hn::MulAdd(all(2.0F), v83, all(-1.0F));
  const auto v85 = hn::Mul(v84, v84);
  const auto v86 = hn::MulAdd(all(0.5F), v85, all(0.5F));
  const auto v87 = hn::Sqrt(v86);
  const auto v88 = hn::Mul(v80, v87);
  const auto v89 = hn::IfThenElseZero(v50, v88);
  const auto v90 = hn::Sub(v44, v89);
  const auto v91 = hn::MulAdd(in[6], v90, v89);
  const auto v92 = hn::Neg(v91);
  const auto v93 = hn::Lt(v33, all(0.0F));
  const auto v94 = hn::Lt(v30, all(0.0F));
  const auto v95 = hn::MulAdd(all(-0.00213621F), v40, all(0.00920228F));
  const auto v96 = hn::MulAdd(v95, v40, all(-0.01943376F));
  const auto v97 = hn::MulAdd(v96, v40, all(0.03123073F));
  const auto v98 = hn::MulAdd(v97, v40, all(-0.05301799F));
  const auto v99 = hn::MulAdd(v98, v40, all(0.15915494F));
  const auto v100 = hn::MulAdd(v39, v99, all(-0.125F));
  const auto v101 = hn::Neg(v100);
  const auto v102 = hn::IfThenElse(v94, v101, v100);
  const auto v103 = hn::Sub(all(0.25F), v102);
  const auto v104 = hn::Neg(v103);
  const auto v105 = hn::IfThenElse(v93, v103, v104);
  const auto v106 = hn::Lt(v78, all(0.0F));
  const auto v107 = hn::Lt(v75, all(0.0F));
  const auto v108 = hn::MulAdd(all(-0.00213621F), v85, all(0.00920228F));
  const auto v109 = hn::MulAdd(v108, v85, all(-0.01943376F));
  const auto v110 = hn::MulAdd(v109, v85, all(0.03123073F));
  const auto v111 = hn::MulAdd(v110, v85, all(-0.05301799F));
  const auto v112 = hn::MulAdd(v111, v85, all(0.15915494F));
  const auto v113 = hn::MulAdd(v84, v112, all(-0.125F));
  const auto v114 = hn::Neg(v113);
  const auto v115 = hn::IfThenElse(v107, v114, v113);
  const auto v116 = hn::Sub(all(0.25F), v115);
  const auto v117 = hn::Neg(v116);
  const auto v118 = hn::IfThenElse(v106, v116, v117);
  const auto v119 = hn::IfThenElse(v50, v118, v105);
  const auto v120 = hn::Sub(v105, v119);
  const auto v121 = hn::IfThenElseZero(v5, v120);
  const auto v122 = hn::Abs(v121);
  const auto v123 = hn::Lt(v122, all(0.499999F));
  const auto v124 = hn::Lt(all(0.0F), v121);
  const auto v125 = hn::IfThenElse(v124, all(-1.0F), all(1.0F));
  const auto v126 = hn::Add(v121, v125);
  const auto v127 = hn::IfThenElse(v123, v126, v121);
  const auto v128 = hn::MulAdd(in[6], v127, v119);
  const auto v129 = hn::Floor(v128);
  const auto v130 = hn::Sub(v128, v129);
  const auto v131 = hn::Add(v130, all(-0.5F));
  const auto v132 = hn::Mul(v92, v131);
  const auto v133 = hn::Mul(v131, v131);
  const auto v134 = hn::MulAdd(all(12.471244F), v133, all(-41.35553F));
  const auto v135 = hn::MulAdd(v134, v133, all(76.620804F));
  const auto v136 = hn::MulAdd(v135, v133, all(-81.60094F));
  const auto v137 = hn::MulAdd(v136, v133, all(41.34164F));
  const auto v138 = hn::MulAdd(v137, v133, all(-6.2831855F));
  const auto v139 = hn::Mul(v132, v138);
  const auto v140 = hn::MulAdd(all(21.071106F), v133, all(-58.815994F));
  const auto v141 = hn::MulAdd(v140, v133, all(85.28439F));
  const auto v142 = hn::MulAdd(v141, v133, all(-64.93066F));
  const auto v143 = hn::MulAdd(v142, v133, all(19.73908F));
  const auto v144 = hn::MulAdd(v143, v133, all(-1.0F));
  const auto v145 = hn::Mul(v92, v144);
  const auto v146 = hn::MulAdd(v28, all(0.21045427F), v20);
  const auto v147 = hn::MulAdd(v21, all(-0.004072043F), v146);
  const auto v148 = hn::MulAdd(v73, all(0.21045427F), v65);
  const auto v149 = hn::MulAdd(v66, all(-0.004072043F), v148);
  const auto v150 = hn::Sub(v147, v149);
  const auto v151 = hn::MulAdd(in[6], v150, v149);
  const auto v152 = hn::MulAdd(v145, all(-0.105561346F), v151);
  const auto v153 = hn::MulAdd(v139, all(-0.06385417F), v152);
  const auto v154 = hn::Mul(v153, v153);
  const auto v155 = hn::MulAdd(v145, all(-0.08948418F), v151);
  const auto v156 = hn::MulAdd(v139, all(-1.2914855F), v155);
  const auto v157 = hn::Mul(v156, v156);
  const auto v158 = hn::Mul(v157, v156);
  const auto v159 = hn::MulSub(v154, v153, v158);
  const auto v160 = hn::MulAdd(v145, all(0.39633778F), v151);
  const auto v161 = hn::MulAdd(v139, all(0.21580376F), v160);
  const auto v162 = hn::Mul(v161, v161);
  const auto v163 = hn::Mul(v162, v161);
  const auto v164 = hn::MulSub(v154, v153, v163);
  const auto v165 = hn::Mul(v154, v153);
  const auto v166 = hn::MulAdd(v164, all(-4.0767417F), v165);
  const auto v167 = hn::MulAdd(v159, all(-0.2309699F), v166);
  const auto v168 = hn::MulAdd(v164, all(1.268438F), v165);
  const auto v169 = hn::MulAdd(v159, all(0.34131938F), v168);
  const auto v170 = hn::MulAdd(v164, all(0.004196076F), v165);
  const auto v171 = hn::MulAdd(v159, all(-1.7076147F), v170);
  return {v167, v169, v171};
}

HWY_INLINE Values<3> hx_okhsl_to_linear(const Values<3>& in) {
  const auto v0 = saturate(in[2]);
  const auto v1 = hn::Add(v0, all(0.206F));
  const auto v2 = hn::Mul(v0, v1);
  const auto v3 = hn::MulAdd(v0, all(1.1708738F), all(0.035126213F));
  const auto v4 = hn::Div(v2, v3);
  const auto v5 = hn::Max(in[1], all(0.0F));
  const auto v6 = hn::Min(v5, all(1.02F));
  const auto v7 = hn::Add(v6, all(-0.8F));
  const auto v8 = hn::Lt(v7, all(0.0F));
  const auto v9 = hn::Floor(in[0]);
  const auto v10 = hn::Sub(in[0], v9);
  const auto v11 = hn::Add(v10, all(-0.5F));
  const auto v12 = hn::Mul(v11, v11);
  const auto v13 = hn::MulAdd(all(-6.5286584F), v12, all(25.973276F));
  const auto v14 = hn::MulAdd(v13, v12, all(-60.17118F));
  const auto v15 = hn::MulAdd(v14, v12, all(85.45092F));
  const auto v16 = hn::MulAdd(v15, v12, all(-64.939186F));
  const auto v17 = hn::MulAdd(v16, v12, all(19.739206F));
  const auto v18 = hn::MulAdd(v17, v12, all(-1.0F));
  const auto v19 = v18;
  const auto v20 = v11;
  const auto v21 = hn::MulAdd(all(12.471244F), v12, all(-41.35553F));
  const auto v22 = hn::MulAdd(v21, v12, all(76.620804F));
  const auto v23 = hn::MulAdd(v22, v12, all(-81.60094F));
  const auto v24 = hn::MulAdd(v23, v12, all(41.34164F));
  const auto v25 = hn::MulAdd(v24, v12, all(-6.2831855F));
  const auto v26 = hn::Mul(v20, v25);
  const auto v27 = hn::MulAdd(v19, all(4.69891F), all(-4.2489457F));
  const auto v28 = hn::MulAdd(v26, all(5.387708F), v27);
  const auto v29 = hn::MulAdd(v26, all(-10.02301F), all(-2.1370494F));
  const auto v30 = hn::MulAdd(v19, v28, v29);
  const auto v31 = hn::MulAdd(v26, all(1.751984F), all(-2.1955736F));
  const auto v32 = hn::MulAdd(v19, v30, v31);
  const auto v33 = hn::MulAdd(v26, all(4.1590123F), all(7.4477897F));
  const auto v34 = hn::MulAdd(v19, v32, v33);
  const auto v35 = hn::Div(all(1.0F), v34);
  const auto v36 = hn::Add(v35, all(0.11516993F));
  const auto v37 = v36;
  const auto v38 = hn::MulAdd(v19, all(-0.14661872F), all(0.00299215F));
  const auto v39 = hn::MulAdd(v26, all(-0.45399567F), v38);
  const auto v40 = hn::MulAdd(v26, all(0.6122399F), all(-0.27087942F));
  const auto v41 = hn::MulAdd(v19, v39, v40);
  const auto v42 = hn::MulAdd(v26, all(0.9014812F), all(0.40370613F));
  const auto v43 = hn::MulAdd(v19, v41, v42);
  const auto v44 = hn::MulAdd(v26, all(-0.6812438F), all(1.6132032F));
  const auto v45 = hn::MulAdd(v19, v43, v44);
  const auto v46 = hn::Div(all(1.0F), v45);
  const auto v47 = hn::Add(v46, all(0.11239642F));
  const auto v48 = hn::Max(v2, all(9.094947e-13F));
  const auto v49 = hn::Div(v3, v48);
  const auto v50 = hn::Add(v49, all(-1.0F));
  const auto v51 = hn::Max(v50, all(9.536743e-07F));
  const auto v52 = hn::Min(v51, all(1024.0F));
  const auto v53 = hn::Mul(v47, v52);
  const auto v54 = hn::Mul(v37, v53);
  const auto v55 = hn::Mul(v53, v53);
  const auto v56 = hn::Mul(v37, v37);
  const auto v57 = hn::Mul(v56, v56);
  const auto v58 = hn::MulAdd(v55, v55, v57);
  const auto v59 = hn::Sqrt(v58);
  const auto v60 = inverse_sqrt(v59);
  const auto v61 = hn::Mul(v54, v60);
  const auto v62 = hn::Mul(all(0.9F), v61);
  const auto v63 = hn::Add(v10, all(-0.4073366F));
  const auto v64 = hn::Abs(v63);
  const auto v65 = hn::Lt(all(0.3261314F), v64);
  const auto v66 = hn::Mul(v19, all(-0.105561346F));
  const auto v67 = hn::MulAdd(v26, all(-0.06385417F), v66);
  const auto v68 = hn::Mul(v67, v67);
  const auto v69 = hn::Mul(v19, all(-0.08948418F));
  const auto v70 = hn::MulAdd(v26, all(-1.2914855F), v69);
  const auto v71 = hn::Mul(v70, v70);
  const auto v72 = hn::Mul(v71, v70);
  const auto v73 = hn::MulSub(v68, v67, v72);
  const auto v74 = hn::Mul(v19, all(0.39633778F));
  const auto v75 = hn::MulAdd(v26, all(0.21580376F), v74);
  const auto v76 = hn::Mul(v75, v75);
  const auto v77 = hn::Mul(v76, v75);
  const auto v78 = hn::MulSub(v68, v67, v77);
  const auto v79 = hn::Mul(v68, v67);
  const auto v80 = hn::MulAdd(v78, all(1.268438F), v79);
  const auto v81 = hn::MulAdd(v73, all(0.34131938F), v80);
  const auto v82 = hn::Lt(all(0.3958204F), v10);
  const auto v83 = hn::MulAdd(v78, all(-4.0767417F), v79);
  const auto v84 = hn::MulAdd(v73, all(-0.2309699F), v83);
  const auto v85 = hn::MulAdd(v78, all(0.004196076F), v79);
  const auto v86 = hn::MulAdd(v73, all(-1.7076147F), v85);
  const auto v87 = hn::IfThenElse(v82, v84, v86);
  const auto v88 = hn::IfThenElse(v65, v81, v87);
  const auto v89 = hn::MulAdd(v19, all(0.12541074F), all(-0.45954403F));
  const auto v90 = hn::MulAdd(v26, all(-0.14503203F), v89);
  const auto v91 = hn::MulAdd(v26, all(0.08285427F), all(0.73956513F));
  const auto v92 = hn::MulAdd(v19, v90, v91);
  const auto v93 = hn::MulAdd(v19, all(0.755152F), all(1.7657673F));
  const auto v94 = hn::MulAdd(v26, all(0.5677124F), v93);
  const auto v95 = hn::MulAdd(v26, all(0.5966264F), all(1.1908628F));
  const auto v96 = hn::MulAdd(v19, v94, v95);
  const auto v97 = hn::MulAdd(v19, all(-0.50559604F), all(-0.00915799F));
  const auto v98 = hn::MulAdd(v26, all(0.00692167F), v97);
  const auto v99 = hn::MulAdd(v26, all(-1.1513021F), all(1.3573365F));
  const auto v100 = hn::MulAdd(v19, v98, v99);
  const auto v101 = hn::IfThenElse(v82, v96, v100);
  const auto v102 = hn::IfThenElse(v65, v92, v101);
  const auto v103 = hn::MulSub(v67, v67, v71);
  const auto v104 = hn::MulSub(v67, v67, v76);
  const auto v105 = hn::MulAdd(v104, all(1.268438F), v68);
  const auto v106 = hn::MulAdd(v103, all(0.34131938F), v105);
  const auto v107 = hn::Mul(all(3.0F), v106);
  const auto v108 = hn::MulAdd(v104, all(-4.0767417F), v68);
  const auto v109 = hn::MulAdd(v103, all(-0.2309699F), v108);
  const auto v110 = hn::Mul(all(3.0F), v109);
  const auto v111 = hn::MulAdd(v104, all(0.004196076F), v68);
  const auto v112 = hn::MulAdd(v103, all(-1.7076147F), v111);
  const auto v113 = hn::Mul(all(3.0F), v112);
  const auto v114 = hn::IfThenElse(v82, v110, v113);
  const auto v115 = hn::IfThenElse(v65, v107, v114);
  const auto v116 = hn::MulAdd(v88, v102, v115);
  const auto v117 = hn::Mul(v26, all(0.0012944937F));
  const auto v118 = hn::MulAdd(v19, all(-2.24303F), v117);
  const auto v119 = hn::Mul(v26, all(2.3780794F));
  const auto v120 = hn::MulAdd(v19, all(5.8327947F), v119);
  const auto v121 = hn::Mul(v26, all(-6.4840474F));
  const auto v122 = hn::MulAdd(v19, all(-0.24064124F), v121);
  const auto v123 = hn::IfThenElse(v82, v120, v122);
  const auto v124 = hn::IfThenElse(v65, v118, v123);
  const auto v125 = hn::MulAdd(v116, v102, v124);
  const auto v126 = hn::MulAdd(v125, v102, all(1.0F));
  const auto v127 = hn::MulAdd(v88, v102, v116);
  const auto v128 = hn::MulAdd(v127, v102, v125);
  const auto v129 = hn::MulAdd(v88, v102, v127);
  const auto v130 = hn::Mul(v126, v129);
  const auto v131 = hn::MulSub(v128, v128, v130);
  const auto v132 = hn::Div(v128, v131);
  const auto v133 = hn::NegMulAdd(v126, v132, v102);
  const auto v134 = hn::MulAdd(v84, v133, v110);
  const auto v135 = hn::MulAdd(v134, v133, v120);
  const auto v136 = hn::MulAdd(v135, v133, all(1.0F));
  const auto v137 = hn::MulAdd(v81, v133, v107);
  const auto v138 = hn::MulAdd(v137, v133, v118);
  const auto v139 = hn::MulAdd(v138, v133, all(1.0F));
  const auto v140 = hn::Max(v136, v139);
  const auto v141 = hn::MulAdd(v86, v133, v113);
  const auto v142 = hn::MulAdd(v141, v133, v122);
  const auto v143 = hn::MulAdd(v142, v133, all(1.0F));
  const auto v144 = hn::Max(v140, v143);
  const auto v145 = power(v144, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v146 = hn::Add(v145, all(-1.0F));
  const auto v147 = hn::Div(v133, v146);
  const auto v148 = hn::Mul(v147, v52);
  const auto v149 = v133;
  const auto v150 = hn::Lt(v148, v149);
  const auto v151 = hn::Min(v149, v148);
  const auto v152 = hn::MulAdd(v84, v151, v110);
  const auto v153 = hn::MulAdd(v84, v151, v152);
  const auto v154 = hn::MulAdd(v152, v151, v120);
  const auto v155 = hn::MulAdd(v153, v151, v154);
  const auto v156 = hn::Neg(v52);
  const auto v157 = hn::Add(v52, all(3.0F));
  const auto v158 = hn::MulAdd(v157, v52, all(3.0F));
  const auto v159 = hn::Mul(v156, v158);
  const auto v160 = hn::MulAdd(v154, v151, v159);
  const auto v161 = hn::MulAdd(v84, v151, v153);
  const auto v162 = hn::Mul(v160, v161);
  const auto v163 = hn::MulSub(v155, v155, v162);
  const auto v164 = hn::Div(v155, v163);
  const auto v165 = hn::Le(all(0.0F), v164);
  const auto v166 = hn::Neg(v160);
  const auto v167 = hn::Mul(v166, v164);
  const auto v168 = hn::IfThenElse(v165, v167, all(16.0F));
  const auto v169 = hn::MulAdd(v81, v151, v107);
  const auto v170 = hn::MulAdd(v81, v151, v169);
  const auto v171 = hn::MulAdd(v169, v151, v118);
  const auto v172 = hn::MulAdd(v170, v151, v171);
  const auto v173 = hn::MulAdd(v171, v151, v159);
  const auto v174 = hn::MulAdd(v81, v151, v170);
  const auto v175 = hn::Mul(v173, v174);
  const auto v176 = hn::MulSub(v172, v172, v175);
  const auto v177 = hn::Div(v172, v176);
  const auto v178 = hn::Le(all(0.0F), v177);
  const auto v179 = hn::Neg(v173);
  const auto v180 = hn::Mul(v179, v177);
  const auto v181 = hn::IfThenElse(v178, v180, all(16.0F));
  const auto v182 = hn::Min(v168, v181);
  const auto v183 = hn::MulAdd(v86, v151, v113);
  const auto v184 = hn::MulAdd(v86, v151, v183);
  const auto v185 = hn::MulAdd(v183, v151, v122);
  const auto v186 = hn::MulAdd(v184, v151, v185);
  const auto v187 = hn::MulAdd(v185, v151, v159);
  const auto v188 = hn::MulAdd(v86, v151, v184);
  const auto v189 = hn::Mul(v187, v188);
  const auto v190 = hn::MulSub(v186, v186, v189);
  const auto v191 = hn::Div(v186, v190);
  const auto v192 = hn::Le(all(0.0F), v191);
  const auto v193 = hn::Neg(v187);
  const auto v194 = hn::Mul(v193, v191);
  const auto v195 = hn::IfThenElse(v192, v194, all(16.0F));
  const auto v196 = hn::Min(v182, v195);
  const auto v197 = hn::Add(v151, v196);
  const auto v198 = hn::IfThenElse(v150, v197, v151);
  const auto v199 = hn::Mul(v62, v198);
  const auto v200 = hn::Div(v199, v151);
  const auto v201 = hn::IfThenZeroElse(v8, v200);
  const auto v202 = hn::Lt(v6, all(0.8F));
  const auto v203 = hn::Mul(all(1.25F), v6);
  const auto v204 = hn::MulAdd(all(5.0F), v6, all(-4.0F));
  const auto v205 = hn::IfThenElse(v202, v203, v204);
  const auto v206 = hn::Mul(all(6.25F), v52);
  const auto v207 = hn::MulAdd(v206, v52, all(1.5625F));
  const auto v208 = inverse_sqrt(v207);
  const auto v209 = hn::Mul(v52, v208);
  const auto v210 = hn::Mul(all(0.8F), v209);
  const auto v211 = hn::Mul(all(0.3125F), v200);
  const auto v212 = hn::Mul(v211, v200);
  const auto v213 = hn::Div(v212, v209);
  const auto v214 = hn::IfThenElse(v8, v210, v213);
  const auto v215 = hn::Mul(v205, v214);
  const auto v216 = hn::Sub(v198, v200);
  const auto v217 = hn::IfThenElse(v8, v200, v216);
  const auto v218 = hn::Mul(v215, v217);
  const auto v219 = hn::NegMulAdd(v217, v205, v217);
  const auto v220 = hn::MulAdd(v205, v214, v219);
  const auto v221 = hn::Mul(all(0.25F), v205);
  const auto v222 = hn::Mul(v221, v214);
  const auto v223 = hn::Max(v220, v222);
  const auto v224 = hn::Div(v218, v223);
  const auto v225 = hn::Add(v201, v224);
  const auto v226 = hn::Mul(v225, v26);
  const auto v227 = hn::Mul(v4, v226);
  const auto v228 = hn::Mul(v225, v19);
  const auto v229 = hn::Mul(v4, v228);
  const auto v230 = hn::Mul(v229, all(-0.105561346F));
  const auto v231 = hn::Add(v4, v230);
  const auto v232 = hn::MulAdd(v227, all(-0.06385417F), v231);
  const auto v233 = hn::Mul(v232, v232);
  const auto v234 = hn::Mul(v229, all(-0.08948418F));
  const auto v235 = hn::Add(v4, v234);
  const auto v236 = hn::MulAdd(v227, all(-1.2914855F), v235);
  const auto v237 = hn::Mul(v236, v236);
  const auto v238 = hn::Mul(v237, v236);
  const auto v239 = hn::MulSub(v233, v232, v238);
  const auto v240 = hn::Mul(v229, all(0.39633778F));
  const auto v241 = hn::Add(v4, v240);
  const auto v242 = hn::MulAdd(v227, all(0.21580376F), v241);
  const auto v243 = hn::Mul(v242, v242);
  const auto v244 = hn::Mul(v243, v242);
  const auto v245 = hn::MulSub(v233, v232, v244);
  const auto v246 = hn::Mul(v233, v232);
  const auto v247 = hn::MulAdd(v245, all(-4.0767417F), v246);
  const auto v248 = hn::MulAdd(v239, all(-0.2309699F), v247);
  const auto v249 = hn::MulAdd(v245, all(1.268438F), v246);
  const auto v250 = hn::MulAdd(v239, all(0.34131938F), v249);
  const auto v251 = hn::MulAdd(v245, all(0.004196076F), v246);
  const auto v252 = hn::MulAdd(v239, all(-1.7076147F), v251);
  return {v248, v250, v252};
}

HWY_INLINE Values<3> hx_okhsv_to_linear(const Values<3>& in) {
  const auto v0 = hn::Floor(in[0]);
  const auto v1 = hn::Sub(in[0], v0);
  const auto v2 = hn::Add(v1, all(-0.5F));
  const auto v3 = v2;
  const auto v4 = hn::Mul(v2, v2);
  const auto v5 = hn::MulAdd(all(12.471244F), v4, all(-41.35553F));
  const auto v6 = hn::MulAdd(v5, v4, all(76.620804F));
  const auto v7 = hn::MulAdd(v6, v4, all(-81.60094F));
  const auto v8 = hn::MulAdd(v7, v4, all(41.34164F));
  const auto v9 = hn::MulAdd(v8, v4, all(-6.2831855F));
  const auto v10 = hn::Mul(v3, v9);
  const auto v11 = hn::MulAdd(all(-6.5286584F), v4, all(25.973276F));
  const auto v12 = hn::MulAdd(v11, v4, all(-60.17118F));
  const auto v13 = hn::MulAdd(v12, v4, all(85.45092F));
  const auto v14 = hn::MulAdd(v13, v4, all(-64.939186F));
  const auto v15 = hn::MulAdd(v14, v4, all(19.739206F));
  const auto v16 = hn::MulAdd(v15, v4, all(-1.0F));
  const auto v17 = v16;
  const auto v18 = hn::Mul(v17, all(-0.105561346F));
  const auto v19 = hn::MulAdd(v10, all(-0.06385417F), v18);
  const auto v20 = hn::Mul(v19, v19);
  const auto v21 = hn::Mul(v17, all(-0.08948418F));
  const auto v22 = hn::MulAdd(v10, all(-1.2914855F), v21);
  const auto v23 = hn::Mul(v22, v22);
  const auto v24 = hn::Mul(v23, v22);
  const auto v25 = hn::MulSub(v20, v19, v24);
  const auto v26 = hn::Mul(v17, all(0.39633778F));
  const auto v27 = hn::MulAdd(v10, all(0.21580376F), v26);
  const auto v28 = hn::Mul(v27, v27);
  const auto v29 = hn::Mul(v28, v27);
  const auto v30 = hn::MulSub(v20, v19, v29);
  const auto v31 = hn::Mul(v20, v19);
  const auto v32 = hn::MulAdd(v30, all(-4.0767417F), v31);
  const auto v33 = hn::MulAdd(v25, all(-0.2309699F), v32);
  const auto v34 = hn::Add(v1, all(-0.4073366F));
  const auto v35 = hn::Abs(v34);
  const auto v36 = hn::Lt(all(0.3261314F), v35);
  const auto v37 = hn::MulAdd(v30, all(1.268438F), v31);
  const auto v38 = hn::MulAdd(v25, all(0.34131938F), v37);
  const auto v39 = hn::Lt(all(0.3958204F), v1);
  const auto v40 = hn::MulAdd(v30, all(0.004196076F), v31);
  const auto v41 = hn::MulAdd(v25, all(-1.7076147F), v40);
  const auto v42 = hn::IfThenElse(v39, v33, v41);
  const auto v43 = hn::IfThenElse(v36, v38, v42);
  const auto v44 = hn::MulAdd(v17, all(0.12541074F), all(-0.45954403F));
  const auto v45 = hn::MulAdd(v10, all(-0.14503203F), v44);
  const auto v46 = hn::MulAdd(v10, all(0.08285427F), all(0.73956513F));
  const auto v47 = hn::MulAdd(v17, v45, v46);
  const auto v48 = hn::MulAdd(v17, all(0.755152F), all(1.7657673F));
  const auto v49 = hn::MulAdd(v10, all(0.5677124F), v48);
  const auto v50 = hn::MulAdd(v10, all(0.5966264F), all(1.1908628F));
  const auto v51 = hn::MulAdd(v17, v49, v50);
  const auto v52 = hn::MulAdd(v17, all(-0.50559604F), all(-0.00915799F));
  const auto v53 = hn::MulAdd(v10, all(0.00692167F), v52);
  const auto v54 = hn::MulAdd(v10, all(-1.1513021F), all(1.3573365F));
  const auto v55 = hn::MulAdd(v17, v53, v54);
  const auto v56 = hn::IfThenElse(v39, v51, v55);
  const auto v57 = hn::IfThenElse(v36, v47, v56);
  const auto v58 = hn::MulSub(v19, v19, v23);
  const auto v59 = hn::MulSub(v19, v19, v28);
  const auto v60 = hn::MulAdd(v59, all(1.268438F), v20);
  const auto v61 = hn::MulAdd(v58, all(0.34131938F), v60);
  const auto v62 = hn::Mul(all(3.0F), v61);
  const auto v63 = hn::MulAdd(v59, all(-4.0767417F), v20);
  const auto v64 = hn::MulAdd(v58, all(-0.2309699F), v63);
  const auto v65 = hn::Mul(all(3.0F), v64);
  const auto v66 = hn::MulAdd(v59, all(0.004196076F), v20);
  const auto v67 = hn::MulAdd(v58, all(-1.7076147F), v66);
  const auto v68 = hn::Mul(all(3.0F), v67);
  const auto v69 = hn::IfThenElse(v39, v65, v68);
  const auto v70 = hn::IfThenElse(v36, v62, v69);
  const auto v71 = hn::MulAdd(v43, v57, v70);
  const auto v72 = hn::Mul(v10, all(0.0012944937F));
  const auto v73 = hn::MulAdd(v17, all(-2.24303F), v72);
  const auto v74 = hn::Mul(v10, all(2.3780794F));
  const auto v75 = hn::MulAdd(v17, all(5.8327947F), v74);
  const auto v76 = hn::Mul(v10, all(-6.4840474F));
  const auto v77 = hn::MulAdd(v17, all(-0.24064124F), v76);
  const auto v78 = hn::IfThenElse(v39, v75, v77);
  const auto v79 = hn::IfThenElse(v36, v73, v78);
  const auto v80 = hn::MulAdd(v71, v57, v79);
  const auto v81 = hn::MulAdd(v80, v57, all(1.0F));
  const auto v82 = hn::MulAdd(v43, v57, v71);
  const auto v83 = hn::MulAdd(v82, v57, v80);
  const auto v84 = hn::MulAdd(v43, v57, v82);
  const auto v85 = hn::Mul(v81, v84);
  const auto v86 = hn::MulSub(v83, v83, v85);
  const auto v87 = hn::Div(v83, v86);
  const auto v88 = hn::NegMulAdd(v81, v87, v57);
  const auto v89 = hn::MulAdd(v33, v88, v65);
  const auto v90 = hn::MulAdd(v89, v88, v75);
  const auto v91 = hn::MulAdd(v90, v88, all(1.0F));
  const auto v92 = hn::MulAdd(v38, v88, v62);
  const auto v93 = hn::MulAdd(v92, v88, v73);
  const auto v94 = hn::MulAdd(v93, v88, all(1.0F));
  const auto v95 = hn::Max(v91, v94);
  const auto v96 = hn::MulAdd(v41, v88, v68);
  const auto v97 = hn::MulAdd(v96, v88, v77);
  const auto v98 = hn::MulAdd(v97, v88, all(1.0F));
  const auto v99 = hn::Max(v95, v98);
  const auto v100 = power(v99, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v101 = hn::Add(v100, all(-1.0F));
  const auto v102 = hn::Div(v88, v101);
  const auto v103 = hn::Max(in[1], all(0.0F));
  const auto v104 = hn::Min(v103, all(1.02F));
  const auto v105 = hn::Mul(v102, v104);
  const auto v106 = hn::Mul(v105, v88);
  const auto v107 = hn::MulAdd(all(2.0F), v102, all(1.0F));
  const auto v108 = hn::NegMulAdd(v88, v104, v88);
  const auto v109 = hn::MulAdd(v107, v108, v105);
  const auto v110 = hn::Div(v106, v109);
  const auto v111 = hn::MulAdd(v33, v110, v65);
  const auto v112 = hn::MulAdd(v111, v110, v75);
  const auto v113 = hn::MulAdd(v112, v110, all(1.0F));
  const auto v114 = hn::Abs(in[2]);
  const auto v115 = hn::Add(v110, v102);
  const auto v116 = hn::Div(v102, v115);
  const auto v117 = hn::MulAdd(v114, v116, all(0.206F));
  const auto v118 = hn::Mul(v114, v117);
  const auto v119 = hn::Add(v116, all(0.03F));
  const auto v120 = hn::Mul(v118, v119);
  const auto v121 = hn::MulAdd(v114, v116, all(0.03F));
  const auto v122 = hn::Add(v116, all(0.206F));
  const auto v123 = hn::Mul(v121, v122);
  const auto v124 = hn::Div(v120, v123);
  const auto v125 = hn::Mul(v124, v124);
  const auto v126 = hn::Mul(v125, v124);
  const auto v127 = hn::MulAdd(v38, v110, v62);
  const auto v128 = hn::MulAdd(v127, v110, v73);
  const auto v129 = hn::MulAdd(v128, v110, all(1.0F));
  const auto v130 = hn::Max(v113, v129);
  const auto v131 = hn::MulAdd(v41, v110, v68);
  const auto v132 = hn::MulAdd(v131, v110, v77);
  const auto v133 = hn::MulAdd(v132, v110, all(1.0F));
  const auto v134 = hn::Max(v130, v133);
  const auto v135 = hn::Div(v126, v134);
  const auto v136 = hn::Mul(v113, v135);
  const auto v137 = hn::Mul(v129, v135);
  const auto v138 = hn::Mul(v133, v135);
  return {v136, v137, v138};
}

HWY_INLINE Values<3> hx_oklab_to_linear(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[1], all(-0.105561346F), in[0]);
  const auto v1 = hn::MulAdd(in[2], all(-0.06385417F), v0);
  const auto v2 = hn::Mul(v1, v1);
  const auto v3 = hn::MulAdd(in[1], all(-0.08948418F), in[0]);
  const auto v4 = hn::MulAdd(in[2], all(-1.2914855F), v3);
  const auto v5 = hn::Mul(v4, v4);
  const auto v6 = hn::Mul(v5, v4);
  const auto v7 = hn::MulSub(v2, v1, v6);
  const auto v8 = hn::MulAdd(in[1], all(0.39633778F), in[0]);
  const auto v9 = hn::MulAdd(in[2], all(0.21580376F), v8);
  const auto v10 = hn::Mul(v9, v9);
  const auto v11 = hn::Mul(v10, v9);
  const auto v12 = hn::MulSub(v2, v1, v11);
  const auto v13 = hn::Mul(v2, v1);
  const auto v14 = hn::MulAdd(v12, all(-4.0767417F), v13);
  const auto v15 = hn::MulAdd(v7, all(-0.2309699F), v14);
  const auto v16 = hn::MulAdd(v12, all(1.268438F), v13);
  const auto v17 = hn::MulAdd(v7, all(0.34131938F), v16);
  const auto v18 = hn::MulAdd(v12, all(0.004196076F), v13);
  const auto v19 = hn::MulAdd(v7, all(-1.7076147F), v18);
  return {v15, v17, v19};
}

HWY_INLINE Values<3> hx_oklab_to_linear_in_gamut(const Values<3>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::Sub(all(1.0F), v0);
  const auto v2 = hn::MulAdd(v0, v1, all(6.1035156e-05F));
  const auto v3 = hn::Mul(in[2], all(-0.1749985F));
  const auto v4 = hn::MulAdd(in[1], all(1.2144496F), v3);
  const auto v5 = hn::Mul(in[1], in[1]);
  const auto v6 = hn::Mul(in[1], in[2]);
  const auto v7 = hn::Mul(in[2], in[2]);
  const auto v8 = hn::Mul(v7, all(1.8247149F));
  const auto v9 = hn::MulAdd(v6, all(1.1990867F), v8);
  const auto v10 = hn::MulAdd(v5, all(1.5664697F), v9);
  const auto v11 = hn::Abs(v10);
  const auto v12 = hn::Sqrt(v11);
  const auto v13 = hn::Add(v4, v12);
  const auto v14 = hn::Mul(in[2], all(4.8931937F));
  const auto v15 = hn::MulAdd(in[1], all(0.0525776F), v14);
  const auto v16 = hn::Max(v13, v15);
  const auto v17 = hn::MulAdd(v16, v1, all(6.1035156e-05F));
  const auto v18 = hn::Max(v17, v2);
  const auto v19 = hn::Mul(v1, in[1]);
  const auto v20 = hn::Mul(v1, in[2]);
  const auto v21 = hn::Mul(v20, all(-0.3937154F));
  const auto v22 = hn::MulAdd(v19, all(-0.8409576F), v21);
  const auto v23 = hn::MulAdd(in[2], all(0.3962177F), v22);
  const auto v24 = hn::MulAdd(in[1], all(0.9717057F), v23);
  const auto v25 = hn::Mul(v7, all(0.4747916F));
  const auto v26 = hn::MulAdd(v6, all(0.278209F), v25);
  const auto v27 = hn::MulAdd(v5, all(-0.0529969F), v26);
  const auto v28 = hn::Mul(v1, v27);
  const auto v29 = hn::MulAdd(v24, v24, v28);
  const auto v30 = hn::Abs(v29);
  const auto v31 = hn::Sqrt(v30);
  const auto v32 = hn::Add(v24, v31);
  const auto v33 = hn::Mul(v20, all(-0.1055734F));
  const auto v34 = hn::MulAdd(v19, all(0.2999805F), v33);
  const auto v35 = hn::MulAdd(in[2], all(-0.001845F), v34);
  const auto v36 = hn::MulAdd(in[1], all(-0.3729709F), v35);
  const auto v37 = hn::Mul(v7, all(-0.56178F));
  const auto v38 = hn::MulAdd(v6, all(-0.4084601F), v37);
  const auto v39 = hn::MulAdd(v5, all(-0.2836954F), v38);
  const auto v40 = hn::Mul(v1, v39);
  const auto v41 = hn::MulAdd(v36, v36, v40);
  const auto v42 = hn::Abs(v41);
  const auto v43 = hn::Sqrt(v42);
  const auto v44 = hn::Add(v36, v43);
  const auto v45 = hn::Max(v32, v44);
  const auto v46 = hn::Mul(v20, all(0.6428332F));
  const auto v47 = hn::MulAdd(v19, all(-0.044174F), v46);
  const auto v48 = hn::MulAdd(in[2], all(-2.0994987F), v47);
  const auto v49 = hn::MulAdd(in[1], all(-0.0810621F), v48);
  const auto v50 = hn::Max(v45, v49);
  const auto v51 = hn::MulAdd(v50, v0, all(6.1035156e-05F));
  const auto v52 = hn::Max(v18, v51);
  const auto v53 = hn::Mul(in[2], all(-1.2952491F));
  const auto v54 = hn::MulAdd(in[1], all(-2.7426145F), v53);
  const auto v55 = hn::Mul(v7, all(-0.5445208F));
  const auto v56 = hn::MulAdd(v6, all(4.589882F), v55);
  const auto v57 = hn::MulAdd(v5, all(7.661435F), v56);
  const auto v58 = hn::Max(v57, all(0.0F));
  const auto v59 = hn::Sqrt(v58);
  const auto v60 = hn::Sub(v54, v59);
  const auto v61 = hn::MulAdd(v60, v1, all(6.1035156e-05F));
  const auto v62 = hn::Lt(v61, v52);
  const auto v63 = hn::Add(v54, v59);
  const auto v64 = hn::MulAdd(v63, v1, all(6.1035156e-05F));
  const auto v65 = hn::IfThenElseZero(v62, v64);
  const auto v66 = hn::Max(v52, v65);
  const auto v67 = hn::Div(v2, v66);
  const auto v68 = hn::Mul(in[2], v67);
  const auto v69 = hn::Mul(in[1], v67);
  const auto v70 = hn::MulAdd(v69, all(-0.105561346F), v0);
  const auto v71 = hn::MulAdd(v68, all(-0.06385417F), v70);
  const auto v72 = hn::Mul(v71, v71);
  const auto v73 = hn::MulAdd(v69, all(-0.08948418F), v0);
  const auto v74 = hn::MulAdd(v68, all(-1.2914855F), v73);
  const auto v75 = hn::Mul(v74, v74);
  const auto v76 = hn::Mul(v75, v74);
  const auto v77 = hn::MulSub(v72, v71, v76);
  const auto v78 = hn::MulAdd(v69, all(0.39633778F), v0);
  const auto v79 = hn::MulAdd(v68, all(0.21580376F), v78);
  const auto v80 = hn::Mul(v79, v79);
  const auto v81 = hn::Mul(v80, v79);
  const auto v82 = hn::MulSub(v72, v71, v81);
  const auto v83 = hn::Mul(v72, v71);
  const auto v84 = hn::MulAdd(v82, all(-4.0767417F), v83);
  const auto v85 = hn::MulAdd(v77, all(-0.2309699F), v84);
  const auto v86 = saturate(v85);
  const auto v87 = hn::MulAdd(v82, all(1.268438F), v83);
  const auto v88 = hn::MulAdd(v77, all(0.34131938F), v87);
  const auto v89 = saturate(v88);
  const auto v90 = hn::MulAdd(v82, all(0.004196076F), v83);
  const auto v91 = hn::MulAdd(v77, all(-1.7076147F), v90);
  const auto v92 = saturate(v91);
  return {v86, v89, v92};
}

HWY_INLINE Values<3> hx_oklab_to_oklch(const Values<3>& in) {
  const auto v0 = hn::Abs(in[1]);
  const auto v1 = hn::Abs(in[2]);
  const auto v2 = hn::Add(v0, v1);
  const auto v3 = hn::Lt(all(0.0F), v2);
  const auto v4 = hn::IfThenElse(v3, v2, all(1.0F));
  const auto v5 = hn::Div(v1, v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::MulAdd(all(2.0F), v6, all(-1.0F));
  const auto v8 = hn::Mul(v7, v7);
  const auto v9 = hn::MulAdd(all(0.5F), v8, all(0.5F));
  const auto v10 = hn::Sqrt(v9);
  const auto v11 = hn::Mul(v2, v10);
  const auto v12 = hn::Lt(v11, all(1.0e-05F));
  const auto v13 = hn::Lt(in[2], all(0.0F));
  const auto v14 = hn::Lt(in[1], all(0.0F));
  const auto v15 = hn::MulAdd(all(0.00124546F), v8, all(-0.00591904F));
  const auto v16 = hn::MulAdd(v15, v8, all(0.01344575F));
  const auto v17 = hn::MulAdd(v16, v8, all(-0.02155991F));
  const auto v18 = hn::MulAdd(v17, v8, all(0.03167839F));
  const auto v19 = hn::MulAdd(v18, v8, all(-0.05304559F));
  const auto v20 = hn::MulAdd(v19, v8, all(0.15915494F));
  const auto v21 = hn::MulAdd(v7, v20, all(-0.125F));
  const auto v22 = hn::Neg(v21);
  const auto v23 = hn::IfThenElse(v14, v22, v21);
  const auto v24 = hn::Add(all(0.25F), v23);
  const auto v25 = hn::Abs(v24);
  const auto v26 = hn::Neg(v25);
  const auto v27 = hn::IfThenElse(v13, v26, v25);
  const auto v28 = hn::Floor(v27);
  const auto v29 = hn::Sub(v27, v28);
  const auto v30 = hn::IfThenZeroElse(v12, v29);
  return {in[0], v11, v30};
}

HWY_INLINE Values<3> hx_oklab_to_oklch_fast(const Values<3>& in) {
  const auto v0 = hn::Abs(in[1]);
  const auto v1 = hn::Abs(in[2]);
  const auto v2 = hn::Add(v0, v1);
  const auto v3 = hn::Lt(all(0.0F), v2);
  const auto v4 = hn::IfThenElse(v3, v2, all(1.0F));
  const auto v5 = hn::Div(v1, v4);
  const auto v6 = saturate(v5);
  const auto v7 = hn::MulAdd(all(2.0F), v6, all(-1.0F));
  const auto v8 = hn::Mul(v7, v7);
  const auto v9 = hn::MulAdd(all(-0.04988805F), v8, all(0.34278128F));
  const auto v10 = hn::MulAdd(v9, v8, all(0.70710677F));
  const auto v11 = hn::Mul(v2, v10);
  const auto v12 = hn::Lt(v11, all(1.0e-05F));
  const auto v13 = hn::Lt(in[2], all(0.0F));
  const auto v14 = hn::Lt(in[1], all(0.0F));
  const auto v15 = hn::MulAdd(all(-0.00703444F), v8, all(0.02496686F));
  const auto v16 = hn::MulAdd(v15, v8, all(-0.05208736F));
  const auto v17 = hn::MulAdd(v16, v8, all(0.15915494F));
  const auto v18 = hn::MulAdd(v7, v17, all(-0.125F));
  const auto v19 = hn::Neg(v18);
  const auto v20 = hn::IfThenElse(v14, v19, v18);
  const auto v21 = hn::Add(all(0.25F), v20);
  const auto v22 = hn::Abs(v21);
  const auto v23 = hn::Neg(v22);
  const auto v24 = hn::IfThenElse(v13, v23, v22);
  const auto v25 = hn::Floor(v24);
  const auto v26 = hn::Sub(v24, v25);
  const auto v27 = hn::IfThenZeroElse(v12, v26);
  return {in[0], v11, v27};
}

HWY_INLINE Values<3> hx_oklab_to_p3_in_gamut(const Values<3>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::Sub(all(1.0F), v0);
  const auto v2 = hn::MulAdd(v0, v1, all(6.1035156e-05F));
  const auto v3 = hn::Mul(in[2], all(-0.2193141F));
  const auto v4 = hn::MulAdd(in[1], all(1.0781822F), v3);
  const auto v5 = hn::Mul(in[1], in[1]);
  const auto v6 = hn::Mul(in[1], in[2]);
  const auto v7 = hn::Mul(in[2], in[2]);
  const auto v8 = hn::Mul(v7, all(1.6887974F));
  const auto v9 = hn::MulAdd(v6, all(0.9950084F), v8);
  const auto v10 = hn::MulAdd(v5, all(1.2372019F), v9);
  const auto v11 = hn::Abs(v10);
  const auto v12 = hn::Sqrt(v11);
  const auto v13 = hn::Add(v4, v12);
  const auto v14 = hn::Mul(in[2], all(4.238134F));
  const auto v15 = hn::MulAdd(in[1], all(0.1179753F), v14);
  const auto v16 = hn::Max(v13, v15);
  const auto v17 = hn::MulAdd(v16, v1, all(6.1035156e-05F));
  const auto v18 = hn::Max(v17, v2);
  const auto v19 = hn::Mul(v1, in[1]);
  const auto v20 = hn::Mul(v1, in[2]);
  const auto v21 = hn::Mul(v20, all(-0.3234018F));
  const auto v22 = hn::MulAdd(v19, all(-0.6001922F), v21);
  const auto v23 = hn::MulAdd(in[2], all(0.3259453F), v22);
  const auto v24 = hn::MulAdd(in[1], all(0.7329346F), v23);
  const auto v25 = hn::Mul(v7, all(0.2982626F));
  const auto v26 = hn::MulAdd(v6, all(0.2387659F), v25);
  const auto v27 = hn::MulAdd(v5, all(0.011679F), v26);
  const auto v28 = hn::Mul(v1, v27);
  const auto v29 = hn::MulAdd(v24, v24, v28);
  const auto v30 = hn::Abs(v29);
  const auto v31 = hn::Sqrt(v30);
  const auto v32 = hn::Add(v24, v31);
  const auto v33 = hn::Mul(v20, all(-0.1006479F));
  const auto v34 = hn::MulAdd(v19, all(0.2517658F), v33);
  const auto v35 = hn::MulAdd(in[2], all(0.0104516F), v34);
  const auto v36 = hn::MulAdd(in[1], all(-0.3279298F), v35);
  const auto v37 = hn::Mul(v7, all(-0.5063478F));
  const auto v38 = hn::MulAdd(v6, all(-0.3302238F), v37);
  const auto v39 = hn::MulAdd(v5, all(-0.2409196F), v38);
  const auto v40 = hn::Mul(v1, v39);
  const auto v41 = hn::MulAdd(v36, v36, v40);
  const auto v42 = hn::Abs(v41);
  const auto v43 = hn::Sqrt(v42);
  const auto v44 = hn::Add(v36, v43);
  const auto v45 = hn::Max(v32, v44);
  const auto v46 = hn::Mul(v20, all(0.4868254F));
  const auto v47 = hn::MulAdd(v19, all(-0.0187418F), v46);
  const auto v48 = hn::MulAdd(in[2], all(-1.9086294F), v47);
  const auto v49 = hn::MulAdd(in[1], all(-0.0936017F), v48);
  const auto v50 = hn::Max(v45, v49);
  const auto v51 = hn::MulAdd(v50, v0, all(6.1035156e-05F));
  const auto v52 = hn::Max(v18, v51);
  const auto v53 = hn::Mul(in[2], all(-1.0688328F));
  const auto v54 = hn::MulAdd(in[1], all(-1.9815023F), v53);
  const auto v55 = hn::Mul(v7, all(-0.2961992F));
  const auto v56 = hn::MulAdd(v6, all(2.6862972F), v55);
  const auto v57 = hn::MulAdd(v5, all(4.3412347F), v56);
  const auto v58 = hn::Max(v57, all(0.0F));
  const auto v59 = hn::Sqrt(v58);
  const auto v60 = hn::Sub(v54, v59);
  const auto v61 = hn::MulAdd(v60, v1, all(6.1035156e-05F));
  const auto v62 = hn::Lt(v61, v52);
  const auto v63 = hn::Add(v54, v59);
  const auto v64 = hn::MulAdd(v63, v1, all(6.1035156e-05F));
  const auto v65 = hn::IfThenElseZero(v62, v64);
  const auto v66 = hn::Max(v52, v65);
  const auto v67 = hn::Div(v2, v66);
  const auto v68 = hn::Mul(in[2], v67);
  const auto v69 = hn::Mul(in[1], v67);
  const auto v70 = hn::MulAdd(v69, all(-0.105561346F), v0);
  const auto v71 = hn::MulAdd(v68, all(-0.06385417F), v70);
  const auto v72 = hn::Mul(v71, v71);
  const auto v73 = hn::MulAdd(v69, all(-0.08948418F), v0);
  const auto v74 = hn::MulAdd(v68, all(-1.2914855F), v73);
  const auto v75 = hn::Mul(v74, v74);
  const auto v76 = hn::Mul(v75, v74);
  const auto v77 = hn::MulSub(v72, v71, v76);
  const auto v78 = hn::MulAdd(v69, all(0.39633778F), v0);
  const auto v79 = hn::MulAdd(v68, all(0.21580376F), v78);
  const auto v80 = hn::Mul(v79, v79);
  const auto v81 = hn::Mul(v80, v79);
  const auto v82 = hn::MulSub(v72, v71, v81);
  const auto v83 = hn::Mul(v72, v71);
  const auto v84 = hn::MulAdd(v82, all(-3.127769F), v83);
  const auto v85 = hn::MulAdd(v77, all(-0.12936679F), v84);
  const auto v86 = saturate(v85);
  const auto v87 = hn::MulAdd(v82, all(1.091009F), v83);
  const auto v88 = hn::MulAdd(v77, all(0.3223227F), v87);
  const auto v89 = saturate(v88);
  const auto v90 = hn::MulAdd(v82, all(0.026010802F), v83);
  const auto v91 = hn::MulAdd(v77, all(-1.5340521F), v90);
  const auto v92 = saturate(v91);
  return {v86, v89, v92};
}

HWY_INLINE Values<3> hx_oklch_shift_hue(const Values<4>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::Mul(all(8.0F), in[1]);
  const auto v3 = hn::MulAdd(v1, all(-0.70641965F), v2);
  const auto v4 = hn::MulAdd(v0, all(-5.0398297F), v3);
  const auto v5 = hn::Abs(v4);
  const auto v6 = log2(v5);
  const auto v7 = hn::MulAdd(v6, all(0.33333334F), all(-1.0F));
  const auto v8 = exp2(v7);
  const auto v9 = hn::MulAdd(v1, all(-1.695228F), v2);
  const auto v10 = hn::MulAdd(v0, all(-0.8591756F), v9);
  const auto v11 = hn::Abs(v10);
  const auto v12 = log2(v11);
  const auto v13 = hn::MulAdd(v12, all(0.33333334F), all(-1.0F));
  const auto v14 = exp2(v13);
  const auto v15 = hn::Sub(v8, v14);
  const auto v16 = hn::MulAdd(v1, all(-3.2977717F), v2);
  const auto v17 = hn::MulAdd(v0, all(-0.41156796F), v16);
  const auto v18 = hn::Abs(v17);
  const auto v19 = log2(v18);
  const auto v20 = hn::MulAdd(v19, all(0.33333334F), all(-1.0F));
  const auto v21 = exp2(v20);
  const auto v22 = hn::Sub(v21, v14);
  const auto v23 = hn::Mul(v22, all(1.9779985F));
  const auto v24 = hn::MulAdd(v15, all(0.4505937F), v23);
  const auto v25 = hn::Floor(in[3]);
  const auto v26 = hn::Sub(in[3], v25);
  const auto v27 = hn::Add(v26, all(-0.5F));
  const auto v28 = v27;
  const auto v29 = hn::Mul(v27, v27);
  const auto v30 = hn::MulAdd(all(12.471244F), v29, all(-41.35553F));
  const auto v31 = hn::MulAdd(v30, v29, all(76.620804F));
  const auto v32 = hn::MulAdd(v31, v29, all(-81.60094F));
  const auto v33 = hn::MulAdd(v32, v29, all(41.34164F));
  const auto v34 = hn::MulAdd(v33, v29, all(-6.2831855F));
  const auto v35 = hn::Mul(v28, v34);
  const auto v36 = hn::Mul(v22, all(0.025904043F));
  const auto v37 = hn::MulAdd(v15, all(-0.80867577F), v36);
  const auto v38 = hn::MulAdd(all(-6.5286584F), v29, all(25.973276F));
  const auto v39 = hn::MulAdd(v38, v29, all(-60.17118F));
  const auto v40 = hn::MulAdd(v39, v29, all(85.45092F));
  const auto v41 = hn::MulAdd(v40, v29, all(-64.939186F));
  const auto v42 = hn::MulAdd(v41, v29, all(19.739206F));
  const auto v43 = hn::MulAdd(v42, v29, all(-1.0F));
  const auto v44 = v43;
  const auto v45 = hn::Mul(v37, v44);
  const auto v46 = hn::MulAdd(v24, v35, v45);
  const auto v47 = hn::MulAdd(v22, all(0.21045427F), v14);
  const auto v48 = hn::MulAdd(v15, all(-0.004072043F), v47);
  const auto v49 = saturate(v48);
  const auto v50 = hn::Sub(all(1.0F), v49);
  const auto v51 = hn::MulAdd(v49, v50, all(6.1035156e-05F));
  const auto v52 = hn::Neg(v35);
  const auto v53 = hn::Mul(v37, v52);
  const auto v54 = hn::MulAdd(v24, v44, v53);
  const auto v55 = hn::Mul(v46, all(-0.1749985F));
  const auto v56 = hn::MulAdd(v54, all(1.2144496F), v55);
  const auto v57 = hn::Mul(v54, v54);
  const auto v58 = hn::Mul(v54, v46);
  const auto v59 = hn::Mul(v46, v46);
  const auto v60 = hn::Mul(v59, all(1.8247149F));
  const auto v61 = hn::MulAdd(v58, all(1.1990867F), v60);
  const auto v62 = hn::MulAdd(v57, all(1.5664697F), v61);
  const auto v63 = hn::Abs(v62);
  const auto v64 = hn::Sqrt(v63);
  const auto v65 = hn::Add(v56, v64);
  const auto v66 = hn::Mul(v46, all(4.8931937F));
  const auto v67 = hn::MulAdd(v54, all(0.0525776F), v66);
  const auto v68 = hn::Max(v65, v67);
  const auto v69 = hn::MulAdd(v68, v50, all(6.1035156e-05F));
  const auto v70 = hn::Max(v69, v51);
  const auto v71 = hn::Mul(v50, v54);
  const auto v72 = hn::Mul(v50, v46);
  const auto v73 = hn::Mul(v72, all(-0.3937154F));
  const auto v74 = hn::MulAdd(v71, all(-0.8409576F), v73);
  const auto v75 = hn::MulAdd(v46, all(0.3962177F), v74);
  const auto v76 = hn::MulAdd(v54, all(0.9717057F), v75);
  const auto v77 = hn::Mul(v59, all(0.4747916F));
  const auto v78 = hn::MulAdd(v58, all(0.278209F), v77);
  const auto v79 = hn::MulAdd(v57, all(-0.0529969F), v78);
  const auto v80 = hn::Mul(v50, v79);
  const auto v81 = hn::MulAdd(v76, v76, v80);
  const auto v82 = hn::Abs(v81);
  const auto v83 = hn::Sqrt(v82);
  const auto v84 = hn::Add(v76, v83);
  const auto v85 = hn::Mul(v72, all(-0.1055734F));
  const auto v86 = hn::MulAdd(v71, all(0.2999805F), v85);
  const auto v87 = hn::MulAdd(v46, all(-0.001845F), v86);
  const auto v88 = hn::MulAdd(v54, all(-0.3729709F), v87);
  const auto v89 = hn::Mul(v59, all(-0.56178F));
  const auto v90 = hn::MulAdd(v58, all(-0.4084601F), v89);
  const auto v91 = hn::MulAdd(v57, all(-0.2836954F), v90);
  const auto v92 = hn::Mul(v50, v91);
  const auto v93 = hn::MulAdd(v88, v88, v92);
  const auto v94 = hn::Abs(v93);
  const auto v95 = hn::Sqrt(v94);
  const auto v96 = hn::Add(v88, v95);
  const auto v97 = hn::Max(v84, v96);
  const auto v98 = hn::Mul(v72, all(0.6428332F));
  const auto v99 = hn::MulAdd(v71, all(-0.044174F), v98);
  const auto v100 = hn::MulAdd(v46, all(-2.0994987F), v99);
  const auto v101 = hn::MulAdd(v54, all(-0.0810621F), v100);
  const auto v102 = hn::Max(v97, v101);
  const auto v103 = hn::MulAdd(v102, v49, all(6.1035156e-05F));
  const auto v104 = hn::Max(v70, v103);
  const auto v105 = hn::Mul(v46, all(-1.2952491F));
  const auto v106 = hn::MulAdd(v54, all(-2.7426145F), v105);
  const auto v107 = hn::Mul(v59, all(-0.5445208F));
  const auto v108 = hn::MulAdd(v58, all(4.589882F), v107);
  const auto v109 = hn::MulAdd(v57, all(7.661435F), v108);
  const auto v110 = hn::Max(v109, all(0.0F));
  const auto v111 = hn::Sqrt(v110);
  const auto v112 = hn::Sub(v106, v111);
  const auto v113 = hn::MulAdd(v112, v50, all(6.1035156e-05F));
  const auto v114 = hn::Lt(v113, v104);
  const auto v115 = hn::Add(v106, v111);
  const auto v116 = hn::MulAdd(v115, v50, all(6.1035156e-05F));
  const auto v117 = hn::IfThenElseZero(v114, v116);
  const auto v118 = hn::Max(v104, v117);
  const auto v119 = hn::Div(v51, v118);
  const auto v120 = hn::Mul(v46, v119);
  const auto v121 = hn::Mul(v54, v119);
  const auto v122 = hn::MulAdd(v121, all(-0.105561346F), v49);
  const auto v123 = hn::MulAdd(v120, all(-0.06385417F), v122);
  const auto v124 = hn::Mul(v123, v123);
  const auto v125 = hn::MulAdd(v121, all(-0.08948418F), v49);
  const auto v126 = hn::MulAdd(v120, all(-1.2914855F), v125);
  const auto v127 = hn::Mul(v126, v126);
  const auto v128 = hn::Mul(v127, v126);
  const auto v129 = hn::MulSub(v124, v123, v128);
  const auto v130 = hn::MulAdd(v121, all(0.39633778F), v49);
  const auto v131 = hn::MulAdd(v120, all(0.21580376F), v130);
  const auto v132 = hn::Mul(v131, v131);
  const auto v133 = hn::Mul(v132, v131);
  const auto v134 = hn::MulSub(v124, v123, v133);
  const auto v135 = hn::Mul(v124, v123);
  const auto v136 = hn::MulAdd(v134, all(-4.0767417F), v135);
  const auto v137 = hn::MulAdd(v129, all(-0.2309699F), v136);
  const auto v138 = saturate(v137);
  const auto v139 = hn::MulAdd(v134, all(1.268438F), v135);
  const auto v140 = hn::MulAdd(v129, all(0.34131938F), v139);
  const auto v141 = saturate(v140);
  const auto v142 = hn::MulAdd(v134, all(0.004196076F), v135);
  const auto v143 = hn::MulAdd(v129, all(-1.7076147F), v142);
  const auto v144 = saturate(v143);
  return {v138, v141, v144};
}

HWY_INLINE Values<3> hx_oklch_to_oklab(const Values<3>& in) {
  const auto v0 = hn::Floor(in[2]);
  const auto v1 = hn::Sub(in[2], v0);
  const auto v2 = hn::Add(v1, all(-0.5F));
  const auto v3 = hn::Mul(v2, v2);
  const auto v4 = hn::MulAdd(all(-6.5286584F), v3, all(25.973276F));
  const auto v5 = hn::MulAdd(v4, v3, all(-60.17118F));
  const auto v6 = hn::MulAdd(v5, v3, all(85.45092F));
  const auto v7 = hn::MulAdd(v6, v3, all(-64.939186F));
  const auto v8 = hn::MulAdd(v7, v3, all(19.739206F));
  const auto v9 = hn::MulAdd(v8, v3, all(-1.0F));
  const auto v10 = hn::Mul(in[1], v9);
  const auto v11 = hn::Mul(in[1], v2);
  const auto v12 = hn::MulAdd(all(12.471244F), v3, all(-41.35553F));
  const auto v13 = hn::MulAdd(v12, v3, all(76.620804F));
  const auto v14 = hn::MulAdd(v13, v3, all(-81.60094F));
  const auto v15 = hn::MulAdd(v14, v3, all(41.34164F));
  const auto v16 = hn::MulAdd(v15, v3, all(-6.2831855F));
  const auto v17 = hn::Mul(v11, v16);
  return {in[0], v10, v17};
}

HWY_INLINE Values<3> hx_p010_full_to_ycbcr(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(1.0009623F));
  const auto v1 = hn::MulAdd(in[1], all(1.0009623F), all(0.0014720559F));
  const auto v2 = hn::MulAdd(in[2], all(1.0009623F), all(0.0014720559F));
  return {v0, v1, v2};
}

HWY_INLINE Values<1> hx_p010_to_ycbcr(const Values<1>& in) {
  const auto v0 = hn::Mul(in[0], all(1.0039062F));
  return {v0};
}

HWY_INLINE Values<3> hx_p3_to_linear(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-1.2249402F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.0F), v2);
  const auto v4 = hn::MulAdd(v1, all(0.042056955F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(-0.0F), v4);
  const auto v6 = hn::MulAdd(v1, all(0.019637555F), in[1]);
  const auto v7 = hn::MulAdd(v0, all(-1.0982736F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<1> hx_posterize(const Values<2>& in) {
  const auto v0 = hn::Mul(in[0], in[1]);
  const auto v1 = hn::Floor(v0);
  const auto v2 = hn::Add(in[1], all(-1.0F));
  const auto v3 = hn::Max(v2, all(1.0F));
  const auto v4 = hn::Div(v1, v3);
  const auto v5 = saturate(v4);
  return {v5};
}

HWY_INLINE Values<1> hx_pq_to_linear(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = power(v0, kPower0_012683313, kPower0_012683313Low, kPower0_012683313High);
  const auto v2 = hn::Sub(all(1.0087793F), v1);
  const auto v3 = hn::Div(all(0.009249088F), v2);
  const auto v4 = hn::Add(v3, all(-0.053511705F));
  const auto v5 = saturate(v4);
  const auto v6 = power(v5, kPower6_277395, kPower6_277395Low, kPower6_277395High);
  const auto v7 = saturate(v6);
  return {v7};
}

HWY_INLINE Values<1> hx_pq_to_linear_fast10(const Values<1>& in) {
  const auto v0 = hn::MulAdd(all(0.52037644F), in[0], all(-0.48701718F));
  const auto v1 = hn::MulAdd(v0, in[0], all(0.4772563F));
  const auto v2 = hn::MulAdd(v1, in[0], all(0.2837196F));
  const auto v3 = hn::MulAdd(v2, in[0], all(0.20567751F));
  const auto v4 = hn::Mul(v3, v3);
  const auto v5 = hn::MulAdd(in[0], v4, all(2.8e-05F));
  const auto v6 = saturate(v5);
  const auto v7 = hn::Mul(v6, v6);
  return {v7};
}

HWY_INLINE Values<4> hx_premultiply(const Values<4>& in) {
  const auto v0 = hn::Mul(in[0], in[3]);
  const auto v1 = hn::Mul(in[1], in[3]);
  const auto v2 = hn::Mul(in[2], in[3]);
  return {v0, v1, v2, in[3]};
}

HWY_INLINE Values<1> hx_prophoto_to_linear(const Values<1>& in) {
  const auto v0 = power(in[0], kPower0_8, kPower0_8Low, kPower0_8High);
  const auto v1 = hn::Max(v0, all(0.0625F));
  const auto v2 = hn::Mul(in[0], v1);
  return {v2};
}

HWY_INLINE Values<3> hx_rec2020_to_ictcp(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.41210938F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.063964844F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v6 = hn::Add(v5, all(0.053511705F));
  const auto v7 = hn::Div(all(0.009249063F), v6);
  const auto v8 = hn::Sub(all(1.0087793F), v7);
  const auto v9 = saturate(v8);
  const auto v10 = power(v9, all(78.84375F));
  const auto v11 = hn::MulAdd(v1, all(-0.16674805F), in[1]);
  const auto v12 = hn::MulAdd(v0, all(-0.11279297F), v11);
  const auto v13 = saturate(v12);
  const auto v14 = power(v13, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v15 = hn::Add(v14, all(0.053511705F));
  const auto v16 = hn::Div(all(0.009249063F), v15);
  const auto v17 = hn::Sub(all(1.0087793F), v16);
  const auto v18 = saturate(v17);
  const auto v19 = power(v18, all(78.84375F));
  const auto v20 = hn::Sub(v10, v19);
  const auto v21 = hn::MulAdd(v20, all(0.5F), v19);
  const auto v22 = hn::MulAdd(v1, all(-0.024169922F), in[1]);
  const auto v23 = hn::MulAdd(v0, all(-0.9003906F), v22);
  const auto v24 = saturate(v23);
  const auto v25 = power(v24, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v26 = hn::Add(v25, all(0.053511705F));
  const auto v27 = hn::Div(all(0.009249063F), v26);
  const auto v28 = hn::Sub(all(1.0087793F), v27);
  const auto v29 = saturate(v28);
  const auto v30 = power(v29, all(78.84375F));
  const auto v31 = hn::Sub(v30, v19);
  const auto v32 = hn::Mul(v20, all(1.6137695F));
  const auto v33 = hn::MulAdd(v31, all(1.7097168F), v32);
  const auto v34 = hn::Mul(v20, all(4.378174F));
  const auto v35 = hn::MulAdd(v31, all(-0.13256836F), v34);
  return {v21, v33, v35};
}

HWY_INLINE Values<3> hx_rec2020_to_linear(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-1.660491F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(0.07284986F), v2);
  const auto v4 = hn::MulAdd(v1, all(0.12455048F), in[1]);
  const auto v5 = hn::MulAdd(v0, all(0.008349423F), v4);
  const auto v6 = hn::MulAdd(v1, all(0.018150764F), in[1]);
  const auto v7 = hn::MulAdd(v0, all(-1.1187297F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_replace_hue(const Values<9>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Min(in[0], in[1]);
  const auto v3 = hn::Min(v2, in[2]);
  const auto v4 = hn::Sub(v1, v3);
  const auto v5 = hn::Sub(in[0], v3);
  const auto v6 = hn::Abs(v5);
  const auto v7 = hn::MulSub(in[4], v4, v6);
  const auto v8 = hn::Lt(in[1], in[2]);
  const auto v9 = hn::Sub(in[1], in[0]);
  const auto v10 = hn::Sub(in[2], v3);
  const auto v11 = hn::Abs(v10);
  const auto v12 = hn::Add(v9, v11);
  const auto v13 = hn::Lt(all(0.0F), v4);
  const auto v14 = hn::IfThenElse(v13, v4, all(1.0F));
  const auto v15 = hn::Div(v12, v14);
  const auto v16 = hn::Add(v15, all(1.0F));
  const auto v17 = hn::Neg(v16);
  const auto v18 = hn::IfThenElse(v8, v17, v16);
  const auto v19 = hn::Sub(all(0.5F), in[3]);
  const auto v20 = hn::Floor(v19);
  const auto v21 = hn::Sub(v19, v20);
  const auto v22 = hn::MulAdd(v18, all(0.16666667F), v21);
  const auto v23 = hn::Floor(v22);
  const auto v24 = hn::Sub(v22, v23);
  const auto v25 = hn::Add(v24, all(-0.5F));
  const auto v26 = hn::Abs(v25);
  const auto v27 = hn::Sub(in[7], v26);
  const auto v28 = hn::Max(in[8], all(6.1035156e-05F));
  const auto v29 = hn::Div(v27, v28);
  const auto v30 = hn::Add(v29, all(1.0F));
  const auto v31 = saturate(v30);
  const auto v32 = hn::MulAdd(v7, v31, in[0]);
  const auto v33 = hn::Sub(in[1], v3);
  const auto v34 = hn::Abs(v33);
  const auto v35 = hn::MulSub(in[5], v4, v34);
  const auto v36 = hn::MulAdd(v35, v31, in[1]);
  const auto v37 = hn::MulSub(in[6], v4, v11);
  const auto v38 = hn::MulAdd(v37, v31, in[2]);
  return {v32, v36, v38};
}

HWY_INLINE Values<4> hx_rgb_to_cmyk(const Values<3>& in) {
  const auto v0 = hn::Max(in[0], in[1]);
  const auto v1 = hn::Max(v0, in[2]);
  const auto v2 = hn::Sub(v1, in[0]);
  const auto v3 = hn::Min(in[0], in[1]);
  const auto v4 = hn::Min(v3, in[2]);
  const auto v5 = hn::Max(v4, all(0.0F));
  const auto v6 = hn::Lt(v5, v1);
  const auto v7 = hn::IfThenElse(v6, v1, all(1.0F));
  const auto v8 = hn::Div(v2, v7);
  const auto v9 = saturate(v8);
  const auto v10 = hn::Sub(v1, in[1]);
  const auto v11 = hn::Div(v10, v7);
  const auto v12 = saturate(v11);
  const auto v13 = hn::Sub(v1, in[2]);
  const auto v14 = hn::Div(v13, v7);
  const auto v15 = saturate(v14);
  const auto v16 = hn::Sub(all(1.0F), v1);
  return {v9, v12, v15, v16};
}

HWY_INLINE Values<3> hx_rgb_to_hcv(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Eq(v6, all(0.0F));
  const auto v14 = hn::IfThenElseZero(v13, all(1.0F));
  const auto v15 = hn::MulAdd(all(6.0F), v6, v14);
  const auto v16 = hn::Div(v12, v15);
  const auto v17 = saturate(v16);
  return {v17, v6, v3};
}

HWY_INLINE Values<3> hx_rgb_to_hcy(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Lt(all(0.0F), v6);
  const auto v14 = hn::IfThenElse(v13, v6, all(1.0F));
  const auto v15 = hn::Mul(all(6.0F), v14);
  const auto v16 = hn::Div(v12, v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::Mul(all(128.0F), v5);
  const auto v19 = hn::MulAdd(all(-128.0F), in[1], all(128.0F));
  const auto v20 = hn::Abs(v19);
  const auto v21 = hn::Sub(in[2], in[1]);
  const auto v22 = hn::Mul(all(38.272F), v7);
  const auto v23 = hn::MulSub(all(14.592F), v21, v22);
  const auto v24 = hn::Sub(v20, v23);
  const auto v25 = hn::Mul(v18, v24);
  const auto v26 = hn::MulAdd(all(-128.0F), v3, all(128.0F));
  const auto v27 = hn::MulAdd(all(128.0F), in[1], v23);
  const auto v28 = hn::Mul(v26, v27);
  const auto v29 = hn::Min(v25, v28);
  const auto v30 = hn::Mul(v27, v24);
  const auto v31 = hn::Div(v29, v30);
  const auto v32 = hn::Sub(all(1.0F), v31);
  const auto v33 = saturate(v32);
  const auto v34 = hn::IfThenElseZero(v13, v33);
  const auto v35 = hn::Mul(v27, all(0.0078125F));
  return {v17, v34, v35};
}

HWY_INLINE Values<3> hx_rgb_to_hcy709(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Lt(all(0.0F), v6);
  const auto v14 = hn::IfThenElse(v13, v6, all(1.0F));
  const auto v15 = hn::Mul(all(6.0F), v14);
  const auto v16 = hn::Div(v12, v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::Mul(all(128.0F), v5);
  const auto v19 = hn::MulAdd(all(-128.0F), in[1], all(128.0F));
  const auto v20 = hn::Abs(v19);
  const auto v21 = hn::Sub(in[2], in[1]);
  const auto v22 = hn::Mul(all(27.2128F), v7);
  const auto v23 = hn::MulSub(all(9.2416F), v21, v22);
  const auto v24 = hn::Sub(v20, v23);
  const auto v25 = hn::Mul(v18, v24);
  const auto v26 = hn::MulAdd(all(-128.0F), v3, all(128.0F));
  const auto v27 = hn::MulAdd(all(128.0F), in[1], v23);
  const auto v28 = hn::Mul(v26, v27);
  const auto v29 = hn::Min(v25, v28);
  const auto v30 = hn::Mul(v27, v24);
  const auto v31 = hn::Div(v29, v30);
  const auto v32 = hn::Sub(all(1.0F), v31);
  const auto v33 = saturate(v32);
  const auto v34 = hn::IfThenElseZero(v13, v33);
  const auto v35 = hn::Mul(v27, all(0.0078125F));
  return {v17, v34, v35};
}

HWY_INLINE Values<3> hx_rgb_to_hsl(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Lt(all(0.0F), v6);
  const auto v14 = hn::IfThenElse(v13, v6, all(1.0F));
  const auto v15 = hn::Mul(all(6.0F), v14);
  const auto v16 = hn::Div(v12, v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::Sub(all(1.0F), v3);
  const auto v19 = hn::Min(v5, v18);
  const auto v20 = saturate(v19);
  const auto v21 = hn::MulAdd(all(2.0F), v20, v14);
  const auto v22 = hn::Div(v6, v21);
  const auto v23 = saturate(v22);
  const auto v24 = hn::MulAdd(all(-0.5F), v6, v3);
  return {v17, v23, v24};
}

HWY_INLINE Values<3> hx_rgb_to_hsv(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Eq(v6, all(0.0F));
  const auto v14 = hn::IfThenElseZero(v13, all(1.0F));
  const auto v15 = hn::MulAdd(all(6.0F), v6, v14);
  const auto v16 = hn::Div(v12, v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::Abs(v3);
  const auto v19 = hn::Add(v18, v14);
  const auto v20 = hn::Div(v6, v19);
  const auto v21 = saturate(v20);
  return {v17, v21, v3};
}

HWY_INLINE Values<3> hx_rgb_to_hsv_fast(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Mul(all(6.0F), v6);
  const auto v14 = hn::Mul(v13, v3);
  const auto v15 = hn::Max(v14, all(6.1035156e-05F));
  const auto v16 = hn::Div(all(1.0F), v15);
  const auto v17 = hn::Mul(v3, v16);
  const auto v18 = hn::Mul(v12, v17);
  const auto v19 = saturate(v18);
  const auto v20 = hn::Mul(v13, v16);
  const auto v21 = hn::Mul(v6, v20);
  const auto v22 = saturate(v21);
  return {v19, v22, v3};
}

HWY_INLINE Values<3> hx_rgb_to_hwb(const Values<3>& in) {
  const auto v0 = hn::Lt(in[1], in[2]);
  const auto v1 = hn::IfThenElse(v0, all(-5.0F), all(1.0F));
  const auto v2 = hn::Max(in[0], in[1]);
  const auto v3 = hn::Max(v2, in[2]);
  const auto v4 = hn::Min(in[0], in[1]);
  const auto v5 = hn::Min(v4, in[2]);
  const auto v6 = hn::Sub(v3, v5);
  const auto v7 = hn::Sub(in[1], in[0]);
  const auto v8 = hn::Sub(in[2], v5);
  const auto v9 = hn::Abs(v8);
  const auto v10 = hn::Add(v7, v9);
  const auto v11 = hn::MulAdd(v1, v6, v10);
  const auto v12 = hn::Abs(v11);
  const auto v13 = hn::Eq(v6, all(0.0F));
  const auto v14 = hn::IfThenElseZero(v13, all(1.0F));
  const auto v15 = hn::MulAdd(all(6.0F), v6, v14);
  const auto v16 = hn::Div(v12, v15);
  const auto v17 = saturate(v16);
  const auto v18 = hn::Sub(all(1.0F), v3);
  return {v17, v5, v18};
}

HWY_INLINE Values<3> hx_rgb_to_ycbcr2020(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.2627F));
  const auto v1 = hn::MulAdd(in[1], all(0.678F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.0593F), v1);
  const auto v3 = v2;
  const auto v4 = hn::Sub(in[2], v2);
  const auto v5 = hn::MulAdd(v4, all(0.53151906F), all(0.5019608F));
  const auto v6 = hn::Sub(in[0], v2);
  const auto v7 = hn::MulAdd(v6, all(0.67815F), all(0.5019608F));
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgb_to_ycbcr2020_limited(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.2627F));
  const auto v1 = hn::MulAdd(in[1], all(0.678F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.0593F), v1);
  const auto v3 = hn::MulAdd(v2, all(0.85882354F), all(0.0627451F));
  const auto v4 = hn::Sub(in[2], v2);
  const auto v5 = hn::MulAdd(v4, all(0.46690303F), all(0.5019608F));
  const auto v6 = hn::Sub(in[0], v2);
  const auto v7 = hn::MulAdd(v6, all(0.5957082F), all(0.5019608F));
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgb_to_ycbcr601(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.299F));
  const auto v1 = hn::MulAdd(in[1], all(0.587F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.114F), v1);
  const auto v3 = v2;
  const auto v4 = hn::Sub(in[2], v2);
  const auto v5 = hn::MulAdd(v4, all(0.5643341F), all(0.5019608F));
  const auto v6 = hn::Sub(in[0], v2);
  const auto v7 = hn::MulAdd(v6, all(0.7132668F), all(0.5019608F));
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgb_to_ycbcr601_limited(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.299F));
  const auto v1 = hn::MulAdd(in[1], all(0.587F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.114F), v1);
  const auto v3 = hn::MulAdd(v2, all(0.85882354F), all(0.0627451F));
  const auto v4 = hn::Sub(in[2], v2);
  const auto v5 = hn::MulAdd(v4, all(0.4957288F), all(0.5019608F));
  const auto v6 = hn::Sub(in[0], v2);
  const auto v7 = hn::MulAdd(v6, all(0.6265559F), all(0.5019608F));
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgb_to_ycbcr709(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.2126F));
  const auto v1 = hn::MulAdd(in[1], all(0.7152F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.0722F), v1);
  const auto v3 = v2;
  const auto v4 = hn::Sub(in[2], v2);
  const auto v5 = hn::MulAdd(v4, all(0.53890926F), all(0.5019608F));
  const auto v6 = hn::Sub(in[0], v2);
  const auto v7 = hn::MulAdd(v6, all(0.63500124F), all(0.5019608F));
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgb_to_ycbcr709_limited(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.2126F));
  const auto v1 = hn::MulAdd(in[1], all(0.7152F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.0722F), v1);
  const auto v3 = hn::MulAdd(v2, all(0.85882354F), all(0.0627451F));
  const auto v4 = hn::Sub(in[2], v2);
  const auto v5 = hn::MulAdd(v4, all(0.47339478F), all(0.5019608F));
  const auto v6 = hn::Sub(in[0], v2);
  const auto v7 = hn::MulAdd(v6, all(0.55780506F), all(0.5019608F));
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgb_to_ycocg(const Values<3>& in) {
  const auto v0 = hn::Sub(in[0], in[2]);
  const auto v1 = hn::MulAdd(all(0.5F), v0, in[2]);
  const auto v2 = hn::Sub(in[1], v1);
  const auto v3 = hn::MulAdd(all(0.5F), v2, v1);
  const auto v4 = hn::Mul(all(0.5F), v0);
  const auto v5 = hn::Mul(all(0.5F), v2);
  return {v3, v4, v5};
}

HWY_INLINE Values<3> hx_rgb_to_yiq(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.299F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.114F), v2);
  const auto v4 = hn::Mul(v1, all(-0.5959006F));
  const auto v5 = hn::MulAdd(v0, all(0.32134393F), v4);
  const auto v6 = hn::Mul(v1, all(-0.21153662F));
  const auto v7 = hn::MulAdd(v0, all(-0.31119955F), v6);
  return {v3, v5, v7};
}

HWY_INLINE Values<3> hx_rgbe_to_linear(const Values<4>& in) {
  const auto v0 = hn::MulAdd(all(255.0F), in[3], all(-128.00565F));
  const auto v1 = hn::Min(v0, all(115.0F));
  const auto v2 = exp2(v1);
  const auto v3 = hn::Mul(in[0], v2);
  const auto v4 = hn::Mul(in[1], v2);
  const auto v5 = hn::Mul(in[2], v2);
  return {v3, v4, v5};
}

HWY_INLINE Values<3> hx_rgbm_to_linear(const Values<4>& in) {
  const auto v0 = hn::Mul(all(6.0F), in[3]);
  const auto v1 = hn::Mul(in[0], v0);
  const auto v2 = hn::Mul(in[1], v0);
  const auto v3 = hn::Mul(in[2], v0);
  return {v1, v2, v3};
}

HWY_INLINE Values<1> hx_scale(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[0], in[1], in[2]);
  return {v0};
}

HWY_INLINE Values<3> hx_simulate_deuteranomaly(const Values<4>& in) {
  const auto v0 = hn::Sub(in[0], in[1]);
  const auto v1 = hn::MulAdd(all(2.0F), in[3], all(-1.0F));
  const auto v2 = hn::MulAdd(all(-0.016534F), v1, all(0.058962F));
  const auto v3 = hn::MulAdd(v2, v1, all(-0.145145F));
  const auto v4 = hn::MulAdd(v3, v1, all(0.374872F));
  const auto v5 = hn::MulAdd(v4, v1, all(-0.904833F));
  const auto v6 = hn::Sub(in[2], in[1]);
  const auto v7 = hn::MulAdd(all(-0.005034F), v1, all(0.017962F));
  const auto v8 = hn::MulAdd(v7, v1, all(-0.04423F));
  const auto v9 = hn::MulAdd(v8, v1, all(0.113797F));
  const auto v10 = hn::MulAdd(v9, v1, all(-0.310463F));
  const auto v11 = hn::Mul(v6, v10);
  const auto v12 = hn::MulAdd(v0, v5, v11);
  const auto v13 = hn::MulAdd(v12, in[3], in[0]);
  const auto v14 = saturate(v13);
  const auto v15 = hn::MulAdd(all(0.00509F), v1, all(-0.018184F));
  const auto v16 = hn::MulAdd(v15, v1, all(0.044791F));
  const auto v17 = hn::MulAdd(v16, v1, all(-0.11494F));
  const auto v18 = hn::MulAdd(v17, v1, all(0.363328F));
  const auto v19 = hn::MulAdd(all(0.001546F), v1, all(-0.005534F));
  const auto v20 = hn::MulAdd(v19, v1, all(0.013642F));
  const auto v21 = hn::MulAdd(v20, v1, all(-0.035356F));
  const auto v22 = hn::MulAdd(v21, v1, all(0.073115F));
  const auto v23 = hn::Mul(v6, v22);
  const auto v24 = hn::MulAdd(v0, v18, v23);
  const auto v25 = hn::MulAdd(v24, in[3], in[1]);
  const auto v26 = saturate(v25);
  const auto v27 = hn::MulAdd(all(-0.000504F), v1, all(0.001803F));
  const auto v28 = hn::MulAdd(v27, v1, all(-0.004441F));
  const auto v29 = hn::MulAdd(v28, v1, all(0.012138F));
  const auto v30 = hn::MulAdd(v29, v1, all(-0.020816F));
  const auto v31 = hn::MulAdd(all(-0.000152F), v1, all(0.000546F));
  const auto v32 = hn::MulAdd(v31, v1, all(-0.001356F));
  const auto v33 = hn::MulAdd(v32, v1, all(0.003569F));
  const auto v34 = hn::MulAdd(v33, v1, all(-0.033726F));
  const auto v35 = hn::Mul(v6, v34);
  const auto v36 = hn::MulAdd(v0, v30, v35);
  const auto v37 = hn::MulAdd(v36, in[3], in[2]);
  const auto v38 = saturate(v37);
  return {v14, v26, v38};
}

HWY_INLINE Values<3> hx_simulate_deuteranopia(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.367322F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(0.227968F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v1, all(-0.280085F), in[1]);
  const auto v6 = hn::MulAdd(v0, all(-0.047413F), v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(v1, all(0.01182F), in[1]);
  const auto v9 = hn::MulAdd(v0, all(-0.968881F), v8);
  const auto v10 = saturate(v9);
  return {v4, v7, v10};
}

HWY_INLINE Values<3> hx_simulate_protanomaly(const Values<4>& in) {
  const auto v0 = hn::Sub(in[0], in[1]);
  const auto v1 = hn::MulAdd(all(2.0F), in[3], all(-1.0F));
  const auto v2 = hn::MulAdd(all(-0.011115F), v1, all(0.042155F));
  const auto v3 = hn::MulAdd(v2, v1, all(-0.113731F));
  const auto v4 = hn::MulAdd(v3, v1, all(0.318741F));
  const auto v5 = hn::MulAdd(v4, v1, all(-1.083764F));
  const auto v6 = hn::Sub(in[2], in[1]);
  const auto v7 = hn::MulAdd(all(-0.003388F), v1, all(0.012843F));
  const auto v8 = hn::MulAdd(v7, v1, all(-0.034649F));
  const auto v9 = hn::MulAdd(v8, v1, all(0.095578F));
  const auto v10 = hn::MulAdd(v9, v1, all(-0.275252F));
  const auto v11 = hn::Mul(v6, v10);
  const auto v12 = hn::MulAdd(v0, v5, v11);
  const auto v13 = hn::MulAdd(v12, in[3], in[0]);
  const auto v14 = saturate(v13);
  const auto v15 = hn::MulAdd(all(0.003425F), v1, all(-0.013004F));
  const auto v16 = hn::MulAdd(v15, v1, all(0.035041F));
  const auto v17 = hn::MulAdd(v16, v1, all(-0.096495F));
  const auto v18 = hn::MulAdd(v17, v1, all(0.185536F));
  const auto v19 = hn::MulAdd(all(0.00105F), v1, all(-0.003969F));
  const auto v20 = hn::MulAdd(v19, v1, all(0.010691F));
  const auto v21 = hn::MulAdd(v20, v1, all(-0.03035F));
  const auto v22 = hn::MulAdd(v21, v1, all(0.121794F));
  const auto v23 = hn::Mul(v6, v22);
  const auto v24 = hn::MulAdd(v0, v18, v23);
  const auto v25 = hn::MulAdd(v24, in[3], in[1]);
  const auto v26 = saturate(v25);
  const auto v27 = hn::MulAdd(all(-0.000336F), v1, all(0.00129F));
  const auto v28 = hn::MulAdd(v27, v1, all(-0.003389F));
  const auto v29 = hn::MulAdd(v28, v1, all(0.013537F));
  const auto v30 = hn::MulAdd(v29, v1, all(-0.014984F));
  const auto v31 = hn::MulAdd(all(-0.000103F), v1, all(0.000392F));
  const auto v32 = hn::MulAdd(v31, v1, all(-0.000999F));
  const auto v33 = hn::MulAdd(v32, v1, all(0.004106F));
  const auto v34 = hn::MulAdd(v33, v1, all(0.048602F));
  const auto v35 = hn::Mul(v6, v34);
  const auto v36 = hn::MulAdd(v0, v30, v35);
  const auto v37 = hn::MulAdd(v36, in[3], in[2]);
  const auto v38 = saturate(v37);
  return {v14, v26, v38};
}

HWY_INLINE Values<3> hx_simulate_protanopia(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.152286F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(0.204868F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v1, all(-0.114503F), in[1]);
  const auto v6 = hn::MulAdd(v0, all(-0.099216F), v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(v1, all(0.003882F), in[1]);
  const auto v9 = hn::MulAdd(v0, all(-1.051998F), v8);
  const auto v10 = saturate(v9);
  return {v4, v7, v10};
}

HWY_INLINE Values<3> hx_simulate_tritanomaly(const Values<4>& in) {
  const auto v0 = hn::Sub(in[0], in[1]);
  const auto v1 = hn::MulAdd(all(2.0F), in[3], all(-1.0F));
  const auto v2 = hn::MulAdd(all(0.060339F), v1, all(0.0857F));
  const auto v3 = hn::MulAdd(v2, v1, all(-0.12311F));
  const auto v4 = hn::MulAdd(v3, v1, all(-0.242699F));
  const auto v5 = hn::MulAdd(v4, v1, all(-0.336177F));
  const auto v6 = hn::MulAdd(v5, v1, all(0.775365F));
  const auto v7 = hn::MulAdd(v6, v1, all(0.03611F));
  const auto v8 = hn::Sub(in[2], in[1]);
  const auto v9 = hn::MulAdd(all(-0.044401F), v1, all(0.054016F));
  const auto v10 = hn::MulAdd(v9, v1, all(0.099264F));
  const auto v11 = hn::MulAdd(v10, v1, all(0.000353F));
  const auto v12 = hn::MulAdd(v11, v1, all(-0.190312F));
  const auto v13 = hn::MulAdd(v12, v1, all(-0.009553F));
  const auto v14 = hn::MulAdd(v13, v1, all(-0.088146F));
  const auto v15 = hn::Mul(v8, v14);
  const auto v16 = hn::MulAdd(v0, v7, v15);
  const auto v17 = hn::MulAdd(v16, in[3], in[0]);
  const auto v18 = saturate(v17);
  const auto v19 = hn::MulAdd(all(-0.018233F), v1, all(-0.025941F));
  const auto v20 = hn::MulAdd(v19, v1, all(0.038859F));
  const auto v21 = hn::MulAdd(v20, v1, all(0.071986F));
  const auto v22 = hn::MulAdd(v21, v1, all(0.095244F));
  const auto v23 = hn::MulAdd(v22, v1, all(-0.227644F));
  const auto v24 = hn::MulAdd(v23, v1, all(-0.012682F));
  const auto v25 = hn::MulAdd(all(0.013922F), v1, all(-0.010185F));
  const auto v26 = hn::MulAdd(v25, v1, all(-0.049729F));
  const auto v27 = hn::MulAdd(v26, v1, all(-0.011829F));
  const auto v28 = hn::MulAdd(v27, v1, all(0.100085F));
  const auto v29 = hn::MulAdd(v28, v1, all(0.010252F));
  const auto v30 = hn::MulAdd(v29, v1, all(0.095086F));
  const auto v31 = hn::Mul(v8, v30);
  const auto v32 = hn::MulAdd(v0, v24, v31);
  const auto v33 = hn::MulAdd(v32, in[3], in[1]);
  const auto v34 = saturate(v33);
  const auto v35 = hn::MulAdd(all(-0.000645F), v1, all(-0.001333F));
  const auto v36 = hn::MulAdd(v35, v1, all(-0.010901F));
  const auto v37 = hn::MulAdd(v36, v1, all(0.014425F));
  const auto v38 = hn::MulAdd(v37, v1, all(0.053088F));
  const auto v39 = hn::MulAdd(v38, v1, all(-0.062519F));
  const auto v40 = hn::MulAdd(v39, v1, all(0.012618F));
  const auto v41 = hn::MulAdd(all(0.009954F), v1, all(-0.065229F));
  const auto v42 = hn::MulAdd(v41, v1, all(0.143602F));
  const auto v43 = hn::MulAdd(v42, v1, all(0.097439F));
  const auto v44 = hn::MulAdd(v43, v1, all(-0.316418F));
  const auto v45 = hn::MulAdd(v44, v1, all(-0.055661F));
  const auto v46 = hn::MulAdd(v45, v1, all(-0.509787F));
  const auto v47 = hn::Mul(v8, v46);
  const auto v48 = hn::MulAdd(v0, v40, v47);
  const auto v49 = hn::MulAdd(v48, in[3], in[2]);
  const auto v50 = saturate(v49);
  return {v18, v34, v50};
}

HWY_INLINE Values<3> hx_simulate_tritanopia(const Values<3>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-1.255528F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(0.178779F), v2);
  const auto v4 = saturate(v3);
  const auto v5 = hn::MulAdd(v1, all(0.078411F), in[1]);
  const auto v6 = hn::MulAdd(v0, all(-0.147602F), v5);
  const auto v7 = saturate(v6);
  const auto v8 = hn::MulAdd(v1, all(-0.004733F), in[1]);
  const auto v9 = hn::MulAdd(v0, all(-0.3039F), v8);
  const auto v10 = saturate(v9);
  return {v4, v7, v10};
}

HWY_INLINE Values<1> hx_slog3_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.16736099F), in[0]);
  const auto v1 = hn::MulAdd(in[0], all(12.995535F), all(-7.731339F));
  const auto v2 = hn::Min(v1, all(16.0F));
  const auto v3 = exp2(v2);
  const auto v4 = hn::Add(v3, all(-0.01F));
  const auto v5 = hn::MulAdd(in[0], all(0.15101306F), all(-0.014023696F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<3> hx_split_tone(const Values<10>& in) {
  const auto v0 = hn::NegMulAdd(in[0], in[0], in[0]);
  const auto v1 = hn::Mul(in[0], all(0.2126F));
  const auto v2 = hn::MulAdd(in[1], all(0.7152F), v1);
  const auto v3 = hn::MulAdd(in[2], all(0.0722F), v2);
  const auto v4 = hn::Add(v3, in[9]);
  const auto v5 = saturate(v4);
  const auto v6 = hn::Sub(in[6], in[3]);
  const auto v7 = hn::MulAdd(v5, v6, in[3]);
  const auto v8 = hn::Sub(in[8], in[5]);
  const auto v9 = hn::MulAdd(v5, v8, in[5]);
  const auto v10 = hn::Sub(in[7], in[4]);
  const auto v11 = hn::MulAdd(v5, v10, in[4]);
  const auto v12 = hn::Mul(v7, all(0.2126F));
  const auto v13 = hn::MulAdd(v11, all(0.7152F), v12);
  const auto v14 = hn::MulAdd(v9, all(0.0722F), v13);
  const auto v15 = hn::Sub(v7, v14);
  const auto v16 = hn::MulAdd(v0, v15, in[0]);
  const auto v17 = saturate(v16);
  const auto v18 = hn::NegMulAdd(in[1], in[1], in[1]);
  const auto v19 = hn::Sub(v11, v14);
  const auto v20 = hn::MulAdd(v18, v19, in[1]);
  const auto v21 = saturate(v20);
  const auto v22 = hn::NegMulAdd(in[2], in[2], in[2]);
  const auto v23 = hn::Sub(v9, v14);
  const auto v24 = hn::MulAdd(v22, v23, in[2]);
  const auto v25 = saturate(v24);
  return {v17, v21, v25};
}

HWY_INLINE Values<1> hx_srgb10_limited_to_linear(const Values<1>& in) {
  const auto v0 = hn::Le(in[0], all(99.434204F));
  const auto v1 = hn::MulAdd(in[0], all(8.835546e-05F), all(-0.0056547495F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(in[0], all(0.0010820404F), all(-0.017117858F));
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v0, v2, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_srgb10_to_linear(const Values<1>& in) {
  const auto v0 = hn::Le(in[0], all(41.38035F));
  const auto v1 = hn::Mul(in[0], all(7.565922e-05F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(in[0], all(0.0009265566F), all(0.052132726F));
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v0, v2, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_srgb16_to_linear(const Values<1>& in) {
  const auto v0 = hn::Le(in[0], all(2650.8906F));
  const auto v1 = hn::Mul(in[0], all(1.1810389e-06F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(in[0], all(1.4463529e-05F), all(0.052132785F));
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v0, v2, v5);
  return {v6};
}

HWY_INLINE Values<3> hx_srgb565_to_linear(const Values<3>& in) {
  const auto v0 = hn::Le(in[0], all(1.25395F));
  const auto v1 = hn::Mul(in[0], all(0.0024967543F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(in[0], all(0.030576367F), all(0.052132726F));
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v0, v2, v5);
  const auto v7 = hn::Le(in[1], all(2.5483499F));
  const auto v8 = hn::Mul(in[1], all(0.0012285616F));
  const auto v9 = saturate(v8);
  const auto v10 = hn::MulAdd(in[1], all(0.015045513F), all(0.052132785F));
  const auto v11 = saturate(v10);
  const auto v12 = power(v11, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v13 = hn::IfThenElse(v7, v9, v12);
  const auto v14 = hn::Le(in[2], all(1.25395F));
  const auto v15 = hn::Mul(in[2], all(0.0024967543F));
  const auto v16 = saturate(v15);
  const auto v17 = hn::MulAdd(in[2], all(0.030576367F), all(0.052132726F));
  const auto v18 = saturate(v17);
  const auto v19 = power(v18, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v20 = hn::IfThenElse(v14, v16, v19);
  return {v6, v13, v20};
}

HWY_INLINE Values<1> hx_srgb8_limited_to_linear(const Values<1>& in) {
  const auto v0 = hn::Le(in[0], all(24.858551F));
  const auto v1 = hn::MulAdd(in[0], all(0.00035342184F), all(-0.0056547495F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(in[0], all(0.0043281615F), all(-0.017117858F));
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v0, v2, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_srgb8_to_linear(const Values<1>& in) {
  const auto v0 = hn::Le(in[0], all(10.31475F));
  const auto v1 = hn::Mul(in[0], all(0.00030352696F));
  const auto v2 = saturate(v1);
  const auto v3 = hn::MulAdd(in[0], all(0.0037171268F), all(0.052132785F));
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v0, v2, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_srgb_to_linear(const Values<1>& in) {
  const auto v0 = hn::Le(in[0], all(0.04045F));
  const auto v1 = hn::Mul(in[0], all(0.07739938F));
  const auto v2 = hn::MulAdd(in[0], all(0.9478673F), all(0.052132726F));
  const auto v3 = power(v2, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v4 = hn::IfThenElse(v0, v1, v3);
  return {v4};
}

HWY_INLINE Values<1> hx_srgb_to_linear_fast(const Values<1>& in) {
  const auto v0 = hn::MulAdd(all(-0.1977634F), in[0], all(0.687735F));
  const auto v1 = hn::MulAdd(v0, in[0], all(0.461478F));
  const auto v2 = hn::MulAdd(v1, in[0], all(0.0485504F));
  const auto v3 = hn::Max(v2, all(0.0805346F));
  const auto v4 = hn::Mul(in[0], v3);
  return {v4};
}

HWY_INLINE Values<1> hx_srgb_to_linear_fast10(const Values<1>& in) {
  const auto v0 = hn::Add(in[0], all(-0.04045F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(all(-0.11483199F), v1, all(0.5070393F));
  const auto v3 = hn::MulAdd(v2, v1, all(0.6219758F));
  const auto v4 = hn::MulAdd(v3, v1, all(-0.00072005F));
  const auto v5 = hn::Mul(in[0], all(0.07739938F));
  const auto v6 = hn::MulAdd(v4, v1, v5);
  return {v6};
}

HWY_INLINE Values<1> hx_srgb_to_linear_fast16(const Values<1>& in) {
  const auto v0 = hn::Add(in[0], all(-0.04045F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(all(0.10438044F), v1, all(-0.39513245F));
  const auto v3 = hn::MulAdd(v2, v1, all(0.646722F));
  const auto v4 = hn::MulAdd(v3, v1, all(-0.6610813F));
  const auto v5 = hn::MulAdd(v4, v1, all(0.7364193F));
  const auto v6 = hn::MulAdd(v5, v1, all(0.58147305F));
  const auto v7 = hn::MulAdd(v6, v1, all(0.00124177F));
  const auto v8 = hn::Mul(in[0], all(0.07739938F));
  const auto v9 = hn::MulAdd(v7, v1, v8);
  return {v9};
}

HWY_INLINE Values<4> hx_srgb_to_linear_premultiplied(const Values<4>& in) {
  const auto v0 = hn::Lt(all(0.0F), in[3]);
  const auto v1 = hn::IfThenElse(v0, in[3], all(1.0F));
  const auto v2 = hn::Div(in[0], v1);
  const auto v3 = saturate(v2);
  const auto v4 = hn::Le(v3, all(0.04045F));
  const auto v5 = hn::Mul(v3, all(0.07739938F));
  const auto v6 = hn::MulAdd(v3, all(0.9478673F), all(0.052132726F));
  const auto v7 = power(v6, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v8 = hn::IfThenElse(v4, v5, v7);
  const auto v9 = hn::Mul(v8, in[3]);
  const auto v10 = hn::Div(in[1], v1);
  const auto v11 = saturate(v10);
  const auto v12 = hn::Le(v11, all(0.04045F));
  const auto v13 = hn::Mul(v11, all(0.07739938F));
  const auto v14 = hn::MulAdd(v11, all(0.9478673F), all(0.052132726F));
  const auto v15 = power(v14, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v16 = hn::IfThenElse(v12, v13, v15);
  const auto v17 = hn::Mul(v16, in[3]);
  const auto v18 = hn::Div(in[2], v1);
  const auto v19 = saturate(v18);
  const auto v20 = hn::Le(v19, all(0.04045F));
  const auto v21 = hn::Mul(v19, all(0.07739938F));
  const auto v22 = hn::MulAdd(v19, all(0.9478673F), all(0.052132726F));
  const auto v23 = power(v22, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v24 = hn::IfThenElse(v20, v21, v23);
  const auto v25 = hn::Mul(v24, in[3]);
  return {v9, v17, v25, in[3]};
}

HWY_INLINE Values<1> hx_srgb_to_linear_rough(const Values<1>& in) {
  const auto v0 = hn::MulAdd(all(0.4036674F), in[0], all(0.5489941F));
  const auto v1 = hn::MulAdd(v0, in[0], all(0.0473385F));
  const auto v2 = hn::Mul(in[0], v1);
  return {v2};
}

HWY_INLINE Values<1> hx_srgb_to_linear_signed(const Values<1>& in) {
  const auto v0 = hn::Lt(in[0], all(0.0F));
  const auto v1 = hn::Abs(in[0]);
  const auto v2 = hn::Le(v1, all(0.04045F));
  const auto v3 = hn::Mul(v1, all(0.07739938F));
  const auto v4 = hn::MulAdd(v1, all(0.9478673F), all(0.052132726F));
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v2, v3, v5);
  const auto v7 = hn::Neg(v6);
  const auto v8 = hn::IfThenElse(v0, v7, v6);
  return {v8};
}

HWY_INLINE Values<3> hx_srgb_to_xyz(const Values<3>& in) {
  const auto v0 = hn::Le(in[2], all(0.04045F));
  const auto v1 = hn::Mul(in[2], all(0.07739938F));
  const auto v2 = hn::MulAdd(in[2], all(0.9478673F), all(0.052132726F));
  const auto v3 = power(v2, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v4 = hn::IfThenElse(v0, v1, v3);
  const auto v5 = hn::Le(in[1], all(0.04045F));
  const auto v6 = hn::Mul(in[1], all(0.07739938F));
  const auto v7 = hn::MulAdd(in[1], all(0.9478673F), all(0.052132726F));
  const auto v8 = power(v7, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v9 = hn::IfThenElse(v5, v6, v8);
  const auto v10 = hn::Le(in[0], all(0.04045F));
  const auto v11 = hn::Mul(in[0], all(0.07739938F));
  const auto v12 = hn::MulAdd(in[0], all(0.9478673F), all(0.052132726F));
  const auto v13 = power(v12, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v14 = hn::IfThenElse(v10, v11, v13);
  const auto v15 = hn::Mul(v14, all(0.4123908F));
  const auto v16 = hn::MulAdd(v9, all(0.35758433F), v15);
  const auto v17 = hn::MulAdd(v4, all(0.1804808F), v16);
  const auto v18 = hn::Mul(v14, all(0.212639F));
  const auto v19 = hn::MulAdd(v9, all(0.71516865F), v18);
  const auto v20 = hn::MulAdd(v4, all(0.07219231F), v19);
  const auto v21 = hn::Mul(v14, all(0.019330818F));
  const auto v22 = hn::MulAdd(v9, all(0.11919478F), v21);
  const auto v23 = hn::MulAdd(v4, all(0.95053214F), v22);
  return {v17, v20, v23};
}

HWY_INLINE Values<3> hx_srgb_to_xyz_signed(const Values<3>& in) {
  const auto v0 = hn::Lt(in[2], all(0.0F));
  const auto v1 = hn::Abs(in[2]);
  const auto v2 = hn::Le(v1, all(0.04045F));
  const auto v3 = hn::Mul(v1, all(0.07739938F));
  const auto v4 = hn::MulAdd(v1, all(0.9478673F), all(0.052132726F));
  const auto v5 = power(v4, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v6 = hn::IfThenElse(v2, v3, v5);
  const auto v7 = hn::Neg(v6);
  const auto v8 = hn::IfThenElse(v0, v7, v6);
  const auto v9 = hn::Lt(in[1], all(0.0F));
  const auto v10 = hn::Abs(in[1]);
  const auto v11 = hn::Le(v10, all(0.04045F));
  const auto v12 = hn::Mul(v10, all(0.07739938F));
  const auto v13 = hn::MulAdd(v10, all(0.9478673F), all(0.052132726F));
  const auto v14 = power(v13, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v15 = hn::IfThenElse(v11, v12, v14);
  const auto v16 = hn::Neg(v15);
  const auto v17 = hn::IfThenElse(v9, v16, v15);
  const auto v18 = hn::Lt(in[0], all(0.0F));
  const auto v19 = hn::Abs(in[0]);
  const auto v20 = hn::Le(v19, all(0.04045F));
  const auto v21 = hn::Mul(v19, all(0.07739938F));
  const auto v22 = hn::MulAdd(v19, all(0.9478673F), all(0.052132726F));
  const auto v23 = power(v22, kPower2_4, kPower2_4Low, kPower2_4High);
  const auto v24 = hn::IfThenElse(v20, v21, v23);
  const auto v25 = hn::Neg(v24);
  const auto v26 = hn::IfThenElse(v18, v25, v24);
  const auto v27 = hn::Mul(v26, all(0.4123908F));
  const auto v28 = hn::MulAdd(v17, all(0.35758433F), v27);
  const auto v29 = hn::MulAdd(v8, all(0.1804808F), v28);
  const auto v30 = hn::Mul(v26, all(0.212639F));
  const auto v31 = hn::MulAdd(v17, all(0.71516865F), v30);
  const auto v32 = hn::MulAdd(v8, all(0.07219231F), v31);
  const auto v33 = hn::Mul(v26, all(0.019330818F));
  const auto v34 = hn::MulAdd(v17, all(0.11919478F), v33);
  const auto v35 = hn::MulAdd(v8, all(0.95053214F), v34);
  return {v29, v32, v35};
}

HWY_INLINE Values<3> hx_tint(const Values<4>& in) {
  const auto v0 = hn::MulAdd(in[3], all(0.5F), all(1.0F));
  const auto v1 = hn::Mul(in[0], v0);
  const auto v2 = hn::MulAdd(in[3], all(-0.19913578F), all(1.0F));
  const auto v3 = hn::Mul(in[1], v2);
  const auto v4 = hn::Mul(in[2], v0);
  return {v1, v3, v4};
}

HWY_INLINE Values<1> hx_tone_curve(const Values<4>& in) {
  const auto v0 = hn::NegMulAdd(in[0], in[0], in[0]);
  const auto v1 = hn::Add(in[3], in[1]);
  const auto v2 = hn::Mul(all(4.0F), in[2]);
  const auto v3 = hn::Mul(all(16.0F), v2);
  const auto v4 = hn::MulSub(v1, all(42.666668F), v3);
  const auto v5 = hn::Add(in[0], all(-0.5F));
  const auto v6 = hn::Sub(in[3], in[1]);
  const auto v7 = hn::Mul(v6, all(10.666667F));
  const auto v8 = hn::MulAdd(v4, v5, v7);
  const auto v9 = hn::MulAdd(v8, v5, v2);
  const auto v10 = hn::MulAdd(v0, v9, in[0]);
  const auto v11 = saturate(v10);
  return {v11};
}

HWY_INLINE Values<3> hx_tonemap_aces_hill(const Values<3>& in) {
  const auto v0 = hn::Max(in[2], all(0.0F));
  const auto v1 = hn::Min(v0, all(2048.0F));
  const auto v2 = hn::Max(in[1], all(0.0F));
  const auto v3 = hn::Min(v2, all(2048.0F));
  const auto v4 = hn::Max(in[0], all(0.0F));
  const auto v5 = hn::Min(v4, all(2048.0F));
  const auto v6 = hn::MulAdd(v5, all(0.0284F), all(-0.0032530266F));
  const auto v7 = hn::MulAdd(v3, all(0.13383F), v6);
  const auto v8 = hn::MulAdd(v1, all(0.83777F), v7);
  const auto v9 = hn::MulAdd(v8, all(0.00390625F), all(0.000121424426F));
  const auto v10 = hn::MulAdd(v8, all(0.0038426914F), all(0.0017162156F));
  const auto v11 = hn::MulAdd(v10, v8, all(0.0009355461F));
  const auto v12 = hn::Div(v9, v11);
  const auto v13 = hn::Mul(v8, v12);
  const auto v14 = hn::MulAdd(v5, all(0.076F), all(-0.0032530266F));
  const auto v15 = hn::MulAdd(v3, all(0.90834F), v14);
  const auto v16 = hn::MulAdd(v1, all(0.01566F), v15);
  const auto v17 = hn::MulAdd(v16, all(0.00390625F), all(0.000121424426F));
  const auto v18 = hn::MulAdd(v16, all(0.0038426914F), all(0.0017162156F));
  const auto v19 = hn::MulAdd(v18, v16, all(0.0009355461F));
  const auto v20 = hn::Div(v17, v19);
  const auto v21 = hn::Mul(v16, v20);
  const auto v22 = hn::MulAdd(v5, all(0.59719F), all(-0.0032530266F));
  const auto v23 = hn::MulAdd(v3, all(0.35458F), v22);
  const auto v24 = hn::MulAdd(v1, all(0.04823F), v23);
  const auto v25 = hn::MulAdd(v24, all(0.00390625F), all(0.000121424426F));
  const auto v26 = hn::MulAdd(v24, all(0.0038426914F), all(0.0017162156F));
  const auto v27 = hn::MulAdd(v26, v24, all(0.0009355461F));
  const auto v28 = hn::Div(v25, v27);
  const auto v29 = hn::Mul(v24, v28);
  const auto v30 = hn::Mul(v29, all(1.60475F));
  const auto v31 = hn::MulAdd(v21, all(-0.53108F), v30);
  const auto v32 = hn::MulAdd(v13, all(-0.07367F), v31);
  const auto v33 = saturate(v32);
  const auto v34 = hn::Mul(v29, all(-0.10208F));
  const auto v35 = hn::MulAdd(v21, all(1.10813F), v34);
  const auto v36 = hn::MulAdd(v13, all(-0.00605F), v35);
  const auto v37 = saturate(v36);
  const auto v38 = hn::Mul(v29, all(-0.00327F));
  const auto v39 = hn::MulAdd(v21, all(-0.07276F), v38);
  const auto v40 = hn::MulAdd(v13, all(1.07602F), v39);
  const auto v41 = saturate(v40);
  return {v33, v37, v41};
}

HWY_INLINE Values<1> hx_tonemap_aces_narkowicz(const Values<1>& in) {
  const auto v0 = hn::MulAdd(in[0], all(0.125F), all(0.015174896F));
  const auto v1 = saturate(v0);
  const auto v2 = hn::MulAdd(v1, all(0.12911522F), all(-0.0017664088F));
  const auto v3 = hn::MulAdd(v1, v1, all(0.00066992827F));
  const auto v4 = hn::Div(v2, v3);
  const auto v5 = hn::Abs(v4);
  const auto v6 = hn::Mul(in[0], v5);
  const auto v7 = saturate(v6);
  return {v7};
}

HWY_INLINE Values<1> hx_tonemap_aces_narkowicz_inverse(const Values<1>& in) {
  const auto v0 = saturate(in[0]);
  const auto v1 = hn::MulAdd(v0, all(-0.042875405F), all(0.058011144F));
  const auto v2 = hn::MulAdd(v1, v0, all(3.8103946e-05F));
  const auto v3 = hn::Sqrt(v2);
  const auto v4 = hn::Add(v3, all(-0.006172839F));
  const auto v5 = hn::MulAdd(v0, all(0.12139917F), v4);
  const auto v6 = hn::Abs(v5);
  const auto v7 = hn::Sub(all(1.0329218F), v0);
  const auto v8 = hn::Div(v6, v7);
  return {v8};
}

HWY_INLINE Values<3> hx_tonemap_agx(const Values<3>& in) {
  const auto v0 = hn::Max(in[2], all(0.0F));
  const auto v1 = hn::Max(in[1], all(0.0F));
  const auto v2 = hn::Max(in[0], all(0.0F));
  const auto v3 = hn::Mul(v2, all(1.6596884F));
  const auto v4 = hn::MulAdd(v1, all(3.3422768F), v3);
  const auto v5 = hn::MulAdd(v0, all(13.684469F), v4);
  const auto v6 = hn::Max(v5, all(0.0032847538F));
  const auto v7 = hn::Min(v6, all(304.43683F));
  const auto v8 = log2(v7);
  const auto v9 = hn::MulAdd(all(0.00078655325F), v8, all(0.005325219F));
  const auto v10 = hn::MulAdd(v9, v8, all(-0.14181535F));
  const auto v11 = hn::MulAdd(v10, v8, all(-1.0367372F));
  const auto v12 = hn::MulAdd(v11, v8, all(9.117456F));
  const auto v13 = hn::MulAdd(v12, v8, all(108.010284F));
  const auto v14 = hn::MulAdd(v13, v8, all(298.4883F));
  const auto v15 = hn::Mul(v2, all(2.6239572F));
  const auto v16 = hn::MulAdd(v1, all(14.091694F), v15);
  const auto v17 = hn::MulAdd(v0, all(1.9695046F), v16);
  const auto v18 = hn::Max(v17, all(0.0032847538F));
  const auto v19 = hn::Min(v18, all(304.43683F));
  const auto v20 = log2(v19);
  const auto v21 = hn::MulAdd(all(0.00078655325F), v20, all(0.005325219F));
  const auto v22 = hn::MulAdd(v21, v20, all(-0.14181535F));
  const auto v23 = hn::MulAdd(v22, v20, all(-1.0367372F));
  const auto v24 = hn::MulAdd(v23, v20, all(9.117456F));
  const auto v25 = hn::MulAdd(v24, v20, all(108.010284F));
  const auto v26 = hn::MulAdd(v25, v20, all(298.4883F));
  const auto v27 = hn::MulAdd(v14, all(0.14912252F), v26);
  const auto v28 = hn::Mul(v2, all(10.180674F));
  const auto v29 = hn::MulAdd(v1, all(6.984995F), v28);
  const auto v30 = hn::MulAdd(v0, all(1.5207317F), v29);
  const auto v31 = hn::Max(v30, all(0.0032847538F));
  const auto v32 = hn::Min(v31, all(304.43683F));
  const auto v33 = log2(v32);
  const auto v34 = hn::MulAdd(all(0.00078655325F), v33, all(0.005325219F));
  const auto v35 = hn::MulAdd(v34, v33, all(-0.14181535F));
  const auto v36 = hn::MulAdd(v35, v33, all(-1.0367372F));
  const auto v37 = hn::MulAdd(v36, v33, all(9.117456F));
  const auto v38 = hn::MulAdd(v37, v33, all(108.010284F));
  const auto v39 = hn::MulAdd(v38, v33, all(298.4883F));
  const auto v40 = hn::MulAdd(v27, all(0.78261393F), v39);
  const auto v41 = hn::Mul(v40, all(0.00010880956F));
  const auto v42 = hn::MulSub(v14, all(0.0009765625F), v41);
  const auto v43 = saturate(v42);
  const auto v44 = power(v43, kPower2_2, kPower2_2Low, kPower2_2High);
  const auto v45 = hn::MulSub(v26, all(0.0009765625F), v41);
  const auto v46 = saturate(v45);
  const auto v47 = power(v46, kPower2_2, kPower2_2Low, kPower2_2High);
  const auto v48 = hn::MulSub(v39, all(0.0009765625F), v41);
  const auto v49 = saturate(v48);
  const auto v50 = power(v49, kPower2_2, kPower2_2Low, kPower2_2High);
  const auto v51 = hn::Mul(v50, all(2.801725F));
  const auto v52 = hn::MulAdd(v47, all(-0.9914444F), v51);
  const auto v53 = hn::MulAdd(v44, all(-0.122833826F), v52);
  const auto v54 = saturate(v53);
  const auto v55 = hn::Mul(v50, all(-0.21023482F));
  const auto v56 = hn::MulAdd(v47, all(1.911517F), v55);
  const auto v57 = hn::MulAdd(v44, all(-0.014004406F), v56);
  const auto v58 = saturate(v57);
  const auto v59 = hn::Mul(v50, all(-0.030708456F));
  const auto v60 = hn::MulAdd(v47, all(-0.16974014F), v59);
  const auto v61 = hn::MulAdd(v44, all(1.8875577F), v60);
  const auto v62 = saturate(v61);
  return {v54, v58, v62};
}

HWY_INLINE Values<3> hx_tonemap_agx_fast(const Values<3>& in) {
  const auto v0 = hn::Max(in[2], all(0.0F));
  const auto v1 = hn::Max(in[1], all(0.0F));
  const auto v2 = hn::Max(in[0], all(0.0F));
  const auto v3 = hn::Mul(v2, all(5.7363424F));
  const auto v4 = hn::MulAdd(v1, all(30.806442F), v3);
  const auto v5 = hn::MulAdd(v0, all(4.3056164F), v4);
  const auto v6 = hn::Max(v5, all(0.0071809352F));
  const auto v7 = hn::Min(v6, all(665.5423F));
  const auto v8 = log2(v7);
  const auto v9 = hn::MulAdd(v8, v8, all(-99.699295F));
  const auto v10 = hn::MulAdd(v9, v8, all(-223.40778F));
  const auto v11 = hn::Mul(v8, all(62659.37F));
  const auto v12 = hn::MulAdd(v9, all(4663.247F), v11);
  const auto v13 = hn::MulAdd(v10, v10, v12);
  const auto v14 = hn::Mul(v2, all(3.6283143F));
  const auto v15 = hn::MulAdd(v1, all(7.306691F), v14);
  const auto v16 = hn::MulAdd(v0, all(29.916191F), v15);
  const auto v17 = hn::Max(v16, all(0.0071809352F));
  const auto v18 = hn::Min(v17, all(665.5423F));
  const auto v19 = log2(v18);
  const auto v20 = hn::MulAdd(v19, v19, all(-99.699295F));
  const auto v21 = hn::MulAdd(v20, v19, all(-223.40778F));
  const auto v22 = hn::Mul(v19, all(62659.37F));
  const auto v23 = hn::MulAdd(v20, all(4663.247F), v22);
  const auto v24 = hn::MulAdd(v21, v21, v23);
  const auto v25 = hn::Mul(v2, all(22.256397F));
  const auto v26 = hn::MulAdd(v1, all(15.27019F), v25);
  const auto v27 = hn::MulAdd(v0, all(3.3245354F), v26);
  const auto v28 = hn::Max(v27, all(0.0071809352F));
  const auto v29 = hn::Min(v28, all(665.5423F));
  const auto v30 = log2(v29);
  const auto v31 = hn::MulAdd(v30, v30, all(-99.699295F));
  const auto v32 = hn::MulAdd(v31, v30, all(-223.40778F));
  const auto v33 = hn::Mul(v30, all(62659.37F));
  const auto v34 = hn::MulAdd(v31, all(4663.247F), v33);
  const auto v35 = hn::MulAdd(v32, v32, v34);
  const auto v36 = hn::MulAdd(v35, all(-8.558452e-08F), all(0.3971905F));
  const auto v37 = hn::MulAdd(v13, all(-6.697964e-08F), v36);
  const auto v38 = hn::MulAdd(v24, all(-9.98817e-09F), v37);
  const auto v39 = hn::MulAdd(v13, all(7.6811847e-07F), v38);
  const auto v40 = saturate(v39);
  const auto v41 = hn::MulAdd(all(0.88876754F), v40, all(-1.7742815F));
  const auto v42 = hn::MulAdd(v41, v40, all(1.6394528F));
  const auto v43 = hn::MulAdd(v42, v40, all(0.99648714F));
  const auto v44 = hn::MulAdd(v43, v40, all(-0.00735983F));
  const auto v45 = hn::MulAdd(v24, all(7.6811847e-07F), v38);
  const auto v46 = saturate(v45);
  const auto v47 = hn::MulAdd(all(0.88876754F), v46, all(-1.7742815F));
  const auto v48 = hn::MulAdd(v47, v46, all(1.6394528F));
  const auto v49 = hn::MulAdd(v48, v46, all(0.99648714F));
  const auto v50 = hn::MulAdd(v49, v46, all(-0.00735983F));
  const auto v51 = hn::Mul(v46, v50);
  const auto v52 = hn::MulSub(v40, v44, v51);
  const auto v53 = hn::MulAdd(v35, all(7.6811847e-07F), v38);
  const auto v54 = saturate(v53);
  const auto v55 = hn::MulAdd(all(0.88876754F), v54, all(-1.7742815F));
  const auto v56 = hn::MulAdd(v55, v54, all(1.6394528F));
  const auto v57 = hn::MulAdd(v56, v54, all(0.99648714F));
  const auto v58 = hn::MulAdd(v57, v54, all(-0.00735983F));
  const auto v59 = hn::Mul(v54, v58);
  const auto v60 = hn::MulSub(v40, v44, v59);
  const auto v61 = hn::Mul(v40, v44);
  const auto v62 = hn::MulAdd(v60, all(-1.660334F), v61);
  const auto v63 = hn::MulAdd(v52, all(0.072792724F), v62);
  const auto v64 = saturate(v63);
  const auto v65 = hn::MulAdd(v60, all(0.1246F), v61);
  const auto v66 = hn::MulAdd(v52, all(0.0083F), v65);
  const auto v67 = saturate(v66);
  const auto v68 = hn::MulAdd(v60, all(0.01820182F), v61);
  const auto v69 = hn::MulAdd(v52, all(-1.118812F), v68);
  const auto v70 = saturate(v69);
  return {v64, v67, v70};
}

HWY_INLINE Values<3> hx_tonemap_bt2390(const Values<5>& in) {
  const auto v0 = hn::Mul(in[3], all(0.0001F));
  const auto v1 = hn::Mul(in[4], all(0.0001F));
  const auto v2 = hn::Max(v1, all(0.005F));
  const auto v3 = hn::Max(v0, v2);
  const auto v4 = saturate(v3);
  const auto v5 = power(v4, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v6 = hn::Add(v5, all(0.053511705F));
  const auto v7 = hn::Div(all(0.009249063F), v6);
  const auto v8 = hn::Sub(all(1.0087793F), v7);
  const auto v9 = saturate(v8);
  const auto v10 = power(v9, all(78.84375F));
  const auto v11 = hn::Max(in[0], in[1]);
  const auto v12 = hn::Max(v11, in[2]);
  const auto v13 = hn::Mul(v12, v2);
  const auto v14 = saturate(v13);
  const auto v15 = power(v14, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v16 = hn::Add(v15, all(0.053511705F));
  const auto v17 = hn::Div(all(0.009249063F), v16);
  const auto v18 = hn::Sub(all(1.0087793F), v17);
  const auto v19 = saturate(v18);
  const auto v20 = power(v19, all(78.84375F));
  const auto v21 = hn::Sub(v10, v20);
  const auto v22 = saturate(v2);
  const auto v23 = power(v22, kPower0_15930176, kPower0_15930176Low, kPower0_15930176High);
  const auto v24 = hn::Add(v23, all(0.053511705F));
  const auto v25 = hn::Div(all(0.009249063F), v24);
  const auto v26 = hn::Sub(all(1.0087793F), v25);
  const auto v27 = saturate(v26);
  const auto v28 = power(v27, all(78.84375F));
  const auto v29 = hn::Sub(v10, v28);
  const auto v30 = hn::Max(v29, all(9.536743e-07F));
  const auto v31 = hn::Mul(all(1.5F), v30);
  const auto v32 = hn::Div(v21, v31);
  const auto v33 = saturate(v32);
  const auto v34 = hn::Lt(v33, all(1.0F));
  const auto v35 = hn::Lt(v2, v13);
  const auto v36 = hn::Or(v34, v35);
  const auto v37 = hn::Mul(all(0.5F), v30);
  const auto v38 = hn::Mul(v37, v33);
  const auto v39 = hn::Mul(v38, v33);
  const auto v40 = hn::NegMulAdd(v39, v33, v28);
  const auto v41 = saturate(v40);
  const auto v42 = power(v41, kPower0_012683313, kPower0_012683313Low, kPower0_012683313High);
  const auto v43 = hn::Sub(all(1.0087793F), v42);
  const auto v44 = hn::Div(all(0.009249088F), v43);
  const auto v45 = hn::Add(v44, all(-0.053511705F));
  const auto v46 = saturate(v45);
  const auto v47 = power(v46, kPower6_277395, kPower6_277395Low, kPower6_277395High);
  const auto v48 = saturate(v47);
  const auto v49 = hn::Div(v48, v13);
  const auto v50 = hn::IfThenElse(v36, v49, all(1.0F));
  const auto v51 = hn::Mul(in[0], v50);
  const auto v52 = saturate(v51);
  const auto v53 = hn::Mul(in[1], v50);
  const auto v54 = saturate(v53);
  const auto v55 = hn::Mul(in[2], v50);
  const auto v56 = saturate(v55);
  return {v52, v54, v56};
}

HWY_INLINE Values<3> hx_tonemap_pbr_neutral(const Values<3>& in) {
  const auto v0 = hn::Max(in[0], all(0.0F));
  const auto v1 = hn::Max(in[1], all(0.0F));
  const auto v2 = hn::Max(v0, v1);
  const auto v3 = hn::Max(in[2], all(0.0F));
  const auto v4 = hn::Max(v2, v3);
  const auto v5 = hn::Min(v0, v1);
  const auto v6 = hn::Min(v5, v3);
  const auto v7 = hn::MulAdd(v6, all(-2.5F), all(0.2F));
  const auto v8 = saturate(v7);
  const auto v9 = hn::NegMulAdd(v8, v8, all(0.04F));
  const auto v10 = hn::Sub(v4, v9);
  const auto v11 = hn::Max(v10, all(0.76F));
  const auto v12 = hn::Add(v11, all(-0.52F));
  const auto v13 = hn::Div(all(0.0576F), v12);
  const auto v14 = hn::Sub(all(1.0F), v13);
  const auto v15 = hn::Div(v14, v11);
  const auto v16 = hn::Sub(v11, v14);
  const auto v17 = hn::MulAdd(all(0.15F), v16, all(1.0F));
  const auto v18 = hn::Div(v15, v17);
  const auto v19 = hn::NegMulAdd(v11, v18, v14);
  const auto v20 = saturate(v19);
  const auto v21 = hn::Add(v11, all(-0.76F));
  const auto v22 = hn::Min(v20, v21);
  const auto v23 = hn::NegMulAdd(v9, v18, v22);
  const auto v24 = hn::MulAdd(v0, v18, v23);
  const auto v25 = saturate(v24);
  const auto v26 = hn::MulAdd(v1, v18, v23);
  const auto v27 = saturate(v26);
  const auto v28 = hn::MulAdd(v3, v18, v23);
  const auto v29 = saturate(v28);
  return {v25, v27, v29};
}

HWY_INLINE Values<3> hx_tonemap_pbr_neutral_inverse(const Values<3>& in) {
  const auto v0 = hn::Max(in[0], all(0.0F));
  const auto v1 = hn::Min(v0, all(0.99902344F));
  const auto v2 = hn::Max(in[1], all(0.0F));
  const auto v3 = hn::Min(v2, all(0.99902344F));
  const auto v4 = hn::Max(v1, v3);
  const auto v5 = hn::Max(in[2], all(0.0F));
  const auto v6 = hn::Min(v5, all(0.99902344F));
  const auto v7 = hn::Max(v4, v6);
  const auto v8 = hn::Sub(v1, v7);
  const auto v9 = hn::Add(v7, all(-0.76F));
  const auto v10 = saturate(v9);
  const auto v11 = hn::Mul(v10, v10);
  const auto v12 = hn::Sub(all(1.0F), v7);
  const auto v13 = hn::Div(v11, v12);
  const auto v14 = hn::Mul(all(0.15F), v13);
  const auto v15 = hn::MulAdd(v8, v14, v1);
  const auto v16 = hn::Max(v15, all(0.0F));
  const auto v17 = hn::Max(v7, all(0.76F));
  const auto v18 = hn::Div(v13, v17);
  const auto v19 = hn::Add(v18, all(1.0F));
  const auto v20 = hn::Mul(v16, v19);
  const auto v21 = hn::Sub(v3, v7);
  const auto v22 = hn::MulAdd(v21, v14, v3);
  const auto v23 = hn::Max(v22, all(0.0F));
  const auto v24 = hn::Mul(v23, v19);
  const auto v25 = hn::Min(v20, v24);
  const auto v26 = hn::Sub(v6, v7);
  const auto v27 = hn::MulAdd(v26, v14, v6);
  const auto v28 = hn::Max(v27, all(0.0F));
  const auto v29 = hn::Mul(v28, v19);
  const auto v30 = hn::Min(v25, v29);
  const auto v31 = hn::Min(v30, all(0.04F));
  const auto v32 = hn::Sqrt(v31);
  const auto v33 = hn::Sub(all(0.4F), v32);
  const auto v34 = hn::Mul(v32, v33);
  const auto v35 = hn::MulAdd(v16, v19, v34);
  const auto v36 = hn::MulAdd(v23, v19, v34);
  const auto v37 = hn::MulAdd(v28, v19, v34);
  return {v35, v36, v37};
}

HWY_INLINE Values<1> hx_tonemap_reinhard(const Values<1>& in) {
  const auto v0 = hn::Abs(in[0]);
  const auto v1 = hn::MulAdd(all(0.25F), v0, all(0.25F));
  const auto v2 = hn::Div(in[0], v1);
  const auto v3 = hn::Mul(all(0.25F), v2);
  const auto v4 = saturate(v3);
  return {v4};
}

HWY_INLINE Values<1> hx_tonemap_reinhard_extended(const Values<2>& in) {
  const auto v0 = hn::Mul(in[1], in[1]);
  const auto v1 = hn::Div(all(1.0F), v0);
  const auto v2 = saturate(v1);
  const auto v3 = hn::Sub(all(1.0F), v2);
  const auto v4 = hn::Abs(in[0]);
  const auto v5 = hn::Add(all(1.0F), v4);
  const auto v6 = hn::Div(v3, v5);
  const auto v7 = hn::Add(v6, v2);
  const auto v8 = hn::Mul(in[0], v7);
  const auto v9 = saturate(v8);
  return {v9};
}

HWY_INLINE Values<1> hx_tonemap_reinhard_inverse(const Values<1>& in) {
  const auto v0 = hn::Max(in[0], all(0.0F));
  const auto v1 = hn::Min(v0, all(0.99902344F));
  const auto v2 = hn::Sub(all(1.0F), v1);
  const auto v3 = hn::Div(v1, v2);
  return {v3};
}

HWY_INLINE Values<4> hx_unpremultiply(const Values<4>& in) {
  const auto v0 = hn::Max(in[3], all(4.9303807e-32F));
  const auto v1 = hn::Div(all(1.0F), v0);
  const auto v2 = hn::Abs(v1);
  const auto v3 = hn::Lt(v2, all(1.0141205e+31F));
  const auto v4 = hn::IfThenElseZero(v3, v1);
  const auto v5 = hn::Mul(in[0], v4);
  const auto v6 = hn::Mul(in[1], v4);
  const auto v7 = hn::Mul(in[2], v4);
  return {v5, v6, v7, in[3]};
}

HWY_INLINE Values<3> hx_vibrance(const Values<4>& in) {
  const auto v0 = hn::Sub(all(1.0F), in[3]);
  const auto v1 = hn::Max(in[0], in[1]);
  const auto v2 = hn::Max(v1, in[2]);
  const auto v3 = hn::Min(in[0], in[1]);
  const auto v4 = hn::Min(v3, in[2]);
  const auto v5 = hn::Sub(v2, v4);
  const auto v6 = hn::MulAdd(v0, v5, in[3]);
  const auto v7 = hn::MulAdd(all(-0.5F), v5, v2);
  const auto v8 = hn::NegMulAdd(v7, v6, v7);
  const auto v9 = hn::MulAdd(in[0], v6, v8);
  const auto v10 = saturate(v9);
  const auto v11 = hn::MulAdd(in[1], v6, v8);
  const auto v12 = saturate(v11);
  const auto v13 = hn::MulAdd(in[2], v6, v8);
  const auto v14 = saturate(v13);
  return {v10, v12, v14};
}

HWY_INLINE Values<1> hx_vlog_to_linear(const Values<1>& in) {
  const auto v0 = hn::Lt(all(0.1809997F), in[0]);
  const auto v1 = hn::MulAdd(in[0], all(13.754599F), all(-8.228084F));
  const auto v2 = hn::Min(v1, all(16.0F));
  const auto v3 = exp2(v2);
  const auto v4 = hn::Add(v3, all(-0.00873F));
  const auto v5 = hn::MulAdd(in[0], all(0.17857109F), all(-0.022321312F));
  const auto v6 = hn::IfThenElse(v0, v4, v5);
  return {v6};
}

HWY_INLINE Values<3> hx_white_balance(const Values<4>& in) {
  const auto v0 = hn::Sub(in[1], in[2]);
  const auto v1 = hn::Sub(in[1], in[0]);
  const auto v2 = hn::MulAdd(v1, all(-0.053526387F), in[1]);
  const auto v3 = hn::MulAdd(v0, all(-0.022288123F), v2);
  const auto v4 = hn::MulAdd(in[3], all(7.6923076e-05F), all(-0.15384616F));
  const auto v5 = saturate(v4);
  const auto v6 = hn::MulAdd(all(3588.6025F), v5, all(1767.5288F));
  const auto v7 = hn::MulAdd(v6, v5, all(319.0033F));
  const auto v8 = hn::MulAdd(v7, v5, all(24.935522F));
  const auto v9 = hn::MulAdd(v8, v5, all(0.7310343F));
  const auto v10 = hn::MulAdd(all(1678.4849F), v5, all(1393.3145F));
  const auto v11 = hn::MulAdd(v10, v5, all(478.3539F));
  const auto v12 = hn::MulAdd(v11, v5, all(82.45935F));
  const auto v13 = hn::MulAdd(v12, v5, all(4.670822F));
  const auto v14 = hn::MulAdd(all(1475.8658F), v5, all(1198.7201F));
  const auto v15 = hn::MulAdd(v14, v5, all(494.86035F));
  const auto v16 = hn::MulAdd(v15, v5, all(95.56809F));
  const auto v17 = hn::MulAdd(v16, v5, all(9.135623F));
  const auto v18 = hn::Mul(v17, all(0.4118993F));
  const auto v19 = hn::MulAdd(v13, all(0.5326851F), v18);
  const auto v20 = hn::MulAdd(v9, all(0.055415615F), v19);
  const auto v21 = hn::Div(v20, v13);
  const auto v22 = hn::MulAdd(v1, all(-0.019618183F), in[1]);
  const auto v23 = hn::MulAdd(v0, all(-0.8999573F), v22);
  const auto v24 = hn::Div(v20, v9);
  const auto v25 = hn::Mul(v23, v24);
  const auto v26 = hn::MulSub(v3, v21, v25);
  const auto v27 = hn::MulAdd(v1, all(-0.44897747F), in[1]);
  const auto v28 = hn::MulAdd(v0, all(-0.029068517F), v27);
  const auto v29 = hn::Div(v20, v17);
  const auto v30 = hn::Mul(v28, v29);
  const auto v31 = hn::MulSub(v3, v21, v30);
  const auto v32 = hn::Mul(v3, v21);
  const auto v33 = hn::MulAdd(v31, all(-2.389642F), v32);
  const auto v34 = hn::MulAdd(v26, all(0.043855745F), v33);
  const auto v35 = hn::MulAdd(v31, all(0.13744171F), v32);
  const auto v36 = hn::MulAdd(v26, all(0.024332875F), v35);
  const auto v37 = hn::MulAdd(v31, all(0.039809395F), v32);
  const auto v38 = hn::MulAdd(v26, all(-1.1142943F), v37);
  return {v34, v36, v38};
}

HWY_INLINE Values<3> hx_xyy_to_xyz(const Values<3>& in) {
  const auto v0 = hn::Lt(all(9.8607613e-32F), in[1]);
  const auto v1 = hn::Div(in[2], in[1]);
  const auto v2 = hn::IfThenElseZero(v0, v1);
  const auto v3 = hn::Mul(in[0], v2);
  const auto v4 = hn::Add(in[0], in[1]);
  const auto v5 = hn::NegMulAdd(v4, v2, v2);
  return {v3, in[2], v5};
}

HWY_INLINE Values<3> hx_xyz_d50_to_d65(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(0.9554734F));
  const auto v1 = hn::MulAdd(in[1], all(-0.023098456F), v0);
  const auto v2 = hn::MulAdd(in[2], all(0.063259244F), v1);
  const auto v3 = hn::Mul(in[0], all(-0.02836971F));
  const auto v4 = hn::MulAdd(in[1], all(1.0099953F), v3);
  const auto v5 = hn::MulAdd(in[2], all(0.021041442F), v4);
  const auto v6 = hn::Mul(in[0], all(0.012314015F));
  const auto v7 = hn::MulAdd(in[1], all(-0.020507649F), v6);
  const auto v8 = hn::MulAdd(in[2], all(1.3303659F), v7);
  return {v2, v5, v8};
}

HWY_INLINE Values<3> hx_xyz_d65_to_d50(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(1.0479298F));
  const auto v1 = hn::MulAdd(in[1], all(0.022946872F), v0);
  const auto v2 = hn::MulAdd(in[2], all(-0.050192267F), v1);
  const auto v3 = hn::Mul(in[0], all(0.02962781F));
  const auto v4 = hn::MulAdd(in[1], all(0.9904344F), v3);
  const auto v5 = hn::MulAdd(in[2], all(-0.017073799F), v4);
  const auto v6 = hn::Mul(in[0], all(-0.009243041F));
  const auto v7 = hn::MulAdd(in[1], all(0.015055191F), v6);
  const auto v8 = hn::MulAdd(in[2], all(0.75187427F), v7);
  return {v2, v5, v8};
}

HWY_INLINE Values<3> hx_xyz_to_lab_d50(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[1], all(7.787037F), all(0.13793103F));
  const auto v1 = in[1];
  const auto v2 = hn::Max(v1, all(0.008856452F));
  const auto v3 = power(v2, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v4 = hn::Min(v0, v3);
  const auto v5 = hn::MulAdd(all(116.0F), v4, all(-16.0F));
  const auto v6 = hn::MulAdd(in[0], all(8.075362F), all(0.13793103F));
  const auto v7 = hn::Mul(in[0], all(1.0370263F));
  const auto v8 = hn::Max(v7, all(0.008856452F));
  const auto v9 = power(v8, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v10 = hn::Min(v6, v9);
  const auto v11 = hn::Sub(v10, v4);
  const auto v12 = hn::Mul(all(500.0F), v11);
  const auto v13 = hn::MulAdd(in[2], all(9.437636F), all(0.13793103F));
  const auto v14 = hn::Mul(in[2], all(1.2119676F));
  const auto v15 = hn::Max(v14, all(0.008856452F));
  const auto v16 = power(v15, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v17 = hn::Min(v13, v16);
  const auto v18 = hn::Sub(v4, v17);
  const auto v19 = hn::Mul(all(200.0F), v18);
  return {v5, v12, v19};
}

HWY_INLINE Values<3> hx_xyz_to_lab_d65(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[1], all(7.787037F), all(0.13793103F));
  const auto v1 = in[1];
  const auto v2 = hn::Max(v1, all(0.008856452F));
  const auto v3 = power(v2, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v4 = hn::Min(v0, v3);
  const auto v5 = hn::MulAdd(all(116.0F), v4, all(-16.0F));
  const auto v6 = hn::MulAdd(in[0], all(8.192949F), all(0.13793103F));
  const auto v7 = hn::Mul(in[0], all(1.0521266F));
  const auto v8 = hn::Max(v7, all(0.008856452F));
  const auto v9 = power(v8, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v10 = hn::Min(v6, v9);
  const auto v11 = hn::Sub(v10, v4);
  const auto v12 = hn::Mul(all(500.0F), v11);
  const auto v13 = hn::MulAdd(in[2], all(7.1502514F), all(0.13793103F));
  const auto v14 = hn::Mul(in[2], all(0.91822493F));
  const auto v15 = hn::Max(v14, all(0.008856452F));
  const auto v16 = power(v15, kPower0_33333334, kPower0_33333334Low, kPower0_33333334High);
  const auto v17 = hn::Min(v13, v16);
  const auto v18 = hn::Sub(v4, v17);
  const auto v19 = hn::Mul(all(200.0F), v18);
  return {v5, v12, v19};
}

HWY_INLINE Values<3> hx_xyz_to_linear(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(3.24097F));
  const auto v1 = hn::MulAdd(in[1], all(-1.5373832F), v0);
  const auto v2 = hn::MulAdd(in[2], all(-0.49861076F), v1);
  const auto v3 = hn::Mul(in[0], all(-0.96924365F));
  const auto v4 = hn::MulAdd(in[1], all(1.8759675F), v3);
  const auto v5 = hn::MulAdd(in[2], all(0.04155506F), v4);
  const auto v6 = hn::Mul(in[0], all(0.05563008F));
  const auto v7 = hn::MulAdd(in[1], all(-0.20397696F), v6);
  const auto v8 = hn::MulAdd(in[2], all(1.0569715F), v7);
  return {v2, v5, v8};
}

HWY_INLINE Values<3> hx_xyz_to_srgb(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(3.24097F));
  const auto v1 = hn::MulAdd(in[1], all(-1.5373832F), v0);
  const auto v2 = hn::MulAdd(in[2], all(-0.49861076F), v1);
  const auto v3 = hn::Mul(all(12.92F), v2);
  const auto v4 = hn::Max(v2, all(0.0031308F));
  const auto v5 = power(v4, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v6 = hn::MulAdd(all(1.055F), v5, all(-0.054999948F));
  const auto v7 = hn::Min(v3, v6);
  const auto v8 = hn::Mul(in[0], all(-0.96924365F));
  const auto v9 = hn::MulAdd(in[1], all(1.8759675F), v8);
  const auto v10 = hn::MulAdd(in[2], all(0.04155506F), v9);
  const auto v11 = hn::Mul(all(12.92F), v10);
  const auto v12 = hn::Max(v10, all(0.0031308F));
  const auto v13 = power(v12, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v14 = hn::MulAdd(all(1.055F), v13, all(-0.054999948F));
  const auto v15 = hn::Min(v11, v14);
  const auto v16 = hn::Mul(in[0], all(0.05563008F));
  const auto v17 = hn::MulAdd(in[1], all(-0.20397696F), v16);
  const auto v18 = hn::MulAdd(in[2], all(1.0569715F), v17);
  const auto v19 = hn::Mul(all(12.92F), v18);
  const auto v20 = hn::Max(v18, all(0.0031308F));
  const auto v21 = power(v20, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v22 = hn::MulAdd(all(1.055F), v21, all(-0.054999948F));
  const auto v23 = hn::Min(v19, v22);
  return {v7, v15, v23};
}

HWY_INLINE Values<3> hx_xyz_to_srgb_signed(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(3.24097F));
  const auto v1 = hn::MulAdd(in[1], all(-1.5373832F), v0);
  const auto v2 = hn::MulAdd(in[2], all(-0.49861076F), v1);
  const auto v3 = hn::Mul(all(12.92F), v2);
  const auto v4 = hn::Abs(v2);
  const auto v5 = hn::Max(v4, all(0.0031308F));
  const auto v6 = power(v5, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v7 = hn::MulAdd(all(1.055F), v6, all(-0.054999948F));
  const auto v8 = hn::Neg(v7);
  const auto v9 = hn::Max(v3, v8);
  const auto v10 = hn::Min(v9, v7);
  const auto v11 = hn::Mul(in[0], all(-0.96924365F));
  const auto v12 = hn::MulAdd(in[1], all(1.8759675F), v11);
  const auto v13 = hn::MulAdd(in[2], all(0.04155506F), v12);
  const auto v14 = hn::Mul(all(12.92F), v13);
  const auto v15 = hn::Abs(v13);
  const auto v16 = hn::Max(v15, all(0.0031308F));
  const auto v17 = power(v16, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v18 = hn::MulAdd(all(1.055F), v17, all(-0.054999948F));
  const auto v19 = hn::Neg(v18);
  const auto v20 = hn::Max(v14, v19);
  const auto v21 = hn::Min(v20, v18);
  const auto v22 = hn::Mul(in[0], all(0.05563008F));
  const auto v23 = hn::MulAdd(in[1], all(-0.20397696F), v22);
  const auto v24 = hn::MulAdd(in[2], all(1.0569715F), v23);
  const auto v25 = hn::Mul(all(12.92F), v24);
  const auto v26 = hn::Abs(v24);
  const auto v27 = hn::Max(v26, all(0.0031308F));
  const auto v28 = power(v27, kPower0_41666666, kPower0_41666666Low, kPower0_41666666High);
  const auto v29 = hn::MulAdd(all(1.055F), v28, all(-0.054999948F));
  const auto v30 = hn::Neg(v29);
  const auto v31 = hn::Max(v25, v30);
  const auto v32 = hn::Min(v31, v29);
  return {v10, v21, v32};
}

HWY_INLINE Values<3> hx_xyz_to_xyy(const Values<3>& in) {
  const auto v0 = hn::Add(in[0], in[1]);
  const auto v1 = hn::Add(v0, in[2]);
  const auto v2 = hn::Max(v1, all(4.9303807e-32F));
  const auto v3 = hn::Div(all(1.0F), v2);
  const auto v4 = hn::Abs(v3);
  const auto v5 = hn::Lt(v4, all(1.0141205e+31F));
  const auto v6 = hn::Mul(in[0], v3);
  const auto v7 = hn::IfThenElse(v5, v6, all(0.3127F));
  const auto v8 = hn::Mul(in[1], v3);
  const auto v9 = hn::IfThenElse(v5, v8, all(0.329F));
  return {v7, v9, in[1]};
}

HWY_INLINE Values<3> hx_ycbcr2020_limited_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[2], all(-0.5019608F));
  const auto v1 = hn::MulAdd(in[0], all(1.1643835F), all(-0.07305936F));
  const auto v2 = hn::MulAdd(all(1.6786741F), v0, v1);
  const auto v3 = hn::Add(in[1], all(-0.5019608F));
  const auto v4 = hn::MulAdd(all(-0.1873261F), v3, v1);
  const auto v5 = hn::MulAdd(all(-0.6504243F), v0, v4);
  const auto v6 = hn::MulAdd(all(2.1417723F), v3, v1);
  return {v2, v5, v6};
}

HWY_INLINE Values<3> hx_ycbcr2020_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[2], all(-0.5019608F));
  const auto v1 = in[0];
  const auto v2 = hn::MulAdd(all(1.4746001F), v0, v1);
  const auto v3 = hn::Add(in[1], all(-0.5019608F));
  const auto v4 = hn::MulAdd(all(-0.16455314F), v3, v1);
  const auto v5 = hn::MulAdd(all(-0.5713532F), v0, v4);
  const auto v6 = hn::MulAdd(all(1.8814F), v3, v1);
  return {v2, v5, v6};
}

HWY_INLINE Values<3> hx_ycbcr601_limited_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[2], all(-0.5019608F));
  const auto v1 = hn::MulAdd(in[0], all(1.1643835F), all(-0.07305936F));
  const auto v2 = hn::MulAdd(all(1.5960267F), v0, v1);
  const auto v3 = hn::Add(in[1], all(-0.5019608F));
  const auto v4 = hn::MulAdd(all(-0.39176223F), v3, v1);
  const auto v5 = hn::MulAdd(all(-0.81296754F), v0, v4);
  const auto v6 = hn::MulAdd(all(2.017232F), v3, v1);
  return {v2, v5, v6};
}

HWY_INLINE Values<3> hx_ycbcr601_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[2], all(-0.5019608F));
  const auto v1 = in[0];
  const auto v2 = hn::MulAdd(all(1.402F), v0, v1);
  const auto v3 = hn::Add(in[1], all(-0.5019608F));
  const auto v4 = hn::MulAdd(all(-0.34413627F), v3, v1);
  const auto v5 = hn::MulAdd(all(-0.71413624F), v0, v4);
  const auto v6 = hn::MulAdd(all(1.772F), v3, v1);
  return {v2, v5, v6};
}

HWY_INLINE Values<3> hx_ycbcr709_limited_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[2], all(-0.5019608F));
  const auto v1 = hn::MulAdd(in[0], all(1.1643835F), all(-0.07305936F));
  const auto v2 = hn::MulAdd(all(1.7927411F), v0, v1);
  const auto v3 = hn::Add(in[1], all(-0.5019608F));
  const auto v4 = hn::MulAdd(all(-0.21324861F), v3, v1);
  const auto v5 = hn::MulAdd(all(-0.53290933F), v0, v4);
  const auto v6 = hn::MulAdd(all(2.1124017F), v3, v1);
  return {v2, v5, v6};
}

HWY_INLINE Values<3> hx_ycbcr709_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Add(in[2], all(-0.5019608F));
  const auto v1 = in[0];
  const auto v2 = hn::MulAdd(all(1.5748F), v0, v1);
  const auto v3 = hn::Add(in[1], all(-0.5019608F));
  const auto v4 = hn::MulAdd(all(-0.18732426F), v3, v1);
  const auto v5 = hn::MulAdd(all(-0.46812427F), v0, v4);
  const auto v6 = hn::MulAdd(all(1.8556F), v3, v1);
  return {v2, v5, v6};
}

HWY_INLINE Values<3> hx_ycocg_to_rgb(const Values<3>& in) {
  const auto v0 = hn::Sub(in[0], in[2]);
  const auto v1 = hn::Add(v0, in[1]);
  const auto v2 = hn::Add(in[0], in[2]);
  const auto v3 = hn::Sub(v0, in[1]);
  return {v1, v2, v3};
}

HWY_INLINE Values<3> hx_yiq_to_rgb(const Values<3>& in) {
  const auto v0 = hn::MulAdd(in[1], all(0.9559863F), in[0]);
  const auto v1 = hn::MulAdd(in[2], all(0.6208248F), v0);
  const auto v2 = hn::MulAdd(in[1], all(-0.27201283F), in[0]);
  const auto v3 = hn::MulAdd(in[2], all(-0.6472042F), v2);
  const auto v4 = hn::MulAdd(in[1], all(-1.1067402F), in[0]);
  const auto v5 = hn::MulAdd(in[2], all(1.7042304F), v4);
  return {v1, v3, v5};
}

HWY_INLINE Values<3> hx_yuv420p10_full_to_ycbcr(const Values<3>& in) {
  const auto v0 = hn::Mul(in[0], all(64.061584F));
  const auto v1 = hn::MulAdd(in[1], all(64.061584F), all(0.0014720559F));
  const auto v2 = hn::MulAdd(in[2], all(64.061584F), all(0.0014720559F));
  return {v0, v1, v2};
}

HWY_INLINE Values<1> hx_yuv420p10_to_ycbcr(const Values<1>& in) {
  const auto v0 = hn::Mul(in[0], all(64.25F));
  return {v0};
}

constexpr std::array<std::array<Loop, 2>, kFunctions.size()> kLoops{{
    {loop_over<hx_acescc_to_linear>, nullptr},
    {loop_over<hx_acescct_to_linear>, nullptr},
    {loop_over<hx_acescg_to_linear>, interleaved<hx_acescg_to_linear>()},
    {loop_over<hx_anaglyph_amber_blue>, nullptr},
    {loop_over<hx_anaglyph_amber_blue_neutral>, nullptr},
    {loop_over<hx_anaglyph_colour>, nullptr},
    {loop_over<hx_anaglyph_green_magenta>, nullptr},
    {loop_over<hx_anaglyph_green_magenta_neutral>, nullptr},
    {loop_over<hx_anaglyph_grey>, nullptr},
    {loop_over<hx_anaglyph_half_colour>, nullptr},
    {loop_over<hx_anaglyph_red_cyan>, nullptr},
    {loop_over<hx_anaglyph_red_cyan_neutral>, nullptr},
    {loop_over<hx_apple_log_to_linear>, nullptr},
    {loop_over<hx_blend_add>, nullptr},
    {loop_over<hx_blend_color>, nullptr},
    {loop_over<hx_blend_color_burn>, nullptr},
    {loop_over<hx_blend_color_dodge>, nullptr},
    {loop_over<hx_blend_darken>, nullptr},
    {loop_over<hx_blend_darker_color>, nullptr},
    {loop_over<hx_blend_difference>, nullptr},
    {loop_over<hx_blend_divide>, nullptr},
    {loop_over<hx_blend_exclusion>, nullptr},
    {loop_over<hx_blend_hard_light>, nullptr},
    {loop_over<hx_blend_hard_mix>, nullptr},
    {loop_over<hx_blend_hue>, nullptr},
    {loop_over<hx_blend_lighten>, nullptr},
    {loop_over<hx_blend_lighter_color>, nullptr},
    {loop_over<hx_blend_linear_burn>, nullptr},
    {loop_over<hx_blend_linear_light>, nullptr},
    {loop_over<hx_blend_luminosity>, nullptr},
    {loop_over<hx_blend_multiply>, nullptr},
    {loop_over<hx_blend_overlay>, nullptr},
    {loop_over<hx_blend_pin_light>, nullptr},
    {loop_over<hx_blend_saturation>, nullptr},
    {loop_over<hx_blend_screen>, nullptr},
    {loop_over<hx_blend_soft_light>, nullptr},
    {loop_over<hx_blend_subtract>, nullptr},
    {loop_over<hx_blend_vivid_light>, nullptr},
    {loop_over<hx_bt1886_to_linear>, nullptr},
    {loop_over<hx_bt709_to_linear>, nullptr},
    {loop_over<hx_cdl>, nullptr},
    {loop_over<hx_cdl_unclamped>, nullptr},
    {loop_over<hx_chroma_key>, nullptr},
    {loop_over<hx_clamp>, nullptr},
    {loop_over<hx_clog3_to_linear>, nullptr},
    {loop_over<hx_cmyk_to_rgb>, nullptr},
    {loop_over<hx_colormap_gradient>, nullptr},
    {loop_over<hx_colormap_inferno>, nullptr},
    {loop_over<hx_colormap_magma>, nullptr},
    {loop_over<hx_colormap_plasma>, nullptr},
    {loop_over<hx_colormap_turbo>, nullptr},
    {loop_over<hx_colormap_viridis>, nullptr},
    {loop_over<hx_composite_over>, nullptr},
    {loop_over<hx_contrast_ratio>, nullptr},
    {loop_over<hx_css_brightness>, nullptr},
    {loop_over<hx_css_contrast>, nullptr},
    {loop_over<hx_css_grayscale>, nullptr},
    {loop_over<hx_css_hue_rotate>, nullptr},
    {loop_over<hx_css_hue_turn>, nullptr},
    {loop_over<hx_css_invert>, nullptr},
    {loop_over<hx_css_saturate>, nullptr},
    {loop_over<hx_css_sepia>, nullptr},
    {loop_over<hx_css_turn_hue>, nullptr},
    {loop_over<hx_daltonize_deuteranopia>, interleaved<hx_daltonize_deuteranopia>()},
    {loop_over<hx_daltonize_protanopia>, interleaved<hx_daltonize_protanopia>()},
    {loop_over<hx_daltonize_tritanopia>, interleaved<hx_daltonize_tritanopia>()},
    {loop_over<hx_delta_e_2000>, nullptr},
    {loop_over<hx_delta_e_ok>, nullptr},
    {loop_over<hx_despill>, nullptr},
    {loop_over<hx_display_to_hlg>, nullptr},
    {loop_over<hx_dither>, nullptr},
    {loop_over<hx_exposure>, nullptr},
    {loop_over<hx_false_color>, nullptr},
    {loop_over<hx_gamma_to_linear>, nullptr},
    {loop_over<hx_hcv_to_rgb>, interleaved<hx_hcv_to_rgb>()},
    {loop_over<hx_hcy709_to_rgb>, interleaved<hx_hcy709_to_rgb>()},
    {loop_over<hx_hcy_shift_hue>, nullptr},
    {loop_over<hx_hcy_to_rgb>, interleaved<hx_hcy_to_rgb>()},
    {loop_over<hx_hlg_to_display>, nullptr},
    {loop_over<hx_hlg_to_display_fast10>, nullptr},
    {loop_over<hx_hlg_to_linear>, nullptr},
    {loop_over<hx_hlg_to_linear_fast10>, nullptr},
    {loop_over<hx_hsl_adjust>, nullptr},
    {loop_over<hx_hsl_to_hsv>, interleaved<hx_hsl_to_hsv>()},
    {loop_over<hx_hsl_to_rgb>, interleaved<hx_hsl_to_rgb>()},
    {loop_over<hx_hsv_adjust>, nullptr},
    {loop_over<hx_hsv_scale_saturation>, nullptr},
    {loop_over<hx_hsv_shift_hue>, nullptr},
    {loop_over<hx_hsv_to_hsl>, interleaved<hx_hsv_to_hsl>()},
    {loop_over<hx_hsv_to_rgb>, interleaved<hx_hsv_to_rgb>()},
    {loop_over<hx_hsv_to_rgb_fast>, interleaved<hx_hsv_to_rgb_fast>()},
    {loop_over<hx_hsv_turn_hue>, nullptr},
    {loop_over<hx_hue_to_rgb>, nullptr},
    {loop_over<hx_hue_turn>, nullptr},
    {loop_over<hx_hwb_to_rgb>, interleaved<hx_hwb_to_rgb>()},
    {loop_over<hx_ictcp_to_rec2020>, nullptr},
    {loop_over<hx_kelvin_to_linear>, nullptr},
    {loop_over<hx_lab_d50_to_xyz>, interleaved<hx_lab_d50_to_xyz>()},
    {loop_over<hx_lab_d65_to_xyz>, interleaved<hx_lab_d65_to_xyz>()},
    {loop_over<hx_lab_to_lch>, nullptr},
    {loop_over<hx_lch_to_lab>, interleaved<hx_lch_to_lab>()},
    {loop_over<hx_levels>, nullptr},
    {loop_over<hx_lift_gamma_gain>, nullptr},
    {loop_over<hx_linear_to_acescc>, nullptr},
    {loop_over<hx_linear_to_acescct>, nullptr},
    {loop_over<hx_linear_to_acescg>, interleaved<hx_linear_to_acescg>()},
    {loop_over<hx_linear_to_apple_log>, nullptr},
    {loop_over<hx_linear_to_bt1886>, nullptr},
    {loop_over<hx_linear_to_bt709>, nullptr},
    {loop_over<hx_linear_to_clog3>, nullptr},
    {loop_over<hx_linear_to_gamma>, nullptr},
    {loop_over<hx_linear_to_gamma_fast>, nullptr},
    {loop_over<hx_linear_to_hlg>, nullptr},
    {loop_over<hx_linear_to_log3g10>, nullptr},
    {loop_over<hx_linear_to_logc3>, nullptr},
    {loop_over<hx_linear_to_logc4>, nullptr},
    {loop_over<hx_linear_to_okhsl>, nullptr},
    {loop_over<hx_linear_to_okhsv>, nullptr},
    {loop_over<hx_linear_to_oklab>, nullptr},
    {loop_over<hx_linear_to_oklab_unsigned>, nullptr},
    {loop_over<hx_linear_to_p3>, interleaved<hx_linear_to_p3>()},
    {loop_over<hx_linear_to_pq>, nullptr},
    {loop_over<hx_linear_to_pq_fast10>, nullptr},
    {loop_over<hx_linear_to_prophoto>, nullptr},
    {loop_over<hx_linear_to_rec2020>, interleaved<hx_linear_to_rec2020>()},
    {loop_over<hx_linear_to_rgbe>, nullptr},
    {loop_over<hx_linear_to_rgbm>, nullptr},
    {loop_over<hx_linear_to_slog3>, nullptr},
    {loop_over<hx_linear_to_srgb>, nullptr},
    {loop_over<hx_linear_to_srgb10>, nullptr},
    {loop_over<hx_linear_to_srgb10_limited>, nullptr},
    {loop_over<hx_linear_to_srgb16>, nullptr},
    {loop_over<hx_linear_to_srgb565>, nullptr},
    {loop_over<hx_linear_to_srgb8>, nullptr},
    {loop_over<hx_linear_to_srgb8_limited>, nullptr},
    {loop_over<hx_linear_to_srgb_fast>, nullptr},
    {loop_over<hx_linear_to_srgb_fast10>, nullptr},
    {loop_over<hx_linear_to_srgb_premultiplied>, nullptr},
    {loop_over<hx_linear_to_srgb_rough>, nullptr},
    {loop_over<hx_linear_to_srgb_signed>, nullptr},
    {loop_over<hx_linear_to_srgb_unit>, nullptr},
    {loop_over<hx_linear_to_vlog>, nullptr},
    {loop_over<hx_linear_to_xyz>, interleaved<hx_linear_to_xyz>()},
    {loop_over<hx_log3g10_to_linear>, nullptr},
    {loop_over<hx_log_contrast>, nullptr},
    {loop_over<hx_logc3_to_linear>, nullptr},
    {loop_over<hx_logc4_to_linear>, nullptr},
    {loop_over<hx_luminance>, nullptr},
    {loop_over<hx_lut_strip_uv>, nullptr},
    {loop_over<hx_lut_tetrahedral_texel>, nullptr},
    {loop_over<hx_lut_tetrahedral_weights>, nullptr},
    {loop_over<hx_lut_uvw>, nullptr},
    {loop_over<hx_mask_distance>, nullptr},
    {loop_over<hx_mask_hue>, nullptr},
    {loop_over<hx_matrix>, nullptr},
    {loop_over<hx_mix>, nullptr},
    {loop_over<hx_mix_hsl>, nullptr},
    {loop_over<hx_mix_hsl_alpha>, nullptr},
    {loop_over<hx_mix_hsl_longer>, nullptr},
    {loop_over<hx_mix_hsv>, nullptr},
    {loop_over<hx_mix_hsv_longer>, nullptr},
    {loop_over<hx_mix_hue>, nullptr},
    {loop_over<hx_mix_hue_longer>, nullptr},
    {loop_over<hx_mix_oklab>, nullptr},
    {loop_over<hx_mix_oklab_alpha>, nullptr},
    {loop_over<hx_mix_oklch>, nullptr},
    {loop_over<hx_mix_oklch_alpha>, nullptr},
    {loop_over<hx_mix_oklch_longer>, nullptr},
    {loop_over<hx_okhsl_to_linear>, nullptr},
    {loop_over<hx_okhsv_to_linear>, nullptr},
    {loop_over<hx_oklab_to_linear>, interleaved<hx_oklab_to_linear>()},
    {loop_over<hx_oklab_to_linear_in_gamut>, nullptr},
    {loop_over<hx_oklab_to_oklch>, nullptr},
    {loop_over<hx_oklab_to_oklch_fast>, interleaved<hx_oklab_to_oklch_fast>()},
    {loop_over<hx_oklab_to_p3_in_gamut>, nullptr},
    {loop_over<hx_oklch_shift_hue>, nullptr},
    {loop_over<hx_oklch_to_oklab>, interleaved<hx_oklch_to_oklab>()},
    {loop_over<hx_p010_full_to_ycbcr>, interleaved<hx_p010_full_to_ycbcr>()},
    {loop_over<hx_p010_to_ycbcr>, nullptr},
    {loop_over<hx_p3_to_linear>, interleaved<hx_p3_to_linear>()},
    {loop_over<hx_posterize>, nullptr},
    {loop_over<hx_pq_to_linear>, nullptr},
    {loop_over<hx_pq_to_linear_fast10>, nullptr},
    {loop_over<hx_premultiply>, nullptr},
    {loop_over<hx_prophoto_to_linear>, nullptr},
    {loop_over<hx_rec2020_to_ictcp>, nullptr},
    {loop_over<hx_rec2020_to_linear>, interleaved<hx_rec2020_to_linear>()},
    {loop_over<hx_replace_hue>, nullptr},
    {loop_over<hx_rgb_to_cmyk>, nullptr},
    {loop_over<hx_rgb_to_hcv>, interleaved<hx_rgb_to_hcv>()},
    {loop_over<hx_rgb_to_hcy>, nullptr},
    {loop_over<hx_rgb_to_hcy709>, nullptr},
    {loop_over<hx_rgb_to_hsl>, interleaved<hx_rgb_to_hsl>()},
    {loop_over<hx_rgb_to_hsv>, interleaved<hx_rgb_to_hsv>()},
    {loop_over<hx_rgb_to_hsv_fast>, interleaved<hx_rgb_to_hsv_fast>()},
    {loop_over<hx_rgb_to_hwb>, interleaved<hx_rgb_to_hwb>()},
    {loop_over<hx_rgb_to_ycbcr2020>, interleaved<hx_rgb_to_ycbcr2020>()},
    {loop_over<hx_rgb_to_ycbcr2020_limited>, interleaved<hx_rgb_to_ycbcr2020_limited>()},
    {loop_over<hx_rgb_to_ycbcr601>, interleaved<hx_rgb_to_ycbcr601>()},
    {loop_over<hx_rgb_to_ycbcr601_limited>, interleaved<hx_rgb_to_ycbcr601_limited>()},
    {loop_over<hx_rgb_to_ycbcr709>, interleaved<hx_rgb_to_ycbcr709>()},
    {loop_over<hx_rgb_to_ycbcr709_limited>, interleaved<hx_rgb_to_ycbcr709_limited>()},
    {loop_over<hx_rgb_to_ycocg>, interleaved<hx_rgb_to_ycocg>()},
    {loop_over<hx_rgb_to_yiq>, interleaved<hx_rgb_to_yiq>()},
    {loop_over<hx_rgbe_to_linear>, nullptr},
    {loop_over<hx_rgbm_to_linear>, nullptr},
    {loop_over<hx_scale>, nullptr},
    {loop_over<hx_simulate_deuteranomaly>, nullptr},
    {loop_over<hx_simulate_deuteranopia>, interleaved<hx_simulate_deuteranopia>()},
    {loop_over<hx_simulate_protanomaly>, nullptr},
    {loop_over<hx_simulate_protanopia>, interleaved<hx_simulate_protanopia>()},
    {loop_over<hx_simulate_tritanomaly>, nullptr},
    {loop_over<hx_simulate_tritanopia>, interleaved<hx_simulate_tritanopia>()},
    {loop_over<hx_slog3_to_linear>, nullptr},
    {loop_over<hx_split_tone>, nullptr},
    {loop_over<hx_srgb10_limited_to_linear>, nullptr},
    {loop_over<hx_srgb10_to_linear>, nullptr},
    {loop_over<hx_srgb16_to_linear>, nullptr},
    {loop_over<hx_srgb565_to_linear>, nullptr},
    {loop_over<hx_srgb8_limited_to_linear>, nullptr},
    {loop_over<hx_srgb8_to_linear>, nullptr},
    {loop_over<hx_srgb_to_linear>, nullptr},
    {loop_over<hx_srgb_to_linear_fast>, nullptr},
    {loop_over<hx_srgb_to_linear_fast10>, nullptr},
    {loop_over<hx_srgb_to_linear_fast16>, nullptr},
    {loop_over<hx_srgb_to_linear_premultiplied>, nullptr},
    {loop_over<hx_srgb_to_linear_rough>, nullptr},
    {loop_over<hx_srgb_to_linear_signed>, nullptr},
    {loop_over<hx_srgb_to_xyz>, nullptr},
    {loop_over<hx_srgb_to_xyz_signed>, nullptr},
    {loop_over<hx_tint>, nullptr},
    {loop_over<hx_tone_curve>, nullptr},
    {loop_over<hx_tonemap_aces_hill>, nullptr},
    {loop_over<hx_tonemap_aces_narkowicz>, nullptr},
    {loop_over<hx_tonemap_aces_narkowicz_inverse>, nullptr},
    {loop_over<hx_tonemap_agx>, nullptr},
    {loop_over<hx_tonemap_agx_fast>, nullptr},
    {loop_over<hx_tonemap_bt2390>, nullptr},
    {loop_over<hx_tonemap_pbr_neutral>, nullptr},
    {loop_over<hx_tonemap_pbr_neutral_inverse>, nullptr},
    {loop_over<hx_tonemap_reinhard>, nullptr},
    {loop_over<hx_tonemap_reinhard_extended>, nullptr},
    {loop_over<hx_tonemap_reinhard_inverse>, nullptr},
    {loop_over<hx_unpremultiply>, nullptr},
    {loop_over<hx_vibrance>, nullptr},
    {loop_over<hx_vlog_to_linear>, nullptr},
    {loop_over<hx_white_balance>, nullptr},
    {loop_over<hx_xyy_to_xyz>, interleaved<hx_xyy_to_xyz>()},
    {loop_over<hx_xyz_d50_to_d65>, interleaved<hx_xyz_d50_to_d65>()},
    {loop_over<hx_xyz_d65_to_d50>, interleaved<hx_xyz_d65_to_d50>()},
    {loop_over<hx_xyz_to_lab_d50>, nullptr},
    {loop_over<hx_xyz_to_lab_d65>, nullptr},
    {loop_over<hx_xyz_to_linear>, interleaved<hx_xyz_to_linear>()},
    {loop_over<hx_xyz_to_srgb>, nullptr},
    {loop_over<hx_xyz_to_srgb_signed>, nullptr},
    {loop_over<hx_xyz_to_xyy>, interleaved<hx_xyz_to_xyy>()},
    {loop_over<hx_ycbcr2020_limited_to_rgb>, interleaved<hx_ycbcr2020_limited_to_rgb>()},
    {loop_over<hx_ycbcr2020_to_rgb>, interleaved<hx_ycbcr2020_to_rgb>()},
    {loop_over<hx_ycbcr601_limited_to_rgb>, interleaved<hx_ycbcr601_limited_to_rgb>()},
    {loop_over<hx_ycbcr601_to_rgb>, interleaved<hx_ycbcr601_to_rgb>()},
    {loop_over<hx_ycbcr709_limited_to_rgb>, interleaved<hx_ycbcr709_limited_to_rgb>()},
    {loop_over<hx_ycbcr709_to_rgb>, interleaved<hx_ycbcr709_to_rgb>()},
    {loop_over<hx_ycocg_to_rgb>, interleaved<hx_ycocg_to_rgb>()},
    {loop_over<hx_yiq_to_rgb>, interleaved<hx_yiq_to_rgb>()},
    {loop_over<hx_yuv420p10_full_to_ycbcr>, interleaved<hx_yuv420p10_full_to_ycbcr>()},
    {loop_over<hx_yuv420p10_to_ycbcr>, nullptr},
}};
// NOLINTEND
