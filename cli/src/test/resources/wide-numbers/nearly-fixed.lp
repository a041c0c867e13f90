\ Row r0 leaves its continuous variables a range of 1e-11, which x3 needs.
Minimize
 obj: - x0 + 0 x1 - x2 - x3 + 2 x4
Subject To
 r0: 3 x0 + 3 x1 + x2 - 1e-11 x3 + x4 <= 0
 r1: - x0 - 2 x1 - x2 - 2 x3 - x4 <= -1
 r2: 3 x0 - 3 x1 - 2 x2 - 3 x3 - 3 x4 <= 0
Bounds
 0 <= x0 <= 3
 0 <= x1 <= 4
 0 <= x2 <= 4
 0 <= x3 <= 4
 0 <= x4 <= 2
General
 x2 x3 x4
End
