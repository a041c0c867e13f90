\ After a restart the objective is a constant of 7e9, which beats the incumbent by 4.
Minimize
 obj: 4 x0 - 7 x1 + 8 x2
Subject To
 r0: 7 x0 + 2 x2 >= 9
Bounds
 0 <= x0 <= 1000000000
 0 <= x1 <= 1000000000
 0 <= x2 <= 1
General
 x0 x1 x2
End
