\ The optimum is far away, by ratios that multiply from row to row.
Minimize
 obj: 0 x0 + 0 x1 + 0 x2 + 3 x3 - 7 x4 - 3 x5 + x6
Subject To
 r0: - 8 x0 - x1 + 9 x2 - 7 x3 - 12 x4 + 7 x6 <= -15
 r1: - x0 - 30000001 x1 + 30000001 x2 + 5 x3 + 6 x5 >= -90000005
 r2: - 8 x1 + 7 x2 + 12 x3 - 20000001 x4 + 29999999 x5 + 7 x6 >= -60000024
 \ The upper side of the same row:
 - 8 x1 + 7 x2 + 12 x3 - 20000001 x4 + 29999999 x5 + 7 x6 <= -60000018
 r3: 8 x0 - 9999999 x1 - 7 x3 + 12 x4 - 30000001 x5 >= -39999968
Bounds
 x0 free
 -2 <= x3 <= +inf
 0 <= x4 <= 3
 0 <= x5 <= 1
 0 <= x6 <= 1
General
 x4 x5 x6
End
