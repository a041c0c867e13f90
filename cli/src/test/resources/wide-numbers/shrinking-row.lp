\ Row r1 shrinks step by step until the rounding in its side matters.
Minimize
 obj: - 2 x0 + 7 x1 + 2 x2 - 8 x3 - 5 x4 + x5
Subject To
 r0: 300000 x0 - 210000 x1 + 210000 x4 - 25000 x5 >= 510000
 r1: 19 x1 + 0.17 x2 - 600000 x3 - 220000 x4 - 260 x5 <= -819999.66
 r2: - 2200000 x0 + 27000 x1 + 1500 x3 - 100000 x4 >= -2298502
 r3: 22 x0 + 240 x1 - 80000 x2 - 700000 x3 - 70000 x5 <= -859978
Bounds
 -1 <= x0 <= 5
 0 <= x1 <= 5
 0 <= x2 <= 4
 0 <= x3 <= 1
 0 <= x4 <= 1
 0 <= x5 <= 1
General
 x3 x4 x5
End
