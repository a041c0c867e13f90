\ A wrong sign of about 1e-12 hides a gain of 13.
Minimize
 obj: 0 x0 + 5 x1 + 0 x2 - x3 - 6 x4 + 7 x5
Subject To
 r0: - 2 x1 + 2e-12 x2 + 1e-12 x3 - 1e-12 x4 >= -1
 \ The upper side of the same row:
 - 2 x1 + 2e-12 x2 + 1e-12 x3 - 1e-12 x4 <= 1
 r1: 1e-12 x0 - x2 - 1e-12 x3 - x4 - 2e-12 x5 >= 0
 r2: - 1e-12 x1 + 2 x2 + x3 - 3 x4 - 2e-12 x5 >= 7
 r3: - 2 x0 - x3 - 2e-12 x4 <= -7
Bounds
 0 <= x1 <= 3
 x2 free
 -inf <= x3 <= 1
 -3 <= x4 <= 1
 0 <= x5 <= 1
End
