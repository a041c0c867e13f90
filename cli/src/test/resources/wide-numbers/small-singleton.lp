\ Presolve leaves an integer variable alone in a row, with a coefficient of 9e-5.
Minimize
 obj: - 4 x0 - 8 x1 + 7 x2 - 6 x3
Subject To
 r0: 2 x0 - 100001 x1 - 11 x4 <= -400013
 r1: 199999 x1 - x2 + 2 x4 >= 799998
 r2: - 99999 x2 + 9 x3 <= 9
Bounds
 0 <= x0 <= 1
 -3 <= x1 <= 4
 -1 <= x2 <= 2
 0 <= x3 <= 1
 0 <= x4 <= 1
General
 x3 x4
End
