\ Four crews, four jobs, one job each, in the fewest hours. The relaxation's vertices are whole, so no search is needed.
Minimize
 hours: 14 a_cut + 5 a_drill + 8 a_weld + 7 a_paint
      + 3 b_cut + 12 b_drill + 6 b_weld + 5 b_paint
      + 7 c_cut + 8 c_drill + 4 c_weld + 9 c_paint
      + 2 d_cut + 4 d_drill + 6 d_weld + 11 d_paint
Subject To
 crew_a: a_cut + a_drill + a_weld + a_paint = 1
 crew_b: b_cut + b_drill + b_weld + b_paint = 1
 crew_c: c_cut + c_drill + c_weld + c_paint = 1
 crew_d: d_cut + d_drill + d_weld + d_paint = 1
 cut: a_cut + b_cut + c_cut + d_cut = 1
 drill: a_drill + b_drill + c_drill + d_drill = 1
 weld: a_weld + b_weld + c_weld + d_weld = 1
 paint: a_paint + b_paint + c_paint + d_paint = 1
Binary
 a_cut a_drill a_weld a_paint
 b_cut b_drill b_weld b_paint
 c_cut c_drill c_weld c_paint
 d_cut d_drill d_weld d_paint
End
