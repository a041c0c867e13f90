\ A negligible weight on r2, whose slack can be 1e8.
Minimize
 obj: 3 x0 + 7 x1 - 5 x2 - 3 x3 + 0 x4 - 5 x5 + 4 x6 + 5 x7
Subject To
 r0: - 2 x1 + 9 x2 + 10 x3 + 7 x4 + 2 x5 + 2 x6 + 3 x7 = 30
 r1: - 0.003 x0 + 0.002 x1 + 0.004 x2 + 0.011 x3 - 0.001 x5 + 0.012 x6 + 0.002 x7 <= 0.011
 r2: - 120000000 x2 + 110000000 x4 + 60000000 x5 - 10000000 x6 >= 0
 r3: 1000 x0 - 4000 x1 - 9000 x2 - 9000 x3 - 8000 x4 - 10000 x5 + 1000 x7 >= -11000
 r4: - 5 x0 - 7 x1 - 4 x4 + 12 x5 >= -17
Bounds
 0 <= x0 <= 5
 0 <= x1 <= 2
 -3 <= x2 <= 1
 0 <= x3 <= 3
 0 <= x4 <= 3
 0 <= x5 <= 1
 -1 <= x6 <= 1
 0 <= x7 <= 4
General
 x0 x1 x2 x3 x4 x5 x6 x7
End
