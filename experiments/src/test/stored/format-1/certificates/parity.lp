Minimize
 x
Subject To
 odd: 2 x - 2 y = 1
Bounds
 x <= 4
 y <= 4
Generals
 x y
End
