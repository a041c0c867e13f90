Minimize
 [ 2 x ^ 2 ] / 2 - y
Subject To
 above: y - x >= 1
End
