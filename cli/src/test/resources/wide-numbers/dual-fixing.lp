\ Rounding 1e-11 down to 0 for x6 leaves a row of tiny entries that binds.
Minimize
 obj: - 5 x0 - 4 x1 - 7 x2 + 0 x3 - 8 x4 - 4 x5 + 6 x6
Subject To
 r0: - 3 x0 + 1e-11 x1 - 1e-11 x2 - 3 x4 - 1e-11 x5 - 3 x6 <= -6
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 5
 0 <= x2 <= 1
 0 <= x3 <= 2
 -3 <= x4 <= 1
 0 <= x5 <= 1
 0 <= x6 <= 4
General
 x2 x3 x4 x5 x6
End
