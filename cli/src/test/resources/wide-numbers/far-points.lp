\ Every feasible point is far away, behind a coefficient of 1e-17.
Minimize
 obj: 4 x0 - 8 x1 + 7 x2 + 6 x3 - 8 x4 + 3 x5
Subject To
 r0: x0 - x1 - x2 + 2e-17 x3 + x4 - 3 x5 <= -6
 r1: - 1e-17 x0 - 3 x1 + 2e-17 x2 - 1e-17 x5 = 0
 r2: - x0 + 2 x1 - 2e-17 x2 + 2 x3 - 1e-17 x4 - 3 x5 <= -5
 r3: - 1e-17 x0 + 2 x1 + x2 + 2e-17 x3 - 2e-17 x5 <= 2
 r4: 2 x0 - 3 x1 + 2e-17 x2 - 2e-17 x3 - x4 - 2 x5 >= -12
Bounds
 0 <= x1 <= 1
 -2 <= x2 <= +inf
 0 <= x4 <= 3
 0 <= x5 <= 4
General
 x4 x5
End
