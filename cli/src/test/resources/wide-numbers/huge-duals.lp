\ A dual of 1e15 hides every cost in its rounding.
Minimize
 obj: 3 x0 - 6 x1 + 4 x2 - 2 x3 + 5 x4 + 3 x5 + 9 x6
Subject To
 r0: 2 x0 - 2e-15 x1 - 1e-15 x3 + 3 x4 = 0
 r1: 1e-15 x0 + 3 x1 - 3 x2 - 3 x5 + 2e-15 x6 >= -9
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 3
 0 <= x3 <= 4
 0 <= x4 <= 1
 -3 <= x5 <= 2
 0 <= x6 <= 3
General
 x0 x1 x2 x3 x4 x5 x6
End
