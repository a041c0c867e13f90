\ The checker would let a row with a big-M of 1e9 be off by a whole unit.
Minimize
 obj: 0 x + 0 y + 29 f + 5 p.part1 + 2 p.part2 - 9 p.past1 + 42 g + 5 q.part1 + 3.8 q.part2
   - 3 q.past1 + 0 bx.1 + 0 by.1
Subject To
 d: 3 x + 3 y >= 5
 p.parts: - x + p.part1 + p.part2 = 0
 q.parts: - y + q.part1 + q.part2 = 0
 bx: - x - 1000000000 bx.1 >= -1000000000
 bx.2: x + 4 bx.1 >= 4
 by: - y - 1000000000 by.1 >= -1000000000
 by.2: y + 14 by.1 >= 14
 f: - x + 1000000000 f >= 0
 p: p.part1 - 9 p.past1 >= 0
 p.2: - p.part2 + 999999991 p.past1 >= 0
 g: - y + 1000000000 g >= 0
 q: q.part1 - 3 q.past1 >= 0
 q.2: - q.part2 + 999999997 q.past1 >= 0
Bounds
 0 <= x <= 1000000000
 0 <= y <= 1000000000
 0 <= f <= 1
 -inf <= p.part1 <= 9
 0 <= p.past1 <= 1
 0 <= g <= 1
 -inf <= q.part1 <= 3
 0 <= q.past1 <= 1
 0 <= bx.1 <= 1
 0 <= by.1 <= 1
General
 f p.past1 g q.past1 bx.1 by.1
End
