\ A bound passes through a doubleton, whose terms all but cancel.
Minimize
 obj: 0 x0 + 0 x1 - 2 x2 - 7 x3 + x4
Subject To
 r0: 28000 x0 - 0.27 x1 - 0.02 x3 = 83999.96
 r1: - 0.18 x0 + 900 x1 + 180000 x2 + 600 x3 = 541199.46
 r2: - 1.7 x0 - 21 x1 - 230000 x2 - 26000 x3 <= -742003.1
 r3: - 0.9 x0 + 230000 x2 - 24 x3 = 689949.3
Bounds
 -inf <= x0 <= 3
 x1 free
 0 <= x2 <= 3
 -2 <= x3 <= 2
 0 <= x4 <= 1
General
 x3 x4
End
