\ Row r looks forcing, but not for the variables with tiny entries.
min
 obj: 3 b + 3 c + 2 d
st
 r: -2 a + 1e-15 b + 1e-15 c + 2 d <= -1
 s: 2 a - 3 b - 1e-15 c + d <= -1
binary
 a b c d
end
