\ A Farkas proof has a true coefficient, on an unbounded variable, that is as small as noise.
Minimize
 obj: 6 x0 + x1 - 3 x2 + x3 - 5 x4
Subject To
 r0: x0 + x1 - x3 + 2 x4 = 1
 r1: - 1e-12 x1 - 3 x3 - 2e-12 x4 >= 0
 r2: - 2 x0 - x1 - x2 + 2e-12 x3 + 3 x4 <= -2
 r3: - x0 + 2 x3 - 2 x4 <= 2
Bounds
 -1 <= x0 <= +inf
 0 <= x1 <= 1
 -2 <= x2 <= 2
 0 <= x3 <= 1
 0 <= x4 <= 1
General
 x1 x2 x3 x4
End
