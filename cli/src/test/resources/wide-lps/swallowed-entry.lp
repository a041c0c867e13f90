\ The way to the optimum shows only in an entry of 1e-16, which rounding swallows.
Minimize
 obj: - 9 x0 + 0 x1 + 0 x2 - 3 x3 + 6 x4 + 0 x5 + 5 x6 - 3 x7
Subject To
 r0: x0 + 3 x1 + x2 - x3 - 2 x4 - x5 + 3 x6 + 2 x7 >= -8
 \ The upper side of the same row:
 x0 + 3 x1 + x2 - x3 - 2 x4 - x5 + 3 x6 + 2 x7 <= -2
 r1: - 3 x0 - 3 x1 - x2 - 2 x3 - 1e-16 x4 + 1e-16 x5 - 3 x6 + 3 x7 = -10
 r2: x0 - 2e-16 x1 - x4 + 3 x5 + x7 <= 1
Bounds
 -inf <= x0 <= 2
 -inf <= x2 <= 1
 -inf <= x3 <= 5
 0 <= x4 <= 5
 0 <= x5 <= 1
 0 <= x6 <= 3
 0 <= x7 <= 1
End
