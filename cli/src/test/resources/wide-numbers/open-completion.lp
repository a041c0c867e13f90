\ With the integer variables fixed, a dual of -3e-14 hides a gain of 8.
Minimize
 obj: 5 x0 + 0 x1 - 8 x2 + 0 x3 - 4 x4 - x5 - 8 x6
Subject To
 r0: 20000001 x0 - 20000000 x1 + 6 x4 - 10000001 x5 + 6 x6 >= -79999993
 r1: - 2 x0 + 9999999 x2 + x3 - 11 x4 - 10 x5 - 2 x6 = 5
 r2: - 8 x1 + 8 x2 - 30000001 x3 + 7 x4 - 12 x5 >= -47
Bounds
 0 <= x2 <= 1
 -inf <= x3 <= 1
 -1 <= x4 <= 1
 0 <= x5 <= 1
 0 <= x6 <= 2
General
 x4 x5 x6
End
