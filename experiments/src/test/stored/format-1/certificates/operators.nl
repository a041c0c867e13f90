g3 1 1 0
 1 0 1 0 0
 0 1
 0 0
 0 1 0
 0 0 0 1
 0 0 0 0 0
 0 1
 0 0
 0 0 0 0 0
O0 0
o54
39
o13
v0
o14
v0
o15
v0
o16
v0
o34
v0
o37
v0
o38
v0
o39
v0
o40
v0
o41
v0
o42
v0
o43
v0
o44
v0
o45
v0
o46
v0
o47
v0
o49
v0
o50
v0
o51
v0
o53
v0
o77
v0
o52
o0
v0
n2
o1
v0
n3
o2
v0
n3
o3
v0
n3
o5
v0
n3
o6
v0
n3
o20
v0
n3
o21
v0
n3
o22
v0
n3
o23
v0
n3
o24
v0
n3
o28
v0
n3
o29
v0
n3
o30
v0
n3
o48
v0
n3
o11
2
v0
n3
o12
2
v0
n3
o35
o22
v0
n3
v0
n1
x1
0 0.5
b
0 0.25 0.75
k0
G0 1
0 0
