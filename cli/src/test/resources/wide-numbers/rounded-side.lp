\ Moving the large terms to the side leaves an error that the small ones magnify.
Minimize
 obj: - 8 x0 - 7 x1 + 3 x2 + 6 x3 + 6 x4 + 4 x5
Subject To
 r0: 180 x0 - 0.02 x1 + 11000 x2 + 160000000 x3 + 200000000 x4 + 26000 x5 = 560036999.96
 r1: 240000000 x0 - 160000 x1 + 50 x2 - 15000 x3 + 2600 x4 = -329750
 r2: 290000 x0 + 0.29 x2 + 1200 x4 - 1000 x5 >= 1399.29
Bounds
 0 <= x0 <= 5
 0 <= x1 <= 3
 0 <= x2 <= 5
 0 <= x3 <= 1
 0 <= x4 <= 4
 0 <= x5 <= 2
General
 x1 x2 x3 x4 x5
End
