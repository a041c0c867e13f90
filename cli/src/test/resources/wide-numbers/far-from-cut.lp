\ A free variable is much larger at the optimum than where a cut is made.
Minimize
 obj: - 2 x0 + 0 x1 - 3 x2 - 2 x3 + 3 x4 + 6 x5 - 7 x6 + 5 x7
Subject To
 r0: - 2700000 x0 + 0.7 x1 - 2300 x2 - 6000000 x4 - 170000 x5 - 130000000 x7 = -138872300
 r1: 14000 x0 + 0.2 x1 - 24 x3 + 230 x4 - 2500 x5 - 1000000 x6 - 17 x7 <= -988286
 r2: 190000 x0 + 18000 x1 - 1000 x3 + 300000 x4 - 110 x5 - 80 x6 + 0.26 x7 <= 489811.26
 r3: 28000 x0 - 12 x1 + 1600 x2 - 0.8 x3 + 0.3 x4 - 300000000 x7 = -299970399.7
Bounds
 -inf <= x0 <= 3
 x1 free
 0 <= x2 <= 1
 0 <= x3 <= 1
 0 <= x4 <= 2
 -3 <= x5 <= 1
 0 <= x6 <= 2
 0 <= x7 <= 1
General
 x2 x3 x4 x5 x6 x7
End
