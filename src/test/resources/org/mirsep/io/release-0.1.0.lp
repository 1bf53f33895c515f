\ Free, half-bounded and bounded variables, so that proofs need corrections and implied bounds.
Maximize
 gain: 7 a + 5 b + 4 c + 6 d + 0.3 f - 1.1 s + 2
Subject To
 room: 3.7 a + 2.9 b + 2.3 c + 3.3 d - s <= 24.2
 mix: 1.3 a - 2.1 b + 0.7 c + 0.3 f - 0.9 g <= 3.1
 link: 0.7 f + 0.3 g - 1.9 c + 1.1 d = 0.4
 back: 0.6 g - 0.1 f + 1.7 b + 0.9 d <= 4.7
 cap: s - 0.4 a <= 0.6
 pair: 2.2 a + 3.1 d - 0.7 f + 0.2 g <= 7.9
Bounds
 a <= 6
 f free
 g free
General
 a b c d
End
