\ A bound of 0.9999999995 must not be rounded to 1.
Minimize
 obj: - x0 - 3 x1 + 7 x2 + 3 x3 - 4 x4 - 3 x5
Subject To
 r0: - 999999999 x1 - 1999999999 x2 + 2999999999 x4 <= 2
 r1: 10 x0 - 11 x2 - 3 x3 - 7 x4 + 6 x5 >= 4
 r2: - 4 x0 - 2000000001 x3 + 9 x4 - 4 x5 >= -10
 r3: - 7 x0 - 5 x1 - 12 x4 + 6 x5 <= 8
 r4: 6 x0 - 3 x1 + 3000000000 x2 - 2000000000 x3 + 2 x5 <= 3000000005
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 5
 0 <= x3 <= 3
 0 <= x4 <= 3
 0 <= x5 <= 4
General
 x4 x5
End
