\ A substitution would multiply the rounding error of a side by 2e5.
Minimize
 obj: 0 x0 + 5 x1 - 9 x2 - 5 x3 - 3 x4 - 5 x5 - 9 x6 + 2 x7
Subject To
 r0: 260 x2 + 0.12 x3 + 2.2 x4 - 240000 x5 - 20 x6 + 0.14 x7 = -239499.88
 r1: 1.1 x0 - 10000 x1 - 180000 x3 - 18 x4 - 8 x5 >= -180007.7
 r2: - 280000 x0 + 0.1 x1 + 1700 x2 - 2.7 x4 + 1900 x5 - 1800 x6 >= -836500
 r3: - 1.2 x0 - 0.06 x1 + 12 x2 + 0.15 x3 - 21 x4 + 290000 x5 - 25 x6 + 1.2 x7 = 289995.55
 r4: 26000 x0 - 2400 x1 - 190000 x2 + 60000 x3 + 1.7 x4 + 2.7 x6 - 1.9 x7 <= -241995.3
Bounds
 0 <= x1 <= 2
 -3 <= x2 <= 5
 0 <= x3 <= 2
 0 <= x4 <= 1
 -3 <= x5 <= 2
 0 <= x6 <= 1
 0 <= x7 <= 1
General
 x1 x2 x3 x4 x5 x6 x7
End
