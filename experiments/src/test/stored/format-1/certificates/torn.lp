Minimize
 [ 2 x ^ 2 ] / 2
Subject To
 low: x + y <= 1
 high: x + y >= 2
End
