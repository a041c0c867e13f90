g3 1 1 0	# minimise -x1 - x2 between two parabolas and a line
 2 3 1 0 0	# variables, rows, objectives, ranges, equations
 2 0	# nonlinear rows, objectives
 0 0	# network rows
 2 0 0	# nonlinear variables in rows, objectives, both
 0 0 0 1	# network variables, functions, arithmetic, flags
 0 0 0 0 0	# discrete variables
 6 2	# entries of the Jacobian, gradients
 0 0	# longest names
 0 0 0 0 0	# shared expressions
C0	# x1^2 - 2 x2 <= 4
o5
v0
n2
C1	# -7 x1 + x2^2 <= 8
o5
v1
n2
C2	# -x1 - x2 <= -1
n0
O0 0
n0
r
1 4
1 8
1 -1
b
3
3
k1
3
J0 2
0 0
1 -2
J1 2
0 -7
1 0
J2 2
0 -1
1 -1
G0 2
0 -1
1 -1
