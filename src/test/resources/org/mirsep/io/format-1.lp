Minimize
 cost: x + 3 v
Subject To
 demand: x + v >= 1.5
 above: 3 v - 3 w >= 0
 sign: -2 w <= 0
Bounds
 x free
 v free
 w free
General
 x
End
