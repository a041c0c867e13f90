\ A coefficient that cancels in a cut is multiplied by a bound of a million.
Minimize
 obj: 0 x0 + 27 f0 + 5 p0.part1 + 3.6 p0.part2 - p0.past1 + 0 x1 + 15 f1 + 5 p1.part1 + 2.4 p1.part2
   - 3 p1.past1 + 0 x2 + 28 f2 + 5 p2.part1 + 1.6 p2.part2 - 6 p2.past1 + 0 x3 + 48 f3 + 5 p3.part1
   + 2.8 p3.part2 - p3.past1 + 0 b0.1
Subject To
 p0.parts: - x0 + p0.part1 + p0.part2 = 0
 p1.parts: - x1 + p1.part1 + p1.part2 = 0
 p2.parts: - x2 + p2.part1 + p2.part2 = 0
 p3.parts: - x3 + p3.part1 + p3.part2 = 0
 d: 2 x0 + x1 + 2 x2 + 2 x3 >= 29
 f0: - x0 + 1000000 f0 >= 0
 p0: p0.part1 - p0.past1 >= 0
 p0.2: - p0.part2 + 999999 p0.past1 >= 0
 b0: - x0 - 1000000 b0.1 >= -1000000
 b0.2: x0 + 10 b0.1 >= 10
 f1: - x1 + 1000000 f1 >= 0
 p1: p1.part1 - 3 p1.past1 >= 0
 p1.2: - p1.part2 + 999997 p1.past1 >= 0
 f2: - x2 + 1000000 f2 >= 0
 p2: p2.part1 - 6 p2.past1 >= 0
 p2.2: - p2.part2 + 999994 p2.past1 >= 0
 f3: - x3 + 1000000 f3 >= 0
 p3: p3.part1 - p3.past1 >= 0
 p3.2: - p3.part2 + 999999 p3.past1 >= 0
Bounds
 0 <= x0 <= 1000000
 0 <= f0 <= 1
 -inf <= p0.part1 <= 1
 0 <= p0.past1 <= 1
 0 <= x1 <= 1000000
 0 <= f1 <= 1
 -inf <= p1.part1 <= 3
 0 <= p1.past1 <= 1
 0 <= x2 <= 1000000
 0 <= f2 <= 1
 -inf <= p2.part1 <= 6
 0 <= p2.past1 <= 1
 0 <= x3 <= 1000000
 0 <= f3 <= 1
 -inf <= p3.part1 <= 1
 0 <= p3.past1 <= 1
 0 <= b0.1 <= 1
General
 f0 p0.past1 f1 p1.past1 f2 p2.past1 f3 p3.past1 b0.1
End
