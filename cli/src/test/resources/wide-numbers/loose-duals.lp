\ The relaxation's duals are within the tolerance, but its objective is off in the fifth digit.
Minimize
 obj: 0 x0 + 0 x1 + 7 x2 - 2 x3 - 2 x4 + 0 x5 + 9 x6 - 6 x7 + 0 x8 + 0 x9 + 3 x10 + 2 x11 + 9 x12
   - 3 x13 - 6 x14 - 3 x15
Subject To
 r0: - 18 x0 - 0.5 x2 - 270 x5 + 1600 x7 - 170 x8 - 3 x9 - 13 x10 - 400 x11 >= 1042
 r1: 2.7 x3 + 140 x7 + 0.23 x8 + 0.04 x9 + 0.2 x11 - 220 x12 + 0.3 x13 >= -296.26
 \ The upper side of the same row:
 2.7 x3 + 140 x7 + 0.23 x8 + 0.04 x9 + 0.2 x11 - 220 x12 + 0.3 x13 <= -292.26
 r2: - 22 x0 + 3 x1 + 0.06 x3 - 9 x4 + 16 x5 + 1500 x8 - 1800 x10 + 1400 x15 = -382.88
 r3: - 1400 x0 - 2 x2 + 0.18 x3 - 10 x8 - 260 x11 + 200 x12 + 2 x15 <= 405.36
 r4: 2.8 x1 + x3 - 0.06 x4 + 1.3 x5 + 240 x9 + 2500 x10 + 0.06 x11 >= 2736.94
 \ The upper side of the same row:
 2.8 x1 + x3 - 0.06 x4 + 1.3 x5 + 240 x9 + 2500 x10 + 0.06 x11 <= 2740.94
 r5: 290 x0 + 1100 x1 - 1.7 x3 + 120 x5 + 2.8 x8 + 1600 x11 + 0.1 x12 - 50 x13 <= -2012.2
 r6: - 2400 x0 + 180 x1 + 0.14 x2 + 0.08 x4 - 80 x5 + 280 x7 + 210 x8 + 7 x10 + 290 x11 - 0.7 x15
   <= -232.62
Bounds
 x0 free
 -inf <= x1 <= 1
 -inf <= x3 <= 5
 0 <= x4 <= 1
 x5 free
 0 <= x6 <= 1
 -3 <= x7 <= 5
 x9 free
 0 <= x12 <= 2
 -2 <= x13 <= 3
 0 <= x14 <= 1
 0 <= x15 <= 1
General
 x14 x15
End
