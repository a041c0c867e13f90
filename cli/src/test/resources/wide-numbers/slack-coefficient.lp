\ The slack of r1 has a range of 5e7, so its coefficient in a cut needs every digit.
Minimize
 obj: 3 x0 - 6 x1 - 8 x2 - 6 x3 - 8 x4 - 3 x5 + 9 x6 - 8 x7
Subject To
 r0: - 0.2 x0 - 2.2 x1 - 220000000 x3 - 1.6 x5 - 300 x6 >= -439999401.8
 r1: - 2000000 x0 + 6000 x2 + 27000000 x3 + 190000 x4 + 21000 x5 + 3000 x7 <= 52217002
Bounds
 0 <= x0 <= 4
 0 <= x1 <= 1
 0 <= x2 <= 2
 0 <= x3 <= 4
 0 <= x4 <= 1
 0 <= x5 <= 1
 -2 <= x6 <= 1
 0 <= x7 <= 1
General
 x0 x1 x2 x3 x4 x5 x6 x7
End
