\ Without presolve, the primal method falls back into phase one again and again.
Minimize
 obj: 3 x0 + 2 x1 + 6 x2 + 2 x3 + 7 x4
Subject To
 r0: - 3 x0 - x1 + 3 x2 - x3 >= -3
 r1: - 1e-16 x0 - 2e-16 x1 - 3 x2 >= -3
 r2: - 2 x0 - 3 x3 + 2e-16 x4 = -6
 r3: - 3 x0 - 3 x1 - 2 x2 - 2 x3 - 2 x4 <= -15
 r4: - 2 x0 + 1e-16 x1 - 3 x2 + 2 x3 >= 0
Bounds
 -1 <= x0 <= 2
 0 <= x1 <= 4
 0 <= x2 <= 1
 0 <= x3 <= 2
 0 <= x4 <= 5
End
