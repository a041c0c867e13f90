\ To make r2 an equation, x1 would have to reach 2e12.
Minimize
 obj: 0 x0 + 0 x1 + 8 x2 + 5 x3 - 9 x4
Subject To
 r0: 1300 x0 + 22000 x1 + 2.2 x2 + 22 x3 + 2500 x4 >= 29565
 r1: 0.02 x0 - 160000 x2 - 130000 x3 + 7 x4 = -389979
 r2: 20000 x0 + 0.19 x1 + 0.18 x2 - 220 x3 <= -656.81
Bounds
 x0 free
 0 <= x3 <= 5
 0 <= x4 <= 5
General
 x3 x4
End
