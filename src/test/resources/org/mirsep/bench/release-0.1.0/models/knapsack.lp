\ Choose the most valuable of 20 items within three capacities.
Maximize
 value: 47 item1 + 34 item2 + 43 item3 + 47 item4 + 46 item5 + 50 item6 + 58 item7
   + 38 item8 + 48 item9 + 36 item10 + 54 item11 + 69 item12 + 39 item13 + 65 item14
   + 55 item15 + 26 item16 + 32 item17 + 61 item18 + 51 item19 + 52 item20
Subject To
 weight: 49 item1 + 26 item2 + 57 item3 + 32 item4 + 60 item5 + 54 item6 + 57 item7
   + 51 item8 + 43 item9 + 11 item10 + 39 item11 + 59 item12 + 25 item13 + 51 item14
   + 13 item15 + 20 item16 + 17 item17 + 33 item18 + 40 item19 + 25 item20 <= 228
 volume: 34 item1 + 44 item2 + 16 item3 + 46 item4 + 25 item5 + 10 item6 + 56 item7
   + 23 item8 + 36 item9 + 27 item10 + 21 item11 + 59 item12 + 34 item13 + 20 item14
   + 58 item15 + 14 item16 + 18 item17 + 49 item18 + 49 item19 + 38 item20 <= 203
 budget: 18 item1 + 18 item2 + 10 item3 + 10 item4 + 23 item5 + 59 item6 + 23 item7
   + 20 item8 + 20 item9 + 28 item10 + 30 item11 + 22 item12 + 44 item13 + 53 item14
   + 50 item15 + 23 item16 + 21 item17 + 54 item18 + 22 item19 + 34 item20 <= 174
Binary
 item1 item2 item3 item4 item5 item6 item7 item8 item9 item10 item11 item12 item13 item14
   item15 item16 item17 item18 item19 item20
End
