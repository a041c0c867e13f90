\ A wrong sign within the tolerance hides a gain of 9.
Minimize
 obj: - x0 - 3 x1 + 0 x2 + 0 x3 + 3 x4 + 9 x5 + 8 x6
Subject To
 r0: 12 x0 - 4 x1 - 11 x2 - 300000 x3 - 10 x4 - 12 x5 = -1200006
 r1: 199999 x1 - 7 x3 - 10 x4 + 9 x5 - 11 x6 >= -200037
 r2: - x0 - 3 x1 - 200001 x2 + 12 x3 + 3 x5 >= 50
 r3: - 11 x0 + 3 x1 + 100000 x2 - 8 x3 + 100001 x4 + 3 x5 - 7 x6 <= 99969
 r4: - 11 x0 - 99999 x1 - 6 x3 - 9 x4 + 3 x5 - 299999 x6 = 99966
Bounds
 -inf <= x0 <= 1
 -1 <= x1 <= 1
 x2 free
 x3 free
 0 <= x4 <= 1
 0 <= x5 <= 5
 -3 <= x6 <= 5
End
