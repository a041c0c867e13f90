\ The range of x0 is below 1e-9, and that of its term is 1.
Minimize
 obj: - 4 x0 - 6 x1 + 2 x2
Subject To
 r0: x0 - 6 x1 - 5 x2 >= -13
 \ The upper side of the same row:
 x0 - 6 x1 - 5 x2 <= -7
 r1: - 12 x0 - 999999999 x1 + 11 x2 >= 19
 \ The upper side of the same row:
 - 12 x0 - 999999999 x1 + 11 x2 <= 25
 r2: 3000000001 x0 - 2000000000 x1 - 6 x2 <= -11
Bounds
 0 <= x0 <= 5
 0 <= x1 <= 1
 0 <= x2 <= 2
General
 x1 x2
End
