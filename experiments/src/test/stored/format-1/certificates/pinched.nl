g3 1 1 0	# minimise x1 with x1^2 <= 0, whose only feasible point has no multiplier
 1 1 1 0 0
 1 0
 0 0
 1 0 0
 0 0 0 1
 0 0 0 0 0
 1 1
 0 0
 0 0 0 0 0
C0
o5
v0
n2
O0 0
n0
r
1 0
b
3
k0
J0 1
0 0
G0 1
0 1
