\ The tiny term is lost in the sum that coefficient tightening works with.
Minimize
 obj: 6 x0 + 6 x1 - 4 x2 + 7 x3 - 9 x4 - 4 x5 + 8 x6 + 5 x7
Subject To
 r0: 3 x0 - 3 x3 + 1e-17 x4 - x6 <= -2
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 3
 0 <= x3 <= 1
 0 <= x4 <= 1
 -3 <= x5 <= 3
 0 <= x6 <= 2
 0 <= x7 <= 4
General
 x0 x1 x2 x3 x4 x5 x6 x7
End
