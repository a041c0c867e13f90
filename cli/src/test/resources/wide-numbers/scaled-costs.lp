\ Scaling for the tiny entry leaves the other costs below the dual tolerance.
min
 obj: 2 a - b - c - d - e
st
 r: -1e-13 a - b + 2 c + 3 d - 2 e <= 1
bounds
 a <= 3
 b <= 1
 c <= 4
 d <= 4
 e <= 2
general
 a b c d e
end
