\ A variable bound is 4e-12 from the plain one, on an arc of weight 3e6.
Minimize
 obj: x0 - 3 x1 - 5 x2 - x3 + 7 x4
Subject To
 r0: 2999999 x0 + 3000000 x2 - 12 x4 <= 11999998
 r1: - 2 x0 - 8 x2 + 12 x3 <= 4
 r2: 3000000 x0 - 3 x1 + 1999999 x2 + 8 x3 - 5 x4 >= 10000017
 r3: x0 - 10 x1 - 1000001 x3 - 6 x4 <= -1999988
 r4: 999999 x0 - 3 x1 - 7 x2 <= 1999988
Bounds
 0 <= x0 <= 5
 -1 <= x1 <= 1
 0 <= x2 <= 2
 0 <= x3 <= 4
 -2 <= x4 <= 1
General
 x1 x2 x3 x4
End
