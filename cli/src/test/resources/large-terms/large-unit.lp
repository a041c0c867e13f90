\ A row's side is rounded to a unit of 7000, after terms of 1e9 have cancelled.
Minimize
 obj: - 7 x0 + 9 x1 - 3 x2 + 8 x3 + 5 x4 - 8 x5
Subject To
 r0: - 300 x1 + 240000 x2 - 0.04 x3 - 0.9 x4 + 1800000 x5 <= 1800598.94
 r1: 14000000 x0 + 220 x1 - 100000 x2 - 260000000 x3 + 60000000 x5 = -952000440
 r2: - 120000000 x0 - 7000 x4 + 220000000 x5 <= -20007000
 r3: 270 x1 + 120 x2 + 80000 x3 + 120000 x5 >= 439457
 r4: 19000000 x0 - 300 x1 + 15 x2 + 2.5 x3 - 3000000 x5 >= 35000607
Bounds
 0 <= x0 <= 4
 -3 <= x1 <= 1
 0 <= x2 <= 1
 -1 <= x3 <= 4
 0 <= x4 <= 2
 0 <= x5 <= 1
General
 x1 x2 x3 x4 x5
End
