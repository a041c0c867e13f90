\ The optimum needs x0 to reach 1e12.
Minimize
 obj: 0 x0 - x1 + 8 x2 - 2 x3 + 4 x4 - 3 x5
Subject To
 r0: 3 x2 - x3 + 3 x4 - 2 x5 >= 0
 r1: - 1e-12 x0 + 2e-12 x1 + x3 - x4 = -1
 r2: - x0 - 1e-12 x1 - 2e-12 x2 - 2 x3 - 3 x4 - 3 x5 <= -6
 r3: - 2 x1 - 1e-12 x4 = 0
 r4: - 1e-12 x0 + 3 x1 - 2 x2 + 3 x3 + 2 x4 - 3 x5 >= -6
Bounds
 0 <= x1 <= 5
 0 <= x2 <= 1
 0 <= x3 <= 1
 0 <= x4 <= 1
 0 <= x5 <= 3
General
 x2 x3 x4 x5
End
