Minimize
 x + 1/3 y
Subject To
 sum: x + y >= 1
Bounds
 3 <= x <= 2
End
