\ After substitution a row is redundant but for 3e-6.
Minimize
 obj: - 6 x0 - 8 x1 + 4 x2 - 9 x3 + 7 x4 - 5 x5 + 7 x6
Subject To
 r0: x0 - x1 + 12 x3 + 5 x5 + 3000001 x6 = 51
 r1: 3 x0 + 11 x1 + x3 - 5 x4 + x6 >= 23
 r2: - 6 x0 + 12 x2 - 5 x3 - 2 x4 - 5 x5 - x6 >= -45
 r3: - 6 x0 + 3000001 x2 - 4 x3 + 9 x4 + 3 x5 - 2000001 x6 <= -6
 r4: - 2 x0 - 1000001 x1 - 1000000 x2 - 3 x4 - 12 x6 = -2000009
Bounds
 0 <= x0 <= 2
 -3 <= x1 <= 2
 0 <= x2 <= 1
 0 <= x3 <= 5
 0 <= x4 <= 1
 0 <= x5 <= 4
 0 <= x6 <= 1
General
 x4 x5 x6
End
